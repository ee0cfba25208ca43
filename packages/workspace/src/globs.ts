import { childPath, parentOf } from "./paths.js";
import type { Workspace } from "./workspace.js";

/** `*` and `?` stay inside a name, and `**` crosses folders. With `braces`, `{a,b}` is a choice. */
export function globToRegExp(glob: string, braces: boolean): RegExp {
  const special: Record<string, string> = { "**": ".*", "*": "[^/]*", "?": "[^/]" };
  const source = glob.replace(/\*\*+|\{[^{}]*\}|[^\w/]/g, (part) => {
    if (part.length < 2 || part[0] === "*") return special[part.slice(0, 2)] ?? `\\${part}`;
    const inner = part.slice(1, -1);
    const spell = (choice: string): string => globToRegExp(choice, false).source.slice(1, -1);
    return braces ? `(?:${inner.split(",").map(spell).join("|")})` : `\\{${spell(inner)}\\}`;
  });
  return new RegExp(`^${source}$`, "s");
}

export function isGlob(text: string): boolean {
  return /[*?]|\{.*,.*\}/.test(text);
}

/** What a pattern names below `root`. As in a shell, wildcards pass over hidden names; also over `node_modules`. */
export function expandGlob(workspace: Workspace, root: string, glob: string): string[] {
  const entriesOf = (folder: string): ReturnType<Workspace["list"]> => {
    try {
      return workspace.list(folder).filter(({ name }) => name !== "node_modules" && !name.startsWith("."));
    } catch {
      return [];
    }
  };
  const withAllBelow = (folder: string): string[] => [
    folder,
    ...entriesOf(folder).flatMap(({ path, isFolder, isLink }) => (isFolder && !isLink ? withAllBelow(path) : [])),
  ];
  let paths = [root];
  for (const segment of glob.split("/").filter((one) => one !== "" && one !== ".")) {
    const pattern = isGlob(segment) ? globToRegExp(segment, true) : undefined;
    paths = paths.flatMap((folder) => {
      if (segment === "**") return withAllBelow(folder);
      if (!pattern) return segment === ".." ? parentOf(folder) : childPath(folder, segment);
      return entriesOf(folder).flatMap(({ name, path }) => (pattern.test(name) ? path : []));
    });
  }
  return [...new Set(paths)].filter((path) => workspace.exists(path));
}
