import { ownAnnotation } from "../annotations.js";
import { spend } from "../effort.js";
import { isClassifier, type Classifier, type Member } from "../elements.js";
import { builtInType, isBuiltIn } from "../resolution/built-ins.js";
import type { Hierarchy } from "../resolution/hierarchy.js";
import { enumLiteralsOf } from "../resolution/enum-literals.js";
import { filledType } from "../resolution/polyfills.js";
import { isPolyfill } from "../traits.js";
import type { Verdict } from "../verdict.js";
import { builtInFact, declaredTypeOf, factAbout, type TypeContext } from "./declarations.js";
import { bindingsOf, mentionsThis, typeOfWritten, type TypeScriptReach } from "./resolve.js";
import { substitute } from "./substitute.js";
import {
  boundOf,
  builtIn,
  erasureOf,
  instanceOf,
  isDynamicAny,
  isPrimitive,
  widened,
  type AddedMember,
  type Instance,
  type Shape,
  type StaticType,
} from "./type.js";

const WRAPPERS: Readonly<Record<string, string>> = {
  string: "String",
  number: "Number",
  int: "Number",
  boolean: "Boolean",
};

/** Where the members of a value are looked up. */
export interface Holder {
  readonly instance: Instance;
  readonly classifier: Classifier;
  readonly isStatic: boolean;
}

export function holderOf(type: StaticType): Holder | undefined {
  const bound = widened(boundOf(type));
  if (bound.kind === "function") return holderOf(builtIn("Function"));
  if (bound.kind === "primitive")
    return WRAPPERS[bound.name] === undefined ? undefined : holderOf(builtIn(WRAPPERS[bound.name]!));
  const isStatic = bound.kind === "classifier";
  const instance = isStatic ? boundOf(bound.of) : bound;
  if (instance.kind !== "instance") return undefined;
  const { declaration } = instance;
  if (isClassifier(declaration)) return { instance, classifier: declaration, isStatic };
  const erasure = erasureOf(declaration);
  const base = !erasure ? "N4Enum" : isStatic ? "N4StringBasedEnum" : WRAPPERS[erasure]!;
  return { instance, classifier: builtInType(base)!, isStatic };
}

/** Of a getter and a setter, the one that serves a read, or else a write. */
export function addedNamed({ added }: Shape, name: string, isWritten = false): AddedMember | undefined {
  if (!added) return undefined;
  spend("item", added.length);
  let first: AddedMember | undefined;
  for (const one of added) {
    if (one.name !== name) continue;
    if ((one.kind === "setter") === isWritten) return one;
    first ??= one;
  }
  return first;
}

/** The declared members that `receiver.name` may mean: one, or a getter and a setter. */
export function membersOf(receiver: StaticType, name: string, hierarchy: Hierarchy): readonly Member[] {
  const holder = holderOf(receiver);
  if (!holder || addedNamed(holder.instance, name)) return [];
  const { classifier, isStatic } = holder;
  const members = hierarchy.findMembers(classifier, name, isStatic);
  if (classifier.kind !== "Interface") return members;
  if (isStatic) return members.filter(({ parent }) => parent === classifier);
  return members.length > 0 ? members : membersOf(builtIn("Object"), name, hierarchy);
}

/** Whether `receiver.name` resolves, visible or not. */
export function hasMember(receiver: StaticType, name: string, hierarchy: Hierarchy): Verdict {
  const bound = boundOf(receiver);
  if (isPrimitive(bound, "any")) return isDynamicAny(bound);
  const holder = holderOf(receiver);
  if (!holder) return undefined;
  const { instance, classifier, isStatic } = holder;
  const { declaration } = instance;
  const isLiteral = isStatic && declaration.kind === "Enum" && enumLiteralsOf(declaration).has(name);
  if (isLiteral || addedNamed(instance, name) || membersOf(receiver, name, hierarchy).length > 0) return true;
  // The compiler also resolves `new A().staticMember`, `A.instanceMember` and `A.bind`, and has other errors for them,
  // if any.
  const erased = erasureOf(declaration) && builtInType("N4StringBasedEnum");
  const isElsewhere =
    hierarchy.findMembers(classifier, name, !isStatic).length > 0 ||
    (erased && erased.members.some((one) => one.name === name)) ||
    (isStatic && !erased && membersOf(builtIn("Function"), name, hierarchy).length > 0) ||
    (isStatic && name === "n4type" && implementsAny(classifier, hierarchy));
  const isOpen = (receiver.reference ?? instance).dynamic || instance.dynamic;
  return isElsewhere || isOpen || hierarchy.hasOwnPolyfillMember(name) || hierarchy.mayHide(classifier, name)
    ? undefined
    : false;
}

