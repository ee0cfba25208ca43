import {
  addedNamed,
  boundOf,
  builtIn,
  builtInType,
  classifierIn,
  erasureOf,
  hasMember,
  isPrimitive,
  membersOf,
  parameterAt,
  primitive,
  slotsAskedBy,
  typeOfMember,
  UNKNOWN,
  widened,
  withoutParentheses,
  withoutThis,
  type AddedMember,
  type Instance,
  type StaticType,
  type Tree,
} from "@n4lint/model";
import type { BinaryExpression, Expression, ForEachStatement, Node, TypeNode, YieldExpression } from "@n4lint/parser";
import { isFunctionLiteral, signatureAskedBy, type FunctionLiteral } from "./functions.js";
import type { Inference } from "./inference.js";
import { declaredTypeOfName } from "./names.js";
import { accessedName } from "./properties.js";
import { itemAt, itemsAskedBy, structureAskedBy } from "./target-typing.js";
import { typeWrittenAt } from "./variables.js";

const NUMERIC_ASSIGNMENT = /^(?:[-*/%&|^]|<<|>>>?)=$/;
const NUMERIC_UNARY = /^(?:[-+~]|\+\+|--)$/;
const COMPARABLE = ["boolean", "number", "string"];

const unionOf = (...members: StaticType[]): StaticType => ({ kind: "union", members });

/**
 * The type that the place of an expression asks for. Absent where it asks for none. A literal does not know its
 * `parent`.
 */
export function expectedTypeOf(
  expression: Expression,
  tree: Tree,
  inference: Inference,
  parent: Node = tree.parentOf(expression)!,
): StaticType | undefined {
  const outer = (): StaticType | undefined => expectedTypeOf(parent as Expression, tree, inference);
  switch (parent.type) {
    case "CallExpression":
    case "NewExpression": {
      if (parent.callee === expression) return undefined;
      const signature = inference.signatureAt(parent, tree);
      return (signature && parameterAt(signature, parent.arguments.indexOf(expression))?.type) ?? UNKNOWN;
    }
    case "Variable":
    case "Parameter":
    case "FieldDeclaration":
      // The default of a `spec: ~i~this` is compared with a `this` that is not yet known.
      if (parent.declaredType?.type === "ThisType") return UNKNOWN;
      return parent.declaredType && typeWrittenAt(parent.declaredType, parent, tree);
    case "AssignmentExpression": {
      if (NUMERIC_ASSIGNMENT.test(parent.operator)) return primitive("number");
      const target = typeOfTarget(withoutParentheses(parent.left), tree, inference);
      if (parent.operator === "=") return target;
      return parent.operator === "+=" && isPrimitive(target, "int", "number") ? primitive("number") : UNKNOWN;
    }
    case "UnaryExpression":
      return NUMERIC_UNARY.test(parent.operator) && !marksStructure(parent, tree) ? primitive("number") : UNKNOWN;
    case "BinaryExpression":
      return expectedOfOperand(expression, parent, tree, inference);
    case "ArrowFunction":
    case "ReturnStatement":
      return expectedResultIn(tree.scopeOf(parent).body, tree, inference);
    case "YieldExpression":
      return expectedOfYield(parent, tree, inference);
    case "ForOfStatement":
      return expectedOfLoop(parent, tree, inference);
    case "ForInStatement":
      return unionOf(builtIn("Object"), primitive("string"), builtIn("IArguments"));
    case "ParenthesizedExpression":
      return outer();
    case "ArrayLiteral": {
      const array = outer();
      const items = array && itemsAskedBy(array);
      if (!items) return undefined;
      // The last item type goes for all further elements, so a long array need not be searched.
      const index = parent.elements.slice(0, items.length).indexOf(expression);
      return itemAt(items, index < 0 ? items.length : index);
    }
    case "Property": {
      if (parent.declaredType) return typeWrittenAt(parent.declaredType, parent, tree);
      const slot = slotAskedOf(parent, tree, inference);
      return slot && (slot === "unknown" ? UNKNOWN : slot.type());
    }
    case "ExpressionStatement":
    case "MemberExpression":
      return undefined;
    default:
      return UNKNOWN;
  }
}

