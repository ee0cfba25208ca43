import type { Diagnostic, Range } from "@n4lint/diagnostics";
import type { Node } from "@n4lint/parser";
import type { Problem } from "../errors.js";
import type { FileChange, WriteOptions } from "../fixes/changes.js";
import type { UncheckedType } from "../runs/unchecked.js";
import { type CheckResult } from "../runs/report.js";

/** The resolved code as it was read. Open it anew to see later changes, also those of `write`. */
export interface ResolvedProject {
  /** The opened files, relative to the working directory. */
  readonly files: readonly string[];
  /** Files that could not be read, or whose syntax errors may hide elements. It grows as elements are asked for. */
  readonly problems: readonly Problem[];
  /** The elements of the opened files that pass the filter, by file and position. */
  elements(filter?: ElementFilter): ProjectElement[];
  /** Checks the opened files, and the members of their workspace that depend on them, as if the edits were made. `introduced`
   * has the diagnostics that the edits bring. A file that has changed since it was read is among the `problems`. */
  check(edits?: readonly AnnotationEdit[]): CheckResult & { readonly introduced: Diagnostic[] };
  /** Makes the edits as `--fix` would. A file that has changed meanwhile is left alone, and is among the `problems`. */
  write(
    edits: readonly AnnotationEdit[],
    options?: WriteOptions,
  ): Promise<{ readonly changes: FileChange[]; readonly problems: Problem[] }>;
}

/** An element must pass all that are given. A list stands for any of its items. */
export interface ElementFilter {
  /** Such as `class`, `method` or `class expression`. */
  readonly kind?: string | readonly string[] | undefined;
  /** Such as `price` or `Cart.price`. */
  readonly name?: string | readonly string[] | undefined;
  /** Its own, or a transitive one from an enclosing element. */
  readonly annotation?: string | readonly string[] | undefined;
  readonly file?: string | readonly string[] | undefined;
}

/** Something that can carry annotations. The same element is always the same object. */
export interface ProjectElement {
  readonly kind: string;
  readonly name: string | null;
  /** A member's starts with the name of its type, as in `Cart.price`. */
  readonly qualifiedName: string | null;
  /** `null` for a built-in type and its members. */
  readonly file: string | null;
  /** That of its name, or of all of it if it has none. */
  readonly range: Range | null;
  /** Such as `public` or `@Internal protected`. `null` for what has none, such as a parameter. */
  readonly visibility: string | null;
  readonly isExported: boolean;
  readonly isAbstract: boolean;
  readonly isStatic: boolean;
  /** `null` for a script. */
  readonly parent: ProjectElement | null;
  /** `null` outside any project. */
  readonly project: { readonly name: string | null; readonly vendorId: string | null } | null;
  /** Its node of the syntax tree. `null` for what is built in or stands in a .d.ts file. */
  readonly node: Node | null;
  /** What a field, accessor, parameter, variable or type alias declares. `null` where none is written. */
  readonly type: DeclaredType | null;
  /** What a function or method declares as its result. */
  readonly returnType: DeclaredType | null;
  /** What a class or interface writes after `extends` and `implements`. */
  readonly declaredSupertypes: readonly DeclaredType[];
  readonly typeParameters: readonly {
    readonly name: string;
    readonly bound: DeclaredType | null;
    readonly default: DeclaredType | null;
  }[];
  readonly parameters: readonly ProjectElement[];
  /** Those that a class or interface declares itself, or the literals of an enum. */
  readonly members: readonly ProjectElement[];
  /** Those, and the ones that it inherits or gets from a polyfill without overriding them. */
  allMembers(): Relatives;
  /** This and the following give the nearest first, and with `direct` only those. */
  supertypes(options?: { readonly direct?: boolean }): Relatives;
  /** In the opened projects, the other members of their workspaces, and their dependencies. */
  subtypes(options?: { readonly direct?: boolean }): Relatives;
  overrides(options?: { readonly direct?: boolean }): Relatives;
  overriddenBy(options?: { readonly direct?: boolean }): Relatives;
  /** Takes `Final` or `@Timeout(500)`. Where one of that name is there and may not be repeated, the edit does nothing, and
   * is a problem if the arguments differ. */
  addAnnotation(annotation: string): AnnotationEdit;
  /**
   * The edit replaces the one of that name in its place, or else adds it. Where several of a repeatable one stand, it is a
   * problem, unless `replaced` names one by its arguments, as in `@Bind(I, A)`.
   */
  setAnnotation(annotation: string, replaced?: string): AnnotationEdit;
  /** The edit removes all of that name from the element itself, or given `@Group("slow")` those with these arguments. */
  removeAnnotation(annotation: string): AnnotationEdit;
}

export interface Relatives {
  readonly elements: ProjectElement[];
  /** The types with a supertype that cannot be followed. While there is one, `elements` may lack some. */
  readonly unchecked: UncheckedType[];
}

/** A change that is not made yet. */
export interface AnnotationEdit {
  readonly element: ProjectElement;
  /** Such as `Add @Final`. */
  readonly title: string;
}

/** A type in an annotation, such as the `A` of `@Bind(A, B)`. */
export interface TypeArgument {
  readonly text: string;
  /** `null` for a type that names no declaration, such as a union, or that does not resolve. */
  readonly element: ProjectElement | null;
}

/** A type as it is written, such as `Array<Item>`. */
export interface DeclaredType extends TypeArgument {
  readonly arguments: DeclaredType[];
  /** Each declaration that it names, however deeply, as in a union, a callback or a wildcard. */
  readonly named: ProjectElement[];
}
