import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { IncrementalCheck, UsageError, type CheckOptions } from "@n4lint/api";
import { conclude, writeReport, type ReportFlags } from "./report.js";
import { count, EXIT, print, reportFailure, stdoutIsTerminal, tell, type ExitCode } from "./terminal.js";

const SETTINGS = ["package.json", "manifest.n4mf", "pnpm-workspace.yaml", ".gitignore"];
/** node_modules is too large to watch, and these change with it. */
const LOCK_FILES = ["package-lock.json", "yarn.lock", "pnpm-lock.yaml"];
/** Gathers the events of one save or rename. */
const SETTLE_MS = 5;
/** chokidar drops a file's changes for 50 ms after one, so the file is looked at once more. */
const LOOK_AGAIN_MS = 80;

const matters = (path: string): boolean =>
  /\.(?:n4js[dx]?|d\.ts)$/.test(path) || [...SETTINGS, ...LOCK_FILES].includes(basename(path));

function stampOf(path: string): string {
  const stats = existsSync(path) ? statSync(path, { throwIfNoEntry: false }) : undefined;
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs}`;
}

/** The folder that holds all that a path or glob names. */
function folderOf(named: string): string {
  let folder = resolve(named);
  while (!existsSync(folder) || !statSync(folder).isDirectory()) folder = dirname(folder);
  return folder;
}

function settingsAbove(folder: string): string[] {
  const above = dirname(folder);
  const here = [...SETTINGS, ...LOCK_FILES].map((name) => join(above, name)).filter(existsSync);
  return above === folder ? [] : [...here, ...settingsAbove(above)];
}

/** Reports, and reports again after each change, until the process is stopped. */
export async function watch(paths: string[], options: CheckOptions, flags: ReportFlags): Promise<ExitCode> {
  const incremental = new IncrementalCheck(paths, options);
  const watcher = (await import("chokidar")).watch([], {
    ignoreInitial: true,
    ignored: (path, stats) =>
      ["node_modules", ".git"].includes(basename(path)) || (stats?.isFile() === true && !matters(path)),
  });
  const roots: string[] = [];
  const pending = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  function cover(folders: readonly string[]): void {
    const isBelow = (root: string, folder: string): boolean => relative(root, folder).split(sep)[0] !== "..";
    const fresh = folders.filter((folder) => !roots.some((root) => isBelow(root, folder)) && roots.push(folder));
    if (fresh.length > 0) watcher.add([...fresh, ...new Set(fresh.flatMap(settingsAbove))]);
  }

  function report(changed: string[]): void {
    const result = incremental.check(changed);
    if (stdoutIsTerminal() && flags.outputFile === undefined) print("\u001b[2J\u001b[H");
    writeReport(result, flags, print);
    conclude(result, flags);
    cover(incremental.projectFolders.filter((folder) => !folder.split(sep).includes("node_modules")));
    tell(`Watching for changes${changed.length > 0 ? ` (${count(result.rechecked, "file")} checked again)` : ""}.`);
  }

  function settle(): void {
    const stamps = new Map([...pending].map((path) => [path, stampOf(path)]));
    pending.clear();
    try {
      // A project is also known under its real path.
      report([...new Set([...stamps.keys()].flatMap((path) => [path, existsSync(path) ? realpathSync(path) : path]))]);
    } catch (error) {
      reportFailure(error);
      tell("Watching for changes.");
    }
    setTimeout(() => stamps.forEach((stamp, path) => stampOf(path) !== stamp && note(path)), LOOK_AGAIN_MS);
  }

  function note(path: string): void {
    if (!matters(path)) return;
    pending.add(resolve(path));
    clearTimeout(timer);
    timer = setTimeout(settle, SETTLE_MS);
  }

  try {
    // Watching starts first, so that no change during the first check is lost.
    await new Promise<void>((ready, fail) => {
      watcher.once("ready", ready).once("error", (error) => fail(cannotWatch(error)));
      cover((paths.length > 0 ? paths : ["."]).map(folderOf));
    });
    watcher.on("all", (_, path) => note(path));
    report([]);
    await new Promise<void>((stop, fail) => {
      watcher.on("error", (error) => fail(cannotWatch(error)));
      process.once("SIGINT", () => stop()).once("SIGTERM", () => stop());
    });
    return EXIT.clean;
  } finally {
    await watcher.close();
  }
}

function cannotWatch(error: unknown): UsageError {
  return new UsageError(`cannot watch the files: ${(error as Error).message}`);
}
