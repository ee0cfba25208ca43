import type { TypeParameter } from "@n4lint/parser";
import { spend } from "../effort.js";
import { boundOf, MAX_DEPTH, UNKNOWN, type Shape, type StaticType, type Variable } from "./type.js";

export type Bindings = ReadonlyMap<TypeParameter, StaticType>;

/** Replaces type variables, and a written `this` with `self`. It never looks into what it puts in. */
export function substitute(type: StaticType, bindings: Bindings, self?: StaticType): StaticType {
  if (bindings.size === 0 && !self) return type;

  function replace(one: StaticType, depth: number): StaticType {
    spend("lookUp");
    if (depth > MAX_DEPTH) return UNKNOWN;
    const inner = (part: StaticType): StaticType => replace(part, depth + 1);
    const addedTo = ({ added }: Shape): Shape["added"] => {
      spend("item", added?.length ?? 0);
      return added?.map((member) => ({
        ...member,
        type: () => replace(member.type(), 0),
        isSubstituted: member.isSubstituted || bindings.size > 0,
      }));
    };
    const reference = one.reference && { ...one.reference, typeArguments: one.reference.typeArguments.map(inner) };
    switch (one.kind) {
      case "variable":
        return bindings.get(one.parameter) ?? one;
      case "this": {
        if (one.base || !self) return one;
        if (!one.strategy) return self;
        const base = boundOf(self);
        return base.kind === "instance"
          ? { ...one, base: { ...base, isThis: undefined }, added: addedTo(one) }
          : UNKNOWN;
      }
      case "instance":
        return { ...one, reference, typeArguments: one.typeArguments.map(inner), added: addedTo(one) };
      case "classifier":
        return { ...one, reference, of: inner(one.of) };
      case "function":
        return {
          ...one,
          reference,
          typeParameters: one.typeParameters.map((own): Variable => ({ ...own, bound: () => replace(own.bound(), 0) })),
          parameters: one.parameters.map((parameter) => ({ ...parameter, type: inner(parameter.type) })),
          returns: inner(one.returns),
          thisType: one.thisType && inner(one.thisType),
        };
      case "wildcard": {
        const [upper, lower] = [one.upper && inner(one.upper), one.lower && inner(one.lower)];
        return { kind: "wildcard", upper: upper?.kind === "wildcard" ? upper.upper : upper, lower };
      }
      case "union":
      case "intersection":
        return { kind: one.kind, reference, members: one.members.map(inner) };
      default:
        return one;
    }
  }
  return replace(type, 0);
}
