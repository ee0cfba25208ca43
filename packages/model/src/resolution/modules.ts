import { named } from "../annotations.js";
import { spend } from "../effort.js";
import type { Module } from "../elements.js";
import type { Project } from "../project.js";

/** Why a name or supertype could not be followed. */
export type Gap = "not-installed" | "not-n4js" | "unresolved" | "expression" | "cycle" | "syntax";

export function isStaticPolyfillModule(module: Module): boolean {
  return named(module.script.annotations, "StaticPolyfillModule") !== undefined;
}

/** The module at `specifier` that is not merely a static polyfill of it. */
export function moduleAt(project: Project, specifier: string): Module | undefined {
  return project.modulesAt(specifier).find((module) => !isStaticPolyfillModule(module));
}

/** A definition project speaks for the package that it defines, so it comes first. */
function projectsNamed(name: string, from: Project): Project[] {
  const projects = [from].concat(from.dependencies());
  const definitions = projects.filter(({ manifest }) => manifest?.definesPackage === name);
  return definitions.concat(projects.filter(({ manifest }) => manifest?.name === name));
}

/** Resolves `"a/b/M"`, `"project/a/b/M"` or `"project"`. */
export function resolveModule(specifier: string, from: Project): Module | Gap {
  spend("lookUp");
  const slash = specifier.indexOf("/", specifier.startsWith("@") ? specifier.indexOf("/") + 1 : 0);
  const packageName = slash < 0 ? specifier : specifier.slice(0, slash);
  for (const project of projectsNamed(packageName, from)) {
    const path = specifier.slice(packageName.length + 1) || project.manifest!.mainModule;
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
