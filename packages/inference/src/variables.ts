import {
  ANY,
  builtIn,
  inferredFrom,
  isMember,
  isNothing,
  join,
  mentionsThis,
  ownInstance,
  parameterAt,
  primitive,
  substitute,
  typeOfWritten,
  UNKNOWN,
  widened,
  withoutThis,
  type StaticType,
  type Tree,
} from "@n4lint/model";
import type { Binding, Expression, Node } from "@n4lint/parser";
import { itemOf, tupleItemOf } from "./containers.js";
import { isFunctionLiteral, functionWithoutContext } from "./functions.js";
import type { Inference } from "./inference.js";
import { accessedName, typeOfProperty } from "./properties.js";

/** A type as it is written in a body, where `this` is the type around it. */
export function typeWrittenAt(written: Binding["declaredType"], node: Node, tree: Tree): StaticType {
  const { element } = tree.scopeOf(node);
  const type = typeOfWritten(written, element);
  return isMember(element) && mentionsThis(written)
    ? substitute(type, new Map(), { kind: "this", base: ownInstance(element.parent) })
    : type;
}

export function typeOfBinding(binding: Binding, tree: Tree, inference: Inference): StaticType {
  const { declaredType, initializer, rest } = binding;
  const parent = tree.parentOf(binding)!;
  const isRestParameter = rest && binding.type === "Parameter";
  if (declaredType) {
    const type = typeWrittenAt(declaredType, binding, tree);
    return isRestParameter ? builtIn("Array", type) : type;
  }
  const initial = (): StaticType => (initializer ? inferredFrom(inference.typeOf(initializer, tree)) : ANY);
  if (parent.type === "Signature") {
    // In `function f({ a } = x)`, the compiler takes the pattern's type neither from `x` nor from the context.
    if (binding.target.type !== "Identifier") return UNKNOWN;
    const owner = tree.parentOf(parent)!;
    if (owner.type !== "ArrowFunction" && owner.type !== "FunctionExpression") return rest ? UNKNOWN : initial();
    const expected = inference.expectedSignatureOf(owner, tree);
    if (!expected) return initializer ? initial() : UNKNOWN;
    const asked = expected.kind === "function" && parameterAt(expected, parent.parameters.indexOf(binding));
    const given = asked ? withoutThis(asked.type, 0) : UNKNOWN;
    // In `[item, gift].map((one) => …)`, `one` is an `Item`, and no union with its subclass.
    const type = given.kind === "union" && !given.reference ? join(given.members, inference) : given;
    return rest ? builtIn("Array", type) : type;
  }
  if (parent.type === "VariableStatement") {
    const loop = tree.parentOf(parent)!;
    if (loop.type === "ForOfStatement" && loop.left === parent)
      return withoutThis(widened(itemOf(inference.typeOf(loop.right, tree), inference, loop.await)));
    if (!initializer) return loop.type === "ForInStatement" ? primitive("string") : ANY;
    const value = isFunctionLiteral(initializer)
      ? functionWithoutContext(initializer, undefined, tree, inference)
      : inference.typeOf(initializer, tree);
    return parent.keyword === "const" && !isNothing(value) && value.kind !== "wildcard"
      ? withoutThis(value)
      : inferredFrom(value);
  }
  if (parent.type === "CatchClause") return ANY;
  const part = partOfPattern(binding, tree, inference);
  return withoutThis(widened(initializer ? join([part, initial()], inference) : part));
}

/** What a variable in a pattern is given, apart from its default. */
export function partOfPattern(binding: Binding, tree: Tree, inference: Inference): StaticType {
  const parent = tree.parentOf(binding)!;
  if (parent.type === "PatternProperty") {
    const whole = inference.typeOf(tree.parentOf(tree.parentOf(parent)!) as Binding, tree);
    const name = accessedName(parent, tree);
    // The compiler finds no `constructor` to take out of an object.
    return name === undefined || name === "constructor" ? UNKNOWN : typeOfProperty(whole, name, inference);
  }
  if (parent.type !== "ArrayPattern") return UNKNOWN;
  const owner = tree.parentOf(parent) as Binding;
  const index = parent.elements.indexOf(binding);
  const isListed = owner.initializer?.type === "ArrayLiteral";
  if (!binding.rest) return itemAtIndex(isListed ? owner.initializer! : owner, index, tree, inference);
  const whole = inference.typeOf(owner, tree);
  return isListed || tupleItemOf(whole, index, inference) ? UNKNOWN : builtIn("Array", itemOf(whole, inference));
}

/** What an array pattern takes from `source` at that index. */
export function itemAtIndex(source: Expression | Binding, index: number, tree: Tree, inference: Inference): StaticType {
  if (source.type === "ArrayLiteral") {
    const items = source.elements.slice(0, index + 1);
    const item = items.some((one) => one?.type === "SpreadElement") ? undefined : items[index];
    return item ? inference.typeOf(item, tree) : UNKNOWN;
  }
  const whole = inference.typeOf(source, tree);
  return tupleItemOf(whole, index, inference) ?? itemOf(whole, inference);
}
