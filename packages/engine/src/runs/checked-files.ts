import { findTargets, type FileProblem } from "@n4lint/workspace/pure";
import { UsageError, type Problem } from "../errors.js";
import { UNNAMED, type Inputs } from "../program/inputs.js";
import { noticesAbout } from "../settings/notices.js";
import type { FileNames } from "./file-names.js";
import { resolveNamed } from "./named-paths.js";
import type { SkippedFile } from "./unchecked.js";

export interface CheckedFiles {
  /** Absolute, and sorted by their display names. */
  readonly paths: readonly string[];
  readonly skipped: SkippedFile[];
  readonly notValidated: number;
  readonly problems: readonly FileProblem[];
  /** The settings around them that are valid, but probably do not do what was meant. */
  readonly notices: () => Problem[];
}

/** The files that the arguments name. It is a `UsageError` if there are none, except under `forceExclude`. */
export function findCheckedFiles(
  inputs: Inputs,
  names: FileNames,
  named: readonly string[],
  forceExclude = false,
): CheckedFiles {
  const { nameOf } = names;
  const targets = resolveNamed(inputs, names, named, forceExclude);
  const { files, skipped, notValidated, problems } = findTargets(
    inputs.workspace,
    targets,
    (path) => inputs.settingsFor(path).ignoredFiles,
  );
  const seen = [...files, ...skipped.map(({ path }) => path)].filter((path) => path !== UNNAMED);
  let known: Problem[] | undefined;
  const notices = (): Problem[] =>
    (known ??= noticesAbout(inputs.workspace, seen).map(({ path, reason }) => ({
      file: nameOf(path),
      message: reason,
    })));
  if (files.length === 0 && problems.length === 0 && !forceExclude) {
    const passedOver =
      notValidated > 0
        ? `the compiler validates none of the ${notValidated} there (see n4js.sources in package.json)`
        : skipped.length > 0 && `the ignore setting hides the ${skipped.length} there`;
    const where = named.map((path) => nameOf(names.pathOf(path))).join(", ") || ".";
    const causes = [passedOver, ...notices().map(({ file, message }) => `${file}: ${message}`)].filter(Boolean);
    throw new UsageError([`no N4JS files to check in ${where}`, ...causes].join("; "));
  }
  return {
    paths: files.sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1)),
    skipped: skipped.map(({ path, reason }) => ({ file: nameOf(path), reason })),
    notValidated,
    problems,
    notices,
  };
}