/** What the place of an object literal asks of one of its properties. Absent if it asks for no structure. */
function slotAskedOf(property: Node, tree: Tree, inference: Inference): AddedMember | "unknown" | undefined {
  const object = expectedTypeOf(tree.parentOf(property) as Expression, tree, inference);
  const structure = object && ("members" in object ? UNKNOWN : structureAskedBy(object));
  if (structure?.kind !== "instance") return structure && "unknown";
  const name = accessedName(property, tree);
  const slot = slotsAskedBy(structure, inference).find((one) => one.name === name);
  // The compiler does not hold the function in `{ f: () => 1 }` to the result that a setter `f` asks for.
  return slot && slot.kind !== "setter" ? slot : "unknown";
}

/** The compiler takes the `~` of `a instanceof ~A` for a mistaken structural type. */
function marksStructure(unary: Node, tree: Tree): boolean {
  const parent = tree.parentOf(unary)!;
  return parent.type === "UnaryExpression"
    ? marksStructure(parent, tree)
    : parent.type === "BinaryExpression" && parent.operator === "instanceof";
}

function expectedOfOperand(operand: Expression, node: BinaryExpression, tree: Tree, inference: Inference): StaticType {
  const isLeft = node.left === operand;
  switch (node.operator) {
    case "&":
    case "|":
    case "^":
      return primitive("number");
    case "<":
    case "<=":
    case ">":
    case ">=":
      return comparableTo(inference.typeOf(isLeft ? node.right : node.left, tree));
    case "in":
      return isLeft ? unionOf(...["number", "string", "symbol"].map(primitive)) : builtIn("Object");
    default:
      return UNKNOWN;
  }
}

/**
 * The signature from which a function takes the types that it leaves out. It takes none if it does not fit, or if a
 * literal around it does not.
 */
export function expectedSignatureOf(node: FunctionLiteral, tree: Tree, inference: Inference): StaticType | undefined {
  const wanted = expectedTypeOf(node, tree, inference);
  const signature = wanted && signatureAskedBy(wanted);
  if (signature?.kind !== "function") return signature && UNKNOWN;
  let outermost: Node = node;
  while (/^(?:ParenthesizedExpression|ArrayLiteral|ObjectLiteral|Property)$/.test(tree.parentOf(outermost)!.type))
    outermost = tree.parentOf(outermost)!;
  if (tree.parentOf(outermost)!.type === "YieldExpression") return undefined;
  const whole = outermost === node ? wanted : expectedTypeOf(outermost as Expression, tree, inference);
  return whole && inference.fitsItsPlace(outermost as Expression, whole, tree) === false ? UNKNOWN : signature;
}

/** In an object literal it stands first: `{ int size() {…} }`. */
function returnTypeOf(body: Extract<Node, { signature: unknown }>): TypeNode | undefined {
  return body.type === "PropertyMethod" ? body.declaredType : body.signature.returnType;
}

function expectedResultIn(body: Node, tree: Tree, inference: Inference): StaticType {
  if (!("signature" in body)) return UNKNOWN;
  const { async, generator } = body.signature;
  const returnType = returnTypeOf(body);
  // `{ get name() {…} }` takes its type from the field or getter that is asked for.
  const slot = body.type === "PropertyGetter" && !returnType ? slotAskedOf(body, tree, inference) : undefined;
  if (typeof slot === "object" && (slot.kind === "getter" || slot.kind === "field")) return slot.type();
  const asked =
    !returnType && isFunctionLiteral(body as Expression)
      ? inference.expectedSignatureOf(body as FunctionLiteral, tree)
      : undefined;
  const result = asked?.kind === "function" ? asked.returns : typeWrittenAt(returnType, body, tree);
  const wrapper = generator ? (async ? "AsyncGenerator" : "Generator") : "Promise";
  const isWrapped = (async || generator) && classifierIn(result) === builtInType(wrapper);
  const inner = isWrapped && result.kind === "instance" ? result.typeArguments[Number(generator)] : undefined;
  const wanted =
    inner ??
    (generator || isWrapped || (async && (asked || result.kind === "variable" || result.kind === "this"))
      ? UNKNOWN
      : result);
  // `() => 1` may stand for a `() => void`, so its body may have any type.
  const isIgnored = (asked || body.type === "ArrowFunction") && isPrimitive(wanted, "void", "undefined");
  return isIgnored || wanted.kind === "wildcard" ? UNKNOWN : withoutThis(wanted, 0);
}

