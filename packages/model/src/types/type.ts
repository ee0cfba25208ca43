import type { FunctionType, StructuralMember, TypeParameter, TypingStrategy } from "@n4lint/parser";
import { hasAnnotation } from "../annotations.js";
import { spend } from "../effort.js";
import { isClassifier, type Classifier, type Element, type EnumElement } from "../elements.js";
import { builtInType } from "../resolution/built-ins.js";
import type { Gap } from "../resolution/modules.js";
import type { Named } from "../resolution/names.js";

/** The type of a declaration or an expression. `unknown` stands wherever the compiler's answer is not sure. */
export type StaticType = (
  | { readonly kind: "unknown"; readonly gap: Gap }
  /** `any+`, which has every member and fits everywhere, is the `dynamic` one named `any`. */
  | {
      readonly kind: "primitive";
      readonly name: string;
      readonly dynamic?: boolean;
      /** For the `any` that `this` is in a function without `@This`, that function. */
      readonly thisOf?: Element;
    }
  | { readonly kind: "literal"; readonly value: string | number | boolean }
  | Instance
  | { readonly kind: "classifier"; readonly keyword: "type" | "constructor"; readonly of: StaticType }
  | Signature
  | Variable
  /** Without a base it is a written `this`, which the receiver of an access replaces. */
  | (Shape & { readonly kind: "this"; readonly base: Instance | undefined })
  | { readonly kind: "wildcard"; readonly upper?: StaticType | undefined; readonly lower?: StaticType | undefined }
  | { readonly kind: "union" | "intersection"; readonly members: readonly StaticType[] }
  /** A namespace, or what `import * as N` binds. */
  | { readonly kind: "scope"; readonly named: Named }
) & {
  /** The alias or unresolved name by which it was written, which messages keep. */
  readonly reference?: Reference | undefined;
};

/** What may be written around a name: `~A+ with { … }`. */
export interface Shape {
  readonly strategy?: TypingStrategy | undefined;
  readonly dynamic?: boolean | undefined;
  /** The members after `with`, or the properties of an object literal. */
  readonly added?: readonly AddedMember[] | undefined;
}

export interface AddedMember extends Pick<StructuralMember, "kind" | "optional"> {
  /** A call signature is a method named `()`. */
  readonly name: string;
  /** What a field or accessor holds, or a method's signature. */
  readonly type: () => StaticType;
  /** Type arguments were put into it, which the compiler's messages show in a way of their own. */
  readonly isSubstituted?: boolean;
  /** The name of a setter's parameter. */
  readonly parameter?: string | undefined;
}

export interface Reference extends Shape {
  readonly name: string;
  readonly typeArguments: readonly StaticType[];
}

export interface Instance extends Shape {
  readonly kind: "instance";
  readonly declaration: Classifier | EnumElement;
  /** Those that are given. `bindingsOf` fills in the others. */
  readonly typeArguments: readonly StaticType[];
  /** For the type of one literal of an enum, its name. */
  readonly literal?: string | undefined;
  /** It is what a member's `this` type means for this receiver, which messages spell `this[A]`. */
  readonly isThis?: boolean | undefined;
  /** Which optional members of a structure the value may lack. That depends on the expression that gives it. */
  readonly mayLack?: "none" | "getters" | "all" | undefined;
}

export interface Variable {
  readonly kind: "variable";
  readonly parameter: TypeParameter;
  readonly owner: Element;
  readonly bound: () => StaticType;
}

export interface Signature {
  readonly kind: "function";
  readonly typeParameters: readonly Variable[];
  readonly parameters: readonly { readonly type: StaticType; readonly rest: boolean; readonly optional: boolean }[];
  readonly returns: StaticType;
  /** The return type is written with `?`. */
  readonly mayReturnNothing: boolean;
  /** From `@This`. */
  readonly thisType: StaticType | undefined;
  /** The function or method that has it, unless that is an arrow function. */
  readonly declaration?: Element | undefined;
  readonly written?: { readonly node: FunctionType; readonly from: Element } | undefined;
}

