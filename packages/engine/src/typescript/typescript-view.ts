import type { Module, Project, TypeScriptModules } from "@n4lint/model";
import { NOWHERE, packageNameOf } from "@n4lint/model/internal";
import {
  childPath,
  FileProblem,
  listModules,
  resolvePath,
  walkFiles,
  type PackageFile,
  type TextFile,
  type Workspace,
} from "@n4lint/workspace/internal";
import type { Facts } from "../record/facts.js";
import type { Answer } from "../record/questions.js";
import { FILE_PREFIX, type DtsContext } from "./dts-file.js";
import { DtsSet } from "./dts-set.js";

export interface TypeScriptHost extends DtsContext {
  readonly workspace: Workspace;
  readonly facts: Facts;
  /** The one view of the package in `folder`. */
  typeScriptIn(folder: string): TypeScriptView;
  /** The N4JS project in `folder`, if it is one. */
  projectIn(folder: string): Project | undefined;
}

/** The .d.ts files of a project or a plain package, and those of its dependencies, as the compiler finds them. */
export class TypeScriptView implements TypeScriptModules {
  readonly #folder: string;
  readonly #host: TypeScriptHost;
  #own: DtsSet | undefined;
  #dependencies: Map<string, TypeScriptView> | undefined;

  constructor(folder: string, host: TypeScriptHost) {
    this.#folder = folder;
    this.#host = host;
  }

  moduleAt(specifier: string): Module | "unreadable" | undefined {
    if (specifier.startsWith(FILE_PREFIX)) return this.#files().moduleAt(specifier.slice(FILE_PREFIX.length));
    const name = packageNameOf(specifier);
    const dependencies = this.#resolved();
    const ownName = this.#host.workspace.soundPackageIn(this.#folder)?.name;
    // An import of "x" means `@types/x`, before any declarations that `x` has itself.
    const named = [dependencies.get(`@types/${name}`), dependencies.get(name), name === ownName ? this : undefined];
    for (const view of named) {
      const found = view && view.#exportedAt(specifier.slice(name.length + 1));
      if (found) return found;
    }
    for (const view of [this, ...dependencies.values()]) {
      const found = view.#files().ambientModule(specifier) ?? view.#plainAt(specifier);
      if (found) return found;
    }
    return undefined;
  }

  globalsDeclaring(name: string): Module[] {
    return [this, ...this.#resolved().values()].flatMap((view) => view.#files().globalsDeclaring(name));
  }

  /** All that the package's own modules rest on. */
  describeFiles(): Answer {
    const { workspace, sources } = this.#host;
    const file = workspace.soundPackageIn(this.#folder);
    const described = JSON.stringify([file?.json, workspace.soundProjectIn(this.#folder), this.#entry(file)]);
    const contentOf = (source: TextFile | FileProblem): string[] =>
      source instanceof FileProblem ? [] : [source.text];
    return [
      described,
      ...this.#set()
        .paths()
        .flatMap((path) => [path, ...contentOf(sources.get(path))]),
    ];
  }

  describeDependencies(): Answer {
    const ownName = this.#host.workspace.soundPackageIn(this.#folder)?.name ?? "";
    return [ownName, ...[...this.#views()].flatMap(([name, view]) => [name, view.#folder])];
  }

  #files(): DtsSet {
    this.#host.facts.ask(["declarationFiles", this.#folder]);
    return this.#set();
  }

  #resolved(): Map<string, TypeScriptView> {
    this.#host.facts.ask(["packageDependencies", this.#folder]);
    return this.#views();
  }

  #exportedAt(subpath: string): Module | "unreadable" | undefined {
    const { workspace } = this.#host;
    const file = workspace.soundPackageIn(this.#folder);
    if (subpath) return this.#plainAt(file?.exported.get(subpath) ?? subpath);
    const project = workspace.soundProjectIn(this.#folder);
    return project ? (this.#plainAt(project.mainModule) ?? this.#plainAt("index")) : this.#plainAt(this.#entry(file));
  }

  /** What an import of a plain package's name means. `types` and `main` may name a folder, but `typings` may not. */
  #entry(file: PackageFile | undefined): string {
    const named = file?.types || file?.main || "index";
    const isFile = this.#host.workspace.exists(resolvePath(this.#base(), `${named}.d.ts`));
    return isFile || (file?.types && file.json.types === undefined) ? named : `${named}/index`;
  }

  #base(): string {
    return resolvePath(this.#folder, this.#host.workspace.soundPackageIn(this.#folder)?.typesFolder ?? "");
  }

  #plainAt(specifier: string): Module | "unreadable" | undefined {
    const folders = this.#host.workspace.soundProjectIn(this.#folder)?.sourceFolders ?? [{ path: this.#base() }];
    const files = this.#files();
    return folders.map(({ path }) => files.moduleAt(resolvePath(path, `${specifier}.d.ts`))).find(Boolean);
  }

  #set(): DtsSet {
    const host = this.#host;
    return (this.#own ??= new DtsSet(this.#roots(), host.projectIn(this.#folder) ?? this.#asProject(), host, (path) =>
      host.workspace.exists(path),
    ));
  }

  /** A package that names its `types` shows only what they lead to. Any other shows all that it has. */
  #roots(): string[] {
    const { workspace } = this.#host;
    const project = workspace.soundProjectIn(this.#folder);
    if (project) return listModules(workspace, project).filter((path) => path.endsWith(".d.ts"));
    const file = workspace.soundPackageIn(this.#folder);
    const paths: string[] = [];
    if (file?.types) {
      for (const module of [this.#entry(file), ...file.exported.values()])
        paths.push(resolvePath(this.#base(), `${module}.d.ts`));
      return [...paths, ...this.#configuredFiles()];
    }
    walkFiles(workspace, this.#folder, true, {
      folder: () => true,
      file: ({ path }) => path.endsWith(".d.ts") && paths.push(path),
      problem: () => undefined,
    });
    return paths;
  }

  #configuredFiles(): string[] {
    try {
      const { files } = JSON.parse(this.#host.workspace.read(childPath(this.#folder, "tsconfig.json")).text) as {
        files: string[];
      };
      return files.filter((name) => name.endsWith(".d.ts")).map((name) => resolvePath(this.#folder, name));
    } catch {
      // Most packages have no such file, or no such list in it.
      return [];
    }
  }

  #views(): Map<string, TypeScriptView> {
    const { workspace } = this.#host;
    const names =
      (workspace.soundProjectIn(this.#folder) ?? workspace.soundPackageIn(this.#folder))?.dependencies ?? [];
    return (this.#dependencies ??= new Map(
      names.flatMap((name) => {
        const folder = workspace.packageFolder(this.#folder, name);
        return folder === undefined ? [] : [[name, this.#host.typeScriptIn(folder)] as const];
      }),
    ));
  }

  /** A plain package has no N4JS modules. */
  #asProject(): Project {
    return { ...NOWHERE.project, typeScript: this };
  }
}
