import { named } from "../annotations.js";
import { spend } from "../effort.js";
import type { Module } from "../elements.js";
import type { Project } from "../project.js";

/** Why a name or supertype could not be followed. */
export type Gap = "not-installed" | "not-n4js" | "unreadable" | "unresolved" | "expression" | "cycle" | "syntax";

export function isStaticPolyfillModule(module: Module): boolean {
  return named(module.script.annotations, "StaticPolyfillModule") !== undefined;
}

/** The module at `specifier` that is not merely a static polyfill of it. Of two such, the compiler takes neither. */
export function moduleAt(project: Project, specifier: string): Module | undefined {
  const [only, other] = project.modulesAt(specifier).filter((module) => !isStaticPolyfillModule(module));
  return other ? undefined : only;
}

/**
 * The modules with the same specifier in the other source folders. Asking for the module itself would keep it in
 * memory.
 */
export function modulesBeside({ place: { project, specifier, sourceFolder } }: Module): Module[] {
  return project.modulesAt(specifier, sourceFolder).filter(({ place }) => place.sourceFolder !== sourceFolder);
}

/** An import of "x" means `@n4jsd/x` before `x` itself, so a definition project comes first. */
function projectsNamed(name: string, from: Project): Project[] {
  const projects = [from].concat(from.dependencies());
  const definitions = projects.filter(({ manifest }) => manifest?.definesPackage === name);
  return definitions.concat(projects.filter(({ manifest }) => manifest?.name === name));
}

/** The part of a specifier that may name a package. */
export function packageNameOf(specifier: string): string {
  const slash = specifier.indexOf("/", specifier.startsWith("@") ? specifier.indexOf("/") + 1 : 0);
  return slash < 0 ? specifier : specifier.slice(0, slash);
}

/** Resolves `"a/b/M"`, `"project/a/b/M"` or `"project"`. Only `withTypeScript` does it look into .d.ts files. */
export function resolveModule(specifier: string, from: Project, withTypeScript = false): Module | Gap {
  spend("lookUp");
  const found = resolveInN4js(specifier, from);
  return typeof found === "string" && withTypeScript ? (from.typeScript?.moduleAt(specifier) ?? found) : found;
}

function resolveInN4js(specifier: string, from: Project): Module | Gap {
  const packageName = packageNameOf(specifier);
  for (const project of projectsNamed(packageName, from)) {
    const { mainModule, exported } = project.manifest!;
    const subpath = specifier.slice(packageName.length + 1);
    const path = subpath ? (exported?.get(subpath) ?? subpath) : mainModule;
    const module = moduleAt(project, path);
    if (module) return module;
    if (project.hasForeignModule(path)) return "not-n4js";
  }
  const own = moduleAt(from, specifier);
  if (own) return own;
  const absence = from.absence(packageName);
  if (absence) return absence;
  if (from.hasForeignModule(specifier)) return "not-n4js";
  for (const project of from.dependencies()) {
    const module = moduleAt(project, specifier);
    if (module) return module;
  }
  return "unresolved";
}
