import { nearestName } from "@n4lint/rules";
import {
  FileProblem,
  isObject,
  manifestPathOf,
  parentOf,
  type PackageFile,
  type ProjectManifest,
  type Workspace,
} from "@n4lint/workspace/pure";
import { didYouMean, nearestPath } from "./nearest-path.js";
import { idleFilters, idleIgnorePatterns, idleMemberPatterns } from "./idle-patterns.js";

const PROJECT_TYPES = [
  "api",
  "application",
  "definition",
  "library",
  "plainjs",
  "processor",
  "runtimeEnvironment",
  "runtimeLibrary",
  "test",
  "validation",
];

/** The keys that decide what n4lint checks, by the path of the object that holds them. */
const KEYS: Record<string, readonly string[]> = {
  "": ["n4js", "n4lint", "workspaces"],
  n4js: [
    "projectType",
    "sources",
    "output",
    "vendorId",
    "mainModule",
    "moduleFilters",
    "definesPackage",
    "requiredRuntimeLibraries",
    "testedProjects",
  ],
  "n4js.sources": ["source", "external", "test"],
  "n4js.moduleFilters": ["noValidate"],
};
/** Valid keys that are close to those. */
const OTHER_KEYS = ["providedRuntimeLibraries", "eslint", "tslint", "oxlint", "jslint", "nodejs"];

/** The settings around `files` that are valid, but probably do not do what was meant. */
export function noticesAbout(workspace: Workspace, files: readonly string[]): FileProblem[] {
  const folders = new Set([...new Set(files.map(parentOf))].flatMap((folder) => [...workspace.foldersAround(folder)]));
  const described = [...folders].filter(
    (folder) => workspace.soundPackageIn(folder) ?? workspace.soundProjectIn(folder),
  );
  const byRealPath = new Map(described.map((folder) => [workspace.realPathOf(folder), folder]));
  return [...byRealPath.values()].flatMap((folder) => {
    const [file, project] = [workspace.soundPackageIn(folder), workspace.soundProjectIn(folder)];
    const aboutProject = project ? [...projectNotices(workspace, project), ...idleFilters(workspace, project)] : [];
    const aboutFile = file
      ? [...misspeltKeys(file), ...idleIgnorePatterns(workspace, file), ...idleMemberPatterns(workspace, file)]
      : [];
    return [
      ...aboutProject.map((reason) => new FileProblem(manifestPathOf(project!), reason)),
      ...aboutFile.map((reason) => new FileProblem(file!.path, reason)),
    ];
  });
}

function* projectNotices(
  workspace: Workspace,
  { folder, projectType, sourceFolders, isLegacy }: ProjectManifest,
): Generator<string> {
  const section = workspace.soundPackageIn(folder)?.json.n4js;
  const written = (isObject(section) ? (section.projectType as string | undefined) : undefined) ?? projectType!;
  if (!PROJECT_TYPES.some((one) => (isLegacy ? one.toLowerCase() : one) === written)) {
    const meant = PROJECT_TYPES.find((one) => one.toLowerCase() === projectType) ?? nearestName(written, PROJECT_TYPES);
    const advice = didYouMean(meant) || `; use one of ${PROJECT_TYPES.join(", ")}`;
    yield `unknown ${isLegacy ? "ProjectType" : "projectType"} "${written}"${advice}`;
  }
  for (const { name, path, kind } of sourceFolders) {
    if (workspace.exists(path) && workspace.kindOf(path) === "folder") continue;
    yield `the ${kind} folder "${name}" does not exist${didYouMean(nearestPath(workspace, folder, name))}`;
  }
}

function* misspeltKeys({ json }: PackageFile): Generator<string> {
  for (const [path, known] of Object.entries(KEYS)) {
    const section = path
      .split(".")
      .filter(Boolean)
      .reduce<unknown>((outer, key) => (isObject(outer) ? outer[key] : undefined), json);
    for (const key of isObject(section) ? Object.keys(section) : []) {
      const meant = known.includes(key) || OTHER_KEYS.includes(key) ? undefined : nearestName(key, known);
      if (meant) yield `the key "${key}"${path && ` in ${path}`} has no effect${didYouMean(meant)}`;
      else if (path === "n4js" && key === "n4lint")
        yield `the key "n4lint" has no effect in n4js; it belongs at the top level`;
    }
  }
}
