import {
  boundOf,
  declaredThisOf,
  functionTypeOf,
  instanceOf,
  isBody,
  isGap,
  isMember,
  isPolyfill,
  isStatic,
  isStructure,
  isSubtypeOf,
  join,
  ownInstance,
  primitive,
  resolveName,
  typeOfWritten,
  UNKNOWN,
  type Gap,
  type Named,
  type StaticType,
  type Tree,
} from "@n4lint/model";
import type { Binding, Expression, Identifier, Node } from "@n4lint/parser";
import { guardsAt, type Guarded } from "./guards.js";
import type { Inference } from "./inference.js";

/** The type of what a declaration's name stands for. */
export function typeOfNamed(named: Named | Gap, inference: Inference): StaticType {
  if (isGap(named)) return UNKNOWN;
  switch (named.kind) {
    case "Class":
    case "Interface":
    case "Enum":
      return {
        kind: "classifier",
        keyword: named.kind === "Class" && !named.modifiers.includes("abstract") ? "constructor" : "type",
        of: instanceOf(named),
      };
    case "Function":
    case "FunctionExpression":
    case "PropertyMethod":
      return functionTypeOf(named, inference);
    case "Namespace":
    case "ModuleObject":
      return { kind: "scope", named };
    case "Variable": {
      if (named.declaredType) return typeOfWritten(named.declaredType, named);
      const tree = inference.treeOf(named.module);
      return inference.typeOf(tree.declarationAt(named.nameSpan.start) as Binding, tree);
    }
    default:
      return UNKNOWN;
  }
}

export function declaredTypeOfName(use: Identifier, tree: Tree, inference: Inference): StaticType {
  const local = tree.lookUp(use);
  if (!local && use.name === "undefined") return primitive("undefined");
  return local && "type" in local
    ? inference.typeOf(local, tree)
    : typeOfNamed(local ?? resolveName(use.name, tree.scopeOf(use).element, "values"), inference);
}

/** The declared type, as the `instanceof` tests before the use narrow it. */
export function typeOfName(use: Identifier, tree: Tree, inference: Inference): StaticType {
  const declared = declaredTypeOfName(use, tree, inference);
  const guarded = guardsAt(use, tree);
  if (!guarded || guarded.passed.length > 1) return UNKNOWN;
  return guarded.passed.length + guarded.failed.length === 0 ? declared : narrowed(declared, guarded, tree, inference);
}

function narrowed(declared: StaticType, guarded: Guarded, tree: Tree, inference: Inference): StaticType {
  // The compiler carries type arguments over, as from `List<A>` to `Stack<A>`.
  const isGeneric =
    declared.kind !== "primitive" && (declared.kind !== "instance" || declared.typeArguments.length > 0);
  const tested = (right: Expression): StaticType => {
    const type = inference.typeOf(right, tree);
    if (type.kind !== "classifier" || type.of.kind !== "instance") return UNKNOWN;
    return instanceOf(
      type.of.declaration,
      type.of.declaration.typeParameters.map(() => (isGeneric ? UNKNOWN : { kind: "wildcard" })),
    );
  };
  const narrowedTo = (guard: StaticType): StaticType => {
    if (guard.kind !== "instance") return UNKNOWN;
    if (boundOf(declared).kind === "instance" && isSubtypeOf(declared, guard, inference)) return declared;
    const bare = declared.kind === "instance" ? instanceOf(declared.declaration) : declared;
    const isNarrower = isSubtypeOf(guard, bare, inference);
    const isBoth =
      isNarrower === false &&
      declared.kind === "instance" &&
      [guard, declared].some((one) => one.declaration.kind === "Interface");
    if (isStructure(declared) && !isStructure(guard)) return { kind: "intersection", members: [declared, guard] };
    return isNarrower ? guard : isBoth ? { kind: "intersection", members: [declared, guard] } : UNKNOWN;
  };
  const [choices] = guarded.passed.map((one) => one.map(tested).map(narrowedTo));
  if (choices?.length === 1) return choices[0]!;
  // The compiler words a choice between intersections otherwise.
  if (choices) return choices.some(({ kind }) => kind === "intersection") ? UNKNOWN : join(choices, inference);
  const failed = guarded.failed.map(tested);
  if (declared.kind !== "union") return declared;
  const verdicts = declared.members.map((member) => failed.map((one) => isSubtypeOf(member, one, inference)));
  if (verdicts.flat().includes(undefined)) return UNKNOWN;
  return join(
    declared.members.filter((_, index) => !verdicts[index]!.includes(true)),
    inference,
  );
}

/** The function, member or script whose `this` is in force at a node. */
export function thisOwnerOf(node: Node, tree: Tree): Node {
  let { body } = tree.scopeOf(node);
  while (body.type === "ArrowFunction") ({ body } = tree.scopeOf(body).outer!);
  return body;
}

export function typeOfThis(node: Node, tree: Tree, inference: Inference): StaticType {
  const owner = thisOwnerOf(node, tree);
  const element = tree.elementOf(owner);
  if (!element) return UNKNOWN;
  const isThis = node.type === "ThisExpression";
  const declared = isThis ? declaredThisOf(element) : undefined;
  // Under `@This(string)`, messages call it `this[string]`.
  if (declared?.kind === "primitive" && !declared.dynamic)
    return { ...declared, reference: { name: `this[${declared.name}]`, typeArguments: [] } };
  if (declared)
    return declared.kind === "instance" && !declared.strategy && !declared.dynamic
      ? { kind: "this", base: declared }
      : declared;
  if (!isMember(element)) {
    if (!isThis) return UNKNOWN;
    // Anywhere in the value of a property, as in `{ f: [function () {}] }`, a function has the literal as its `this`.
    let holder = owner.type.startsWith("Property") ? owner : tree.parentOf(owner)!;
    while (!holder.type.startsWith("Property") && !isBody(holder) && holder !== tree.root)
      holder = tree.parentOf(holder)!;
    return holder === owner || holder.type === "Property"
      ? inference.typeOf(tree.parentOf(holder) as Expression, tree)
      : { kind: "primitive", name: "any", thisOf: element };
  }

  const { parent } = element;
  if (isThis) {
    // It is an error of its own in `static a = () => this`.
    if (element.kind === "Field" && isStatic(element)) return UNKNOWN;
    const keyword = parent.kind === "Interface" ? "type" : "constructor";
    return isStatic(element)
      ? { kind: "classifier", keyword, of: { kind: "this", base: ownInstance(parent) } }
      : { kind: "this", base: ownInstance(parent) };
  }
  const { superclass } = inference.hierarchy.lineageOf(parent);
  // In a polyfill, `super` means what is above the filled class.
  if (!superclass || isPolyfill(parent)) return UNKNOWN;
  if (isStatic(element)) return { kind: "classifier", keyword: "constructor", of: instanceOf(superclass.classifier) };
  return superclass.reference ? typeOfWritten(superclass.reference, parent) : instanceOf(superclass.classifier);
}