/** How deep a type is followed. `<T extends U, U extends T>` has no end. */
export const MAX_DEPTH = 30;

const NO_DETAILS = {};

export const UNKNOWN: StaticType = { kind: "unknown", gap: "unresolved" };
export const ANY = primitive("any");
export const DYNAMIC: StaticType = { kind: "primitive", name: "any", dynamic: true };

export function primitive(name: string): StaticType {
  return { kind: "primitive", name };
}

export function isPrimitive(type: StaticType, ...names: string[]): boolean {
  return type.kind === "primitive" && names.includes(type.name);
}

export function isDynamicAny(type: StaticType): boolean {
  return type.kind === "primitive" && type.name === "any" && type.dynamic === true;
}

export function isNothing(type: StaticType): boolean {
  return isPrimitive(type, "null", "undefined");
}

/** All instances have the same fields, since V8 copies and reads objects of many layouts several times slower. */
export function instanceOf(
  declaration: Instance["declaration"],
  typeArguments: readonly StaticType[] = [],
  { strategy, dynamic, added, literal, isThis, mayLack, reference }: Partial<Instance & StaticType> = NO_DETAILS,
): Instance & StaticType {
  return {
    kind: "instance",
    declaration,
    typeArguments,
    strategy,
    dynamic,
    added,
    literal,
    isThis,
    mayLack,
    reference,
  };
}

export function builtIn(name: string, ...typeArguments: StaticType[]): Instance {
  return instanceOf(builtInType(name)!, typeArguments);
}

/** The class or interface of which `type` is an instance. */
export function classifierIn(type: StaticType): Classifier | undefined {
  return type.kind === "instance" && isClassifier(type.declaration) ? type.declaration : undefined;
}

/** The primitive that stands for an enum's literals at run time, if one does. */
export function erasureOf(declaration: Element): "string" | "number" | undefined {
  if (declaration.kind !== "Enum") return undefined;
  return hasAnnotation(declaration, "NumberBased")
    ? "number"
    : hasAnnotation(declaration, "StringBased")
      ? "string"
      : undefined;
}

/** The type whose members a value of this type has: `A` for `T extends A`, `? extends A` or `this[A]`. */
export function boundOf(type: StaticType): StaticType {
  for (let steps = 0; steps < MAX_DEPTH; steps++) {
    if (type.kind === "variable") type = type.bound();
    else if (type.kind === "wildcard") type = type.upper ?? UNKNOWN;
    else if (type.kind !== "this") return type;
    else
      return type.base && type.strategy
        ? { ...type.base, strategy: type.strategy, added: type.added }
        : (type.base ?? UNKNOWN);
  }
  return UNKNOWN;
}

/** The type that a variable takes from its initializer: `let a = "x"` makes `a` a `string`. */
export function inferredFrom(type: StaticType): StaticType {
  return withoutThis(type.kind === "union" ? { ...type, members: type.members.map(widened) } : widened(type));
}

/** `Array<? extends A>` for `Array<? extends this[A]>`. With `depth` 0, only the type itself is looked at. */
export function withoutThis(type: StaticType, depth = MAX_DEPTH): StaticType {
  const inner = (part: StaticType): StaticType => (depth > 0 ? withoutThis(part, depth - 1) : part);
  if (type.kind === "wildcard" && type.upper) return { ...type, upper: inner(type.upper) };
  if (type.kind !== "instance" || !(type.isThis || type.typeArguments.length > 0)) return type;
  spend("lookUp");
  return { ...type, isThis: undefined, typeArguments: type.typeArguments.map(inner) };
}

/** Widens a literal type: `string` for `"a"`, and `State` for `State.OPEN`. */
export function widened(type: StaticType): StaticType {
  switch (type.kind) {
    case "literal":
      return primitive(typeof type.value === "number" && (type.value | 0) === type.value ? "int" : typeof type.value);
    case "instance":
      return type.literal === undefined ? type : instanceOf(type.declaration);
    case "wildcard":
      return type.upper ?? UNKNOWN;
    default:
      return isNothing(type) ? ANY : type;
  }
}
