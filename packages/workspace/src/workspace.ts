import type { Entry, FileSystem, TextFile } from "./file-system.js";
import { expandGlob } from "./globs.js";
import { readLegacyManifest } from "./legacy-manifest.js";
import {
  LEGACY_MANIFEST,
  PNPM_WORKSPACE,
  readPackageFile,
  type PackageFile,
  type ProjectManifest,
} from "./manifest.js";
import { memberFolders } from "./member-patterns.js";
import { legacyNeighbours, Members } from "./members.js";
import { baseNameOf, childPath, foldersUpFrom, parentOf, pathBelow, resolvePath } from "./paths.js";
import { asProblem, FileProblem } from "./problem.js";

/** By folder, what one kind of file there says. */
type FileCache<T> = Map<string, T | FileProblem | undefined>;

/** A view of a file system that reads each folder and package.json once. Make a new one to see changes. */
export class Workspace {
  readonly #files: FileSystem;
  readonly #listings = new Map<string, readonly Entry[]>();
  readonly #realPaths = new Map<string, string>();
  readonly #packages: FileCache<PackageFile> = new Map();
  readonly #legacy: FileCache<ProjectManifest> = new Map();
  readonly #pnpm: FileCache<string[] | undefined> = new Map();
  readonly #members = new Map<string, Members | undefined>();
  readonly #projects = new Map<string, ProjectManifest | undefined>();

  constructor(files: FileSystem) {
    this.#files = files;
  }

