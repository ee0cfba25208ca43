import { addToGroup, type DeclaredBlock, type Module, type Project } from "@n4lint/model";
import { takesShortcuts } from "@n4lint/parser";
import { FileProblem, parentOf, resolvePath } from "@n4lint/workspace/pure";
import { DtsFile, FILE_PREFIX, type DtsContext } from "./dts-file.js";

function pathOfLink(from: string, specifier: string): string {
  return `${resolvePath(parentOf(from), specifier).replace(/\.(?:d\.ts|js)$/, "")}.d.ts`;
}

/** The .d.ts files of one package or project. Their texts are scanned, so that few need parsing. */
export class DtsSet {
  readonly #files = new Map<string, DtsFile>();
  #ambient: Map<string, DtsFile[]> | undefined;
  readonly #blocks = new Map<string, DeclaredBlock[]>();
  readonly #globals = new Map<string, Module[]>();

  /** It holds `roots` and what those lead to. `project` is what their imports are resolved from. */
  constructor(roots: readonly string[], project: Project, sourceFolders: readonly string[], context: DtsContext) {
    const paths = new Set(roots);
    for (const path of paths) {
      if (!context.workspace.exists(path)) continue;
      const resolve = (specifier: string): string => {
        if (specifier !== "" && !specifier.startsWith(".")) return specifier;
        const target = specifier === "" ? path : pathOfLink(path, specifier);
        // In a source folder, `export * from "./Cart"` may also mean Cart.n4js.
        const folder = !this.#files.has(target) && sourceFolders.find((one) => target.startsWith(`${one}/`));
        return folder ? target.slice(folder.length + 1, -".d.ts".length) : FILE_PREFIX + target;
      };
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
    if (!this.#ambient) {
      this.#ambient = new Map();
      for (const file of this.#files.values())
        for (const one of file.scan.ambientModules) addToGroup(this.#ambient, one, file);
    }
    for (const file of this.#ambient.get(name) ?? []) {
      const module = file.ambient(name);
      if (module) return module;
    }
    return undefined;
  }

  blocksDeclaring(name: string): DeclaredBlock[] {
    if (!this.#blocks.has(name)) {
      const files = [...this.#files.values()].filter(({ scan }) => scan.mayDeclareInBlock(name));
      this.#blocks.set(
        name,
        files.flatMap((file) => file.blocks()),
      );
    }
    return this.#blocks.get(name)!;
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
