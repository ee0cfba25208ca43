import type { Expression } from "@n4lint/parser";
import { isMember, type Element, type Member, type Value } from "../elements.js";
import { withoutParentheses } from "../tree/expressions.js";
import type { Tree } from "../tree/tree.js";

const UNKNOWN: Value = { kind: "unknown" };
/** Longer chains of properties or operators are not followed. */
const MAX_STEPS = 32;

/** Where an expression stands. Outside of all functions and blocks it needs no tree, since no name is local there. */
export interface ValueScope {
  readonly tree: Tree | undefined;
  readonly element: Element;
}

/** The member whose `this` is in force inside `element`. */
export function thisMember(element: Element | undefined): Member | undefined {
  while (
    element &&
    (element.kind.startsWith("Variable") || element.kind === "Parameter" || element.kind === "Property")
  ) {
    element = element.parent;
  }
  return isMember(element) ? element : undefined;
}

export function toValue(written: Expression, scope: ValueScope, steps = MAX_STEPS): Value {
  const expression = withoutParentheses(written);
  if (steps === 0) return UNKNOWN;
  const operation = (operator: string, ...operands: Expression[]): Value => ({
    kind: "operation",
    operator,
    operands: operands.map((operand) => toValue(operand, scope, steps - 1)),
  });
  switch (expression.type) {
    case "Literal":
      return expression.kind === "regex" ? UNKNOWN : { kind: "constant", value: expression.value };
    case "TemplateLiteral": {
      const text = (index: number): Value => ({ kind: "constant", value: expression.strings[index]! });
      const pieces = expression.expressions.flatMap((inner, index) => [
        inner ? toValue(inner, scope, steps - 1) : UNKNOWN,
        text(index + 1),
      ]);
      return pieces.length === 0 ? text(0) : { kind: "operation", operator: "`", operands: [text(0), ...pieces] };
    }
    case "BinaryExpression":
      return operation(expression.operator, expression.left, expression.right);
    case "UnaryExpression":
      return operation(expression.operator, expression.argument);
    case "ConditionalExpression":
      return operation("?", expression.test, expression.consequent, expression.alternate);
    case "Identifier": {
      const local = scope.tree?.lookUp(expression);
      if (!local) return { kind: "name", name: expression.name, from: scope.element };
      if ("kind" in local) return { kind: "declared", element: local };
      if (local.declaredType) return UNKNOWN;
      const statement = scope.tree!.parentOf(local);
      const isConstant = statement?.type === "VariableStatement" && statement.keyword === "const";
      return isConstant && local.initializer ? toValue(local.initializer, scope, steps >> 1) : UNKNOWN;
    }
    case "MemberExpression":
      return { kind: "property", object: toValue(expression.object, scope, steps - 1), name: expression.property.name };
    case "FunctionExpression":
      return scope.tree ? { kind: "declared", element: scope.tree.elementOf(expression)! } : UNKNOWN;
    default:
      return UNKNOWN;
  }
}
