import { baseNameOf } from "@n4lint/workspace/internal";

/** A specifier follows its keyword or a comment, or starts its line. Other strings in such places do no harm. */
const SPECIFIER = /(?:\b(?:from|import)|\*\/|^)[^\S\r\n\u2028\u2029]*(?=(["'])(.{1,500}?)\1)/gm;
/** What these declare is seen without an import. */
const SEEN_EVERYWHERE = /@\s*(?:Global|Polyfill)\b/;

/** The last part of a path or specifier, up to its first dot. A static polyfill shares it with the module that it fills. */
export function stemOf(name: string): string {
  return baseNameOf(`/${name.replaceAll("\\", "/")}`).split(".", 1)[0]!;
}

/**
 * Which files may depend on which. It goes by names, not by resolved imports, so that it also holds for a file that is
 * new or gone. A namesake costs a needless check, never a stale finding.
 */
export class ImportGraph {
  readonly #imports = new Map<string, Set<string>>();
  readonly #importers = new Map<string, Set<string>>();
  readonly #seenEverywhere = new Set<string>();

  isSeenEverywhere(path: string): boolean {
    return this.#seenEverywhere.has(path);
  }

  has(path: string): boolean {
    return this.#imports.has(path);
  }

  /** Without a text the file is gone. */
  set(path: string, text: string | undefined): void {
    for (const name of this.#imports.get(path) ?? []) this.#importers.get(name)!.delete(path);
    this.#imports.delete(path);
    this.#seenEverywhere.delete(path);
    if (text === undefined) return;
    if (SEEN_EVERYWHERE.test(text)) this.#seenEverywhere.add(path);
    const names = new Set([stemOf(path), ...[...text.matchAll(SPECIFIER)].map((match) => stemOf(match[2]!))]);
    this.#imports.set(path, names);
    for (const name of names) this.#importers.set(name, (this.#importers.get(name) ?? new Set<string>()).add(path));
  }

  paths(): Iterable<string> {
    return this.#imports.keys();
  }

  /** The files and all that import them, however indirectly. `namesOf` gives what a file may be imported as. */
  affectedBy(paths: Iterable<string>, namesOf: (path: string) => string[]): Set<string> {
    const affected = new Set(paths);
    const names = new Set([...affected].flatMap(namesOf));
    for (const name of names) {
      for (const importer of this.#importers.get(name) ?? []) {
        affected.add(importer);
        for (const one of namesOf(importer)) names.add(one);
      }
    }
    return affected;
  }
}
