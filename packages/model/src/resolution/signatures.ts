import type { TypeNode } from "@n4lint/parser";
import { spend } from "../effort.js";
import { exportOf, type Element, type Member, type Parameter } from "../elements.js";
import { isConst } from "../traits.js";
import { builtInType, isBuiltIn } from "./built-ins.js";
import { declarationOf } from "./constants.js";
import type { Hierarchy } from "./hierarchy.js";
import { allOf, isSubtype, type Verdict } from "./subtypes.js";
import { bind, nominal, primitive, resolveType, UNKNOWN, type Type, type TypeBindings } from "./types.js";

/** The type that a field or accessor holds, or that a method returns. */
export function valueTypeOf(member: Member, bindings?: TypeBindings): Type {
  if (isBuiltIn(member)) return UNKNOWN;
  if (member.async || member.generator) {
    const wrapper = !member.generator ? "Promise" : member.async ? "AsyncGenerator" : "Generator";
    return nominal(builtInType(wrapper)!);
  }
  const written = member.kind === "Setter" ? member.parameters[0]?.declaredType : member.declaredType;
  if (written) return resolveType(written, member, bindings);
  if (member.kind === "Method") return primitive(member.returnsValue ? "any" : "void");
  const { initializer } = member;
  if (initializer?.kind === "constant" && initializer.value !== null) {
    const { value } = initializer;
    return isConst(member) ? { kind: "literal", value } : primitive(Number.isInteger(value) ? "int" : typeof value);
  }
  const created = initializer?.kind === "new" ? declarationOf(initializer.callee) : undefined;
  if (created?.kind === "Class" && created.typeParameters.length === 0) return nominal(created);
  return !initializer || initializer.kind === "constant" ? primitive("any") : UNKNOWN;
}

/** Whether the types of `member` allow it to stand in for `original`, as a member of `original`'s subtype. */
export function isTypeCompatible(member: Member, original: Member, hierarchy: Hierarchy): Verdict {
  if (isBuiltIn(original) || isBuiltIn(member)) return undefined;
  spend("lookUp", 2 + member.parameters.length);
  const bindings = bindingsFor(member, original, hierarchy);
  const fits = (sub: Type, sup: Type): Verdict =>
    isSubtype(sub, sup, hierarchy) ?? (sup.kind === "variable" && isConcrete(sub) ? false : undefined);
  const own: TypeBindings = bind(member, []);
  const [ours, theirs] = [valueTypeOf(member, own), valueTypeOf(original, bindings)];

  if (member.kind !== "Method") {
    const reads = member.kind !== "Setter" && original.kind !== "Setter";
    const writes = member.kind !== "Getter" && original.kind !== "Getter" && !isConst(original);
    return allOf([!reads || fits(ours, theirs), !writes || fits(theirs, ours)]);
  }

  if (original.typeParameters.length > 0 && original.typeParameters.length !== member.typeParameters.length)
    return false;
  const isVoid = (type: Type): boolean => type.kind === "primitive" && type.name === "void";
  const mayReturnNothing = (one: Member): boolean => one.declaredType?.type === "OptionalType";
  let returns: Verdict = true;
  if (theirs.kind === "unknown") returns = (ours.kind === "primitive" && ours.dynamic) || undefined;
  else if (isVoid(ours))
    returns =
      isVoid(theirs) ||
      mayReturnNothing(original) ||
      (theirs.kind === "primitive" && (theirs.name === "undefined" || theirs.dynamic));
  else if (!isVoid(theirs))
    returns = mayReturnNothing(member) && !mayReturnNothing(original) ? false : fits(ours, theirs);

  const typeOf = (written: TypeNode | undefined, parameter: Parameter, from: Member, known: TypeBindings): Type =>
    written ? resolveType(written, from, known) : parameter.optional ? UNKNOWN : primitive("any");
  const last = original.parameters.at(-1);
  const sharesNames = seeSameNames(member, original);
  const parameters = member.parameters.map((parameter, index) => {
    const counterpart = original.parameters[index] ?? (last?.rest ? last : undefined);
    const required = !parameter.optional && !parameter.rest;
    if (!counterpart) return !required;
    if (required && (counterpart.optional || counterpart.rest)) return false;
    if (sharesNames && areWrittenAlike(parameter.declaredType, counterpart.declaredType, member.module.text))
      return true;
    return fits(
      typeOf(counterpart.declaredType, counterpart, original, bindings),
      typeOf(parameter.declaredType, parameter, member, own),
    );
  });
  // Like a parameter's type, the bound of a type parameter may only widen.
  const bounds = member.typeParameters.map(({ bound }, index) => {
    if (!bound || member.typeParameters.length !== original.typeParameters.length) return true;
    const theirBound = original.typeParameters[index]!.bound;
    return fits(
      theirBound ? resolveType(theirBound, original, bindings) : primitive("any"),
      resolveType(bound, member, own),
    );
  });
  return allOf([returns, ...parameters, ...bounds]);
}

/** In a signature nothing is inferred, so such a type never fits a type variable. */
function isConcrete({ kind }: Type): boolean {
  return kind === "nominal" || kind === "primitive" || kind === "literal";
}

/** Whether each name of a type means the same in both members, so that equal text is an equal type. */
function seeSameNames(a: Member, b: Member): boolean {
  const isPlain = (one: Member): boolean => one.typeParameters.length + one.parent.typeParameters.length === 0;
  const around = ({ parent }: Member): Element | undefined => (exportOf(parent) ?? parent).parent;
  return isPlain(a) && isPlain(b) && around(a) === around(b);
}

function areWrittenAlike(a: TypeNode | undefined, b: TypeNode | undefined, text: string): boolean {
  if (!a || !b || a.end - a.start !== b.end - b.start) return false;
  spend("item", a.end - a.start);
  return text.startsWith(text.slice(a.start, a.end), b.start);
}

/** Type arguments are followed from a direct supertype only; other type variables count as unknown. */
function bindingsFor(member: Member, original: Member, hierarchy: Hierarchy): TypeBindings {
  if (original.parent.typeParameters.length === 0) return bind(original, []);
  const { superclass, interfaces } = hierarchy.lineageOf(member.parent);
  spend("item", interfaces.length);
  const reference = [superclass, ...interfaces].find((one) => one?.classifier === original.parent)?.reference;
  const supertype = reference ? resolveType(reference, member.parent) : UNKNOWN;
  const typeArguments = supertype.kind === "nominal" ? supertype.typeArguments : [];
  return new Map([...bind(original.parent, typeArguments), ...bind(original, [])]);
}
