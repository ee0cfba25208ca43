import type { Identifier, Literal, Span } from "./common.js";

export type TypeNode =
  | TypeReference
  | ThisType
  | LiteralType
  | ArrayType
  | TupleType
  | ComposedType
  | FunctionType
  | ClassifierType
  | Wildcard
  | OptionalType;

/** `~`, `~~`, `~r~`, `~w~`, `~i~` or `~∅~`. */
export type TypingStrategy = "~" | "~~" | "~r~" | "~w~" | "~i~" | "~∅~";

interface Structural extends Span {
  strategy: TypingStrategy | undefined;
  /** Followed by `+`. */
  dynamic: boolean;
  /** The members after `with`. */
  members: readonly StructuralMember[];
}

export interface TypeReference extends Structural {
  type: "TypeReference";
  /** `N.A` has two parts. */
  name: Identifier[];
  typeArguments: readonly TypeNode[];
}

export interface ThisType extends Structural {
  type: "ThisType";
}

export interface StructuralMember extends Span {
  type: "StructuralMember";
  kind: "field" | "method" | "getter" | "setter";
  /** Absent in a call signature. */
  name: Identifier | undefined;
  optional: boolean;
  /** A field's type, or the function type of a method or accessor. */
  declaredType: TypeNode | undefined;
}

export interface LiteralType extends Span {
  type: "LiteralType";
  negative: boolean;
  literal: Literal;
}

export interface ArrayType extends Span {
  type: "ArrayType";
  element: TypeNode;
}

export interface TupleType extends Span {
  type: "TupleType";
  elements: TypeNode[];
}

export interface ComposedType extends Span {
  type: "UnionType" | "IntersectionType";
  members: TypeNode[];
}

export interface FunctionType extends Span {
  type: "FunctionType";
  /** `T` in `{@This(T) function()}`. */
  thisType: TypeNode | undefined;
  typeParameters: readonly TypeParameter[];
  parameters: FunctionTypeParameter[];
  returnType: TypeNode | undefined;
}

export interface FunctionTypeParameter extends Span {
  type: "FunctionTypeParameter";
  name: Identifier | undefined;
  declaredType: TypeNode;
  rest: boolean;
  optional: boolean;
}

/** `type{A}` or `constructor{A}`. */
export interface ClassifierType extends Span {
  type: "ClassifierType";
  keyword: "type" | "constructor";
  argument: TypeNode;
}

/** `?`, `? extends A` (also written `out A`) or `? super A` (also written `in A`). */
export interface Wildcard extends Span {
  type: "Wildcard";
  upperBound: TypeNode | undefined;
  lowerBound: TypeNode | undefined;
}

/** `A?`, an optional return type. */
export interface OptionalType extends Span {
  type: "OptionalType";
  inner: TypeNode;
}

export interface TypeParameter extends Span {
  type: "TypeParameter";
  variance: "in" | "out" | undefined;
  name: Identifier;
  bound: TypeNode | undefined;
  /** Has a `=`, with or without a type after it. */
  optional: boolean;
  defaultType: TypeNode | undefined;
}
