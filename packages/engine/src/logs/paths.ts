import { addToGroup } from "@n4lint/model";
import { logPath } from "@n4lint/diagnostics";
import {
  baseNameOf,
  canonicalPath,
  childPath,
  foldersUpFrom,
  parentOf,
  pathBelow,
  resolvePath,
  sourceKindOf,
  type Workspace,
} from "@n4lint/workspace/pure";
import { UsageError } from "../errors.js";
import type { LoadedLog } from "./load.js";

/** Finds the files that a log means. It may come from another folder, machine or operating system. */
export class LogPaths {
  readonly #paths: ReadonlySet<string>;
  readonly #byName = new Map<string, string[]>();
  /** The folders of the checked projects and of their workspaces. */
  readonly #owners: ReadonlySet<string>;
  readonly #workspace: Workspace;
  readonly #cwd: string;

  constructor(paths: readonly string[], workspace: Workspace, cwd: string) {
    this.#paths = new Set(paths);
    this.#workspace = workspace;
    this.#cwd = cwd;
    const projects = [...new Set(paths.flatMap((path) => this.projectFolderOf(path) ?? []))];
    this.#owners = new Set(projects.flatMap((folder) => [folder, workspace.membersAround(folder)?.root ?? folder]));
    const manifests = [...this.#owners].map((folder) => childPath(folder, "package.json"));
    for (const path of [...paths, ...manifests]) addToGroup(this.#byName, baseNameOf(path), path);
  }

  projectFolderOf(path: string): string | undefined {
    return this.#workspace.soundProjectAround(parentOf(path))?.folder;
  }

  /**
   * The path of each of the log's N4JS `files` that exists here, checked or not, and of each other file with an error
   * that belongs to a checked project. `fits` tells whether a text suits one.
   */
  match(log: LoadedLog, files: readonly string[], fits: (file: string, path: string) => boolean): Map<string, string> {
    const sources = files.filter(sourceKindOf);
    const base = log.isCurrent ? log.folder : this.#compiledFolder(log, sources.filter(isOwnSource), fits);
    const failed = log.entries.flatMap(({ file, severity }) => (severity === "error" ? logPath(file) : []));
    const matched = new Map<string, string>();
    for (const file of new Set([...sources, ...failed])) {
      const written = resolvePath(base, file);
      const direct = this.#paths.has(written) ? written : canonicalPath(this.#workspace, written);
      // A file that exists but is not checked must not be taken for a namesake.
      const path = this.#exists(direct) ? direct : this.#byEnding(file, log.name);
      if (path !== undefined && (sourceKindOf(path) || this.#isOwned(path))) matched.set(file, path);
    }
    return matched;
  }

  #isOwned(path: string): boolean {
    return this.#owners.has(parentOf(path)) || this.#owners.has(this.projectFolderOf(path) ?? "");
  }

  #exists(path: string): boolean {
    return this.#paths.has(path) || this.#workspace.exists(path);
  }

  /** Relative paths start at the folder that was compiled: the one where most of them exist, and then fit best. */
  #compiledFolder(log: LoadedLog, named: readonly string[], fits: (file: string, path: string) => boolean): string {
    const cwd = this.#cwd;
    const files = named.filter((file) => !/^(?:\/|[A-Za-z]:)/.test(file));
    const count = (base: string, test: (file: string, path: string) => boolean): number =>
      files.filter((file) => test(file, resolvePath(base, file))).length;
    const checkedIn = (base: string): number => count(base, (_, path) => this.#paths.has(path));

    const projects = new Set([...this.#paths].map((path) => this.projectFolderOf(path) ?? cwd));
    const around = new Set([cwd, log.folder, ...[...projects].flatMap((folder) => [...foldersUpFrom(folder)])]);
    const likely = [...around].filter((base) => checkedIn(base) > 0);
    if (likely.length === 0) return count(log.folder, (_, path) => this.#exists(path)) > 0 ? log.folder : cwd;

    // The log may as well be about a neighbour that is not checked.
    const parents = new Set([cwd, ...likely.filter((base) => base !== cwd).map((base) => parentOf(base))]);
    const neighbours = [...parents].flatMap((parent) => this.#projectsIn(parent));
    const present = bestOf([...new Set([cwd, log.folder, ...likely, ...neighbours])], (base) =>
      count(base, (_, path) => this.#exists(path)),
    );
    const best = bestOf(present, (base) => count(base, (file, path) => this.#exists(path) && fits(file, path)));
    const checked = best.filter((base) => likely.includes(base));
    if (best.length === 1 || checked.length === 0) return best[0]!;
    const isAtHand = (base: string): boolean =>
      [...foldersUpFrom(cwd)].includes(base) || (base === log.folder && !best.includes(cwd));
    if (checked.length === 1 && isAtHand(checked[0]!)) return checked[0]!;
    throw ambiguity(log.name, `it fits the files in both ${best[0]} and ${best[1]}`);
  }

  #projectsIn(parent: string): string[] {
    const workspace = this.#workspace;
    try {
      return workspace
        .list(parent)
        .flatMap(({ path, isFolder }) => (isFolder && workspace.soundPackageIn(path) ? path : []));
    } catch {
      return [];
    }
  }

  /** The file whose path ends most like the log's, provided that they share all of the log's or of the project's part. */
  #byEnding(file: string, logName: string): string | undefined {
    const theirs = file.split("/").filter((segment) => segment !== ".." && segment !== ".");
    let best: string[] = [];
    let longest = 0;
    for (const path of this.#byName.get(theirs.at(-1)!) ?? []) {
      const ours = logPath(path).split("/");
      if (theirs.includes("node_modules") !== ours.includes("node_modules")) continue;
      let shared = 1;
      while (shared < theirs.length && theirs.at(-shared - 1) === ours.at(-shared - 1)) shared++;
      const folder = this.projectFolderOf(path);
      const insideProject = folder === undefined ? 1 : pathBelow(folder, path)!.split("/").length;
      if (shared < Math.min(theirs.length, insideProject) || shared < longest) continue;
      best = shared > longest ? [path] : [...best, path];
      longest = shared;
    }
    if (best.length > 1) throw ambiguity(logName, `${file} could mean ${best.length} of the checked files`);
    return best[0];
  }
}

export function isOwnSource(file: string): boolean {
  return !file.split("/").includes("node_modules");
}

function bestOf(folders: readonly string[], score: (folder: string) => number): readonly string[] {
  if (folders.length === 1) return folders;
  const scores = folders.map(score);
  const highest = Math.max(...scores);
  return folders.filter((_, index) => scores[index] === highest);
}

function ambiguity(logName: string, cause: string): UsageError {
  return new UsageError(
    `${logName}: ${cause}, so it is ambiguous; run n4lint in the folder that was compiled, on its sources`,
  );
}
