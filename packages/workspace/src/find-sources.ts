import { gitignoresAbove, gitignoresIn, isIgnored, type Gitignores } from "./gitignore.js";
import { parentOf, pathBelow, sourceKindOf } from "./paths.js";
import type { PatternList } from "./patterns.js";
import { asProblem, FileProblem } from "./problem.js";
import { isOutputFolder, locateModule, whyNotValidated, type NotValidated } from "./project-files.js";
import { walkFiles } from "./walk-files.js";
import type { Workspace } from "./workspace.js";

export type SkipReason = NotValidated | "gitignore" | "ignore-setting";

export interface Sources {
  /** Absolute paths. */
  readonly files: string[];
  /** How many files were passed over because the compiler does not validate them. */
  readonly notValidated: number;
  /** Those files, the ones that the settings ignore, and the ones in source folders that git ignores. */
  readonly skipped: { readonly path: string; readonly reason: SkipReason }[];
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
  const skipped = new Map<string, SkipReason>();

  const add = (path: string): void => {
    // One walk yields each file once; only several paths can overlap.
    const key = paths.length > 1 ? workspace.realPathOf(path) : path;
    if (!byRealPath.has(key)) byRealPath.set(key, path);
  };

  function addFound(path: string, root: string): void {
    const project = workspace.projectAround(parentOf(path));
    const ignored = ignoredBy?.(path);
    if (ignored?.test(path) && !ignored.test(root, true)) return void skipped.set(path, "ignore-setting");
    const isRootInside = project && pathBelow(project.folder, root) !== undefined;
    const namedOutright =
      isRootInside &&
      !locateModule(project, path) &&
      !project.sourceFolders.some((folder) => pathBelow(root, folder.path));
    const reason = project && !namedOutright ? whyNotValidated(workspace, project, path) : undefined;
    if (reason) skipped.set(path, reason);
    else add(path);
  }

  /** The compiler knows no .gitignore, so what that hides in a source folder goes unchecked here but not there. */
  function noteHidden(hidden: string, isFolder: boolean): void {
    const project = workspace.soundProjectAround(parentOf(hidden));
    if (!project) return;
    const note = (path: string): void => {
      if (sourceKindOf(path) && !whyNotValidated(workspace, project, path)) skipped.set(path, "gitignore");
    };
    if (!isFolder) return note(hidden);
    const holdsSources = (folder: string): boolean =>
      !workspace.soundProjectIn(folder) &&
      project.sourceFolders.some(
        ({ path }) => path === folder || (pathBelow(path, folder) ?? pathBelow(folder, path)) !== undefined,
      );
    walkFiles(workspace, hidden, true, {
      folder: (path) => holdsSources(path) || undefined,
      file: ({ path }) => note(path),
      problem: () => undefined,
    });
  }

  function addFolder(root: string): void {
    walkFiles<Gitignores>(workspace, root, gitignoresAbove(workspace, root), {
      folder(path, outer) {
        if (path !== root && isOutput(workspace, path)) return undefined;
        if (path !== root && isIgnored(outer, path, true)) return void noteHidden(path, true);
        return gitignoresIn(workspace, path, outer, (wanted) =>
          workspace.list(path).some(({ name }) => name === wanted),
        );
      },
      file({ path }, gitignores) {
        try {
          if (!sourceKindOf(path)) return;
          if (isIgnored(gitignores, path, false)) noteHidden(path, false);
          else addFound(path, root);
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
  const files = [...byRealPath.values()];
  for (const path of files) skipped.delete(path);
  const notValidated = [...skipped.values()].filter(
    (reason) => reason !== "gitignore" && reason !== "ignore-setting",
  ).length;
  return {
    files,
    notValidated,
    skipped: [...skipped].map(([path, reason]) => ({ path, reason })),
    problems: [...problems.values()],
  };
}

function isOutput(workspace: Workspace, folder: string): boolean {
  const project = workspace.soundProjectAround(parentOf(folder));
  return project !== undefined && isOutputFolder(project, folder);
}
