import { gitignoresAbove, gitignoresIn, isHiddenByGit, type Gitignores } from "./gitignore.js";
import { baseNameOf, childPath, COPY_EXTENSION, copyPathOf, parentOf, pathBelow, sourceKindOf } from "./paths.js";
import type { PatternList } from "./patterns.js";
import { asProblem, FileProblem } from "./problem.js";
import { isOutputFolder, locateModule, whyNotValidated, type NotValidated } from "./project-files.js";
import { isNeverEntered, walkFiles } from "./walk-files.js";
import type { Workspace } from "./workspace.js";

export type SkipReason = NotValidated | "ignore-setting";

export interface Sources {
  /** Absolute paths. */
  readonly files: string[];
  /** How many files were passed over because the compiler does not validate them. */
  readonly notValidated: number;
  /** Those files, and the ones that the settings ignore. */
  readonly skipped: { readonly path: string; readonly reason: SkipReason }[];
  readonly problems: FileProblem[];
}

/** The ignore patterns of the settings that apply to a file, if any. */
export type IgnoredBy = (file: string) => PatternList | undefined;

/** A path to look at. What a search of the folder `root` would skip is skipped here too. */
export interface Target {
  readonly path: string;
  readonly root: string;
  /** A text stands in for the file, so it need not exist. */
  readonly hasText?: boolean;
}

/**
 * Finds the N4JS files that absolute `paths` name. Inside a folder it skips `node_modules`, output folders, what
 * `ignoredBy` names, what .gitignore hides outside the source folders, and what the compiler does not validate. What is named outright is never skipped.
 */
export function findSources(workspace: Workspace, paths: readonly string[], ignoredBy?: IgnoredBy): Sources {
  return findTargets(
    workspace,
    paths.map((path) => ({ path, root: path })),
    ignoredBy,
  );
}

export function findTargets(workspace: Workspace, targets: readonly Target[], ignoredBy?: IgnoredBy): Sources {
  const byRealPath = new Map<string, string>();
  const problems = new Map<string, FileProblem>();
  const problem = (one: FileProblem): void => void problems.set(one.path, one);
  const skipped = new Map<string, SkipReason>();

  const add = (path: string): void => {
    // One walk yields each file once; only several paths can overlap.
    const key = targets.length > 1 ? workspace.realPathOf(path) : path;
    if (!byRealPath.has(key)) byRealPath.set(key, path);
  };

  function addFound(path: string, root: string): void {
    const project = workspace.projectAround(parentOf(path));
    const ignored = ignoredBy?.(path);
    if (isHiddenBy(workspace, ignored, path) && !isHiddenBy(workspace, ignored, root, true))
      return void skipped.set(path, "ignore-setting");
    const isRootInside = project && pathBelow(project.folder, root) !== undefined;
    const namedOutright =
      isRootInside &&
      !locateModule(project, path) &&
      !project.sourceFolders.some((folder) => pathBelow(root, folder.path));
    const reason = project && !namedOutright ? whyNotValidated(workspace, project, path) : undefined;
    if (reason) skipped.set(path, reason);
    else add(path);
  }

  /** A walk comes past the copy of any other file. */
  function noteCopyOf(namedOrLinked: string): void {
    const copy = copyPathOf(workspace.realPathOf(namedOrLinked));
    if (workspace.exists(copy)) problem(leftOver(copy));
  }

  const enter = (path: string, outer: Gitignores): Gitignores =>
    gitignoresIn(workspace, path, outer, (wanted) => workspace.list(path).some(({ name }) => name === wanted));

  function addFile(path: string, root: string, gitignores: Gitignores): void {
    try {
      if (path.endsWith(COPY_EXTENSION)) problem(leftOver(path));
      if (sourceKindOf(path) && !isHiddenByGit(workspace, gitignores, path, false)) addFound(path, root);
    } catch (error) {
      problem(asProblem(path, error));
    }
  }

  /** The lists that a search of `root` holds when it comes to `path`, if it ever does. */
  function gitignoresOnTheWay(root: string, path: string): Gitignores | undefined {
    let [folder, gitignores] = [root, gitignoresAbove(workspace, root)];
    for (const name of pathBelow(root, path)?.split("/") ?? []) {
      if (isNeverEntered(name)) return undefined;
      if (folder !== root && (isOutput(workspace, folder) || isHiddenByGit(workspace, gitignores, folder, true)))
        return undefined;
      gitignores = gitignoresIn(workspace, folder, gitignores, (wanted) => workspace.exists(childPath(folder, wanted)));
      folder = childPath(folder, name);
    }
    return gitignores;
  }

  function addTarget({ path, root, hasText }: Target): void {
    const kind = hasText ? "file" : workspace.kindOf(path);
    if (!kind) throw new FileProblem(path, "no such file or folder");
    if (kind === "file" && !hasText) noteCopyOf(path);
    if (kind === "file" && path === root) {
      if (!hasText && !sourceKindOf(path)) throw new FileProblem(path, "this is no .n4js, .n4jsx or .n4jsd file");
      return hasText ? void byRealPath.set(path, path) : add(path);
    }
    const above = gitignoresOnTheWay(root, path);
    if (!above) return;
    if (kind === "file") return addFile(path, root, above);
    walkFiles<Gitignores>(workspace, path, above, {
      folder(folder, outer) {
        const isSkipped =
          folder !== root && (isOutput(workspace, folder) || isHiddenByGit(workspace, outer, folder, true));
        return isSkipped ? undefined : enter(folder, outer);
      },
      file(entry, gitignores) {
        if (entry.isLink) noteCopyOf(entry.path);
        addFile(entry.path, root, gitignores);
      },
      problem,
    });
  }

  for (const target of targets) {
    try {
      addTarget(target);
    } catch (error) {
      problem(asProblem(target.path, error));
    }
  }
  const files = [...byRealPath.values()];
  for (const path of files) skipped.delete(path);
  const notValidated = [...skipped.values()].filter((reason) => reason !== "ignore-setting").length;
  return {
    files,
    notValidated,
    skipped: [...skipped].map(([path, reason]) => ({ path, reason })),
    problems: [...problems.values()],
  };
}

function leftOver(copy: string): FileProblem {
  return new FileProblem(
    copy,
    "a run was killed while it wrote the file of this name, whose old text this is; compare the two, and delete this one",
  );
}

/** Whether the patterns name the path, as it is written or with the links to its folder followed. */
export function isHiddenBy(
  workspace: Workspace,
  patterns: PatternList | undefined,
  path: string,
  isFolder = false,
): boolean {
  if (!patterns) return false;
  const real = (): string =>
    isFolder ? workspace.realPathOf(path) : childPath(workspace.realPathOf(parentOf(path)), baseNameOf(path));
  return patterns.test(path, isFolder) ?? patterns.test(real(), isFolder) ?? false;
}

function isOutput(workspace: Workspace, folder: string): boolean {
  const project = workspace.soundProjectAround(parentOf(folder));
  return project !== undefined && isOutputFolder(project, folder);
}
