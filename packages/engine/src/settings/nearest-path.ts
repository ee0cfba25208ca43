import { nearestName } from "@n4lint/rules";
import { childPath, isGlob, type Workspace } from "@n4lint/workspace/pure";

export function didYouMean(word: string | undefined): string {
  return word === undefined ? "" : `; did you mean "${word}"?`;
}

/** Corrects the typos in a path below `folder`, such as `scr/gen` to `src/gen`. From a wildcard on, it stays as it is. */
export function nearestPath(workspace: Workspace, folder: string, written: string): string | undefined {
  const parts = written.split("/");
  for (const [index, part] of parts.entries()) {
    if (isGlob(part)) break;
    if (part === "" || part === ".") continue;
    if (!workspace.exists(childPath(folder, part))) {
      const meant = nearestName(part, namesIn(workspace, folder));
      if (meant === undefined) return undefined;
      parts[index] = meant;
    }
    folder = childPath(folder, parts[index]!);
  }
  return parts.join("/") === written ? undefined : parts.join("/");
}

function namesIn(workspace: Workspace, folder: string): string[] {
  try {
    return workspace.list(folder).map(({ name }) => name);
  } catch {
    return [];
  }
}
