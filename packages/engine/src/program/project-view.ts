import { withAllDependencies, type Memo, type Module, type Project, type TypeScriptModules } from "@n4lint/model";
import { locateModule, sourceKindOf, type ProjectManifest } from "@n4lint/workspace/pure";
import type { Absence, Questions } from "../record/questions.js";
import { TypeScriptView } from "../typescript/typescript-view.js";

export interface ViewContext {
  readonly ask: Questions;
  /** It is replaced whenever a text changes. */
  readonly memo: Memo<object | string, unknown>;
  projectIn(folder: string): ProjectView;
}

/** A project, as the model asks for it. It knows nothing but the answers to questions, so all that it tells is recorded. */
export class ProjectView implements Project {
  readonly #typeScript: TypeScriptModules;
  readonly folder: string;
  readonly #context: ViewContext;
  readonly #ask: Questions;

  constructor(folder: string, context: ViewContext) {
    this.#typeScript = new TypeScriptView(folder, context.ask);
    this.folder = folder;
    this.#context = context;
    this.#ask = context.ask;
  }

  get manifest(): ProjectManifest {
    return this.#ask.manifest(this.folder);
  }

  get typeScript(): TypeScriptModules | undefined {
    return this.#ask.readsTypeScript() ? this.#typeScript : undefined;
  }

  remember<T>(key: object | string, work: () => T): T {
    return this.#context.memo.compute(typeof key === "string" ? `${this.folder}\0${key}` : key, work) as T;
  }

  /** The dependencies that are neither members of the workspace nor installed. */
  missing(): string[] {
    return [...this.#ask.dependencies(this.folder)].flatMap(([name, found]) => (found === "not-installed" ? name : []));
  }

  modulesAt(specifier: string, unwantedFolder?: string): Module[] {
    const isWanted = (path: string): boolean =>
      unwantedFolder === undefined || locateModule(this.manifest, path)!.folder.name !== unwantedFolder;
    const paths = this.#ask.pathsAt(this.folder, specifier);
    return this.#modulesIn(paths.filter((path) => sourceKindOf(path) && isWanted(path)));
  }

  hasForeignModule(specifier: string): boolean {
    return this.#ask.pathsAt(this.folder, specifier).some((path) => !sourceKindOf(path));
  }

  globalModules(...search: [name?: string, word?: string]): Module[] {
    return this.#modulesIn(this.#ask.globalPaths(this.folder, ...search));
  }

  /** At least those that hold the word. */
  modulesWithWord(word: string): Module[] {
    return this.#modulesIn(this.#ask.pathsWithWord(this.folder, word));
  }

  seesAllGlobals(): boolean {
    // Every project names the runtime, which declares no global.
    const lacksSome = [...this.#ask.dependencies(this.folder)].some(
      ([one, found]) => typeof found === "string" && one !== "n4js-runtime",
    );
    return (
      !lacksSome && ![...withAllDependencies<ProjectView>(this)].some((one) => this.#ask.mayHaveTypeScript(one.folder))
    );
  }

  /** A name that nothing declares may stand in every file, so all checks share one search for it. */
  modulesThatCouldDeclare(name: string): Module[] {
    return this.remember(`declaring ${name}`, () => this.#searchDeclarations(name));
  }

  #searchDeclarations(name: string): Module[] {
    if (!this.seesAllGlobals()) return [];
    const ask = this.#ask;
    const others = [...withAllDependencies<ProjectView>(this)].slice(1);
    const libraries = this.dependencies().filter(({ manifest }) => manifest.projectType?.startsWith("runtime"));
    const declaring = (one: ProjectView, paths: readonly string[]): Module[] =>
      one.#modulesIn(paths.filter((path) => ask.declares(one.folder, path, name)));
    return [
      ...[this, ...libraries].flatMap((one) => declaring(one, ask.pathsWithWord(one.folder, name))),
      ...others.flatMap((one) => declaring(one, ask.globalPaths(one.folder, name))),
    ];
  }

  pathInWorkspace(): string | undefined {
    return this.#ask.pathInWorkspace(this.folder);
  }

  dependencies(): ProjectView[] {
    return this.remember(this, () =>
      [...this.#ask.dependencies(this.folder).values()].flatMap((found) =>
        typeof found === "string" ? [] : this.#context.projectIn(found.folder),
      ),
    );
  }

  /**
   * All that makes a class look different from one project than from another: the global modules, .d.ts files and missing
   * runtime libraries in reach. Projects with the same view can share a hierarchy.
   */
  viewOfTypes(): string {
    const ask = this.#ask;
    return this.remember("view of types", () =>
      JSON.stringify([
        [this, ...this.dependencies()].map((one) => one.folder).filter((one) => ask.globalPaths(one).length > 0),
        [this.folder, ...ask.dtsDependencies(this.folder).values()].filter((one) => ask.mayHaveTypeScript(one)),
        this.manifest.requiredRuntimeLibraries.some((name) => this.absence(name) === "not-installed"),
      ]),
    );
  }

  plainPackage(name: string): ProjectView | undefined {
    const folder = this.#ask.plainPackages(this.folder).get(name);
    return folder === undefined ? undefined : this.#context.projectIn(folder);
  }

  projectsWith(specifier: string): ProjectView[] {
    return this.#ask.foldersWith(this.folder, specifier).map((folder) => this.#context.projectIn(folder));
  }

  absence(name: string): Absence | undefined {
    const found = this.#ask.dependencies(this.folder).get(name);
    return typeof found === "string" ? found : undefined;
  }

  #modulesIn(paths: readonly string[]): Module[] {
    return paths.map((path) => this.#ask.module(this.folder, path));
  }
}
