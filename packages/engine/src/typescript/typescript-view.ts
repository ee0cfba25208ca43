import { packageNameOf, type DeclaredBlock, type Module, type TypeScriptModules } from "@n4lint/model";
import type { Questions } from "../record/questions.js";
import { FILE_PREFIX } from "./dts-file.js";
import type { DtsSet } from "./dts-set.js";

/** The .d.ts files of a project or a plain package, and those of its dependencies, as the compiler finds them. */
export class TypeScriptView implements TypeScriptModules {
  readonly #folder: string;
  readonly #ask: Questions;

  constructor(folder: string, ask: Questions) {
    this.#folder = folder;
    this.#ask = ask;
  }

  moduleAt(specifier: string): Module | "unreadable" | undefined {
    const ask = this.#ask;
    const own = ask.dtsPackage(this.#folder);
    if (specifier.startsWith(FILE_PREFIX)) return own.files.moduleAt(specifier.slice(FILE_PREFIX.length));
    const name = packageNameOf(specifier);
    const folders = ask.dtsDependencies(this.#folder);
    // An import of "x" means `@types/x`, before any declarations that `x` has itself.
    for (const folder of [folders.get(`@types/${name}`), folders.get(name), name === own.name && this.#folder]) {
      const found = folder && ask.dtsPackage(folder).exportedAt(specifier.slice(name.length + 1));
      if (found) return found;
    }
    for (const folder of [this.#folder, ...folders.values()]) {
      const one = ask.dtsPackage(folder);
      const found = one.plainAt(specifier) ?? one.files.ambientModule(specifier);
      if (found) return found;
    }
    return undefined;
  }

  globalsDeclaring(name: string): Module[] {
    return this.#inReach().flatMap((files) => files.globalsDeclaring(name));
  }

  blocksDeclaring(name: string): DeclaredBlock[] {
    return this.#inReach().flatMap((files) => files.blocksDeclaring(name));
  }

  #inReach(): DtsSet[] {
    const folders = [this.#folder, ...this.#ask.dtsDependencies(this.#folder).values()];
    return folders.map((folder) => this.#ask.dtsPackage(folder).files);
  }
}
