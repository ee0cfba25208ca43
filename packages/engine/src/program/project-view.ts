import type { Module, Project, TypeScriptModules } from "@n4lint/model";
import { mayHoldAnnotation, mayHoldWord } from "@n4lint/parser";
import { listModules, locateModule, sourceKindOf, type ProjectManifest } from "@n4lint/workspace/internal";
import type { TypeScriptHost } from "../typescript/typescript-view.js";

export interface ProjectHost extends TypeScriptHost {
  moduleIn(project: ProjectView, path: string): Module;
  /** Whether `moduleIn` would neither parse that module nor keep one that could be released. */
  isSummarized(path: string): boolean;
  viewOf(manifest: ProjectManifest): ProjectView;
}

/** In characters. Parsing more for the sake of a shortcut would take longer than going without it. */
const MAX_MARKED_TEXT = 100_000;

/** A project, as the model asks for it. Files are listed, read and parsed only when first needed. */
export class ProjectView implements Project {
  readonly manifest: ProjectManifest;
  readonly #host: ProjectHost;
  #bySpecifier: Map<string, string[]> | undefined;
  readonly #byAnnotation = new Map<string, string[]>();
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

  modulesAt(specifier: string): Module[] {
    return (this.#index().get(specifier) ?? []).filter(sourceKindOf).map((path) => this.#host.moduleIn(this, path));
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

  modulesWith(annotation: string): Module[] | undefined {
    const paths = this.#pathsWith(annotation);
    const length = paths.reduce((sum, path) => sum + this.#host.sources.textOf(path).length, 0);
    return length > MAX_MARKED_TEXT ? undefined : paths.map((path) => this.#host.moduleIn(this, path));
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
    for (const [annotation, paths] of this.#byAnnotation) {
      const holds = this.#mayHold(path, annotation);
      if (holds !== paths.includes(path)) this.#byAnnotation.delete(annotation);
      if (annotation === "Global" && (holds || paths.includes(path))) this.#globalsByWords.clear();
    }
  }

  #pathsWith(annotation: string): string[] {
    let paths = this.#byAnnotation.get(annotation);
    if (!paths)
      this.#byAnnotation.set(
        annotation,
        (paths = [...this.#index().values()].flat().filter((path) => this.#mayHold(path, annotation))),
      );
    return paths;
  }

  #mayHold(path: string, annotation: string): boolean {
    return sourceKindOf(path) !== undefined && mayHoldAnnotation(this.#host.sources.textOf(path), annotation);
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
