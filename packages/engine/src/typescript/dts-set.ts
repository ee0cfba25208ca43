import type { Module, Project } from "@n4lint/model";
import { takesShortcuts } from "@n4lint/parser";
import { FileProblem, parentOf, resolvePath } from "@n4lint/workspace/pure";
import { DtsFile, FILE_PREFIX, type DtsContext } from "./dts-file.js";

function pathOfLink(from: string, specifier: string): string {
  return `${resolvePath(parentOf(from), specifier).replace(/\.(?:d\.ts|js)$/, "")}.d.ts`;
}

/** The .d.ts files of one package or project. Their texts are scanned, so that few need parsing. */
export class DtsSet {
  readonly #files = new Map<string, DtsFile>();
  #ambient: Map<string, DtsFile> | undefined;
  readonly #globals = new Map<string, Module[]>();

  /** It holds `roots` and what those lead to. `project` is what their imports are resolved from. */
  constructor(roots: readonly string[], project: Project, context: DtsContext) {
    const paths = new Set(roots);
    for (const path of paths) {
      if (!context.workspace.exists(path)) continue;
      const resolve = (specifier: string): string =>
        specifier === ""
          ? FILE_PREFIX + path
          : specifier.startsWith(".")
            ? FILE_PREFIX + pathOfLink(path, specifier)
            : specifier;
      const file = new DtsFile(path, project, context, resolve);
      this.#files.set(path, file);
      for (const link of file.scan.links) paths.add(pathOfLink(path, link));
    }
  }

  /** The paths and the texts. */
  spell(): string {
    const spellFile = ({ path, source }: DtsFile): string =>
      `${JSON.stringify(path)}${source instanceof FileProblem ? "" : `${source.text.length}:${source.text}`}`;
    return [...this.#files.values()].map(spellFile).join();
  }

  moduleAt(path: string): Module | "unreadable" | undefined {
    return this.#files.get(path)?.module();
  }

  ambientModule(name: string): Module | "unreadable" | undefined {
    this.#ambient ??= new Map(
      [...this.#files.values()].reverse().flatMap((file) => file.scan.ambientModules.map((one) => [one, file])),
    );
    return this.#ambient.get(name)?.ambient(name);
  }

  globalsDeclaring(name: string): Module[] {
    let modules = this.#globals.get(name);
    if (!modules) {
      const mayDeclare = ({ scan }: DtsFile): boolean => !takesShortcuts() || scan.mayDeclareGlobal(name);
      this.#globals.set(
        name,
        (modules = [...this.#files.values()].filter(mayDeclare).flatMap((file) => file.global() ?? [])),
      );
    }
    return modules;
  }
}
