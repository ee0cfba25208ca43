import {
  addedNamed,
  boundOf,
  DYNAMIC,
  enumLiteralsOf,
  holderOf,
  instanceOf,
  isDynamicAny,
  isMember,
  join,
  membersOf,
  mentionsThis,
  nameComputedFrom,
  ownInstance,
  primitive,
  propertyNameOf,
  resolveInside,
  toValue,
  typeOfMember,
  UNKNOWN,
  type StaticType,
  type Tree,
} from "@n4lint/model";
import type { IndexExpression, MemberExpression, Node } from "@n4lint/parser";
import { indexedOf, tupleItemOf } from "./containers.js";
import type { Inference } from "./inference.js";
import { typeOfNamed } from "./names.js";
import { isNumber, isString } from "./operators.js";

/** The name in `a.name`, `a[CONSTANT]` or `{ name: b }`, if it is known at compile time. */
export function accessedName(node: Node, tree: Tree): string | undefined {
  const key =
    node.type === "IndexExpression"
      ? node.index
      : "key" in node && node.key?.type === "ComputedName"
        ? node.key.expression
        : undefined;
  return key ? nameComputedFrom(toValue(key, { tree, element: tree.scopeOf(node).element })) : propertyNameOf(node);
}

export function typeOfAccess(node: MemberExpression | IndexExpression, tree: Tree, inference: Inference): StaticType {
  const receiver = inference.typeOf(node.object, tree);
  const name = accessedName(node, tree);
  if (node.type === "IndexExpression" && !isDynamicAny(receiver) && (name === undefined || /^\d+$/.test(name))) {
    const key = inference.typeOf(node.index, tree);
    if (key.kind !== "unknown" && !isNumber(key)) return UNKNOWN;
    return isString(receiver)
      ? primitive("string")
      : (tupleItemOf(receiver, name === undefined ? "any" : Number(name), inference) ?? indexedOf(receiver, inference));
  }
  if (node.object.type !== "SuperExpression") return typeOfProperty(receiver, name!, inference);
  // A member of the superclass is still called on this object, so its `this` is ours.
  const { element } = tree.scopeOf(node);
  const [member] = membersOf(receiver, name!, inference.hierarchy);
  if (!member || !isMember(element)) return UNKNOWN;
  // In a static member, the compiler takes the `this` of `super.make(): this` for the constructor.
  if (receiver.kind !== "instance")
    return mentionsThis(member.declaredType) ? UNKNOWN : typeOfMember(member, receiver, inference);
  return typeOfMember(member, { kind: "this", base: ownInstance(element.parent) }, inference);
}

export function typeOfProperty(receiver: StaticType, name: string, inference: Inference): StaticType {
  const { hierarchy } = inference;
  const bound = boundOf(receiver);
  if (isDynamicAny(bound)) return DYNAMIC;
  if (bound.kind === "scope") return typeOfNamed(resolveInside(bound.named, name, "values"), inference);
  if (bound.kind === "union") {
    const types = bound.members.map((member) => typeOfProperty(member, name, inference));
    // Of methods with rest parameters, the compiler makes a signature that none of them has.
    const hasRest = types.some((one) => one.kind === "function" && one.parameters.at(-1)?.rest);
    return hasRest && new Set(types).size > 1 ? UNKNOWN : join(types, inference);
  }
  if (bound.kind === "intersection") {
    const [only, other] = bound.members.filter(
      (member) => member.kind === "unknown" || membersOf(member, name, hierarchy).length > 0,
    );
    return only && !other ? typeOfProperty(only, name, inference) : UNKNOWN;
  }
  const holder = holderOf(receiver);
  if (!holder) return UNKNOWN;
  const { instance, isStatic } = holder;
  const { declaration } = instance;
  const added = addedNamed(instance, name);
  if (added) return added.type();
  if (isStatic && declaration.kind === "Enum" && enumLiteralsOf(declaration).has(name))
    return { ...instanceOf(declaration), literal: name };
  if (name === "constructor") {
    if (isStatic || declaration.kind === "Enum" || bound.kind !== "instance") return UNKNOWN;
    const upper = receiver.kind === "variable" ? receiver : instanceOf(declaration);
    return {
      kind: "classifier",
      keyword: "constructor",
      of: { kind: "wildcard", upper },
    };
  }
  const members = membersOf(receiver, name, hierarchy);
  const member = members.find(({ kind }) => kind !== "Setter") ?? members[0];
  return member ? typeOfMember(member, receiver, inference) : UNKNOWN;
}
