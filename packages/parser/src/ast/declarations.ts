import type { Annotated, Binding, FunctionParts, Identifier, Literal, Modifier, PropertyName, Span } from "./common.js";
import type { Expression } from "./expressions.js";
import type { Statement } from "./statements.js";
import type { TypeNode, TypeParameter, TypeReference } from "./types.js";

export type Declaration =
  | ClassDeclaration
  | InterfaceDeclaration
  | EnumDeclaration
  | TypeAliasDeclaration
  | NamespaceDeclaration
  | FunctionDeclaration
  | VariableStatement;

interface Modified extends Annotated {
  modifiers: readonly Modifier[];
}

interface ClassifierParts extends Modified {
  name: Identifier | undefined;
  /** Declared as `~Name`. */
  structural: boolean;
  typeParameters: readonly TypeParameter[];
  /** What a class implements, or what an interface extends. */
  interfaces: readonly TypeReference[];
  members: Member[];
  /** A member was left out because of a syntax error. */
  incomplete: boolean;
}

export interface ClassParts extends ClassifierParts {
  superclass: TypeReference | Expression | undefined;
}

export interface ClassDeclaration extends ClassParts {
  type: "ClassDeclaration";
}

export interface InterfaceDeclaration extends ClassifierParts {
  type: "InterfaceDeclaration";
}

export type Member = FieldDeclaration | MethodDeclaration;

export interface FieldDeclaration extends Modified {
  type: "FieldDeclaration";
  key: PropertyName;
  optional: boolean;
  declaredType: TypeNode | undefined;
  initializer: Expression | undefined;
}

/** A constructor is a method named `constructor`, and a construct signature one named `new`. */
export interface MethodDeclaration extends Modified, FunctionParts {
  type: "MethodDeclaration" | "GetterDeclaration" | "SetterDeclaration";
  /** Absent in a call signature. */
  key: PropertyName | undefined;
  optional: boolean;
}

export interface EnumDeclaration extends Modified {
  type: "EnumDeclaration";
  name: Identifier | undefined;
  literals: EnumLiteral[];
}

export interface EnumLiteral extends Span {
  type: "EnumLiteral";
  name: Identifier;
  value: Expression | undefined;
}

export interface TypeAliasDeclaration extends Modified {
  type: "TypeAliasDeclaration";
  name: Identifier;
  typeParameters: readonly TypeParameter[];
  aliased: TypeNode;
}

export interface NamespaceDeclaration extends Modified {
  type: "NamespaceDeclaration";
  name: Identifier;
  body: Statement[];
}

export interface FunctionDeclaration extends Modified, FunctionParts {
  type: "FunctionDeclaration";
  name: Identifier | undefined;
}

export interface VariableStatement extends Modified {
  type: "VariableStatement";
  keyword: "var" | "let" | "const";
  variables: Binding[];
}

export interface ImportDeclaration extends Annotated {
  type: "ImportDeclaration";
  specifiers: ImportSpecifier[];
  source: Literal;
}

export interface ImportSpecifier extends Span {
  type: "ImportSpecifier";
  /** The exported name: `default` for a default import, `*` for a namespace import. */
  imported: string;
  local: Identifier;
  /** Followed by `+`. */
  dynamic: boolean;
}

/** Holds the annotations before `export`; those after it belong to the declaration. */
export interface ExportDeclaration extends Annotated {
  type: "ExportDeclaration";
  isDefault: boolean;
  declaration: Declaration | undefined;
  /** What `export default` exports when that is no declaration. */
  expression: Expression | undefined;
  specifiers: ExportSpecifier[];
  source: Literal | undefined;
}

export interface ExportSpecifier extends Span {
  type: "ExportSpecifier";
  /** Absent for `*`. */
  local: Identifier | undefined;
  /** The name after `as`. */
  alias: Identifier | undefined;
}
