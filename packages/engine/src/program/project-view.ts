import type { Module, Project, TypeScriptModules } from "@n4lint/model";
import { withAllDependencies } from "@n4lint/model/internal";
import { mayHoldAnnotation, mayHoldString, mayHoldWord } from "@n4lint/parser/internal";
import { listModules, locateModule, pathBelow, sourceKindOf, type ProjectManifest } from "@n4lint/workspace/internal";
import type { TypeScriptHost } from "../typescript/typescript-view.js";

export interface ProjectHost extends TypeScriptHost {
  moduleIn(project: ProjectView, path: string): Module;
  /** Whether `moduleIn` would neither parse that module nor keep one that could be released. */
  isSummarized(path: string): boolean;
  viewOf(manifest: ProjectManifest): ProjectView;
}

type TextTest = (text: string, word: string) => boolean;

/** In characters. Parsing more for the sake of a shortcut would take longer than going without it. */
const MAX_MARKED_TEXT = 100_000;

/** A project, as the model asks for it. Files are listed, read and parsed only when first needed. */
export class ProjectView implements Project {
  readonly manifest: ProjectManifest;
  readonly #host: ProjectHost;
  #bySpecifier: Map<string, string[]> | undefined;
  readonly #searches = new Map<TextTest, Map<string, string[]>>();
  readonly #globalsByWords = new Map<string, string[]>();
  #dependencies: Map<string, ProjectView | "not-installed" | "not-n4js"> | undefined;
  #installed: ProjectView[] | undefined;

  constructor(manifest: ProjectManifest, host: ProjectHost) {
    this.manifest = manifest;
    this.#host = host;
  }

  get typeScript(): TypeScriptModules | undefined {
    return this.#host.host.translateDts && this.#host.typeScriptIn(this.manifest.folder);
  }

