// Patterns that cannot match, or that miss by a typo. One that merely matches nothing now may mean a generated folder.
import {
  baseNameOf,
  expandGlob,
  isGlob,
  isObject,
  parentOf,
  pathBelow,
  walkFiles,
  type PackageFile,
  type ProjectManifest,
  type Workspace,
} from "@n4lint/workspace/pure";
import { didYouMean, nearestPath } from "./nearest-path.js";
import { codesMatching, withoutDotSlash } from "./settings.js";

export function* idleIgnorePatterns(workspace: Workspace, file: PackageFile): Generator<string> {
  const patterns = isObject(file.settings) && Array.isArray(file.settings.ignore) ? file.settings.ignore : [];
  for (const pattern of patterns.filter((one) => typeof one === "string")) {
    if (/^[A-Z_]+\*?$/.test(pattern) && codesMatching(pattern).length > 0) {
      yield `n4lint.ignore lists files, but "${pattern}" is a code; turn it off with "severity": { "${pattern}": "off" }`;
      continue;
    }
    const cause = whyIdle(workspace, file, withoutDotSlash(pattern).replace(/^!/, ""));
    if (cause !== undefined) yield `the pattern "${pattern}" in n4lint.ignore ${cause}`;
  }
}

function whyIdle(workspace: Workspace, file: PackageFile, pattern: string): string | undefined {
  const folder = parentOf(file.path);
  const inside = pathBelow(folder, pattern);
  if (inside) return `cannot match, since it is read from this folder${didYouMean(inside)}`;
  if (/\\(?![ !#*?[\]\\])/.test(pattern))
    return `cannot match, since only / separates folders${didYouMean(pattern.replaceAll("\\", "/"))}`;
  if (/\{.*,.*\}|[+@!?*]\(.*\)/.test(pattern))
    return "cannot match, since the syntax of .gitignore has no choices; list each";
  if (/(?:^|\/)\.\.?(?:\/|$)|\/\/|^\/?\s*$/.test(pattern))
    return "cannot match, since it must name something below this folder";
  if (pattern.startsWith("#")) return `cannot match, since # starts a comment${didYouMean(`\\\\${pattern}`)}`;

  const name = pattern.replace(/\/$/, "");
  // A name without a slash counts at any depth.
  const starts = name.includes("/")
    ? [folder]
    : [folder, ...(file.project?.sourceFolders.map(({ path }) => path) ?? [])];
  const meant = starts.map((start) => nearestPath(workspace, start, pattern)).find(Boolean);
  return meant && (name.includes("/") || !holdsName(workspace, folder, name))
    ? `matches nothing${didYouMean(meant)}`
    : undefined;
}

function holdsName(workspace: Workspace, folder: string, name: string): boolean {
  let isFound = false;
  const see = (path: string): boolean => (isFound ||= baseNameOf(path) === name);
  walkFiles(workspace, folder, true, {
    folder: (path) => !see(path) || undefined,
    file: ({ path }) => see(path),
    problem: () => undefined,
  });
  return isFound;
}

export function* idleMemberPatterns(workspace: Workspace, { path, workspaces = [] }: PackageFile): Generator<string> {
  for (const pattern of workspaces) {
    const meant = nearestPath(workspace, parentOf(path), pattern);
    if (meant && expandGlob(workspace, parentOf(path), pattern).length === 0)
      yield `the pattern "${pattern}" in workspaces matches nothing${didYouMean(meant)}`;
  }
}

export function* idleFilters(workspace: Workspace, { noValidate, sourceFolders }: ProjectManifest): Generator<string> {
  for (const { module, sourceFolder } of noValidate) {
    const lead = `the filter "${module}" in noValidate`;
    const folders = sourceFolders.filter(({ path }) => path === (sourceFolder ?? path));
    const fixed = module.split(/[*?]/, 1)[0]!;
    const isThere = ({ path }: { path: string }): boolean =>
      isGlob(fixed) || expandGlob(workspace, path, `${fixed}*`).length > 0;
    const bare = sourceFolders.reduce(
      (rest, { name }) => (rest.startsWith(`${name}/`) ? rest.slice(name.length + 1) : rest),
      module.replace(/^\.?\//, ""),
    );
    if (folders.length === 0) {
      yield `${lead} cannot match, since its sourceContainer is none of ${sourceFolders.map(({ name }) => `"${name}"`).join(", ")}`;
    } else if (/^\.?\//.test(module) || (bare !== module && !folders.some(isThere))) {
      yield `${lead} cannot match, since it is read from a source folder${didYouMean(bare)}`;
    } else if (!folders.some(isThere)) {
      const meant = folders.map(({ path }) => nearestPath(workspace, path, module)).find(Boolean);
      if (meant) yield `${lead} matches nothing${didYouMean(meant)}`;
    }
  }
}
