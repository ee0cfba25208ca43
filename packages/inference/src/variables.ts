import { isMember } from "@n4lint/model";
import { propertyNameOf } from "@n4lint/model/internal";
import type { Binding, Expression, Node } from "@n4lint/parser";
import { parameterAt } from "./calls.js";
import { indexedOf, itemOf, tupleItemOf } from "./containers.js";
import { join } from "./members.js";
import type { Syntax } from "./syntax.js";
import type { Typer } from "./typer.js";
import { boundOf, builtIn, isNothing, primitive, substitute, UNKNOWN, type ExpressionType as Type } from "./types.js";
import { ownInstance, typeOfWritten } from "./written.js";

/** What a variable or field keeps of the type of its first value. */
export function widened(type: Type): Type {
  return isNothing(type) ? primitive("any") : type.kind === "wildcard" ? (type.upper ?? UNKNOWN) : type;
}

/** A type as it is written in a body, where `this` is the type around it. */
export function typeWrittenAt(written: Binding["declaredType"], node: Node, syntax: Syntax): Type {
  const { element } = syntax.blockOf(node);
  const type = typeOfWritten(written, element);
  return isMember(element) ? substitute(type, new Map(), { kind: "this", base: ownInstance(element.parent) }) : type;
}

export function typeOfBinding(binding: Binding, syntax: Syntax, typer: Typer): Type {
  const { declaredType, initializer, rest } = binding;
  const parent = syntax.parentOf(binding)!;
  const isRestParameter = rest && binding.type === "Parameter";
  if (declaredType) {
    const type = typeWrittenAt(declaredType, binding, syntax);
    return isRestParameter ? builtIn("Array", type) : type;
  }
  const initial = (): Type => (initializer ? widened(typer.typeOf(initializer, syntax)) : primitive("any"));
  if (parent.type === "Signature") {
    // The compiler gives a pattern neither the type of its default nor that of its context.
    if (binding.target.type !== "Identifier") return UNKNOWN;
    const owner = syntax.parentOf(parent)!;
    if (owner.type !== "ArrowFunction" && owner.type !== "FunctionExpression") return rest ? UNKNOWN : initial();
    const expected = expectedTypeOf(owner, syntax, typer);
    if (!expected) return initializer ? initial() : UNKNOWN;
    const functions = (expected.kind === "union" ? expected.members : [expected]).filter(
      (one) => one.kind === "function",
    );
    const type = (functions.length === 1 && parameterAt(functions[0]!, parent.parameters.indexOf(binding))) || UNKNOWN;
    return rest ? builtIn("Array", type) : type;
  }
  if (parent.type === "VariableStatement") {
    const loop = syntax.parentOf(parent)!;
    if (loop.type === "ForOfStatement" && loop.left === parent)
      return widened(itemOf(typer.typeOf(loop.right, syntax), typer, loop.await));
    return initializer ? initial() : UNKNOWN;
  }
  const part = partOfPattern(binding, parent, syntax, typer);
  return widened(initializer ? join([part, initial()], typer.hierarchy) : part);
}

function partOfPattern(binding: Binding, parent: Node, syntax: Syntax, typer: Typer): Type {
  if (parent.type === "PatternProperty") {
    const whole = typer.typeOf(syntax.parentOf(syntax.parentOf(parent)!) as Binding, syntax);
    const name = parent.key
      ? propertyNameOf(parent)
      : binding.target.type === "Identifier"
        ? binding.target.name
        : undefined;
    return name === undefined ? UNKNOWN : typer.typeOfProperty(whole, name);
  }
  if (parent.type !== "ArrayPattern") return UNKNOWN;
  const owner = syntax.parentOf(parent) as Binding;
  const index = parent.elements.indexOf(binding);
  const items = owner.initializer?.type === "ArrayLiteral" ? owner.initializer.elements : undefined;
  if (items) {
    const item = items.slice(0, index + 1).some((one) => one?.type === "SpreadElement") ? undefined : items[index];
    return item && !binding.rest ? typer.typeOf(item, syntax) : UNKNOWN;
  }
  const whole = typer.typeOf(owner, syntax);
  const fixed = tupleItemOf(whole, index);
  if (binding.rest) return fixed ? UNKNOWN : builtIn("Array", itemOf(whole, typer));
  return fixed ?? itemOf(whole, typer);
}

/** The type that the place of an expression asks for. Absent where it asks for none. */
function expectedTypeOf(expression: Expression, syntax: Syntax, typer: Typer): Type | undefined {
  const parent = syntax.parentOf(expression)!;
  const outer = (): Type | undefined => expectedTypeOf(parent as Expression, syntax, typer);
  switch (parent.type) {
    case "CallExpression":
    case "NewExpression": {
      const index = parent.arguments.indexOf(expression);
      const signature = index < 0 ? undefined : typer.signatureAt(parent, syntax);
      return index < 0 ? undefined : ((signature && parameterAt(signature, index)) ?? UNKNOWN);
    }
    case "Variable":
    case "Parameter":
    case "FieldDeclaration":
      return parent.declaredType && typeWrittenAt(parent.declaredType, parent, syntax);
    case "AssignmentExpression":
      return parent.operator === "=" ? typer.typeOf(parent.left, syntax) : UNKNOWN;
    case "ReturnStatement": {
      const { node } = syntax.blockOf(parent).body;
      return "signature" in node && !node.signature.async
        ? typeWrittenAt(node.signature.returnType, node, syntax)
        : UNKNOWN;
    }
    case "ParenthesizedExpression":
      return outer();
    case "ArrayLiteral": {
      const array = outer();
      return array && indexedOf(array, typer.hierarchy);
    }
    case "Property": {
      const object = expectedTypeOf(syntax.parentOf(parent) as Expression, syntax, typer);
      const name = propertyNameOf(parent);
      return (
        object &&
        (name === undefined || boundOf(object).kind !== "instance" ? UNKNOWN : typer.typeOfProperty(object, name))
      );
    }
    default:
      return UNKNOWN;
  }
}
