import { childPath, foldersUpFrom, parentOf, pathBelow, sourceKindOf } from "./paths.js";
import { PatternList } from "./patterns.js";
import { asProblem, FileProblem } from "./problem.js";
import { isOutputFolder, isValidated, locateModule } from "./project-files.js";
import { walkFiles } from "./walk-files.js";
import type { Workspace } from "./workspace.js";

export interface Sources {
  /** Absolute paths. */
  readonly files: string[];
  /** How many files were passed over because the compiler does not validate them. */
  readonly notValidated: number;
  readonly problems: FileProblem[];
}

/** The ignore patterns of the settings that apply to a file, if any. */
export type IgnoredBy = (file: string) => PatternList | undefined;

/**
 * Finds the N4JS files that absolute `paths` name. Inside a folder it skips `node_modules`, output folders, what
 * .gitignore or `ignoredBy` names, and what the compiler does not validate. What is named outright is never skipped.
 */
export function findSources(workspace: Workspace, paths: readonly string[], ignoredBy?: IgnoredBy): Sources {
  const byRealPath = new Map<string, string>();
  const problems = new Map<string, FileProblem>();
  const problem = (one: FileProblem): void => void problems.set(one.path, one);
  let notValidated = 0;

  const add = (path: string): void => {
    // One walk yields each file once; only several paths can overlap.
    const key = paths.length > 1 ? workspace.realPathOf(path) : path;
    if (!byRealPath.has(key)) byRealPath.set(key, path);
  };

  function addFound(path: string, root: string): void {
    const project = workspace.projectAround(parentOf(path));
    const ignored = ignoredBy?.(path);
    if (ignored?.test(path) && !ignored.test(root, true)) return;
    const isRootInside = project && pathBelow(project.folder, root) !== undefined;
    const namedOutright =
      isRootInside &&
      !locateModule(project, path) &&
      !project.sourceFolders.some((folder) => pathBelow(root, folder.path));
    if (!project || namedOutright || isValidated(project, path)) add(path);
    else notValidated++;
  }

  function addFolder(root: string): void {
    walkFiles<readonly PatternList[]>(workspace, root, gitignoresAbove(workspace, root), {
      folder(path, outer) {
        if (path !== root && (isIgnored(outer, path, true) || isOutput(workspace, path))) return undefined;
        return workspace.list(path).some(({ name }) => name === ".gitignore")
          ? [...gitignoreIn(workspace, path), ...outer]
          : outer;
      },
      file({ path }, gitignores) {
        try {
          if (sourceKindOf(path) && !isIgnored(gitignores, path, false)) addFound(path, root);
        } catch (error) {
          problem(asProblem(path, error));
        }
      },
      problem,
    });
  }

  for (const path of paths) {
    try {
      const kind = workspace.kindOf(path);
      if (!kind) throw new FileProblem(path, "no such file or folder");
      if (kind === "folder") addFolder(path);
      else if (sourceKindOf(path)) add(path);
      else throw new FileProblem(path, "this is no .n4js, .n4jsx or .n4jsd file");
    } catch (error) {
      problem(asProblem(path, error));
    }
  }
  return { files: [...byRealPath.values()], notValidated, problems: [...problems.values()] };
}

function isOutput(workspace: Workspace, folder: string): boolean {
  const project = workspace.soundProjectAround(parentOf(folder));
  return project !== undefined && isOutputFolder(project, folder);
}

/** The innermost .gitignore that has an opinion decides. */
function isIgnored(gitignores: readonly PatternList[], path: string, isFolder: boolean): boolean {
  for (const gitignore of gitignores) {
    const verdict = gitignore.test(path, isFolder);
    if (verdict !== undefined) return verdict;
  }
  return false;
}

function gitignoreIn(workspace: Workspace, folder: string): PatternList[] {
  const path = childPath(folder, ".gitignore");
  return workspace.exists(path) ? [new PatternList(folder, workspace.read(path).text.split(/\r\n?|\n/))] : [];
}

/** Those up to the repository's root, or outside a repository the project's, except any that ignores `root` itself. */
function gitignoresAbove(workspace: Workspace, root: string): PatternList[] {
  const folders = [...foldersUpFrom(root)];
  const repository = folders.findIndex((folder) => workspace.exists(childPath(folder, ".git")));
  const top = repository >= 0 ? repository : folders.findIndex((folder) => workspace.soundPackageIn(folder)?.project);
  return folders
    .slice(1, top + 1)
    .flatMap((folder) => gitignoreIn(workspace, folder))
    .filter((gitignore) => !gitignore.test(root, true));
}
