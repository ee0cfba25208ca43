import type { Annotation, Modifier, ParseError, Span, TypeNode, TypeParameter, TypeReference } from "@n4lint/parser";
import type { ElementKind, Profile } from "@n4lint/spec";
import type { ModulePlace } from "./project.js";

/** Something that can carry annotations. Elements keep no statement or expression of the syntax tree. */
export type Element =
  | PlainElement
  | ExportElement
  | NamespaceElement
  | Classifier
  | Member
  | FunctionElement
  | EnumElement
  | AliasElement
  | VariableElement;

/** The span includes the element's own annotations, but not those before its `export`. */
export interface ElementBase extends Span {
  readonly kind: ElementKind;
  readonly module: Module;
  readonly parent: Element | undefined;
  /** Absent for anonymous elements and for computed member names. */
  readonly name: string | undefined;
  /** The name, or the whole element when it has none. */
  readonly nameSpan: Span;
  readonly annotations: readonly Annotation[];
  readonly modifiers: readonly Modifier[];
  readonly typeParameters: readonly TypeParameter[];
  /** False where the grammar has no place for an annotation, as before a `let` that is not exported. */
  readonly acceptsAnnotations: boolean;
}

interface PlainElement extends ElementBase {
  readonly kind: "Import" | "VariableStatement" | "Property" | "PropertySpread";
}

interface ExportElement extends ElementBase {
  readonly kind: "Export";
  declaration: Element | undefined;
}

/** A script or namespace. */
export interface NamespaceElement extends ElementBase {
  readonly kind: "Script" | "Namespace";
  readonly types: Map<string, Element>;
  readonly values: Map<string, Element>;
}

export interface Classifier extends ElementBase {
  readonly kind: "Class" | "ClassExpression" | "Interface";
  /** `expression` stands for `extends (a.b())`. */
  readonly superclass: TypeReference | "expression" | undefined;
  readonly interfaces: readonly TypeReference[];
  readonly structural: boolean;
  /** A member was lost to a syntax error. */
  readonly incomplete: boolean;
  readonly members: Member[];
}

export interface Parameter {
  readonly name: string | undefined;
  readonly nameSpan: Span;
  readonly annotations: readonly Annotation[];
  readonly declaredType: TypeNode | undefined;
  readonly rest: boolean;
  readonly optional: boolean;
}

export interface Callable {
  readonly parameters: readonly Parameter[];
  /** The return type, or a field's type. */
  readonly declaredType: TypeNode | undefined;
  readonly async: boolean;
  readonly generator: boolean;
  readonly hasBody: boolean;
  returnsValue: boolean;
}

interface FieldAssignment extends Span {
  readonly name: string;
  /** A plain `=` that is not inside an arrow function. */
  readonly direct: boolean;
}

/** A call signature is a method named `()`. */
export interface Member extends ElementBase, Callable {
  readonly kind: "Field" | "Method" | "Getter" | "Setter";
  readonly parent: Classifier;
  readonly optional: boolean;
  computedName: Value | undefined;
  initializer: Value | undefined;
  /** For a constructor, the properties of `this` that it assigns. */
  assignments: FieldAssignment[] | undefined;
}

export interface FunctionElement extends ElementBase, Callable {
  readonly kind: "Function" | "FunctionExpression" | "PropertyMethod" | "PropertyGetter" | "PropertySetter";
}

export interface EnumElement extends ElementBase {
  readonly kind: "Enum";
  readonly literals: readonly EnumLiteral[];
}

export interface EnumLiteral {
  readonly name: string;
  /** Present when the value is a string or a signed number. */
  readonly value: (Span & { readonly constant: string | number }) | undefined;
}

export interface AliasElement extends ElementBase {
  readonly kind: "TypeAlias";
  readonly aliased: TypeNode;
}

/** Local variables and parameters become elements only when they are annotated. */
export interface VariableElement extends ElementBase {
  readonly kind: "Variable" | "Parameter";
  readonly declaredType: TypeNode | undefined;
  /** For a `const`, its initializer. */
  constant: Value | undefined;
}

/** What is kept of an expression: as much as can be understood by following declarations. */
export type Value =
  | { readonly kind: "constant"; readonly value: string | number | boolean | null }
  | { readonly kind: "operation"; readonly operator: string; readonly operands: readonly Value[] }
  | { readonly kind: "name"; readonly name: string; readonly from: Element }
  | { readonly kind: "declared"; readonly element: Element }
  | { readonly kind: "property"; readonly object: Value; readonly name: string }
  | { readonly kind: "unknown" };

/** Names something in another module: `name` is `*` for the module itself. */
export interface ModuleLink {
  readonly specifier: string;
  readonly name: string;
  /** Written with `+`, as in `import * as M+`, which lets any name through. */
  readonly dynamic?: true;
}

export type SourceKind = "n4js" | "n4jsx" | "n4jsd";

/** All that other modules need of a file, so that its syntax tree can be dropped. */
export interface Module {
  readonly text: string;
  readonly kind: SourceKind;
  readonly profile: Profile;
  readonly place: ModulePlace;
  readonly syntaxErrors: readonly ParseError[];
  /** The script comes first, then the rest in the order of the text. */
  readonly elements: Element[];
  /** The elements outside classes and interfaces. Unlike `elements`, this parses no class body of an outline. */
  readonly declarations: readonly Element[];
  readonly script: NamespaceElement;
  /** By local name. */
  readonly imports: Map<string, ModuleLink>;
  /** By exported name: a local name, or a re-export. */
  readonly exports: Map<string, string | ModuleLink>;
  /** The specifiers after `export * from`. */
  readonly reexports: string[];
  /** The line of an offset. Like `text`, it enters the record of the check that asks. */
  lineOf(offset: number): number;
}

export function isClassifier(element: Element | undefined): element is Classifier {
  return element?.kind === "Class" || element?.kind === "Interface" || element?.kind === "ClassExpression";
}

export function isMember(element: Element | undefined): element is Member {
  const kind = element?.kind;
  return kind === "Method" || kind === "Field" || kind === "Getter" || kind === "Setter";
}

/** The declaration of an `export`, or else the element itself. */
export function subjectOf(element: Element): Element {
  return (element.kind === "Export" && element.declaration) || element;
}

/** The `export` whose declaration the element is, if any. */
export function exportOf(element: Element): Element | undefined {
  const { parent } = element;
  return parent?.kind === "Export" && parent.declaration === element ? parent : undefined;
}
