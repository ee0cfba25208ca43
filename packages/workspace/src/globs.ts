import type { Minimatch } from "minimatch" with { "resolution-mode": "require" };
import type { Entry } from "./file-system.js";
import loadMinimatch from "./load-minimatch.cjs";
import { childPath, parentOf } from "./paths.js";

export interface Folders {
  list(folder: string): readonly Entry[];
  exists(path: string): boolean;
}

/** One part of a pattern: a name, a test for names, or any number of folders. */
type Step = string | { test(name: string): boolean } | symbol;

const ANY_FOLDERS = Symbol("**");
const ANY_NAME = { test: (name: string): boolean => !name.startsWith(".") };

export function isGlob(text: string): boolean {
  return /[*?[{]|[+@!]\(/.test(text);
}

function compile(glob: string, dot: boolean): Minimatch {
  return new (loadMinimatch().Minimatch)(glob, { windowsPathsNoEscape: true, nonegate: true, nocomment: true, dot });
}

/** A list of steps for each choice that braces offer. The usual `packages/*` needs no library. */
function stepsOf(glob: string): Step[][] {
  const steps = glob.split(/[/\\]/).map((name) => (name === "**" ? ANY_FOLDERS : name === "*" ? ANY_NAME : name));
  return steps.some((step) => typeof step === "string" && isGlob(step)) ? compile(glob, false).set : [steps];
}

/** Whether a pattern names a path that is written with `/`. With `hidden`, wildcards also match a leading dot. */
export function matchesGlob(path: string, glob: string, hidden = false): boolean {
  return compile(glob, hidden).match(path);
}

/** What a pattern names below `root`. As in a shell, wildcards pass over hidden names; also over `node_modules`. */
export function expandGlob(folders: Folders, root: string, glob: string): string[] {
  const entriesOf = (folder: string): Entry[] => {
    try {
      return folders.list(folder).filter(({ name }) => name !== "node_modules");
    } catch {
      return [];
    }
  };
  // A link is taken but not entered, so that loops end.
  const withAllBelow = (folder: string): string[] => [
    folder,
    ...entriesOf(folder).flatMap(({ name, path, isFolder, isLink }) =>
      !isFolder || !ANY_NAME.test(name) ? [] : isLink ? path : withAllBelow(path),
    ),
  ];
  const take = (folder: string, step: Step): string | string[] => {
    if (typeof step === "symbol") return withAllBelow(folder);
    if (typeof step === "object") return entriesOf(folder).flatMap(({ name, path }) => (step.test(name) ? path : []));
    return step === "" || step === "." ? folder : step === ".." ? parentOf(folder) : childPath(folder, step);
  };
  const found = stepsOf(glob).flatMap((steps) =>
    steps.reduce((paths, step) => [...new Set(paths.flatMap((path) => take(path, step)))], [root]),
  );
  return [...new Set(found)].filter((path) => folders.exists(path));
}
