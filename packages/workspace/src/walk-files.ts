import type { Entry } from "./file-system.js";
import { childPath } from "./paths.js";
import { asProblem, type FileProblem } from "./problem.js";
import type { Workspace } from "./workspace.js";

export interface FileVisitor<State> {
  /** Returns the state for the folder's content, or nothing to skip it. */
  folder(path: string, outer: State): State | undefined;
  file(entry: Entry, state: State): void;
  problem(problem: FileProblem): void;
}

export function isNeverEntered(name: string): boolean {
  return name === "node_modules" || name === ".git";
}

/**
 * Visits the files below `root`, except in `node_modules` and `.git`. Links are followed last and only to what has not
 * been seen, so that loops end and a file appears under its own name.
 */
export function walkFiles<State>(
  workspace: Workspace,
  root: string,
  initial: State,
  visitor: FileVisitor<State>,
): void {
  const seen = new Set<string>();
  const links: [Entry, State][] = [[{ name: "", path: root, isFolder: true, isLink: true }, initial]];

  function visit(entry: Entry, realPath: string, outer: State): void {
    if (seen.has(realPath)) return;
    if (!entry.isFolder) {
      seen.add(realPath);
      return visitor.file(entry, outer);
    }
    try {
      const state = visitor.folder(entry.path, outer);
      if (state === undefined) return;
      seen.add(realPath);
      for (const child of workspace.list(entry.path)) {
        if (isNeverEntered(child.name)) continue;
        if (child.isLink) links.push([child, state]);
        else visit(child, childPath(realPath, child.name), state);
      }
    } catch (error) {
      visitor.problem(asProblem(entry.path, error));
    }
  }

  for (const [entry, state] of links) visit(entry, workspace.realPathOf(entry.path), state);
}
