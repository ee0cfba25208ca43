import { MODULE_EXTENSION, type ModuleFilter, type ProjectManifest, type SourceFolder } from "./manifest.js";
import { pathBelow, sourceKindOf } from "./paths.js";
import { walkFiles } from "./walk-files.js";
import type { Workspace } from "./workspace.js";

export interface ModuleLocation {
  readonly folder: SourceFolder;
  /** The path from the source folder, without extension. */
  readonly specifier: string;
}

/** Where a file lies in its project. Of nested source folders the compiler takes the first, and so does this. */
export function locateModule(project: ProjectManifest, path: string): ModuleLocation | undefined {
  for (const folder of project.sourceFolders) {
    const relative = pathBelow(folder.path, path);
    if (relative) return { folder, specifier: relative.replace(MODULE_EXTENSION, "") };
  }
  return undefined;
}

/** Whether `folder` is the project's output folder and holds none of its sources. */
export function isOutputFolder(project: ProjectManifest, folder: string): boolean {
  return (
    folder === project.output && !project.sourceFolders.some(({ path }) => path === folder || pathBelow(folder, path))
  );
}

function startsOtherProject(workspace: Workspace, project: ProjectManifest, folder: string): boolean {
  return workspace.soundProjectIn(folder) !== undefined && workspace.soundProjectAround(folder) !== project;
}

/** The N4JS, JavaScript and TypeScript modules in a project's source folders. What cannot be read is left out. */
export function listModules(workspace: Workspace, project: ProjectManifest): string[] {
  const files = new Set<string>();
  for (const root of project.sourceFolders) {
    walkFiles(workspace, root.path, true, {
      folder: (path) =>
        path === root.path ||
        !(isOutputFolder(project, path) || startsOtherProject(workspace, project, path)) ||
        undefined,
      file: ({ path }) => MODULE_EXTENSION.test(path) && files.add(path),
      problem: () => undefined,
    });
  }
  return [...files];
}

const DEFINITIONS_ONLY = new Set(["definition", "runtimelibrary"]);
const globs = new WeakMap<ModuleFilter, RegExp>();

/** The compiler's own dialect, which no library speaks: `**` crosses folders even inside a name, and braces are text. */
function filterPattern(filter: string): RegExp {
  const wildcards: Record<string, string> = { "**": ".*", "*": "[^/]*", "?": "[^/]" };
  return new RegExp(`^${filter.replace(/\*+|[^\w/]/g, (part) => wildcards[part.slice(0, 2)] ?? `\\${part}`)}$`, "s");
}

export type NotValidated = "outside-sources" | "project-type" | "unused-plainjs" | "no-validate";

/** Why the compiler does not validate this file of the project, if it does not. */
export function whyNotValidated(
  workspace: Workspace,
  project: ProjectManifest,
  path: string,
): NotValidated | undefined {
  const folder = locateModule(project, path)?.folder;
  if (!folder) return "outside-sources";
  if (project.projectType === "plainjs" && workspace.membersAround(project.folder)?.drops(project))
    return "unused-plainjs";
  if (DEFINITIONS_ONLY.has(project.projectType ?? "") && sourceKindOf(path) !== "n4jsd") return "project-type";
  // In a project that is its own source folder, the compiler applies no filter.
  if (project.noValidate.length === 0 || folder.name === ".") return undefined;
  // The compiler matches the path as it stands in a URI.
  const written = pathBelow(folder.path, path)!.replace(/[ "#%<>?[\\\]^`{|}]/g, encodeURIComponent);
  const isFiltered = project.noValidate.some((filter) => {
    const { module, sourceFolder = folder.path } = filter;
    if (!globs.has(filter)) globs.set(filter, filterPattern(module));
    return (
      sourceFolder === folder.path && module !== "" && (written.startsWith(module) || globs.get(filter)!.test(written))
    );
  });
  return isFiltered ? "no-validate" : undefined;
}
