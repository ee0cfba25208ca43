import { builtInType, spend, type Classifier, type Element, type EnumElement } from "@n4lint/model";
import type { Named } from "@n4lint/model/internal";
import type { TypeParameter, TypingStrategy } from "@n4lint/parser";

/** `unknown` stands wherever the compiler's answer is not sure. */
export type ExpressionType =
  | { readonly kind: "unknown" }
  | { readonly kind: "primitive"; readonly name: string }
  | Instance
  | { readonly kind: "classifier"; readonly keyword: "type" | "constructor"; readonly of: ExpressionType }
  | Signature
  | { readonly kind: "variable"; readonly parameter: TypeParameter; readonly bound: () => ExpressionType }
  /** Without a base it is a written `this`, which the receiver of an access replaces. */
  | { readonly kind: "this"; readonly base: Instance | undefined }
  | { readonly kind: "wildcard"; readonly upper: ExpressionType | undefined }
  | { readonly kind: "union" | "intersection"; readonly members: readonly ExpressionType[] }
  /** A namespace, or what `import * as N` binds. */
  | { readonly kind: "scope"; readonly named: Named };

type Type = ExpressionType;

export interface Instance {
  readonly kind: "instance";
  readonly declaration: Classifier | EnumElement;
  readonly typeArguments: readonly Type[];
  readonly strategy?: TypingStrategy | undefined;
  /** The members after `with`, or the properties of an object literal. */
  readonly added?: ((name: string) => Type | undefined) | undefined;
  /** Written with `+`. */
  readonly dynamic?: boolean;
  /** The alias by which it was named, which messages keep. */
  readonly alias?: string;
}

export interface Signature {
  readonly kind: "function";
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly { readonly type: Type; readonly rest: boolean }[];
  readonly returns: Type;
  /** Absent for a function type that is merely written, and for an arrow function. */
  readonly declaration: Element | undefined;
}

export type Bindings = ReadonlyMap<TypeParameter, Type>;

export const UNKNOWN: Type = { kind: "unknown" };
/** `any+`, which has every member and fits everywhere. All but `@Promisify` treat it as unknown. */
export const DYNAMIC: Type = { kind: "unknown" };
/** Ends circular bounds and aliases, and types that grow with each step. */
export const MAX_DEPTH = 30;

export function primitive(name: string): Type {
  return { kind: "primitive", name };
}

export function isNothing(type: Type): boolean {
  return type.kind === "primitive" && (type.name === "null" || type.name === "undefined");
}

export function instanceOf(declaration: Instance["declaration"], typeArguments: readonly Type[] = []): Instance {
  return { kind: "instance", declaration, typeArguments };
}

export function builtIn(name: string, ...typeArguments: Type[]): Instance {
  return instanceOf(builtInType(name)!, typeArguments);
}

export function bindingsOf(parameters: readonly TypeParameter[], typeArguments: readonly Type[]): Bindings {
  spend("item", parameters.length);
  return new Map(parameters.map((parameter, index) => [parameter, typeArguments[index] ?? UNKNOWN]));
}

/** The type whose members a value of this type has. */
export function boundOf(type: Type): Type {
  for (let steps = 0; steps < MAX_DEPTH; steps++) {
    if (type.kind === "variable") type = type.bound();
    else if (type.kind === "wildcard") type = type.upper ?? UNKNOWN;
    else if (type.kind === "this") type = type.base ?? UNKNOWN;
    else return type;
  }
  return UNKNOWN;
}

/** Replaces type variables, and a written `this` with `self`. It never looks into what it puts in. */
export function substitute(type: Type, bindings: Bindings, self?: Type, depth = 0): Type {
  spend("lookUp");
  if (depth > MAX_DEPTH) return UNKNOWN;
  const inner = (one: Type): Type => substitute(one, bindings, self, depth + 1);
  switch (type.kind) {
    case "variable":
      return bindings.get(type.parameter) ?? type;
    case "this":
      return type.base ? type : (self ?? type);
    case "instance": {
      const { typeArguments, added } = type;
      if (typeArguments.length === 0 && !added) return type;
      const substituteAdded = (name: string): Type | undefined => {
        const member = added!(name);
        return member && substitute(member, bindings, self);
      };
      return { ...type, typeArguments: typeArguments.map(inner), added: added && substituteAdded };
    }
    case "classifier":
      return { ...type, of: inner(type.of) };
    case "function":
      return {
        ...type,
        parameters: type.parameters.map(({ type: one, rest }) => ({ type: inner(one), rest })),
        returns: inner(type.returns),
      };
    case "wildcard": {
      const upper = type.upper && inner(type.upper);
      return upper?.kind === "wildcard" ? upper : { kind: "wildcard", upper };
    }
    case "union":
    case "intersection":
      return { kind: type.kind, members: type.members.map(inner) };
    default:
      return type;
  }
}