  /** Throws a `FileProblem` if the path cannot be looked at. */
  kindOf(path: string): "file" | "folder" | undefined {
    return attempt(path, () => this.#files.kindOf(path));
  }

  exists(path: string): boolean {
    return orNothing(() => this.#files.kindOf(path)) !== undefined;
  }

  /** Throws a `FileProblem`. */
  read(path: string): TextFile {
    return attempt(path, () => this.#files.read(path));
  }

  realPathOf(path: string): string {
    let real = this.#realPaths.get(path);
    if (real === undefined) this.#realPaths.set(path, (real = orNothing(() => this.#files.realPath(path)) ?? path));
    return real;
  }

  /** The files and folders in `folder`, by name. Throws a `FileProblem`. */
  list(folder: string): readonly Entry[] {
    let entries = this.#listings.get(folder);
    if (!entries) {
      entries = attempt(folder, () => this.#files.list(folder)).toSorted((a, b) => (a.name < b.name ? -1 : 1));
      this.#listings.set(folder, entries);
    }
    return entries;
  }

  /** The package.json in `folder`, if there is one. Throws a `FileProblem` if it is broken. */
  packageIn(folder: string): PackageFile | undefined {
    const isFolder = (path: string): boolean => orNothing(() => this.#files.kindOf(path)) === "folder";
    return this.#readOnce(this.#packages, folder, "package.json", (path, file) =>
      readPackageFile(path, file, isFolder),
    );
  }

  /** As `packageIn`, for where a broken package.json is somebody else's problem. */
  soundPackageIn(folder: string): PackageFile | undefined {
    return orNothing(() => this.packageIn(folder));
  }

  /** The project that an `n4js` section or else a manifest.n4mf in `folder` describes. Throws a `FileProblem`. */
  projectIn(folder: string): ProjectManifest | undefined {
    return (
      this.packageIn(folder)?.project ??
      this.#readOnce(this.#legacy, folder, LEGACY_MANIFEST, (path, { text }) => readLegacyManifest(path, text))
    );
  }

  soundProjectIn(folder: string): ProjectManifest | undefined {
    return orNothing(() => this.projectIn(folder));
  }

  /** The project of the files in `folder`: the nearest, unless that lies in the sources of another. Throws a `FileProblem` at a broken manifest. */
  projectAround(folder: string): ProjectManifest | undefined {
    if (!this.#projects.has(folder)) {
      const parent = parentOf(folder);
      const own = this.projectIn(folder);
      this.#projects.set(folder, own ? this.#ownerOf(own) : parent === folder ? undefined : this.projectAround(parent));
    }
    return this.#projects.get(folder);
  }

  /** As `projectAround`, but it looks past a broken manifest. */
  soundProjectAround(folder: string): ProjectManifest | undefined {
    for (const above of foldersUpFrom(folder)) {
      const project = this.soundProjectIn(above);
      if (project) return this.#ownerOf(project);
    }
    return undefined;
  }

  /** To the compiler, a package.json in a source folder is just a file, unless a workspace lists it. */
  #ownerOf(project: ProjectManifest): ProjectManifest {
    const { folder, isLegacy } = project;
    const outer = isLegacy || parentOf(folder) === folder ? undefined : this.soundProjectAround(parentOf(folder));
    const below = outer?.sourceFolders
      .map(({ path }) => (path === folder ? "." : pathBelow(path, folder)))
      .find(Boolean);
    const isInside = below && !below.split("/").includes("node_modules") && !this.membersAround(folder);
    return isInside ? outer! : project;
  }

  /** `folder` and those above it: first where it really lies, as for Node, and then as it is named through links. */
  foldersAround(folder: string): Set<string> {
    return new Set([...foldersUpFrom(this.realPathOf(folder)), ...foldersUpFrom(folder)]);
  }

  /** The workspace that the package in `folder` belongs to. Throws a `FileProblem` at a broken pnpm-workspace.yaml. */
  membersAround(folder: string): Members | undefined {
    for (const root of this.foldersAround(folder)) {
      if (!this.#members.has(root)) {
        const pnpm = this.#readOnce(this.#pnpm, root, PNPM_WORKSPACE, (_, { text }) => this.#pnpmPatterns(text));
        const patterns = pnpm ?? this.soundPackageIn(root)?.workspaces;
        const folders = patterns && memberFolders(this, root, patterns, pnpm ? "pnpm" : "npm");
        this.#members.set(root, folders && new Members(this, root, folders));
      }
      const members = this.#members.get(root);
      if (members?.includes(folder) || members?.includes(this.realPathOf(folder))) return members;
    }
    return undefined;
  }

  #pnpmPatterns(text: string): string[] | undefined {
    const { packages } = (this.#files.parseYaml?.(text) ?? {}) as { packages?: unknown };
    return Array.isArray(packages) ? packages.filter((one) => typeof one === "string") : undefined;
  }

  /** The folder of a package: among the members of the workspace, in `node_modules` as Node finds it, or beside. */
  packageFolder(from: string, name: string): string | undefined {
    const member = this.membersAround(from)?.named(name);
    if (member) return parentOf(member.path);
    for (const folder of this.foldersAround(from)) {
      const candidate = resolvePath(folder, `node_modules/${name}`);
      if (this.exists(candidate)) return this.realPathOf(candidate);
    }
    return this.#siblingNamed(from, name);
  }

  /** The package beside the one in `folder` that has this name. The compiler builds those together. */
  #siblingNamed(folder: string, name: string): string | undefined {
    const above = parentOf(folder);
    const root = baseNameOf(above).startsWith("@") ? parentOf(above) : above;
    if (baseNameOf(root) === "node_modules" || this.exists(childPath(root, "package.json"))) return undefined;
    const isIt = (path: string): boolean => path !== folder && this.soundProjectIn(path)?.name === name;
    if (isIt(resolvePath(root, name))) return resolvePath(root, name);
    // Every project names the runtime, so a missing one must not have each check read all that lies beside it.
    if (name.startsWith("n4js-runtime")) return undefined;
    return ["*", "@*/*"].flatMap((pattern) => expandGlob(this, root, pattern)).find(isIt);
  }

  /** Looks a dependency up. Projects with a manifest.n4mf also see those beside them. */
  dependency(from: ProjectManifest, name: string): ProjectManifest | "not-installed" | "not-n4js" {
    for (const neighbour of from.isLegacy ? legacyNeighbours(this, from) : [])
      if (neighbour.name === name) return neighbour;
    const folder = this.packageFolder(from.folder, name);
    return folder === undefined ? "not-installed" : (this.soundProjectIn(folder) ?? "not-n4js");
  }

  #readOnce<T>(
    cache: FileCache<T>,
    folder: string,
    name: string,
    parse: (path: string, file: TextFile) => T,
  ): T | undefined {
    if (!cache.has(folder)) {
      const path = childPath(folder, name);
      try {
        const exists = this.#listings.get(folder)?.some((entry) => entry.name === name) ?? this.exists(path);
        cache.set(folder, exists ? parse(path, this.read(path)) : undefined);
      } catch (error) {
        cache.set(folder, asProblem(path, error));
      }
    }
    const found = cache.get(folder);
    if (found instanceof FileProblem) throw found;
    return found;
  }
}

function orNothing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function attempt<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw asProblem(path, error);
  }
}
