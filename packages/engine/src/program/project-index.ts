import { addToGroup } from "@n4lint/model";
import {
  indexKeysFor,
  indexKeysOf,
  mayHoldAnnotation,
  mayHoldWord,
  NameSearch,
  SEARCHES_PER_INDEX,
} from "@n4lint/parser";
import {
  FileProblem,
  listModules,
  MODULE_EXTENSION,
  parentOf,
  resolvePath,
  type Entry,
  locateModule,
  sourceKindOf,
  type ProjectManifest,
  type Workspace,
} from "@n4lint/workspace/pure";
import type { SourceStore } from "./sources.js";

type TextTest = (search: NameSearch, word: string) => boolean;

const mayHoldName: TextTest = (search, name) => search.mayHold(indexKeysFor(name));
const mayBeGlobalWith: TextTest = ({ text }, word) => mayHoldAnnotation(text, "Global") && mayHoldWord(text, word);

/** What a project holds, as far as that shows without parsing. Files are listed and read only when first needed. */
export class ProjectIndex {
  readonly manifest: ProjectManifest;
  readonly #workspace: Workspace;
  readonly #sources: SourceStore;
  #bySpecifier: Map<string, string[]> | undefined;
  readonly #searches = new Map<TextTest, Map<string, string[]>>();
  /** It may list a text in vain, once that has changed. */
  #byWord: Map<string, string[]> | undefined;
  readonly #texts = new Map<string, NameSearch>();

  constructor(manifest: ProjectManifest, workspace: Workspace, sources: SourceStore) {
    this.manifest = manifest;
    this.#workspace = workspace;
    this.#sources = sources;
  }

  /** The modules at `a/b/M` in any source folder and any language. */
  pathsAt(specifier: string): readonly string[] {
    return this.manifest.isPlain ? this.#listedAt(specifier) : (this.#index().get(specifier) ?? []);
  }

  /** A plain package may be huge and seldom has N4JS, so only the one folder is listed. */
  #listedAt(specifier: string): string[] {
    const folder = parentOf(resolvePath(this.manifest.folder, specifier));
    const isThere = ({ path, isFolder }: Entry): boolean =>
      !isFolder && MODULE_EXTENSION.test(path) && locateModule(this.manifest, path)?.specifier === specifier;
    try {
      const name = specifier.slice(specifier.lastIndexOf("/") + 1);
      return this.#workspace
        .list(folder)
        .flatMap((entry) => (entry.name.startsWith(name) && isThere(entry) ? entry.path : []));
    } catch (error) {
      if (error instanceof FileProblem) return [];
      throw error;
    }
  }

  /** All its N4JS modules. */
  sourcePaths(): string[] {
    return [...this.#index().values()].flat().filter(sourceKindOf);
  }

  pathsWithWord(word: string): readonly string[] {
    return this.#pathsWhere(mayHoldName, word);
  }

  globalPaths(name = "", word = ""): readonly string[] {
    const keys = indexKeysFor(name);
    return this.#pathsWhere(mayBeGlobalWith, word).filter((path) => this.#searchIn(path).mayHold(keys));
  }

  hasTypeScript(): boolean {
    return [...this.#index().values()].some((paths) => paths.some((path) => path.endsWith(".d.ts")));
  }

  /** Takes note that the text of one of the project's files is new. */
  textChanged(path: string): void {
    // A text that stands in for a file counts as a module only while it does.
    if (this.#sources.isOverlaid(path)) {
      if (this.#bySpecifier) this.#addToIndex(this.#bySpecifier, path);
    } else if (!this.#workspace.exists(path)) {
      this.#bySpecifier = this.#byWord = undefined;
    }
    this.#texts.delete(path);
    if (!sourceKindOf(path) || !locateModule(this.manifest, path)) return;
    if (this.#byWord) this.#addWords(this.#byWord, path);
    for (const [test, found] of this.#searches)
      for (const [word, paths] of found)
        if (test(this.#searchIn(path), word) !== paths.includes(path)) found.delete(word);
  }

  #pathsWhere(test: TextTest, word: string): string[] {
    const found = this.#searches.get(test) ?? new Map<string, string[]>();
    let paths = found.get(word);
    if (!paths) {
      const keys = found.size >= SEARCHES_PER_INDEX && test === mayHoldName ? indexKeysFor(word) : undefined;
      const candidates = keys ? this.#pathsWithKeys(keys) : this.sourcePaths();
      paths = candidates.filter((path) => test(this.#searchIn(path), word)).sort();
      this.#searches.set(test, found.set(word, paths));
    }
    return paths;
  }

  #pathsWithKeys(keys: readonly string[]): string[] {
    if (!this.#byWord) {
      this.#byWord = new Map();
      for (const path of this.sourcePaths()) this.#addWords(this.#byWord, path);
    }
    return [...new Set(keys.flatMap((key) => this.#byWord!.get(key) ?? []))];
  }

  #addWords(index: Map<string, string[]>, path: string): void {
    for (const key of indexKeysOf(this.#sources.textOf(path))) addToGroup(index, key, path);
  }

  #searchIn(path: string): NameSearch {
    let search = this.#texts.get(path);
    if (!search) this.#texts.set(path, (search = new NameSearch(this.#sources.textOf(path))));
    return search;
  }

  #index(): Map<string, string[]> {
    if (!this.#bySpecifier) {
      this.#bySpecifier = new Map();
      for (const path of [...listModules(this.#workspace, this.manifest), ...this.#sources.overlaidPaths()])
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
}
