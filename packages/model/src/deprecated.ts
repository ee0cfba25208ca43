// The first releases had a type of their own for declarations. These adapters keep its shapes and names.
import type { FunctionType, TypeNode, TypeParameter, TypingStrategy } from "@n4lint/parser";
import { hasAnnotation } from "./annotations.js";
import { isClassifier, type Classifier, type Element, type EnumElement, type Member, type Value } from "./elements.js";
import { isBuiltIn } from "./resolution/built-ins.js";
import { declarationOf } from "./resolution/constants.js";
import type { Hierarchy } from "./resolution/hierarchy.js";
import type { Gap } from "./resolution/modules.js";
import type { TypeVariable } from "./resolution/names.js";
import { isStatic } from "./traits.js";
import { declaredTypeOf } from "./types/declarations.js";
import { holderOf } from "./types/members.js";
import { mayStandIn } from "./types/redefinition.js";
import { typeOfWritten, variableOf } from "./types/resolve.js";
import { spellTypeParameter, spellWritten } from "./types/spell.js";
import { substitute } from "./types/substitute.js";
import { isSubtypeOf } from "./types/subtype.js";
import { instanceOf, UNKNOWN, type StaticType } from "./types/type.js";
import type { Verdict } from "./verdict.js";

/** @deprecated Use `StaticType`. */
export type Type =
  | { readonly kind: "unknown"; readonly gap: Gap }
  | { readonly kind: "primitive"; readonly name: string; readonly dynamic: boolean }
  | { readonly kind: "literal"; readonly value: string | number | boolean }
  | NominalType
  | { readonly kind: "variable"; readonly variable: TypeVariable }
  | { readonly kind: "union" | "intersection"; readonly members: readonly Type[] }
  | { readonly kind: "function"; readonly node: FunctionType; readonly from: Element }
  | { readonly kind: "classifier"; readonly argument: Type }
  | { readonly kind: "this" | "wildcard" };

interface NominalType {
  readonly kind: "nominal";
  readonly declaration: Classifier | EnumElement;
  readonly typeArguments: readonly Type[];
  readonly strategy: TypingStrategy | undefined;
}

type TypeBindings = ReadonlyMap<TypeParameter, Type>;

function toOld(type: StaticType): Type {
  switch (type.kind) {
    case "primitive":
      return { kind: "primitive", name: type.name, dynamic: type.dynamic === true };
    case "literal":
      return { kind: "literal", value: type.value };
    case "instance":
      return { ...nominal(type.declaration, type.typeArguments.map(toOld)), strategy: type.strategy };
    case "variable":
      return { kind: "variable", variable: { kind: "TypeVariable", parameter: type.parameter, owner: type.owner } };
    case "union":
    case "intersection":
      return { kind: type.kind, members: type.members.map(toOld) };
    case "classifier":
      return { kind: "classifier", argument: toOld(type.of) };
    case "this":
    case "wildcard":
      return { kind: type.kind };
    default:
      if (type.kind === "function" && type.written) return { kind: "function", ...type.written };
      return { kind: "unknown", gap: type.kind === "unknown" ? type.gap : "unresolved" };
  }
}

function fromOld(type: Type): StaticType {
  switch (type.kind) {
    case "nominal":
      return { ...instanceOf(type.declaration, type.typeArguments.map(fromOld)), strategy: type.strategy };
    case "variable":
      return variableOf(type.variable.parameter, type.variable.owner);
    case "union":
    case "intersection":
      return { kind: type.kind, members: type.members.map(fromOld) };
    case "function":
      return typeOfWritten(type.node, type.from);
    case "classifier":
      return { kind: "classifier", keyword: "type", of: fromOld(type.argument) };
    case "this":
      return { kind: "this", base: undefined };
    // Its bounds are lost.
    case "wildcard":
      return UNKNOWN;
    default:
      return type;
  }
}

function bound(type: StaticType, bindings: TypeBindings = new Map()): Type {
  return toOld(substitute(type, new Map([...bindings].map(([parameter, one]) => [parameter, fromOld(one)]))));
}

/** @deprecated Use `typeOfWritten`. */
export function resolveType(node: TypeNode, from: Element, bindings?: TypeBindings): Type {
  return bound(typeOfWritten(node, from), bindings);
}

