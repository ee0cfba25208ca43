import type { Module, Project } from "@n4lint/model";
import { parentOf, resolvePath } from "@n4lint/workspace/internal";
import { DtsFile, FILE_PREFIX, type DtsContext } from "./dts-file.js";

/** The compiler follows neither `require` nor `import(…)`. */
const RELATIVE_LINK = /\b(?:from|import)\s*["'](\.[^"'\n]*)["']|<reference\s+path\s*=\s*["']([^"'\n]+)["']/g;
const AMBIENT = /\bdeclare\s+module\s*["']([^"'\n]+)["']/g;

function pathOfLink(from: string, specifier: string): string {
  return `${resolvePath(parentOf(from), specifier).replace(/\.(?:d\.ts|js)$/, "")}.d.ts`;
}

/** The .d.ts files of one package or project. Their texts are searched, so that few need parsing. */
export class DtsSet {
  readonly #files = new Map<string, DtsFile>();
  #ambient: Map<string, DtsFile> | undefined;
  readonly #globals = new Map<string, Module[]>();

  /** It holds `roots` and what those lead to. `project` is what their imports are resolved from. */
  constructor(roots: readonly string[], project: Project, context: DtsContext, exists: (path: string) => boolean) {
    const paths = new Set(roots);
    for (const path of paths) {
      if (!exists(path)) continue;
      const resolve = (specifier: string): string =>
        specifier === ""
          ? FILE_PREFIX + path
          : specifier.startsWith(".")
            ? FILE_PREFIX + pathOfLink(path, specifier)
            : specifier;
      this.#files.set(path, new DtsFile(path, project, context, resolve));
      for (const [, imported, referenced] of context.sources.textOf(path).matchAll(RELATIVE_LINK))
        paths.add(pathOfLink(path, (imported ?? referenced)!));
    }
  }

  moduleAt(path: string): Module | "unreadable" | undefined {
    return this.#files.get(path)?.module();
  }

  ambientModule(name: string): Module | "unreadable" | undefined {
    this.#ambient ??= new Map(
      [...this.#files.values()]
        .reverse()
        .flatMap((file) => [...file.text.matchAll(AMBIENT)].map((match) => [match[1]!, file])),
    );
    return this.#ambient.get(name)?.ambient(name);
  }

  globalsDeclaring(name: string): Module[] {
    let modules = this.#globals.get(name);
    if (!modules) {
      const declaration = new RegExp(
        `\\b(?:class|interface|namespace|type)\\s+${name.replaceAll("$", "\\$&")}(?![\\w$])`,
      );
      // A file that imports or exports at its top level has globals only in a `global` block.
      const mayDeclare = ({ text }: DtsFile): boolean =>
        declaration.test(text) && (/\bglobal\s*\{/.test(text) || !/^(?:import|export)\b/m.test(text));
      this.#globals.set(
        name,
        (modules = [...this.#files.values()].filter(mayDeclare).flatMap((file) => file.global() ?? [])),
      );
    }
    return modules;
  }
}
