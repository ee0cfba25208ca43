import {
  expandGlob,
  FileProblem,
  isGlob,
  isHiddenBy,
  parentOf,
  pathBelow,
  sourceKindOf,
  type Target,
  type Workspace,
} from "@n4lint/workspace/pure";
import { UNNAMED, type Inputs } from "../program/inputs.js";
import type { FileNames } from "./file-names.js";

/** The files and folders that the arguments name. With `forceExclude`, without those that a plain check would skip. */
export function resolveNamed(
  inputs: Inputs,
  names: FileNames,
  named: readonly string[],
  forceExclude = false,
): Target[] {
  const { workspace } = inputs;
  const overlaid = new Set(inputs.sources.overlaidPaths());

  function isIgnoredBySettings(path: string): boolean {
    try {
      return isHiddenBy(workspace, inputs.settingsFor(path).ignoredFiles, path, workspace.kindOf(path) === "folder");
    } catch (error) {
      // The check reports the broken package.json.
      if (error instanceof FileProblem) return false;
      throw error;
    }
  }

  return (named.length > 0 ? named : ["."]).flatMap((written): Target | Target[] => {
    if (written === UNNAMED) return { path: written, root: written, hasText: true };
    const path = names.pathOf(written);
    const hasText = overlaid.has(path);
    const exists = hasText || workspace.exists(path);
    // A file may have `*` or braces in its name.
    if (!exists && isGlob(written)) {
      const parts = written.split(/[/\\]/);
      const fixed = parts.findIndex(isGlob);
      const root = names.pathOf(parts.slice(0, fixed).join("/") + (fixed > 0 ? "/" : ""));
      return expandGlob(workspace, root, parts.slice(fixed).join("/"))
        .filter((one) => !isIgnoredBySettings(one))
        .map((one) => ({ path: one, root: pathBelow(root, one) === undefined ? one : root }));
    }
    if (!forceExclude) return { path, root: path, hasText };
    // The search would not refuse a file of another kind, even one that has just been deleted.
    if ((!exists && !sourceKindOf(path)) || isIgnoredBySettings(path)) return [];
    return { path, root: searchRootFor(workspace, names.cwd, path), hasText };
  });
}

function searchRootFor(workspace: Workspace, cwd: string, path: string): string {
  if (path === cwd || pathBelow(cwd, path) !== undefined) return cwd;
  return workspace.soundProjectAround(parentOf(path))?.folder ?? parentOf(path);
}
