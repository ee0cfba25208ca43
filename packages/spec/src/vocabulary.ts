/** The kinds of element that an annotation can be written on. */
const ELEMENT_KINDS = [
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

/** Shorthands for one constraint each. */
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

/** Here a constructor is a kind of its own, and no `Method`. */
export const CONSTRAINT_KINDS = [...ELEMENT_KINDS, "Constructor"] as const;
/** Each holds by meaning, not only as written: a `const` field is static, and a bare interface method abstract. */
export const CONSTRAINT_MODIFIERS = [
  "abstract",
  "static",
  "const",
  "async",
  "generator",
  "external",
  "exported",
  "structural",
] as const;
export const VISIBILITIES = ["private", "project", "protected", "public"] as const;
export const PROJECT_TYPES = [
  "application",
  "processor",
  "library",
  "api",
  "runtimeEnvironment",
  "runtimeLibrary",
  "test",
  "definition",
  "validation",
  "plainjs",
] as const;
/** What may stand in `parts`. */
export const PART_VARIABLES = [
  "{annotation}",
  "{name}",
  "{kind}",
  "{kinds}",
  "{Kinds}",
  "{containerKinds}",
  "{visibility}",
] as const;

export type ConstraintKind = (typeof CONSTRAINT_KINDS)[number];
export type ConstraintModifier = (typeof CONSTRAINT_MODIFIERS)[number];

/** What is asked of one element. All that are given must hold. */
export interface ElementConditions {
  readonly needs?: string;
  readonly excludes?: string;
  readonly kinds?: readonly ConstraintKind[];
  readonly notKinds?: readonly ConstraintKind[];
  readonly modifiers?: readonly ConstraintModifier[];
  readonly notModifiers?: readonly ConstraintModifier[];
  readonly visibility?: readonly (typeof VISIBILITIES)[number][];
  readonly extends?: boolean;
  readonly named?: boolean;
  /** It has a parameter that is neither optional nor variadic. */
  readonly needsArguments?: boolean;
  /** A call signature is named `()`. */
  readonly notNames?: readonly string[];
}

/** What is asked of the annotated element and its surroundings. */
export interface Conditions extends ElementConditions {
  readonly container?: ElementConditions;
  readonly script?: ElementConditions;
  /** Of the type that the first argument names. */
  readonly argument?: ElementConditions;
  /** The value of the first argument. */
  readonly value?: boolean;
  readonly files?: readonly FileKind[];
  readonly projectTypes?: readonly (typeof PROJECT_TYPES)[number][];
  readonly folder?: "source" | "test";
  readonly beforeExport?: boolean;
  readonly profile?: Profile;
}

export interface Constraint extends Conditions {
  /** One plain sentence for the manual, in place of one that is made from the conditions. */
  readonly summary?: string;
  /** It applies only where one of these holds. */
  readonly when?: readonly Conditions[];
  /** `validUse` by default: each use whose place and arguments are right. */
  readonly each?: "validUse" | "use" | "element";
  /** The annotation's name by default. */
  readonly at?: "annotation" | "name" | "argument" | "element";
  /** When it is broken, the row's later constraints are not checked. */
  readonly stop?: boolean;
  readonly code?: string;
  readonly severity?: "error" | "warning";
  /** With `{0}`, `{1}` for the `parts`. */
  readonly message?: string;
  /** `["{annotation}"]` by default. */
  readonly parts?: readonly string[];
  readonly help?: string;
}

export interface AnnotationDefinition {
  readonly name: string;
  /** What other languages and frameworks call it. These names are suggested from, never accepted. */
  readonly knownAs?: readonly string[];
  readonly summary: string;
  /** What it changes for other code. */
  readonly effects?: {
    /** Completes "@Name on class A …". */
    readonly written: string;
    /** Completes "Without it, …". */
    readonly missing: string;
    /** Whether the search for a cause tries to remove a written one, and to add a missing one. */
    readonly tried: readonly ("written" | "missing")[];
  };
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
  readonly constraints?: readonly Constraint[];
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
  /** What the type aliases in its signatures stand for. */
  readonly aliases?: Readonly<Record<string, string>> | undefined;
}

export interface BuiltInTypeParameter {
  readonly name: string;
  readonly variance?: "in" | "out";
  readonly optional: boolean;
}
