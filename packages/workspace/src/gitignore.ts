import type { SourceFolder } from "./manifest.js";
import { childPath, foldersUpFrom, parentOf, pathBelow, resolvePath } from "./paths.js";
import { PatternList } from "./patterns.js";
import type { Workspace } from "./workspace.js";

/** The lists that apply in a folder, innermost first. */
export type Gitignores = readonly PatternList[];

/** The innermost list that has an opinion decides. */
function isIgnored(gitignores: Gitignores, path: string, isFolder: boolean): boolean {
  for (const gitignore of gitignores) {
    const verdict = gitignore.test(path, isFolder);
    if (verdict !== undefined) return verdict;
  }
  return false;
}

/** The compiler knows no .gitignore, so that hides only what the compiler does not build. */
export function isHiddenByGit(workspace: Workspace, gitignores: Gitignores, path: string, isFolder: boolean): boolean {
  if (!isIgnored(gitignores, path, isFolder)) return false;
  const members = [...foldersUpFrom(parentOf(path))].flatMap((above) => {
    const found = workspace.membersAround(above);
    return found?.root === above ? found.projects() : [];
  });
  const outer = workspace.soundProjectAround(parentOf(path));
  const touches = ({ path: folder }: SourceFolder): boolean =>
    folder === path || (pathBelow(folder, path) ?? pathBelow(path, folder)) !== undefined;
  return ![...(outer ? [outer] : []), ...members].some(({ sourceFolders }) => sourceFolders.some(touches));
}

/** The lists inside a folder that is entered, whatever the outer ones say of the folder itself. */
export function gitignoresIn(
  workspace: Workspace,
  folder: string,
  outer: Gitignores,
  has: (name: string) => boolean,
): Gitignores {
  const listAt = (path: string): PatternList[] =>
    workspace.exists(path) ? [new PatternList(folder, workspace.read(path).text.split(/\r\n?|\n/))] : [];
  // A repository inside another is not bound by that one's lists.
  const inherited = has(".git")
    ? listAt(resolvePath(gitFolderOf(workspace, folder), "info/exclude"))
    : outer.map((list) => (list.test(folder, true) ? list.except(folder) : list));
  return has(".gitignore") ? [...listAt(childPath(folder, ".gitignore")), ...inherited] : inherited;
}

/** In a submodule or a work tree, `.git` is a file that points elsewhere. */
function gitFolderOf(workspace: Workspace, repository: string): string {
  const follow = (folder: string, name: string): string => {
    const path = childPath(folder, name);
    return workspace.kindOf(path) === "file"
      ? resolvePath(
          folder,
          workspace
            .read(path)
            .text.replace(/^gitdir:/, "")
            .trim(),
        )
      : path;
  };
  const own = follow(repository, ".git");
  return workspace.exists(childPath(own, "commondir")) ? follow(own, "commondir") : own;
}

/** Those up to the repository's root, or outside a repository the project's, except any that ignores `root` itself. */
export function gitignoresAbove(workspace: Workspace, root: string): Gitignores {
  const folders = [...foldersUpFrom(root)];
  const repository = folders.findIndex((folder) => workspace.exists(childPath(folder, ".git")));
  const top = repository >= 0 ? repository : folders.findIndex((folder) => workspace.soundProjectIn(folder));
  let lists: Gitignores = [];
  for (const folder of folders.slice(1, top + 1).reverse()) {
    const outer = isIgnored(lists, folder, true) ? lists.filter((list) => !list.test(folder, true)) : lists;
    lists = gitignoresIn(workspace, folder, outer, (name) => workspace.exists(childPath(folder, name)));
  }
  return isIgnored(lists, root, true) ? lists.filter((list) => !list.test(root, true)) : lists;
}
