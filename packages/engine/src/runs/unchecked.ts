import type { Range } from "@n4lint/diagnostics";
import { holdersOf, packageNameOf, type Gap } from "@n4lint/model";
import type { IncompleteType } from "@n4lint/rules";
import type { SkipReason } from "@n4lint/workspace/pure";
import type { Program } from "../program/program.js";
import { ProjectView } from "../program/project-view.js";

/** A class or interface with a supertype that could not be followed. */
export interface UncheckedType {
  readonly file: string;
  /** The range of its name. */
  readonly range: Range;
  readonly name: string | null;
  readonly reason: Gap;
  /** The supertype at fault, as it is written here or further up. */
  readonly supertype: string | null;
  /** The dependencies that are not installed and may hold it. */
  readonly missing: string[];
  /** If the reason is `ambiguous`, the specifiers with a project's name that the import may mean. */
  readonly candidates?: string[];
}

export interface SkippedFile {
  readonly file: string;
  readonly reason: SkipReason;
}

export function describeUnchecked(range: Range, type: IncompleteType): Omit<UncheckedType, "file"> {
  const { name = null, gap, supertype = null, specifier = "", project } = type;
  const holders = gap === "ambiguous" ? holdersOf(specifier, project) : [];
  const candidates = holders.map(({ manifest }) => [manifest?.name, specifier].filter(Boolean).join("/"));
  return { range, name, reason: gap, supertype, missing: missingFor(type), ...(holders.length > 1 && { candidates }) };
}

function missingFor({ gap, specifier, project }: IncompleteType): string[] {
  if (!(project instanceof ProjectView) || (gap !== "not-installed" && gap !== "unresolved" && gap !== "not-n4js"))
    return [];
  const missing = project.missing();
  const isTypes = (name: string): boolean => name.startsWith("@types/");
  // What is not imported is global, and so comes from a runtime library or from declarations.
  if (specifier === undefined)
    return missing.filter(
      (name) => project.manifest.requiredRuntimeLibraries.includes(name) || (gap === "unresolved" && isTypes(name)),
    );
  const named = packageNameOf(specifier);
  const providers = missing.filter((name) => [named, `@types/${named}`, `@n4jsd/${named}`].includes(name));
  // A specifier such as "shop/Item" may lie in any dependency.
  return providers.length > 0 || gap === "not-n4js" ? providers : missing.filter((name) => name !== "n4js-runtime");
}

/** Every project names the runtime. It counts as missing only for a class that extends something in it. */
export function missingDependenciesOf({ inputs, modules }: Program, paths: readonly string[]): string[] {
  const projects = new Set(paths.flatMap((path) => inputs.projectOf(path) ?? []));
  const missing = [...projects].flatMap(({ folder }) => modules.projectIn(folder).missing());
  return [...new Set(missing)].filter((name) => name !== "n4js-runtime").sort();
}
