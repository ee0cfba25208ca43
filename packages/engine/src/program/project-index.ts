import { withAllDependencies } from "@n4lint/model/internal";
import { mayHoldAnnotation, mayHoldString, mayHoldWord } from "@n4lint/parser/internal";
import {
  listModules,
  locateModule,
  pathBelow,
  sourceKindOf,
  type ProjectManifest,
  type Workspace,
} from "@n4lint/workspace/internal";
import type { Answer } from "../record/questions.js";
import type { SourceStore } from "./sources.js";

export interface IndexHost {
  readonly workspace: Workspace;
  readonly sources: SourceStore;
  indexOf(manifest: ProjectManifest): ProjectIndex;
}

export type Absence = "not-installed" | "not-n4js";

type TextTest = (text: string, word: string) => boolean;

/** In characters. Parsing more for the sake of a shortcut would take longer than going without it. */
const MAX_ANNOTATED_TEXT = 100_000;
export const TOO_MANY: Answer = ["too many"];

/** What a project holds, as far as that shows without parsing. Files are listed and read only when first needed. */
export class ProjectIndex {
  readonly manifest: ProjectManifest;
  readonly #host: IndexHost;
  #bySpecifier: Map<string, string[]> | undefined;
  readonly #searches = new Map<TextTest, Map<string, string[]>>();
  readonly #globalsByWord = new Map<string, string[]>();
  #dependencies: Map<string, ProjectIndex | Absence> | undefined;

  constructor(manifest: ProjectManifest, host: IndexHost) {
    this.manifest = manifest;
    this.#host = host;
  }

  describeManifest(): Answer {
    return [JSON.stringify([this.manifest, [...this.manifest.exported]])];
  }

  describeDependencies(): Answer {
    return [...this.resolved()].flatMap(([name, found]) => [
      name,
      typeof found === "string" ? found : found.manifest.folder,
    ]);
  }

  dependencies(): ProjectIndex[] {
    return [...this.resolved().values()].filter((one) => typeof one !== "string");
  }

  pathInWorkspace(): Answer {
    const { folder } = this.manifest;
    const members = this.#host.workspace.membersAround(folder);
    const path = members && pathBelow(members.root, folder);
    return path === undefined ? [] : [path];
  }

  /** The modules at `a/b/M` in any source folder and any language. */
  pathsAt(specifier: string): Answer {
    return this.#index().get(specifier) ?? [];
  }

  /** All its N4JS modules. */
  sourcePaths(): string[] {
    return [...this.#index().values()].flat().filter(sourceKindOf);
  }

  pathsWithWord(word: string): Answer {
    return this.#pathsWhere(mayHoldWord, word);
  }

  /** At least the global modules that hold the word. */
  globalPaths(word: string): Answer {
    let paths = this.#globalsByWord.get(word);
    if (!paths) {
      paths = this.#pathsWith("Global").filter((path) => this.#passes(path, mayHoldWord, word));
      this.#globalsByWord.set(word, paths);
    }
    return paths;
  }

  /** At least the modules with the annotation that code in `viewer` can reach, or else `TOO_MANY`. */
  annotatedPaths(annotation: string, viewer: ProjectIndex = this): Answer {
    const paths = this.#pathsWith(annotation).filter((path) => viewer === this || this.#mayBeReached(path, viewer));
    const length = paths.reduce((sum, path) => sum + this.#host.sources.textOf(path).length, 0);
    return length > MAX_ANNOTATED_TEXT ? TOO_MANY : paths;
  }

  hasTypeScript(): Answer {
    return [...this.#index().values()].some((paths) => paths.some((path) => path.endsWith(".d.ts"))) ? ["yes"] : [];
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
    if (wasGlobal || this.#passes(path, mayHoldAnnotation, "Global")) this.#globalsByWord.clear();
    for (const [test, found] of this.#searches)
      for (const [word, paths] of found)
        if (this.#passes(path, test, word) !== paths.includes(path)) found.delete(word);
  }

  /** A module is reached only through an import that names it, unless it is global or stands for its package. */
  #mayBeReached(path: string, viewer: ProjectIndex): boolean {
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

  resolved(): ReadonlyMap<string, ProjectIndex | Absence> {
    if (this.#dependencies) return this.#dependencies;
    const { folder, dependencies, requiredRuntimeLibraries } = this.manifest;
    // The workspace's `@n4jsd/x` counts where `x` is a dependency.
    const members = this.#host.workspace.membersAround(folder);
    const definers = dependencies
      .flatMap((name) => members?.definerOf(name) ?? [])
      .filter((name) => name !== this.manifest.name);
    return (this.#dependencies = new Map(
      [...dependencies, ...requiredRuntimeLibraries, ...definers].map((name) => {
        const found = this.#host.workspace.dependency(this.manifest, name);
        return [name, typeof found === "string" ? found : this.#host.indexOf(found)];
      }),
    ));
  }
}
