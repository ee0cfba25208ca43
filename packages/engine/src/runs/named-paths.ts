import {
  expandGlob,
  FileProblem,
  isGlob,
  isHiddenBy,
  locateModule,
  parentOf,
  pathBelow,
  resolvePath,
  sourceKindOf,
  type Target,
  type Workspace,
} from "@n4lint/workspace/internal";
import { UNNAMED, type Program } from "../program/program.js";

export interface NamedPaths {
  readonly targets: Target[];
  /** By real path, how the user has named what is checked there. */
  readonly links: Map<string, string>;
}

/** What the user's words stand for. With `forceExclude`, each is sifted as a search of the working directory would. */
export function resolveNamed(
  program: Program,
  cwd: string,
  named: readonly string[],
  forceExclude = false,
): NamedPaths {
  const { workspace } = program;
  const overlaid = new Set(program.sources.overlaidPaths());
  const links = new Map<string, string>();

  function isIgnoredBySettings(path: string): boolean {
    try {
      return isHiddenBy(workspace, program.settingsFor(path).ignoredFiles, path, workspace.kindOf(path) === "folder");
    } catch (error) {
      // The check reports the broken package.json.
      if (error instanceof FileProblem) return false;
      throw error;
    }
  }

  const targets = (named.length > 0 ? named : ["."]).flatMap((written): Target | Target[] => {
    if (written === UNNAMED) return { path: written, root: written, hasText: true };
    let path = resolvePath(cwd, written);
    const hasText = overlaid.has(path);
    const exists = hasText || workspace.exists(path);
    // A file may have `*` or braces in its name.
    if (!exists && isGlob(written)) {
      const parts = written.split(/[/\\]/);
      const fixed = parts.findIndex(isGlob);
      const root = resolvePath(cwd, parts.slice(0, fixed).join("/") + (fixed > 0 ? "/" : ""));
      return expandGlob(workspace, root, parts.slice(fixed).join("/"))
        .filter((one) => !isIgnoredBySettings(one))
        .map((one) => ({ path: one, root: pathBelow(root, one) === undefined ? one : root }));
    }
    if (!hasText && leadsIntoProject(workspace, path)) {
      links.set(workspace.realPathOf(path), path);
      path = workspace.realPathOf(path);
    }
    if (!forceExclude) return { path, root: path, hasText };
    // The search would not refuse a file of another kind, even one that has just been deleted.
    if ((!exists && !sourceKindOf(path)) || isIgnoredBySettings(path)) return [];
    return { path, root: searchRootFor(workspace, cwd, path), hasText };
  });
  return { targets, links };
}

/** Whether a link leads from outside all sources to a file or folder below a project, which would otherwise go unseen. */
function leadsIntoProject(workspace: Workspace, path: string): boolean {
  const real = workspace.realPathOf(path);
  const project = real === path ? undefined : workspace.soundProjectAround(parentOf(real));
  if (!project || workspace.soundProjectIn(path)) return false;
  const around = workspace.soundProjectAround(parentOf(path));
  return !around || (workspace.realPathOf(around.folder) !== project.folder && !locateModule(around, path));
}

function searchRootFor(workspace: Workspace, cwd: string, path: string): string {
  if (path === cwd || pathBelow(cwd, path) !== undefined) return cwd;
  return workspace.soundProjectAround(parentOf(path))?.folder ?? parentOf(path);
}
