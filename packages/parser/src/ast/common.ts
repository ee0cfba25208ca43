import type { Expression } from "./expressions.js";
import type { BlockStatement } from "./statements.js";
import type { TypeNode, TypeParameter } from "./types.js";

/** Offsets in UTF-16 units; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Identifier extends Span {
  type: "Identifier";
  name: string;
}

export interface Literal extends Span {
  type: "Literal";
  kind: "string" | "number" | "boolean" | "null" | "regex";
  /** A regular expression's value is its source text. */
  value: string | number | boolean | null;
  raw: string;
}

/** Spans from the `@` to the end of the arguments. */
export interface Annotation extends Span {
  type: "Annotation";
  name: Identifier;
  /** Written with `@@`. */
  script: boolean;
  arguments: (Literal | TypeNode)[];
}

export interface Annotated extends Span {
  annotations: readonly Annotation[];
}

export type Modifier = "public" | "protected" | "project" | "private" | "external" | "abstract" | "static" | "const";

export interface ComputedName extends Span {
  type: "ComputedName";
  expression: Expression;
}

export type PropertyName = Identifier | Literal | ComputedName;

export interface ArrayPattern extends Span {
  type: "ArrayPattern";
  /** A hole is `undefined`. */
  elements: (Binding | undefined)[];
}

export interface ObjectPattern extends Span {
  type: "ObjectPattern";
  properties: PatternProperty[];
}

export interface PatternProperty extends Span {
  type: "PatternProperty";
  /** Absent in the shorthand `{ a }`. */
  key: PropertyName | undefined;
  value: Binding;
}

/** Introduces a name or a pattern of names: a variable, a parameter, or a part of a pattern. */
export interface Binding extends Annotated {
  type: "Variable" | "Parameter";
  target: Identifier | ArrayPattern | ObjectPattern;
  declaredType: TypeNode | undefined;
  rest: boolean;
  /** Has a `=`. A parameter may have one without an initializer. */
  optional: boolean;
  initializer: Expression | undefined;
}

export interface Signature extends Span {
  type: "Signature";
  async: boolean;
  generator: boolean;
  typeParameters: readonly TypeParameter[];
  parameters: Binding[];
  returnType: TypeNode | undefined;
}

export interface FunctionParts extends Annotated {
  signature: Signature;
  body: BlockStatement | undefined;
}
