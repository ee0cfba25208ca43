import { expandGlob, type Folders } from "./globs.js";
import type { PackageFile, ProjectManifest } from "./manifest.js";
import { baseNameOf, childPath, foldersUpFrom, parentOf, pathBelow } from "./paths.js";

interface Packages extends Folders {
  soundPackageIn(folder: string): PackageFile | undefined;
  soundProjectIn(folder: string): ProjectManifest | undefined;
  realPathOf(path: string): string;
}

/** The packages of an npm, Yarn or pnpm workspace, which see each other without an install. */
export class Members {
  readonly root: string;
  readonly #folders: ReadonlySet<string>;
  readonly #byName = new Map<string, PackageFile>();
  /** The names of the definition projects, by the package that each defines. */
  readonly #definers = new Map<string, string>();
  #used: Set<string> | undefined;

  constructor(workspace: Packages, root: string, folders: readonly string[]) {
    for (const folder of folders) {
      const member = workspace.soundPackageIn(folder);
      const name = member?.name ?? nameAfter(folder);
      if (!member || this.#byName.has(name)) continue;
      this.#byName.set(name, member);
      const defined = member.project?.definesPackage ?? /^@n4jsd\/(.+)/.exec(name)?.[1];
      if (defined !== undefined) this.#definers.set(defined, name);
    }
    [this.root, this.#folders] = [root, new Set(folders)];
  }

  /** Whether the package in `folder` is a member, the root, or installed for them. */
  includes(folder: string): boolean {
    return (
      this.#folders.has(folder) ||
      folder === this.root ||
      /(?:^|\/)node_modules\//.test(pathBelow(this.root, folder) ?? "")
    );
  }

  projects(): ProjectManifest[] {
    return [...this.#byName.values()].flatMap(({ project }) => project ?? []);
  }

  named(name: string): PackageFile | undefined {
    return this.#byName.get(name);
  }

  definerOf(name: string): string | undefined {
    return this.#definers.get(name);
  }

  /** The compiler drops a plain JavaScript member that no N4JS project depends on, however indirectly. */
  drops({ folder, name, projectType }: ProjectManifest): boolean {
    if (projectType !== "plainjs" || !this.#folders.has(folder)) return false;
    if (!this.#used) {
      const members = [...this.#byName].filter(([, { project }]) => project && project.projectType !== "plainjs");
      this.#used = new Set(members.map(([memberName]) => memberName));
      for (const used of this.#used) {
        const member = this.#byName.get(used);
        for (const dependency of (member?.project ?? member)?.dependencies ?? []) this.#used.add(dependency);
      }
    }
    return name === undefined || !this.#used.has(name);
  }
}

/** What npm calls a member that has no name. */
function nameAfter(folder: string): string {
  const scope = baseNameOf(parentOf(folder));
  return scope.startsWith("@") ? `${scope}/${baseNameOf(folder)}` : baseNameOf(folder);
}

/** The projects beside one that has a manifest.n4mf, and then those in neighbouring folders of its repository. */
export function* legacyNeighbours(workspace: Packages, { folder }: ProjectManifest): Generator<ProjectManifest> {
  const parent = parentOf(workspace.realPathOf(folder));
  const isInRepository = (path: string): boolean =>
    [...foldersUpFrom(path)].some((above) => workspace.exists(childPath(above, ".git")));
  for (const pattern of ["*", "../*/*", "../*"]) {
    if (pattern !== "*" && !isInRepository(parentOf(parent))) return;
    for (const path of expandGlob(workspace, parent, pattern)) {
      const project = workspace.soundProjectIn(path);
      if (project) yield project;
    }
  }
}
