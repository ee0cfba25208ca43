import { readdirSync, realpathSync, statSync } from "node:fs";
import type yaml from "yaml";
import type { Entry, FileSystem } from "./file-system.js";
import { readTextFile } from "./files.js";
import { childPath, sourceKindOf } from "./paths.js";
import { requireLate } from "./require-late.js";
import { Workspace as AnyWorkspace } from "./workspace.js";

export const disk: FileSystem = {
  kindOf(path) {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? "folder" : "file");
  },
  list: readEntries,
  read: readTextFile,
  realPath: (path) => realpathSync.native(path),
  parseYaml: (text) => requireLate<typeof yaml>("yaml").parse(text) as unknown,
};

/** A view of the disk that reads each folder and package.json once. Make a new one to see changes. */
export class Workspace extends AnyWorkspace {
  constructor() {
    super(disk);
  }
}

function readEntries(folder: string): Entry[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = childPath(folder, entry.name);
    const isLink = entry.isSymbolicLink();
    const target = isLink ? linkTarget(path) : entry;
    // A dangling link with a source file's name stays, so that it is reported. Reading a pipe would block.
    const isKept = target
      ? target.isFile() || target.isDirectory()
      : sourceKindOf(path) !== undefined && !entry.name.startsWith(".#");
    return isKept ? { name: entry.name, path, isFolder: target?.isDirectory() ?? false, isLink } : [];
  });
}

function linkTarget(path: string): { isFile(): boolean; isDirectory(): boolean } | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
