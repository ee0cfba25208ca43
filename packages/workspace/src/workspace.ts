import type { Entry, FileSystem, TextFile } from "./file-system.js";
import { readPackageFile, type PackageFile, type ProjectManifest } from "./manifest.js";
import { childPath, foldersUpFrom, parentOf, resolvePath } from "./paths.js";
import { asProblem, FileProblem } from "./problem.js";

/** A view of a file system that reads each folder and package.json once. Make a new one to see changes. */
export class Workspace {
  readonly #files: FileSystem;
  readonly #listings = new Map<string, readonly Entry[]>();
  readonly #packages = new Map<string, PackageFile | FileProblem | undefined>();
  readonly #projects = new Map<string, ProjectManifest | undefined>();

  constructor(files: FileSystem) {
    this.#files = files;
  }

  /** Throws a `FileProblem` if the path cannot be looked at. */
  kindOf(path: string): "file" | "folder" | undefined {
    return attempt(path, () => this.#files.kindOf(path));
  }

  exists(path: string): boolean {
    try {
      return this.#files.kindOf(path) !== undefined;
    } catch {
      return false;
    }
  }

  /** Throws a `FileProblem`. */
  read(path: string): TextFile {
    return attempt(path, () => this.#files.read(path));
  }

  realPathOf(path: string): string {
    try {
      return this.#files.realPath(path);
    } catch {
      return path;
    }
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
    if (!this.#packages.has(folder)) {
      const path = childPath(folder, "package.json");
      try {
        const exists = this.#listings.get(folder)?.some(({ name }) => name === "package.json") ?? this.exists(path);
        this.#packages.set(folder, exists ? readPackageFile(path, this.read(path)) : undefined);
      } catch (error) {
        this.#packages.set(folder, asProblem(path, error));
      }
    }
    const found = this.#packages.get(folder);
    if (found instanceof FileProblem) throw found;
    return found;
  }

  /** As `packageIn`, for where a broken package.json is somebody else's problem. */
  soundPackageIn(folder: string): PackageFile | undefined {
    try {
      return this.packageIn(folder);
    } catch {
      return undefined;
    }
  }

  /** The nearest package.json with an `n4js` section, in `folder` or above. Throws a `FileProblem` at a broken one. */
  projectAround(folder: string): ProjectManifest | undefined {
    if (!this.#projects.has(folder)) {
      const parent = parentOf(folder);
      this.#projects.set(
        folder,
        this.packageIn(folder)?.project ?? (parent === folder ? undefined : this.projectAround(parent)),
      );
    }
    return this.#projects.get(folder);
  }

  /** As `projectAround`, but it looks past a broken package.json. */
  soundProjectAround(folder: string): ProjectManifest | undefined {
    for (const above of foldersUpFrom(folder)) {
      const project = this.soundPackageIn(above)?.project;
      if (project) return project;
    }
    return undefined;
  }

  /** Looks a package up in `node_modules` as Node does, following workspace links. */
  dependency(from: ProjectManifest, name: string): ProjectManifest | "not-installed" | "not-n4js" {
    for (const folder of foldersUpFrom(from.folder)) {
      const candidate = resolvePath(folder, `node_modules/${name}`);
      if (this.exists(candidate)) return this.soundPackageIn(this.realPathOf(candidate))?.project ?? "not-n4js";
    }
    return "not-installed";
  }
}

function attempt<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw asProblem(path, error);
  }
}
