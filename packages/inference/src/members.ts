import {
  builtInType,
  filledType,
  hasAnnotation,
  isBuiltIn,
  isClassifier,
  isPolyfill,
  isStatic,
  isSubtype,
  nominal,
  spend,
  type Classifier,
  type Hierarchy,
  type Member,
  type Type as DeclaredType,
  type Verdict,
} from "@n4lint/model";
import { parseType, type TypeNode } from "@n4lint/parser";
import { SIGNATURE_JSON } from "@n4lint/spec/internal";
import {
  bindingsOf,
  boundOf,
  builtIn,
  instanceOf,
  isNothing,
  MAX_DEPTH,
  substitute,
  UNKNOWN,
  type ExpressionType as Type,
  type Instance,
} from "./types.js";
import { signatureOf, typeOfWritten } from "./written.js";

const signatures = new Map<string, TypeNode | undefined>();

/** The written type under `key` in the facts about a built-in type. */
function builtInSignature({ name }: Classifier, key: string): TypeNode | undefined {
  const id = `${name}.${key}`;
  if (!signatures.has(id)) {
    const facts = JSON.parse(SIGNATURE_JSON[name!] ?? "{}") as Record<string, string>;
    signatures.set(id, Object.hasOwn(facts, key) ? parseType(facts[key]!).tree : undefined);
  }
  return signatures.get(id);
}

const WRAPPERS: Record<string, string> = { string: "String", number: "Number", int: "Number", boolean: "Boolean" };

/** Where the members of a value are looked up. */
export interface Holder {
  readonly instance: Instance;
  readonly classifier: Classifier;
  readonly isStatic: boolean;
}

export function holderOf(type: Type): Holder | undefined {
  const bound = boundOf(type);
  if (bound.kind === "primitive" && Object.hasOwn(WRAPPERS, bound.name))
    return holderOf(builtIn(WRAPPERS[bound.name]!));
  const instance = bound.kind === "classifier" ? boundOf(bound.of) : bound;
  if (instance.kind !== "instance") return undefined;
  const { declaration } = instance;
  const isStatic = bound.kind === "classifier";
  const classifier = isClassifier(declaration) ? declaration : builtInType(baseOfEnum(declaration, isStatic))!;
  return { instance, classifier, isStatic };
}

function baseOfEnum(declaration: Instance["declaration"], isStatic: boolean): string {
  const erasedTo = hasAnnotation(declaration, "StringBased")
    ? "String"
    : hasAnnotation(declaration, "NumberBased")
      ? "Number"
      : undefined;
  return !erasedTo ? "N4Enum" : isStatic ? "N4StringBasedEnum" : erasedTo;
}

/** The type arguments with which `instance` is a `target`, if it is one. */
export function argumentsAs(instance: Instance, target: Classifier, hierarchy: Hierarchy): readonly Type[] | undefined {
  let current: Type = instance;
  while (current.kind === "instance" && isClassifier(current.declaration)) {
    const owner: Classifier = current.declaration;
    if (owner === target) return current.typeArguments;
    const { superclass, interfaces } = hierarchy.lineageOf(owner);
    spend("lookUp", 1 + interfaces.length);
    // A polyfill may bring no supertypes, so the way up leads through the type's own.
    const next = [superclass, ...interfaces].find((one) => one && hierarchy.descendsFrom(one.classifier, target));
    if (!next) return undefined;
    const written = isBuiltIn(owner) ? builtInSignature(owner, `extends ${next.classifier.name}`) : next.reference;
    const supertype = substitute(
      typeOfWritten(written, owner),
      bindingsOf(owner.typeParameters, current.typeArguments),
    );
    current = instanceOf(next.classifier, supertype.kind === "instance" ? supertype.typeArguments : []);
  }
  return undefined;
}

