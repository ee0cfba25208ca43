import { named, type Module } from "@n4lint/model";
import { specifiersIn } from "@n4lint/model/internal";
import { baseNameOf } from "@n4lint/workspace/internal";

/** The last part of a path or specifier, up to its first dot. A static polyfill shares it with the module that it fills. */
export function stemOf(name: string): string {
  return baseNameOf(`/${name.replaceAll("\\", "/")}`).split(".", 1)[0]!;
}

/**
 * Which of the summarised files may depend on which. It goes by names, not by resolved imports, so that it also holds
 * for a file that is new or gone. A namesake costs a needless check, never a stale finding.
 */
export class ImportGraph {
  readonly #importers = new Map<string, Set<string>>();
  readonly #imports = new Map<string, Set<string>>();
  readonly #seenEverywhere = new Set<string>();

  /** Whether the file declares something that is seen without an import. */
  isSeenEverywhere(path: string): boolean {
    return this.#seenEverywhere.has(path);
  }

  /** A .d.ts file is added once for each of its parts. */
  add(module: Module, path: string): void {
    const isGlobal = module.declarations.some(
      (one) => named(one.annotations, "Global") ?? named(one.annotations, "Polyfill"),
    );
    if (isGlobal || module.place.isTypeScript) this.#seenEverywhere.add(path);
    const names = [path, ...specifiersIn(module)].map(stemOf);
    this.#imports.set(path, new Set([...(this.#imports.get(path) ?? []), ...names]));
    for (const name of names) this.#importers.set(name, (this.#importers.get(name) ?? new Set<string>()).add(path));
  }

  delete(path: string): void {
    for (const name of this.#imports.get(path) ?? []) this.#importers.get(name)!.delete(path);
    this.#imports.delete(path);
    this.#seenEverywhere.delete(path);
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
