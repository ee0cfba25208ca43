import type { Module, Project } from "@n4lint/model";
import {
  childPath,
  listModules,
  resolvePath,
  walkFiles,
  type PackageFile,
  type ProjectManifest,
  type Workspace,
} from "@n4lint/workspace/pure";
import type { DtsContext } from "./dts-file.js";
import { DtsSet } from "./dts-set.js";

/** The .d.ts files of one project or plain package, and which of them an import of it means. */
export class DtsPackage {
  readonly name: string | undefined;
  readonly files: DtsSet;
  /** Where its specifiers start from. */
  readonly #roots: readonly string[];
  /** What its bare name may mean. The first that exists counts. */
  readonly #entries: readonly string[];
  readonly #exported: PackageFile["exported"];

  /** `project` is what the imports of its files are resolved from. */
  constructor(folder: string, project: Project, context: DtsContext) {
    const { workspace } = context;
    const [file, manifest] = [workspace.soundPackageIn(folder), workspace.soundProjectIn(folder)];
    const base = resolvePath(folder, file?.typesFolder ?? "");
    this.name = file?.name;
    this.#roots = manifest?.sourceFolders.map(({ path }) => path) ?? [base];
    this.#entries = manifest ? [manifest.mainModule, "index"] : [entryOf(file, base, workspace)];
    this.#exported = file?.exported ?? new Map();
    const named = [...this.#entries, ...this.#exported.values()].map((module) => resolvePath(base, `${module}.d.ts`));
    // A package that names its `types` shows only what they lead to. Any other shows all that it has.
    const paths =
      !manifest && file?.types ? [...named, ...configuredFiles(folder, workspace)] : allIn(folder, manifest, workspace);
    this.files = new DtsSet(paths, project, manifest ? this.#roots : [], context);
  }

  /** What `name/subpath` means, or `name` without a subpath. */
  exportedAt(subpath: string): Module | "unreadable" | undefined {
    const specifiers = subpath ? [this.#exported.get(subpath) ?? subpath] : this.#entries;
    return specifiers.reduce<ReturnType<DtsPackage["plainAt"]>>((found, one) => found ?? this.plainAt(one), undefined);
  }

  plainAt(specifier: string): Module | "unreadable" | undefined {
    return this.#roots.map((root) => this.files.moduleAt(resolvePath(root, `${specifier}.d.ts`))).find(Boolean);
  }

  /** All that its modules rest on. */
  spell(): string {
    return JSON.stringify([this.name, this.#roots, this.#entries, [...this.#exported]]) + this.files.spell();
  }
}

/** What an import of a plain package's name means. `types` and `main` may name a folder, but `typings` may not. */
function entryOf(file: PackageFile | undefined, base: string, workspace: Workspace): string {
  const named = file?.types || file?.main || "index";
  const isFile = workspace.exists(resolvePath(base, `${named}.d.ts`));
  return isFile || (file?.types && file.json.types === undefined) ? named : `${named}/index`;
}

function allIn(folder: string, manifest: ProjectManifest | undefined, workspace: Workspace): string[] {
  const paths = manifest ? listModules(workspace, manifest) : [];
  if (!manifest)
    walkFiles(workspace, folder, true, { folder: () => true, file: ({ path }) => paths.push(path), problem: () => {} });
  return paths.filter((path) => path.endsWith(".d.ts"));
}

function configuredFiles(folder: string, workspace: Workspace): string[] {
  try {
    const { files } = JSON.parse(workspace.read(childPath(folder, "tsconfig.json")).text) as { files: string[] };
    return files.filter((name) => name.endsWith(".d.ts")).map((name) => resolvePath(folder, name));
  } catch {
    // Most packages have no such file, or no such list in it.
    return [];
  }
}
