import { expandGlob, matchesGlob, type Folders } from "./globs.js";
import { relativePath } from "./paths.js";

/** The folders that the patterns of a workspace name. For npm a later pattern lifts an exclusion; for pnpm none does. */
export function memberFolders(
  folders: Folders,
  root: string,
  written: readonly string[],
  tool: "npm" | "pnpm",
): string[] {
  const included: string[] = [];
  let excluded: string[] = [];
  for (const one of written) {
    const [, marks, rest] = /^(!*)(?:\.?\/+)?(.*)$/s.exec(one.replaceAll("\\", "/"))!;
    if (marks!.length % 2 === 1) {
      excluded.push(rest!);
    } else {
      if (tool === "npm") excluded = excluded.filter((exclusion) => !matchesGlob(rest!, exclusion));
      included.push(rest!);
    }
  }
  const isExcluded = (path: string): boolean =>
    /(?:^|\/)node_modules(?:\/|$)/.test(path) || excluded.some((exclusion) => matchesGlob(`${path}/`, exclusion, true));
  return included
    .flatMap((pattern) => expandGlob(folders, root, pattern))
    .filter((folder) => !isExcluded(relativePath(root, folder)));
}
