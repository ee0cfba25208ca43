import type { ProjectManifest, SourceFolder } from "./manifest.js";
import { pathBelow, sourceKindOf } from "./paths.js";
import { PatternList } from "./patterns.js";
import { walkFiles } from "./walk-files.js";
import type { Workspace } from "./workspace.js";

export interface ModuleLocation {
  readonly folder: SourceFolder;
  /** The path from the source folder, without extension. */
  readonly specifier: string;
}

const EXTENSION = /\.(?:n4js[dx]?|d\.ts|[cm]?js|jsx)$/;

/** Where a file lies in its project. Of nested source folders the compiler takes the first, and so does this. */
export function locateModule(project: ProjectManifest, path: string): ModuleLocation | undefined {
  for (const folder of project.sourceFolders) {
    const relative = pathBelow(folder.path, path);
    if (relative) return { folder, specifier: relative.replace(EXTENSION, "") };
  }
  return undefined;
}

/** Whether `folder` is the project's output folder and holds none of its sources. */
export function isOutputFolder(project: ProjectManifest, folder: string): boolean {
  return (
    folder === project.output && !project.sourceFolders.some(({ path }) => path === folder || pathBelow(folder, path))
  );
}

/** The N4JS, JavaScript and TypeScript modules in a project's source folders. What cannot be read is left out. */
export function listModules(workspace: Workspace, project: ProjectManifest): string[] {
  const files = new Set<string>();
  for (const root of project.sourceFolders) {
    walkFiles(workspace, root.path, true, {
      folder: (path) =>
        path === root.path || !(isOutputFolder(project, path) || workspace.soundPackageIn(path)?.project) || undefined,
      file: ({ path }) => EXTENSION.test(path) && files.add(path),
      problem: () => undefined,
    });
  }
  return [...files];
}

const DEFINITIONS_ONLY = new Set(["definition", "runtimelibrary"]);
const filters = new WeakMap<SourceFolder, PatternList>();

/** Whether the compiler validates this file of the project. */
export function isValidated(project: ProjectManifest, path: string): boolean {
  const location = locateModule(project, path);
  if (!location || project.projectType === "plainjs") return false;
  if (DEFINITIONS_ONLY.has(project.projectType ?? "") && sourceKindOf(path) !== "n4jsd") return false;
  if (project.noValidate.length === 0) return true;
  const { folder } = location;
  if (!filters.has(folder)) {
    const patterns = project.noValidate.filter(({ sourceFolder }) => (sourceFolder ?? folder.path) === folder.path);
    filters.set(
      folder,
      new PatternList(
        folder.path,
        patterns.map(({ module }) => `/${module}`),
      ),
    );
  }
  return !filters.get(folder)!.test(path.replace(EXTENSION, ""));
}
