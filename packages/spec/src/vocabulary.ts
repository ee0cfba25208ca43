/** The kinds of element that an annotation can be written on. */
export const ELEMENT_KINDS = [
  "Script",
  "Import",
  "Export",
  "Class",
  "ClassExpression",
  "Interface",
  "Enum",
  "TypeAlias",
  "Namespace",
  "Function",
  "FunctionExpression",
  "VariableStatement",
  "Variable",
  "Parameter",
  "Field",
  "Method",
  "Getter",
  "Setter",
  "Property",
  "PropertyMethod",
  "PropertyGetter",
  "PropertySetter",
  "PropertySpread",
] as const;

/**
 * What a row of the table may name as a target: every kind, a declaration with the `external` modifier, the script
 * of a definition file, and the operand of an operator.
 */
export const ELEMENT_TYPES = [...ELEMENT_KINDS, "ExternalDeclaration", "DefinitionScript", "CallExpression"] as const;

export const PROFILES = ["compiler", "spec"] as const;
export const FILE_KINDS = ["n4js", "n4jsx", "n4jsd", "d.ts"] as const;
export const ARGUMENT_TYPES = ["int", "string", "boolean", "type"] as const;

/** Conditions on the surroundings of an annotation, each with its own issue code. */
export const REQUIREMENTS = [
  "constructorParameter",
  "definitionClass",
  "nominalInterface",
  "notStaticInInterface",
  "runtimeProject",
  "staticPolyfillModule",
  "testSources",
  "unawareModule",
] as const;

export const MEMBER_KINDS = ["field", "method", "getter", "setter"] as const;

export type ElementKind = (typeof ELEMENT_KINDS)[number];
export type ElementType = (typeof ELEMENT_TYPES)[number];
export type Profile = (typeof PROFILES)[number];
export type FileKind = (typeof FILE_KINDS)[number];
export type ArgumentType = (typeof ARGUMENT_TYPES)[number];
export type Requirement = (typeof REQUIREMENTS)[number];

export interface ArgumentDefinition {
  readonly name: string;
  readonly type: ArgumentType;
  readonly optional: boolean;
}

export interface AnnotationDefinition {
  readonly name: string;
  /** What other languages and frameworks call it. These names are suggested from, never accepted. */
  readonly knownAs?: readonly string[];
  readonly summary: string;
  readonly example: string;
  /** The section of chapter 10 that lists it, if any does. */
  readonly section: string | null;
  /** Where it may stand, for each profile that defines it. */
  readonly targets: { readonly [P in Profile]?: readonly ElementType[] };
  readonly arguments: readonly ArgumentDefinition[];
  readonly repeatable: boolean;
  /** Also applies to everything inside the annotated element. */
  readonly transitive: boolean;
  /** `runtime` annotations appear in the reflection data that the compiler emits. */
  readonly retention: "source" | "runtime";
  readonly fileKinds: readonly FileKind[];
  readonly requires?: Requirement;
  /** What to know instead. */
  readonly deprecated?: string;
}

export interface BuiltInType {
  readonly name: string;
  readonly kind: "class" | "interface";
  readonly typeParameters: readonly BuiltInTypeParameter[];
  readonly superclass?: string;
  readonly interfaces: readonly string[];
  readonly final: boolean;
  /** Plain JavaScript, so not a subclass of N4Object. */
  readonly ecmaScript: boolean;
  readonly abstract: boolean;
  readonly structural: boolean;
  /** Each is `[private] [static] [const] [final] [abstract] KIND NAME`; a symbol's name starts with `#`. */
  readonly members: readonly string[];
}

export interface BuiltInTypeParameter {
  readonly name: string;
  readonly variance?: "in" | "out";
  readonly optional: boolean;
}
