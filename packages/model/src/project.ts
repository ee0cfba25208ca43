import type { Module } from "./elements.js";

/** What the model needs to know of a project. It does no I/O itself, so modules may be read when first asked for. */
export interface Project {
  /** Absent for a file that belongs to no project. */
  readonly manifest: ProjectFacts | undefined;
  /** The N4JS modules at `a/b/M`, one for each source folder that has it. That of `unwantedFolder` may be left out. */
  modulesAt(specifier: string, unwantedFolder?: string): readonly Module[];
  /** Whether a `.js` or `.d.ts` file is at `specifier`. */
  hasForeignModule(specifier: string): boolean;
  /** At least those modules with `@Global` that hold the name, and `word` as any part of their text. */
  globalModules(name?: string, word?: string): readonly Module[];
  /** At least its own modules that hold the word. */
  modulesWithWord(word: string): readonly Module[];
  /** The direct dependencies that are installed N4JS projects. */
  dependencies(): readonly Project[];
  /** The dependency of that name, if it is plain JavaScript. It may hold .n4jsd files all the same. */
  plainPackage(name: string): Project | undefined;
  /** Of itself and its dependencies, plain ones too, at least those that have a module at `specifier`. */
  projectsWith(specifier: string): readonly Project[];
  /** Why the package `name`, if it is a dependency, is not among `dependencies`. */
  absence(name: string): "not-installed" | "not-n4js" | undefined;
  /**
   * The modules that may declare `name`, among its own, its runtime libraries' and its dependencies' global ones. It is
   * empty if a .d.ts file or a missing dependency might declare the name as well.
   */
  modulesThatCouldDeclare(name: string): readonly Module[];
  /** False if a .d.ts file or a dependency that is no installed N4JS project might declare a global. */
  seesAllGlobals(): boolean;
  /** Keeps the result of `work`, with what it has read, until any module changes. A string is a key of this project alone. */
  remember<T>(key: object | string, work: () => T): T;
  /** The path of its folder from the root of its workspace, if it is a member of one. */
  pathInWorkspace(): string | undefined;
  /** The .d.ts files of the project and of its dependencies. They are read for supertypes alone. */
  readonly typeScript?: TypeScriptModules | undefined;
}

export interface TypeScriptModules {
  /** What `specifier` names among them. */
  moduleAt(specifier: string): Module | "unreadable" | undefined;
  /** The global scopes of at least those files that declare a class, interface or namespace of that name. */
  globalsDeclaring(name: string): readonly Module[];
  /** The same for the `declare module` blocks. */
  blocksDeclaring(name: string): readonly DeclaredBlock[];
}

/** A `declare module` block, whose module has the specifier that it names. Without `isSure`, the compiler may ignore it. */
export type DeclaredBlock = { readonly module: Module; readonly isSure: boolean } | "unreadable";

export interface ProjectFacts {
  readonly name: string | undefined;
  /** In lower case. */
  readonly projectType: string | undefined;
  readonly vendorId: string | undefined;
  readonly mainModule: string;
  readonly definesPackage: string | undefined;
  readonly requiredRuntimeLibraries: readonly string[];
  readonly testedProjects?: readonly string[];
  readonly implementedProjects?: readonly string[];
  /** By subpath, the module that `exports` in package.json puts there. */
  readonly exported?: ReadonlyMap<string, string>;
}

export interface ModulePlace {
  readonly project: Project;
  /** The path from the source folder, without extension. */
  readonly specifier: string;
  readonly sourceFolder: string;
  readonly inTestFolder: boolean;
  /** Present if the module was translated from a .d.ts file. */
  readonly translatedNames?: TranslatedNames;
}

/** The names that the translation of a .d.ts file has made up. */
interface TranslatedNames {
  /** After the name of a namespace that shares it with a type. */
  readonly namespaceSuffix: string;
  /** The name under which it exports what `export =` names. */
  readonly assignedExport: string;
}

/** The project first, and then all that it depends on, however indirectly. */
export function withAllDependencies<One extends { dependencies(): readonly One[] }>(project: One): Set<One> {
  const all = new Set([project]);
  for (const one of all) for (const dependency of one.dependencies()) all.add(dependency);
  return all;
}

/** `@Internal` hides nothing from a project of the same vendor. */
export function isSameVendor(one: Project, other: Project): boolean {
  return one === other || one.manifest?.vendorId === other.manifest?.vendorId;
}

/** A project sees the `project` and `protected` members of those that it tests, even `@Internal` ones. */
export function isTestedBy(tested: Project, tester: Project): boolean {
  const name = tested.manifest?.name;
  return name !== undefined && tester.manifest?.testedProjects?.includes(name) === true;
}

/** The place of a file that is checked alone. */
export const NOWHERE: ModulePlace = {
  project: {
    manifest: undefined,
    modulesAt: () => [],
    hasForeignModule: () => false,
    globalModules: () => [],
    modulesWithWord: () => [],
    dependencies: () => [],
    plainPackage: () => undefined,
    projectsWith() {
      return [this, ...this.dependencies()];
    },
    absence: () => undefined,
    modulesThatCouldDeclare: () => [],
    seesAllGlobals: () => false,
    remember: (_, work) => work(),
    pathInWorkspace: () => undefined,
  },
  specifier: "",
  sourceFolder: "",
  inTestFolder: false,
};