function expectedOfYield(node: YieldExpression, tree: Tree, inference: Inference): StaticType {
  const { body } = tree.scopeOf(node);
  if (!("signature" in body) || !body.signature.generator) return UNKNOWN;
  const declared = typeWrittenAt(returnTypeOf(body), body, tree);
  const isWrapped = classifierIn(declared) === builtInType(body.signature.async ? "AsyncGenerator" : "Generator");
  const item = isWrapped && declared.kind === "instance" ? (declared.typeArguments[0] ?? UNKNOWN) : declared;
  if (item.kind === "wildcard" || declared.kind === "variable" || isPrimitive(item, "void")) return UNKNOWN;
  if (!node.delegate) return item;
  const source = inference.typeOf(node.argument!, tree);
  if (hasMember(source, "throw", inference.hierarchy) === false) return builtIn("Iterable", item);
  if (![builtInType("Generator")!, builtInType("AsyncGenerator")].includes(classifierIn(source))) return UNKNOWN;
  // Another generator must also take what this one is sent.
  const sent = isWrapped && declared.kind === "instance" ? (declared.typeArguments[2] ?? UNKNOWN) : primitive("any");
  const wildcards = [{ upper: item }, {}, { lower: sent }].map((bound): StaticType => ({ kind: "wildcard", ...bound }));
  return inEitherForm(builtIn("Generator", ...wildcards), body.signature.async);
}

/** Asynchronous code takes an `AsyncIterable` beside an `Iterable`, and likewise for a `Generator`. */
function inEitherForm(type: Instance, isAsync: boolean): StaticType {
  return isAsync ? unionOf(builtIn(`Async${type.declaration.name}`, ...type.typeArguments), type) : type;
}

function expectedOfLoop({ left, await: isAsync }: ForEachStatement, tree: Tree, inference: Inference): StaticType {
  const binding = left.type === "VariableStatement" ? left.variables[0]! : undefined;
  const upper = binding
    ? binding.declaredType && typeWrittenAt(binding.declaredType, binding, tree)
    : typeOfTarget(left as Expression, tree, inference);
  return inEitherForm(builtIn("Iterable", { kind: "wildcard", upper }), isAsync);
}

/** What may be assigned: no `instanceof` narrows it, and a setter counts before its getter. */
function typeOfTarget(target: Expression, tree: Tree, inference: Inference): StaticType {
  if (target.type === "Identifier") return declaredTypeOfName(target, tree, inference);
  if (target.type !== "MemberExpression")
    return target.type === "IndexExpression" ? inference.typeOf(target, tree) : UNKNOWN;
  const receiver = inference.typeOf(target.object, tree);
  const setter = membersOf(receiver, target.property.name, inference.hierarchy).find(({ kind }) => kind === "Setter");
  if (setter) return typeOfMember(setter, receiver, inference);
  const bound = boundOf(receiver);
  const added = bound.kind === "instance" ? addedNamed(bound, target.property.name, true) : undefined;
  return "members" in bound ? UNKNOWN : (added?.type() ?? inference.typeOf(target, tree));
}

function comparableTo(other: StaticType): StaticType {
  const type = widened(other);
  if (isPrimitive(type, "int", ...COMPARABLE)) return type;
  const isEnum = type.kind === "instance" && type.declaration.kind === "Enum";
  const erasure = isEnum && erasureOf(type.declaration);
  if (erasure) return primitive(erasure);
  return isEnum ? { kind: "union", members: COMPARABLE.map(primitive) } : UNKNOWN;
}