/** @deprecated A `StaticType` of the kind `instance` has these fields. */
export function nominal(declaration: NominalType["declaration"], typeArguments: readonly Type[] = []): NominalType {
  return { kind: "nominal", declaration, typeArguments, strategy: undefined };
}

/** @deprecated A `StaticType` of the kind `instance` has a `declaration`. */
export function classifierOf(type: Type): Classifier | undefined {
  return type.kind === "nominal" && isClassifier(type.declaration) ? type.declaration : undefined;
}

/** @deprecated Use `isSubtypeOf`. */
export function isSubtype(sub: Type, sup: Type, hierarchy: Hierarchy): Verdict {
  return isSubtypeOf(fromOld(sub), fromOld(sup), { hierarchy });
}

/** @deprecated Use `isSubtypeOf` on the results of `typeOfMember`. */
export function isTypeCompatible(member: Member, original: Member, hierarchy: Hierarchy): Verdict {
  return mayStandIn(member, original, member.parent, { hierarchy });
}

/** @deprecated Use `typeOfMember`. This gives the type that a field or accessor holds, or that a method returns. */
export function valueTypeOf(member: Member, bindings?: TypeBindings): Type {
  if (isBuiltIn(member)) return toOld(UNKNOWN);
  const created =
    !member.declaredType && member.initializer?.kind === "new" ? declarationOf(member.initializer.callee) : undefined;
  if (created?.kind === "Class" && created.typeParameters.length === 0) return nominal(created);
  const type = declaredTypeOf(member);
  const value = member.kind === "Method" && type.kind === "function" ? type.returns : type;
  return (member.async || member.generator) && value.kind === "instance"
    ? nominal(value.declaration)
    : bound(value, bindings);
}

/** @deprecated Use `spell`. */
export function printType(node: TypeNode, from: Element): string {
  return (
    (spellWritten(typeOfWritten(node, from)) ?? from.module.text.slice(node.start, node.end)) +
    (node.type === "OptionalType" ? "?" : "")
  );
}

/** @deprecated */
export function printTypeParameter(parameter: TypeParameter, from: Element): string {
  return spellTypeParameter(variableOf(parameter, from));
}

/** The type of a summarised expression, as far as declarations tell. */
function typeOfValue(value: Value, hierarchy: Hierarchy): StaticType {
  if (value.kind === "typed") return typeOfWritten(value.type, value.from);
  if (value.kind === "new") {
    const created = instantiatedClass(value.callee, hierarchy);
    return created ? instanceOf(created) : UNKNOWN;
  }
  const asClass = (of: Classifier): StaticType => ({ kind: "classifier", keyword: "type", of: instanceOf(of) });
  if (value.kind === "this" || value.kind === "super") {
    const { member } = value;
    const owner = value.kind === "this" ? member.parent : hierarchy.lineageOf(member.parent).superclass?.classifier;
    return !owner || hasAnnotation(member, "This") ? UNKNOWN : isStatic(member) ? asClass(owner) : instanceOf(owner);
  }
  const declaration = declarationOf(value);
  if (declaration?.kind === "Class" || declaration?.kind === "Interface") return asClass(declaration);
  return declaration?.kind === "Variable" ? typeOfWritten(declaration.declaredType, declaration) : UNKNOWN;
}

/** @deprecated Use `Inference` of `@n4lint/inference`. This gives the class that `new callee` creates. */
export function instantiatedClass(callee: Value, hierarchy: Hierarchy): Classifier | undefined {
  const type = typeOfValue(callee, hierarchy);
  return type.kind === "classifier" ? classifierOf(toOld(type.of)) : undefined;
}

/** @deprecated Use `Inference` of `@n4lint/inference`. This gives the function or method that `callee()` calls. */
export function calledFunction(callee: Value, hierarchy: Hierarchy): Element | "function-typed" | undefined {
  const declaration = declarationOf(callee);
  if (declaration?.kind === "Function" || declaration?.kind === "FunctionExpression") return declaration;
  if (typeOfValue(callee, hierarchy).kind === "function") return "function-typed";
  const holder = callee.kind === "property" ? holderOf(typeOfValue(callee.object, hierarchy)) : undefined;
  if (!holder || callee.kind !== "property" || hierarchy.lineageOf(holder.classifier).gap) return undefined;
  return hierarchy.findMembers(holder.classifier, callee.name, holder.isStatic).find(({ kind }) => kind === "Method");
}
