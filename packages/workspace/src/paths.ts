import { dirname, sep } from "node:path";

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

/** The path from `folder` down to `path` with `/`, or nothing when `path` is not below it. Both are absolute. */
export function pathBelow(folder: string, path: string): string | undefined {
  const prefix = folder.endsWith(sep) ? folder : folder + sep;
  if (!path.startsWith(prefix)) return undefined;
  return sep === "/" ? path.slice(prefix.length) : path.slice(prefix.length).replaceAll(sep, "/");
}

export function childPath(folder: string, name: string): string {
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** `folder`, its parent and so on. */
export function* foldersUpFrom(folder: string): Generator<string> {
  for (let current = folder, previous = ""; current !== previous; previous = current, current = dirname(current))
    yield current;
}
