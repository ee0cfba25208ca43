import { spend } from "../effort.js";
import type { Callable, Element } from "../elements.js";
import { typeOfWritten, variableOf } from "./resolve.js";
import {
  boundOf,
  MAX_DEPTH,
  type AddedMember,
  type Reference,
  type Signature,
  type StaticType,
  type Variable,
} from "./type.js";

const UNSURE = "\0";

/** Spells a type as the compiler does in its messages. Absent where that spelling is not sure. */
export function spell(type: StaticType): string | undefined {
  return ifSure(new Speller(false).type(type));
}

/** As `spell`, for a type just as it was written: a name that does not resolve stays, and so does `this`. */
export function spellWritten(type: StaticType): string | undefined {
  return ifSure(new Speller(true).type(type));
}

/** Spells a type for a source text, in which `nameOf` tells how a declaration is named, if it can be. */
export function spellAsCode(type: StaticType, nameOf: NameOf): string | undefined {
  return ifSure(new Speller(true, nameOf).type(type));
}

type NameOf = (declaration: Element) => string | undefined;

/** Such as `out T extends A = B`. */
export function spellTypeParameter(variable: Variable): string {
  return new Speller(true).typeParameter(variable);
}

/** Such as `<T extends A,U>`, or nothing. */
export function spellTypeParameters(owner: Element): string {
  const spelt = owner.typeParameters.map((one) => spellTypeParameter(variableOf(one, owner)));
  return spelt.length > 0 ? `<${spelt.join()}>` : "";
}

function ifSure(text: string): string | undefined {
  return text.includes(UNSURE) ? undefined : text;
}

class Speller {
  readonly #isWritten: boolean;
  readonly #nameOf: NameOf | undefined;
  #depth = 0;

  constructor(isWritten: boolean, nameOf?: NameOf) {
    this.#nameOf = nameOf;
    this.#isWritten = isWritten;
  }

  type(type: StaticType): string {
    spend("lookUp");
    // What was written is finite, but an object literal may hold itself.
    const isFinite = this.#isWritten && !this.#nameOf && (type.kind !== "instance" || type.reference !== undefined);
    if (this.#depth > MAX_DEPTH && !isFinite) return UNSURE;
    this.#depth++;
    const text =
      type.reference && !this.#nameOf && (this.#isWritten || type.kind !== "unknown")
        ? this.#reference(type.reference)
        : this.#structure(type);
    this.#depth--;
    return text;
  }

  typeParameter({
    parameter: { variance, name, bound, optional, defaultType },
    owner,
    bound: boundType,
  }: Variable): string {
    const parts = [
      variance,
      name.name,
      bound && `extends ${this.type(boundType())}`,
      optional && "=",
      defaultType && this.type(typeOfWritten(defaultType, owner)),
    ];
    return parts.filter(Boolean).join(" ");
  }

  #structure(type: StaticType): string {
    switch (type.kind) {
      case "primitive":
        return type.dynamic ? `${type.name}+` : type.name;
      case "literal":
        return JSON.stringify(type.value);
      case "instance":
        if (type.isThis && !this.#nameOf) return `this[${this.type({ ...type, isThis: undefined })}]`;
        return this.#reference({
          ...type,
          name: [(this.#nameOf ? this.#nameOf(type.declaration) : type.declaration.name) ?? UNSURE, type.literal]
            .filter(Boolean)
            .join("."),
        });
      case "classifier":
        return `${type.keyword}{${this.type(type.of)}}`;
      case "variable":
        return type.parameter.name.name;
      case "this": {
        if (this.#nameOf) return type.strategy ? UNSURE : "this";
        // Only inside another type is it `~i~this[A]`.
        if (type.base && type.strategy && this.#depth === 1) return this.type(boundOf(type));
        const name = type.base ? `this[${this.type(type.base)}]` : this.#isWritten ? "this" : UNSURE;
        return this.#reference({ ...type, name, typeArguments: [], added: this.#isWritten ? undefined : type.added });
      }
      case "wildcard":
        return type.upper
          ? `? extends ${this.type(type.upper)}`
          : type.lower
            ? `? super ${this.type(type.lower)}`
            : "?";
      case "union":
      case "intersection":
        return `${type.kind}{${this.#list(type.members)}}`;
      case "function":
        return `{${type.thisType ? `@This(${this.type(type.thisType)}) ` : ""}function${this.#signature(type, ":")}}`;
      default:
        return UNSURE;
    }
  }

  #list(types: readonly StaticType[]): string {
    return types.map((one) => this.type(one)).join();
  }

  #reference({ strategy, name, typeArguments, dynamic, added = [] }: Reference): string {
    const members = added.length > 0 ? ` with { ${added.map((one) => this.#member(one)).join("; ")} }` : "";
    return `${strategy ?? ""}${name}${typeArguments.length > 0 ? `<${this.#list(typeArguments)}>` : ""}${dynamic ? "+" : ""}${members}`;
  }

  #signature({ typeParameters, parameters, returns, mayReturnNothing, written }: Signature, colon: string): string {
    const generic = typeParameters.map((one) => this.typeParameter(one)).join();
    const list = parameters.map(
      ({ type, rest, optional }) =>
        `${rest ? "..." : ""}${this.type(type)}${optional ? (this.#isWritten ? "=" : "=…") : ""}`,
    );
    const isLeftOut = written && !written.node.returnType;
    return `${generic && `<${generic}>`}(${list.join()})${isLeftOut ? "" : colon + this.type(returns)}${mayReturnNothing ? "?" : ""}`;
  }

  /** In a message, a method of a structure shows the names of its parameters. */
  #method({ typeParameters, parameters, returns, mayReturnNothing, written, declaration }: Signature): string {
    const declared = (declaration as Callable | undefined)?.parameters;
    const list = parameters.map(({ type, rest, optional }, index) => {
      const name = written?.node.parameters[index]!.name?.name ?? declared?.[index]!.name ?? UNSURE;
      return `${rest ? "..." : ""}${name}: ${this.type(type)}${optional ? "=…" : ""}`;
    });
    return typeParameters.length > 0 || mayReturnNothing ? UNSURE : `(${list.join(", ")}): ${this.type(returns)}`;
  }

  #member({ kind, name, optional, type: typeOf, isSubstituted, parameter }: AddedMember): string {
    if (isSubstituted && !this.#isWritten) return UNSURE;
    const [head, type] = [`${name === "()" ? "" : name}${optional ? "?" : ""}`, typeOf()];
    if (kind === "method" && type.kind === "function")
      return head + (this.#isWritten ? this.#signature(type, ": ") : this.#method(type));
    const text = this.type(type);
    return kind === "getter"
      ? `get ${head}(): ${text}`
      : kind === "setter"
        ? `set ${head}(${this.#isWritten ? "" : `${parameter ?? UNSURE}: `}${text})`
        : `${head}: ${text}`;
  }
}
