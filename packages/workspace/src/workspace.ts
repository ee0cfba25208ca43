import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { readPackageFile, type PackageFile, type ProjectManifest } from "./manifest.js";
import { childPath, foldersUpFrom, sourceKindOf } from "./paths.js";
import { asProblem, FileProblem } from "./problem.js";

export interface Entry {
  readonly name: string;
  readonly path: string;
  readonly isFolder: boolean;
  readonly isLink: boolean;
}

/** A view of the disk that reads each folder and package.json once. Make a new one to see changes. */
export class Workspace {
  readonly #listings = new Map<string, readonly Entry[]>();
  readonly #packages = new Map<string, PackageFile | FileProblem | undefined>();
  readonly #projects = new Map<string, ProjectManifest | undefined>();

  /** The files and folders in `folder`, by name. Throws a `FileProblem`. */
  list(folder: string): readonly Entry[] {
    let entries = this.#listings.get(folder);
    if (!entries) this.#listings.set(folder, (entries = readEntries(folder)));
    return entries;
  }

  /** The package.json in `folder`, if there is one. Throws a `FileProblem` if it is broken. */
  packageIn(folder: string): PackageFile | undefined {
    if (!this.#packages.has(folder)) {
      const path = childPath(folder, "package.json");
      try {
        const exists = this.#listings.get(folder)?.some(({ name }) => name === "package.json") ?? existsSync(path);
        this.#packages.set(folder, exists ? readPackageFile(path) : undefined);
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
      const parent = dirname(folder);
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
      const candidate = join(folder, "node_modules", name);
      if (existsSync(candidate)) return this.soundPackageIn(realpathSync(candidate))?.project ?? "not-n4js";
    }
    return "not-installed";
  }
}

function readEntries(folder: string): Entry[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = childPath(folder, entry.name);
      const isLink = entry.isSymbolicLink();
      const target = isLink ? linkTarget(path) : entry;
      // A dangling link with a source file's name stays, so that it is reported. Reading a pipe would block.
      const isKept = target
        ? target.isFile() || target.isDirectory()
        : sourceKindOf(path) !== undefined && !entry.name.startsWith(".#");
      return isKept ? { name: entry.name, path, isFolder: target?.isDirectory() ?? false, isLink } : [];
    });
    return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw asProblem(folder, error);
  }
}

function linkTarget(path: string): { isFile(): boolean; isDirectory(): boolean } | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