/** What reading a member gives, as it is declared. `inferred` gives the type of a field's initializer. */
function declaredTypeOf(member: Member, inferred: (field: Member) => Type): Type {
  if (isBuiltIn(member)) {
    const type = typeOfWritten(
      builtInSignature(member.parent, `${isStatic(member) ? "static " : ""}${member.name}`),
      member,
    );
    if (member.kind !== "Method") return type;
    return type.kind === "function" ? { ...type, declaration: member } : { ...signatureOf(member), returns: UNKNOWN };
  }
  if (member.kind === "Method") return signatureOf(member);
  const written = member.kind === "Setter" ? member.parameters[0]?.declaredType : member.declaredType;
  return written || member.kind !== "Field" ? typeOfWritten(written, member) : inferred(member);
}

/** The type of a member as `receiver` has it. */
export function typeOfMember(
  member: Member,
  receiver: Type,
  hierarchy: Hierarchy,
  inferred: (field: Member) => Type,
): Type {
  const { parent } = member;
  const holder = holderOf(receiver);
  const owner = (isPolyfill(parent) && filledType(parent)) || parent;
  const typeArguments =
    (parent.typeParameters.length > 0 && holder && argumentsAs(holder.instance, owner, hierarchy)) || [];
  const self =
    receiver.kind === "classifier"
      ? receiver.of
      : receiver.kind === "instance"
        ? instanceOf(receiver.declaration, receiver.typeArguments)
        : receiver;
  return substitute(declaredTypeOf(member, inferred), bindingsOf(parent.typeParameters, typeArguments), self);
}

export function asDeclared(type: Type, depth = 0): DeclaredType {
  spend("lookUp");
  const inner = (one: Type): DeclaredType => asDeclared(one, depth + 1);
  if (depth <= MAX_DEPTH) {
    if (type.kind === "primitive")
      return { kind: "primitive", name: isNothing(type) ? "undefined" : type.name, dynamic: false };
    if (type.kind === "classifier") return { kind: "classifier", argument: inner(boundOf(type.of)) };
    if (type.kind === "union" || type.kind === "intersection")
      return { kind: type.kind, members: type.members.map(inner) };
    if (type.kind === "instance" && !type.added)
      return { ...nominal(type.declaration, type.typeArguments.map(inner)), strategy: type.strategy };
  }
  return { kind: "unknown", gap: "unresolved" };
}

export function isSubtypeOf(sub: Type, sup: Type, hierarchy: Hierarchy): Verdict {
  if (sub === sup || isNothing(sub)) return true;
  if (sup.kind === "variable") {
    if (sub.kind === "variable") return sub.parameter === sup.parameter || undefined;
    return sub.kind === "instance" || sub.kind === "primitive" ? false : undefined;
  }
  if (sub.kind === "function" && sup.kind === "primitive") return sup.name === "any";
  if (
    sup.kind === "instance" &&
    sub.kind === "instance" &&
    sub.declaration === sup.declaration &&
    haveSameArguments(sub, sup)
  )
    return true;
  return isSubtype(asDeclared(boundOf(sub)), asDeclared(sup), hierarchy);
}

function haveSameArguments(a: Instance, b: Instance): boolean {
  return (
    !b.added &&
    !a.strategy &&
    a.typeArguments.every((one, index) => {
      const other = b.typeArguments[index];
      return one === other
        ? one.kind !== "unknown"
        : one.kind === "variable" && other?.kind === "variable" && one.parameter === other.parameter;
    })
  );
}

/** The type of a value that may come from any of these. */
export function join(types: readonly Type[], hierarchy: Hierarchy): Type {
  let members: Type[] = [];
  for (const type of types.flatMap((one) => (one.kind === "union" ? one.members : one))) {
    if (type.kind === "unknown") return UNKNOWN;
    const covered = members.map((one) => isSubtypeOf(type, one, hierarchy));
    if (covered.includes(true)) continue;
    const covers = members.map((one) => isSubtypeOf(one, type, hierarchy));
    if (!covers.includes(true) && [...covered, ...covers].includes(undefined)) return UNKNOWN;
    members = [...members.filter((_, index) => !covers[index]), type];
  }
  return members.length > 1 ? { kind: "union", members } : (members[0] ?? UNKNOWN);
}