/** An interface may bring the `n4type` of N4Object to a class that does not descend from it. */
function implementsAny(classifier: Classifier, hierarchy: Hierarchy): boolean {
  return hierarchy.lineageOf(classifier).ancestors.findLast(({ kind }) => kind === "Interface") !== undefined;
}

/** `instance` as its supertype `target`: for `class Names extends List<string>`, `Names` as a `List` is `List<string>`. */
export function asSupertype(
  instance: Instance,
  target: Classifier,
  hierarchy: Hierarchy,
  typeScript?: TypeScriptReach,
): Instance | undefined {
  let current = instance;
  while (current.declaration !== target) {
    const owner = current.declaration;
    if (!isClassifier(owner) || !hierarchy.descendsFrom(owner, target)) return undefined;
    if (target.typeParameters.length === 0) return instanceOf(target);
    const { superclass, interfaces } = hierarchy.lineageOf(owner);
    const next = [superclass, ...interfaces].find((one) => one && hierarchy.descendsFrom(one.classifier, target))!;
    const written = isBuiltIn(owner) ? builtInFact(owner, `extends ${next.classifier.name}`) : next.reference;
    const supertype = substitute(
      typeOfWritten(written, owner, typeScript ?? "name"),
      bindingsOf(owner, current.typeArguments),
    );
    current = instanceOf(next.classifier, supertype.kind === "instance" ? supertype.typeArguments : []);
  }
  return current;
}

/** The type of a member that is written out in full, and holds neither `this` nor a type parameter of its class. */
function fixedTypeOf(member: Member, context: TypeContext): StaticType | undefined {
  if (member.parent.typeParameters.length > 0) return undefined;
  return context.hierarchy.fixedTypes.compute(member, () => {
    const written = isBuiltIn(member)
      ? [factAbout(member)]
      : [member, ...member.parameters].map((one) => one.declaredType);
    const isInferred =
      !isBuiltIn(member) &&
      (member.kind === "Field"
        ? !member.declaredType
        : member.parameters.some((one) => one.optional && !one.declaredType));
    const isFixed =
      !isInferred &&
      !written.some(mentionsThis) &&
      member.typeParameters.length === 0 &&
      !ownAnnotation(member, "This");
    return isFixed ? declaredTypeOf(member) : undefined;
  });
}

/** The type of a member as `receiver` has it. */
export function typeOfMember(
  member: Member,
  receiver: StaticType,
  context: TypeContext,
  typeScript?: TypeScriptReach,
): StaticType {
  const fixed = typeScript ? undefined : fixedTypeOf(member, context);
  if (fixed) return fixed;
  const { parent } = member;
  const holder = parent.typeParameters.length > 0 ? holderOf(receiver) : undefined;
  const owner = (isPolyfill(parent) && filledType(parent)) || parent;
  const typeArguments =
    (holder && asSupertype(holder.instance, owner, context.hierarchy, typeScript)?.typeArguments) ?? [];
  const owned = receiver.kind === "classifier" ? receiver.of : receiver;
  const self: StaticType =
    owned.kind === "instance" ? instanceOf(owned.declaration, owned.typeArguments, { isThis: true }) : owned;
  return substitute(declaredTypeOf(member, context, typeScript), bindingsOf(parent, typeArguments), self);
}
