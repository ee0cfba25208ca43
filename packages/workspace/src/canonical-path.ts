import { baseNameOf, childPath, parentOf, pathBelow, resolvePath } from "./paths.js";
import { locateModule } from "./project-files.js";
import type { Workspace } from "./workspace.js";

/**
 * The one spelling of an absolute path, under which other projects find its project too. Links up to the project's folder
 * are followed, and a drive letter gets its case. Links inside a project stay, since they decide where a file belongs.
 */
export function canonicalPath(workspace: Workspace, written: string): string {
  const path = written.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  if (leadsIntoProject(workspace, path)) return workspace.realPathOf(path);
  const isFolder = workspace.exists(path) && workspace.kindOf(path) === "folder";
  const folder = workspace.soundProjectAround(isFolder ? path : parentOf(path))?.folder;
  if (folder !== undefined) return resolvePath(workspace.realPathOf(folder), pathBelow(folder, path) ?? "");
  return isFolder ? workspace.realPathOf(path) : childPath(workspace.realPathOf(parentOf(path)), baseNameOf(path));
}

/** Whether a link leads from outside all sources to a file or folder below a project, which would otherwise go unseen. */
function leadsIntoProject(workspace: Workspace, path: string): boolean {
  const real = workspace.realPathOf(path);
  const project = real === path ? undefined : workspace.soundProjectAround(parentOf(real));
  if (!project || workspace.soundProjectIn(path)) return false;
  const around = workspace.soundProjectAround(parentOf(path));
  return !around || (workspace.realPathOf(around.folder) !== project.folder && !locateModule(around, path));
}
