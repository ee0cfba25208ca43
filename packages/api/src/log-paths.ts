import { existsSync } from "node:fs";
import { posix, resolve } from "node:path";
import { logPath } from "@n4lint/diagnostics";
import { pathBelow } from "@n4lint/workspace";
import { UsageError } from "./errors.js";

/** Finds the checked files that a log means. It may come from another folder, machine or operating system. */
export class LogPaths {
  readonly #paths: ReadonlySet<string>;
  readonly #byName = new Map<string, string[]>();
  readonly #projectFolder: (path: string) => string | undefined;

  constructor(paths: readonly string[], projectFolder: (path: string) => string | undefined) {
    this.#paths = new Set(paths);
    this.#projectFolder = projectFolder;
    for (const path of paths) {
      const name = posix.basename(logPath(path));
      if (!this.#byName.get(name)?.push(path)) this.#byName.set(name, [path]);
    }
  }

  /** `bases` are the folders that relative paths most likely start from. */
  match(files: readonly string[], bases: readonly string[], logName: string): Map<string, string> {
    // All relative paths of a log share one base: the likely one under which most of them exist.
    const exists = (path: string): boolean => this.#paths.has(path) || existsSync(path);
    const hits = bases.map((base) => files.filter((file) => exists(resolve(base, file))).length);
    const base = bases[hits.indexOf(Math.max(...hits))]!;
    const matched = new Map<string, string>();
    for (const file of files) {
      const direct = resolve(base, file);
      // A file that exists but is not checked must not be taken for a namesake.
      const path = exists(direct) ? direct : this.#byEnding(file, logName);
      if (path !== undefined && this.#paths.has(path)) matched.set(file, path);
    }
    return matched;
  }

  /** The file whose path ends most like the log's, provided that they share all of the log's or of the project's part. */
  #byEnding(file: string, logName: string): string | undefined {
    const theirs = posix
      .normalize(file)
      .split("/")
      .filter((segment) => segment !== "..");
    let best: string[] = [];
    let longest = 0;
    for (const path of this.#byName.get(theirs.at(-1)!) ?? []) {
      const ours = logPath(path).split("/");
      if (theirs.includes("node_modules") !== ours.includes("node_modules")) continue;
      let shared = 1;
      while (shared < theirs.length && theirs.at(-shared - 1) === ours.at(-shared - 1)) shared++;
      const folder = this.#projectFolder(path);
      const insideProject = folder === undefined ? 1 : pathBelow(folder, path)!.split("/").length;
      if (shared < Math.min(theirs.length, insideProject) || shared < longest) continue;
      best = shared > longest ? [path] : [...best, path];
      longest = shared;
    }
    if (best.length > 1)
      throw new UsageError(
        `${logName}: ${file} could mean ${best.length} of the checked files; run n4lint in the folder that the log is about`,
      );
    return best[0];
  }
}
