import type { Annotated, FunctionParts, Identifier, Literal, PropertyName, Signature, Span } from "./common.js";
import type { ClassParts } from "./declarations.js";
import type { BlockStatement } from "./statements.js";
import type { TypeNode } from "./types.js";

export type Expression =
  | Identifier
  | Literal
  | KeywordExpression
  | TemplateLiteral
  | TaggedTemplate
  | ArrayLiteral
  | ObjectLiteral
  | FunctionExpression
  | ArrowFunction
  | ClassExpression
  | WrapperExpression
  | MemberExpression
  | IndexExpression
  | CallExpression
  | UnaryExpression
  | YieldExpression
  | BinaryExpression
  | CastExpression
  | ConditionalExpression
  | SequenceExpression
  | JsxElement;

export interface KeywordExpression extends Span {
  type: "ThisExpression" | "SuperExpression" | "NewTarget";
}

export interface TemplateLiteral extends Span {
  type: "TemplateLiteral";
  /** The text around the substitutions, so one more than `expressions`. An empty `${}` is `undefined`. */
  strings: string[];
  expressions: (Expression | undefined)[];
}

export interface TaggedTemplate extends Span {
  type: "TaggedTemplate";
  tag: Expression;
  template: TemplateLiteral;
}

export interface ArrayLiteral extends Span {
  type: "ArrayLiteral";
  /** A hole is `undefined`. */
  elements: (Expression | undefined)[];
}

export interface ObjectLiteral extends Span {
  type: "ObjectLiteral";
  properties: (Property | PropertyMethod | PropertySpread)[];
}

export interface Property extends Annotated {
  type: "Property";
  /** `int` in `{ int a: 1 }`. */
  declaredType: TypeNode | undefined;
  /** Absent in the shorthands `{ a }` and `{ a = 1 }`. */
  key: PropertyName | undefined;
  optional: boolean;
  value: Expression;
}

export interface PropertyMethod extends FunctionParts {
  type: "PropertyMethod" | "PropertyGetter" | "PropertySetter";
  /** A method's return type, which stands first: `{ int m() {} }`. */
  declaredType: TypeNode | undefined;
  key: PropertyName;
  optional: boolean;
}

export interface PropertySpread extends Annotated {
  type: "PropertySpread";
  argument: Expression;
}

export interface FunctionExpression extends FunctionParts {
  type: "FunctionExpression";
  name: Identifier | undefined;
}

export interface ArrowFunction extends Span {
  type: "ArrowFunction";
  signature: Signature;
  body: BlockStatement | Expression;
}

export interface ClassExpression extends ClassParts {
  type: "ClassExpression";
}

/** `(a)`, `...a` or `@Promisify a`. */
export interface WrapperExpression extends Span {
  type: "ParenthesizedExpression" | "SpreadElement" | "PromisifyExpression";
  /** Where `@Promisify` ends. White space and comments may follow its `@`. */
  operatorEnd?: number;
  argument: Expression;
}

export interface MemberExpression extends Span {
  type: "MemberExpression";
  object: Expression;
  optional: boolean;
  typeArguments: readonly TypeNode[];
  property: Identifier;
}

export interface IndexExpression extends Span {
  type: "IndexExpression";
  object: Expression;
  optional: boolean;
  index: Expression;
}

export interface CallExpression extends Span {
  type: "CallExpression" | "NewExpression";
  callee: Expression;
  optional: boolean;
  typeArguments: readonly TypeNode[];
  arguments: Expression[];
}

/** Includes `await`, `++` and `--`. */
export interface UnaryExpression extends Span {
  type: "UnaryExpression";
  operator: string;
  prefix: boolean;
  argument: Expression;
}

export interface YieldExpression extends Span {
  type: "YieldExpression";
  delegate: boolean;
  argument: Expression | undefined;
}

/** The left side of a destructuring assignment is an array or object literal. */
export interface BinaryExpression extends Span {
  type: "BinaryExpression" | "AssignmentExpression";
  operator: string;
  left: Expression;
  right: Expression;
}

export interface CastExpression extends Span {
  type: "CastExpression";
  expression: Expression;
  targetType: TypeNode;
}

export interface ConditionalExpression extends Span {
  type: "ConditionalExpression";
  test: Expression;
  consequent: Expression;
  alternate: Expression;
}

export interface SequenceExpression extends Span {
  type: "SequenceExpression";
  expressions: Expression[];
}

export interface JsxElement extends Span {
  type: "JsxElement";
  /** Absent in a fragment. */
  name: Expression | undefined;
  attributes: (JsxAttribute | WrapperExpression)[];
  children: Expression[];
}

export interface JsxAttribute extends Span {
  type: "JsxAttribute";
  name: Identifier;
  value: Expression | undefined;
}
