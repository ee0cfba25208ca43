import type { Expression, Identifier, Node } from "@n4lint/parser";
import { isMember, type Element, type Member, type Value } from "../elements.js";
import type { Scope } from "./scope.js";

const UNKNOWN: Value = { kind: "unknown" };
/** Longer chains of properties or operators are not followed. */
const MAX_STEPS = 32;

/** Where an expression stands. */
export interface Site {
  readonly scope: Scope | undefined;
  readonly element: Element;
}

export function withoutParentheses(expression: Expression): Expression {
  while (expression.type === "ParenthesizedExpression") expression = expression.argument;
  return expression;
}

/** The name in `a.name`, `a["name"]` or `{ name: b }`. */
export function propertyNameOf(node: Node): string | undefined {
  if (node.type === "MemberExpression") return node.property.name;
  const key =
    node.type === "IndexExpression"
      ? node.index
      : node.type === "PatternProperty" || node.type === "Property"
        ? node.key
        : undefined;
  if (key?.type === "TemplateLiteral") return key.expressions.length === 0 ? key.strings[0] : undefined;
  if (key?.type === "Literal") return key.kind === "string" ? String(key.value) : undefined;
  return key?.type === "Identifier" && node.type !== "IndexExpression" ? key.name : undefined;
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

export function toValue(written: Expression, site: Site, steps = MAX_STEPS): Value {
  const expression = withoutParentheses(written);
  if (steps === 0) return UNKNOWN;
  const operation = (operator: string, ...operands: Expression[]): Value => ({
    kind: "operation",
    operator,
    operands: operands.map((operand) => toValue(operand, site, steps - 1)),
  });
  switch (expression.type) {
    case "Literal":
      return expression.kind === "regex" ? UNKNOWN : { kind: "constant", value: expression.value };
    case "TemplateLiteral": {
      const text = (index: number): Value => ({ kind: "constant", value: expression.strings[index]! });
      const pieces = expression.expressions.flatMap((inner, index) => [
        inner ? toValue(inner, site, steps - 1) : UNKNOWN,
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
      const local = site.scope?.find(expression.name);
      if (!local) return { kind: "name", name: expression.name, from: site.element };
      if ("kind" in local) return { kind: "declared", element: local };
      return local.declaredType && !local.rest
        ? { kind: "typed", type: local.declaredType, from: site.element }
        : UNKNOWN;
    }
    case "MemberExpression":
      return { kind: "property", object: toValue(expression.object, site, steps - 1), name: expression.property.name };
    case "NewExpression":
      return { kind: "new", callee: toValue(expression.callee, site, steps - 1) };
    case "ThisExpression":
    case "SuperExpression": {
      const member = thisMember(site.element);
      return member ? { kind: expression.type === "ThisExpression" ? "this" : "super", member } : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

/** Whether an identifier reads a variable, as against naming a property, label or declaration. */
export function isReference(identifier: Identifier, parent: Node): boolean {
  switch (parent.type) {
    case "MemberExpression":
      return parent.object === identifier;
    case "ExportDeclaration":
      return true;
    case "Variable":
    case "Parameter":
    case "FieldDeclaration":
      return parent.initializer === identifier;
    case "Property":
    case "EnumLiteral":
    case "JsxAttribute":
      return parent.value === identifier;
    case "ExportSpecifier":
      return parent.local === identifier;
    case "LabeledStatement":
    case "BreakStatement":
    case "ContinueStatement":
    case "PatternProperty":
    case "PropertyMethod":
    case "PropertyGetter":
    case "PropertySetter":
    case "FunctionExpression":
    case "ClassExpression":
      return false;
    default:
      return !parent.type.endsWith("Declaration");
  }
}
