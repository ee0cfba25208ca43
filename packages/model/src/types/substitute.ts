import type { TypeParameter } from "@n4lint/parser";
import { spend } from "../effort.js";
import { isSurelySame } from "./same.js";
import {
  boundOf,
  MAX_DEPTH,
  UNKNOWN,
  type Reference,
  type Shape,
  type Signature,
  type StaticType,
  type Variable,
} from "./type.js";

export type Bindings = ReadonlyMap<TypeParameter, StaticType>;

/** Replaces type variables, and a written `this` with `self`. The replacements are not searched again. */
export function substitute(type: StaticType, bindings: Bindings, self?: StaticType): StaticType {
  return bindings.size === 0 && !self ? type : new Substitution(bindings, self).of(type, 0);
}

/** What holds nothing to replace is not copied, since this runs for nearly every use of a generic type's member. */
class Substitution {
  readonly #bindings: Bindings;
  readonly #self: StaticType | undefined;

  constructor(bindings: Bindings, self: StaticType | undefined) {
    this.#bindings = bindings;
    this.#self = self;
  }

  of(type: StaticType, depth: number): StaticType {
    spend("lookUp");
    if (depth > MAX_DEPTH) return UNKNOWN;
    const next = depth + 1;
    switch (type.kind) {
      case "variable":
        return this.#bindings.get(type.parameter) ?? type;
      case "this": {
        if (type.base || !this.#self) return type;
        if (!type.strategy) return this.#self;
        const base = boundOf(this.#self);
        return base.kind === "instance"
          ? { ...type, base: { ...base, isThis: undefined }, added: this.#added(type) }
          : UNKNOWN;
      }
      case "instance": {
        const typeArguments = this.#all(type.typeArguments, next);
        if (typeArguments === type.typeArguments && !type.added && !type.reference) return type;
        return { ...type, typeArguments, added: this.#added(type), reference: this.#reference(type, next) };
      }
      case "classifier":
        return { ...type, reference: this.#reference(type, next), of: this.of(type.of, next) };
      case "function":
        return this.#signature(type, next);
      case "wildcard": {
        const [upper, lower] = [type.upper && this.of(type.upper, next), type.lower && this.of(type.lower, next)];
        // The compiler keeps `? extends ? super A`, and compares it in ways that are not followed.
        return {
          kind: "wildcard",
          upper: upper?.kind === "wildcard" ? (upper.upper ?? (upper.lower && UNKNOWN)) : upper,
          lower: lower?.kind === "wildcard" ? UNKNOWN : lower,
        };
      }
      case "union":
      case "intersection": {
        const members = this.#all(type.members, next);
        const isMerged = members !== type.members && members.every((one) => isSurelySame(one, members[0]!));
        // The items of an `Array2<A,A>` are of the type `A`, and not `A|A`.
        return isMerged ? members[0]! : { kind: type.kind, reference: this.#reference(type, next), members };
      }
      default:
        return type;
    }
  }

  #all(types: readonly StaticType[], depth: number): readonly StaticType[] {
    if (types.length === 0) return types;
    const replaced = types.map((one) => this.of(one, depth));
    return replaced.every((one, index) => one === types[index]) ? types : replaced;
  }

  #reference({ reference }: StaticType, depth: number): Reference | undefined {
    return reference && { ...reference, typeArguments: this.#all(reference.typeArguments, depth) };
  }

  #signature(type: Signature & StaticType, depth: number): StaticType {
    const { kind, mayReturnNothing, declaration, written } = type;
    return {
      kind,
      typeParameters: type.typeParameters.map(({ parameter, owner, bound }): Variable => ({
        kind: "variable",
        parameter,
        owner,
        bound: () => this.of(bound(), 0),
      })),
      parameters: type.parameters.map(({ type, rest, optional }) => ({ type: this.of(type, depth), rest, optional })),
      returns: this.of(type.returns, depth),
      mayReturnNothing,
      thisType: type.thisType && this.of(type.thisType, depth),
      declaration,
      written,
      reference: this.#reference(type, depth),
    };
  }

  #added({ added }: Shape): Shape["added"] {
    spend("item", added?.length ?? 0);
    return added?.map(({ name, kind, optional, type, parameter, isSubstituted }) => ({
      name,
      kind,
      optional,
      type: () => this.of(type(), 0),
      parameter,
      isSubstituted: isSubstituted || this.#bindings.size > 0,
    }));
  }
}
