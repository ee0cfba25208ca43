// Paths are absolute and in the form of their system, which their first character shows. `node:path` would not run
// in a browser, and its stand-ins turn a backslash in a Unix name into a separator.

export type SourceKind = "n4js" | "n4jsx" | "n4jsd";

export function sourceKindOf(path: string): SourceKind | undefined {
  return path.endsWith(".n4js")
    ? "n4js"
    : path.endsWith(".n4jsd")
      ? "n4jsd"
      : path.endsWith(".n4jsx")
        ? "n4jsx"
        : undefined;
}

const WINDOWS_ROOT = /^(?:[A-Za-z]:|[\\/]{2}[^\\/]+[\\/][^\\/]+)[\\/]?/;

function separatorOf(path: string): string {
  return path.startsWith("/") ? "/" : "\\";
}

function rootOf(path: string): string {
  return path.startsWith("/") ? "/" : (WINDOWS_ROOT.exec(path)?.[0] ?? "");
}

/** The path from `folder` down to `path` with `/`, or nothing when `path` is not below it. */
export function pathBelow(folder: string, path: string): string | undefined {
  const prefix = childPath(folder, "");
  if (!path.startsWith(prefix)) return undefined;
  return separatorOf(path) === "/" ? path.slice(prefix.length) : path.slice(prefix.length).replaceAll("\\", "/");
}

export function childPath(folder: string, name: string): string {
  const separator = separatorOf(folder);
  return folder.endsWith(separator) ? folder + name : folder + separator + name;
}

/** A root is its own parent. */
export function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf(separatorOf(path)), rootOf(path).length));
}

export function baseNameOf(path: string): string {
  return path.slice(path.lastIndexOf(separatorOf(path)) + 1);
}

/** `folder`, its parent and so on. */
export function* foldersUpFrom(folder: string): Generator<string> {
  for (let current = folder, previous = ""; current !== previous; previous = current, current = parentOf(current))
    yield current;
}

/** The absolute path that `path` means in `folder`, without `.` and `..`. */
export function resolvePath(folder: string, path: string): string {
  const isUnix = separatorOf(folder) === "/";
  const written = isUnix ? path : path.replaceAll("/", "\\");
  const root = isUnix ? "" : rootOf(written);
  let resolved = root ? childPath(root, "") : written.startsWith(separatorOf(folder)) ? rootOf(folder) : folder;
  for (const name of written.slice(root.length).split(separatorOf(folder))) {
    if (name !== "" && name !== ".") resolved = name === ".." ? parentOf(resolved) : childPath(resolved, name);
  }
  return resolved;
}

/** How `path` is written in `folder`, with `/`. On another drive it stays absolute. */
export function relativePath(folder: string, path: string): string {
  let up = "";
  for (const above of foldersUpFrom(folder)) {
    if (above === path) return up.slice(0, -1) || ".";
    const below = pathBelow(above, path);
    if (below !== undefined) return up + below;
    up += "../";
  }
  return path.replaceAll("\\", "/");
}

export function isInstalled(path: string): boolean {
  return /[/\\]node_modules[/\\]/.test(path);
}

export const COPY_EXTENSION = ".n4lint-copy";

/** Where the old bytes of a file lie while it is being written. The name must not grow past the system's limit. */
export function copyPathOf(path: string): string {
  return childPath(parentOf(path), baseNameOf(path).slice(-60) + COPY_EXTENSION);
}