  /** The dependencies that are neither members of the workspace nor installed. */
  missing(): string[] {
    return [...this.#resolved()].flatMap(([name, found]) => (found === "not-installed" ? name : []));
  }

  modulesAt(specifier: string, unwantedFolder?: string): Module[] {
    const isWanted = (path: string): boolean =>
      unwantedFolder === undefined || locateModule(this.manifest, path)!.folder.name !== unwantedFolder;
    return (this.#index().get(specifier) ?? [])
      .filter((path) => sourceKindOf(path) && isWanted(path))
      .map((path) => this.#host.moduleIn(this, path));
  }

  hasForeignModule(specifier: string): boolean {
    return (
      this.#index()
        .get(specifier)
        ?.some((path) => !sourceKindOf(path)) ?? false
    );
  }

  globalModules(...words: string[]): Module[] {
    return this.#mentioning(words).map((path) => this.#host.moduleIn(this, path));
  }

  modulesWith(annotation: string, viewer: ProjectView): Module[] | undefined {
    const paths = this.#pathsWith(annotation).filter((path) => viewer === this || this.#mayBeReached(path, viewer));
    const length = paths.reduce((sum, path) => sum + this.#host.sources.textOf(path).length, 0);
    return length > MAX_MARKED_TEXT ? undefined : paths.map((path) => this.#host.moduleIn(this, path));
  }

  modulesThatCouldDeclare(name: string): Module[] {
    const others = [...withAllDependencies<ProjectView>(this)].slice(1);
    // Every project names the runtime, which declares no global.
    const lacksSome = [...this.#resolved()].some(([one, found]) => typeof found === "string" && one !== "n4js-runtime");
    if (lacksSome || [this, ...others].some((one) => one.#hasTypeScript())) return [];
    const libraries = this.dependencies().filter(({ manifest }) => manifest.projectType?.startsWith("runtime"));
    return [
      ...[this, ...libraries].flatMap((one) =>
        one.#pathsWhere(mayHoldWord, name).map((path) => this.#host.moduleIn(one, path)),
      ),
      ...others.flatMap((one) => one.globalModules(name)),
    ];
  }

  pathInWorkspace(): string | undefined {
    const { folder } = this.manifest;
    const members = this.#host.workspace.membersAround(folder);
    return members && pathBelow(members.root, folder);
  }

  dependencies(): ProjectView[] {
    return (this.#installed ??= [...this.#resolved().values()].filter((one) => typeof one !== "string"));
  }

  absence(name: string): "not-installed" | "not-n4js" | undefined {
    const found = this.#resolved().get(name);
    return typeof found === "string" ? found : undefined;
  }

  /** Takes note that the text of one of the project's files is new. */
  textChanged(path: string): void {
    // A text that stands in for a file counts as a module only while it does.
    if (this.#host.sources.isOverlaid(path)) {
      if (this.#bySpecifier) this.#addToIndex(this.#bySpecifier, path);
    } else if (!this.#host.workspace.exists(path)) {
      this.#bySpecifier = undefined;
    }
    if (!locateModule(this.manifest, path)) return;
    const wasGlobal = this.#searches.get(mayHoldAnnotation)?.get("Global")?.includes(path);
    if (wasGlobal || this.#passes(path, mayHoldAnnotation, "Global")) this.#globalsByWords.clear();
    for (const [test, found] of this.#searches)
      for (const [word, paths] of found)
        if (this.#passes(path, test, word) !== paths.includes(path)) found.delete(word);
  }

  /** A module is reached only through an import that names it, unless it is global or stands for its package. */
  #mayBeReached(path: string, viewer: ProjectView): boolean {
    const { mainModule, exported } = this.manifest;
    const others = [...withAllDependencies(viewer)].filter((one) => one !== this);
    const importers = new Set([path]);
    for (const one of importers) {
      const { specifier } = locateModule(this.manifest, one)!;
      const name = specifier.slice(specifier.lastIndexOf("/") + 1);
      const isEntry = specifier === mainModule || [...(exported?.values() ?? [])].includes(specifier);
      if (isEntry || this.#pathsWith("Global").includes(one)) return true;
      if (others.some((other) => other.#pathsWhere(mayHoldString, name).length > 0)) return true;
      for (const importer of this.#pathsWhere(mayHoldString, name)) importers.add(importer);
    }
    return false;
  }

  #hasTypeScript(): boolean {
    return [...this.#index().values()].some((paths) => paths.some((path) => path.endsWith(".d.ts")));
  }

  #pathsWith(annotation: string): string[] {
    return this.#pathsWhere(mayHoldAnnotation, annotation);
  }

  #pathsWhere(test: TextTest, word: string): string[] {
    const found = this.#searches.get(test) ?? new Map<string, string[]>();
    let paths = found.get(word);
    if (!paths) {
      paths = [...this.#index().values()].flat().filter((path) => this.#passes(path, test, word));
      this.#searches.set(test, found.set(word, paths));
    }
    return paths;
  }

  #passes(path: string, test: TextTest, word: string): boolean {
    return sourceKindOf(path) !== undefined && test(this.#host.sources.textOf(path), word);
  }

  /** Narrows the global modules word by word, and caches each step. */
  #mentioning(words: readonly string[]): string[] {
    const [global, word] = [this.#pathsWith("Global"), words.at(-1)];
    if (word === undefined || global.length === 0) return global;
    const key = words.join(" ");
    let paths = this.#globalsByWords.get(key);
    if (!paths) {
      // A later word is a declaration's name, which the summary finds sooner than a search does.
      paths = this.#mentioning(words.slice(0, -1)).filter(
        (path) =>
          (words.length > 1 && this.#host.isSummarized(path)) || mayHoldWord(this.#host.sources.textOf(path), word),
      );
      this.#globalsByWords.set(key, paths);
    }
    return paths;
  }

  #index(): Map<string, string[]> {
    if (!this.#bySpecifier) {
      const { workspace, sources } = this.#host;
      this.#bySpecifier = new Map();
      for (const path of [...listModules(workspace, this.manifest), ...sources.overlaidPaths()])
        this.#addToIndex(this.#bySpecifier, path);
    }
    return this.#bySpecifier;
  }

  #addToIndex(index: Map<string, string[]>, path: string): void {
    const specifier = locateModule(this.manifest, path)?.specifier;
    if (specifier === undefined) return;
    const paths = index.get(specifier) ?? [];
    if (!paths.includes(path)) index.set(specifier, [...paths, path]);
  }

  #resolved(): Map<string, ProjectView | "not-installed" | "not-n4js"> {
    if (this.#dependencies) return this.#dependencies;
    const { folder, dependencies, requiredRuntimeLibraries } = this.manifest;
    // A member that defines a dependency counts, although it is not named.
    const members = this.#host.workspace.membersAround(folder);
    const definers = dependencies
      .flatMap((name) => members?.definerOf(name) ?? [])
      .filter((name) => name !== this.manifest.name);
    return (this.#dependencies = new Map(
      [...dependencies, ...requiredRuntimeLibraries, ...definers].map((name) => {
        const found = this.#host.workspace.dependency(this.manifest, name);
        return [name, typeof found === "string" ? found : this.#host.viewOf(found)];
      }),
    ));
  }
}
