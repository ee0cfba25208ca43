import { named } from "../annotations.js";
import { spend } from "../effort.js";
import type { Module } from "../elements.js";
import type { Project } from "../project.js";

/** Why a name or supertype could not be followed. */
export type Gap =
  | "not-installed"
  | "not-n4js"
  | "unreadable"
  | "unresolved"
  | "expression"
  | "cycle"
  | "syntax"
  | "ambiguous"
  | "unmodelled";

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
  return definitions.concat(
    projects.filter(({ manifest }) => manifest?.name === name),
    from.plainPackage(name) ?? [],
  );
}

/** The part of a specifier that may name a package. */
export function packageNameOf(specifier: string): string {
  const slash = specifier.indexOf("/", specifier.startsWith("@") ? specifier.indexOf("/") + 1 : 0);
  return slash < 0 ? specifier : specifier.slice(0, slash);
}

/** Resolves `"a/b/M"`, `"project/a/b/M"` or `"project"`. It looks into .d.ts files only if `withTypeScript` is set. */
export function resolveModule(specifier: string, from: Project, withTypeScript = false): Module | Gap {
  spend("lookUp");
  const found = resolveInN4js(specifier, from);
  return typeof found === "string" && found !== "ambiguous" && withTypeScript
    ? (from.typeScript?.moduleAt(specifier) ?? found)
    : found;
}

function resolveInN4js(specifier: string, from: Project): Module | Gap {
  const packageName = packageNameOf(specifier);
  for (const project of projectsNamed(packageName, from)) {
    const { mainModule, exported } = project.manifest!;
    const subpath = specifier.slice(packageName.length + 1);
    const path = subpath ? (exported?.get(subpath) ?? subpath) : mainModule;
    const module = moduleAt(project, path);
    if (module) return module;
    if (project.hasForeignModule(path) && !from.absence(packageName)) return "not-n4js";
  }
  const [holder, rival] = holdersOf(specifier, from);
  if (rival) return "ambiguous";
  const module = holder && moduleAt(holder, specifier);
  if (module && holder === from) return module;
  return from.absence(packageName) ?? module ?? (holder?.hasForeignModule(specifier) ? "not-n4js" : "unresolved");
}

/** Whether a specifier may mean a file in the source folder of an N4JS project that is no N4JS. */
export function isInSourceFolder(specifier: string, from: Project): boolean {
  const name = packageNameOf(specifier);
  const project = [from, ...from.dependencies()].find(({ manifest }) => manifest?.name === name);
  return project?.hasForeignModule(specifier.slice(name.length + 1)) ?? holdersOf(specifier, from).length > 0;
}

/** The projects whose module a specifier without a project's name may mean. Of several, the compiler takes none. */
export function holdersOf(specifier: string, from: Project): Project[] {
  const projects = from.projectsWith(specifier);
  const holders = projects.filter((one) => moduleAt(one, specifier) ?? one.hasForeignModule(specifier));
  if (holders.length < 2) return holders;
  const isDefined = ({ manifest }: Project): boolean =>
    holders.some((other) => manifest?.name !== undefined && other.manifest?.definesPackage === manifest.name);
  const isImplementation = ({ manifest }: Project): boolean =>
    holders.some((api) => api !== from && manifest?.implementedProjects?.some((name) => name === api.manifest?.name));
  // A global module cannot be imported, a definition stands for its JavaScript, and an API for its implementation.
  const rivals = holders.filter((one) => {
    if (one !== from && isImplementation(one)) return false;
    const module = moduleAt(one, specifier);
    return module ? !named(module.script.annotations, "Global") : !isDefined(one);
  });
  return rivals.length > 0 ? rivals : holders.slice(0, 1);
}
