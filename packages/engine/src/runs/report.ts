import type { Diagnostic } from "@n4lint/diagnostics";
import type { Gap } from "@n4lint/model";
import type { Problem } from "../errors.js";
import { folderOf } from "../program/inputs.js";
import type { Results } from "../record/results.js";
import { outcomeOfCheck, outcomeOfEntries, withFileNames, type Outcome } from "./outcome.js";
import type { Run } from "./run.js";
import { missingDependenciesOf, type SkippedFile, type UncheckedType } from "./unchecked.js";

export interface CheckResult {
  /** Sorted by file and position. */
  readonly diagnostics: Diagnostic[];
  /** The checked files, relative to the working directory. */
  readonly files: string[];
  readonly problems: Problem[];
  /** By reason, how many classes and interfaces have supertypes that could not be followed. */
  readonly incomplete: Partial<Record<Gap, number>>;
  /** Those classes and interfaces. */
  readonly unchecked: UncheckedType[];
  /** The dependencies of the checked projects that are not installed. Uses of their code go unchecked. */
  readonly missingDependencies: string[];
  /** The N4JS files in the named folders that were passed over. */
  readonly skipped: SkippedFile[];
  /** How many files in the named folders were passed over because the compiler does not validate them. */
  readonly notValidated: number;
  /** How many errors of the logs lie in files that were not checked. */
  readonly errorsElsewhere: number;
  /** The files that were saved after a log about them. The log still fits, but may no longer be true. */
  readonly outdated: string[];
  /** The files whose fixes are not applied in bulk, each with the reason. */
  readonly unfixable: Problem[];
  /** Settings or options have left out some diagnostics. */
  readonly filtered: boolean;
  /** With `cures: false`, whether some diagnostic might else have had one. */
  readonly hasUntriedCures?: boolean;
  /** Settings that are valid, but probably do not do what was meant. */
  readonly notices: Problem[];
  /** The text of a checked file, or of one with a related place. */
  readonly sourceOf: (file: string) => string | undefined;
}

/** Checks every file of the run, except where one of the `results` stands. */
export function checkAndReport(run: Run, results?: Results): CheckResult {
  const { program } = run;
  const outcomes = run.each((path) => {
    const outside = run.loggedFor(path);
    return results ? results.outcomeOf(program, path, outside) : outcomeOfCheck(program.modules, path, outside);
  });
  return reportOn(run, outcomes);
}

/** The errors that the logs have for files such as the package.json of a checked project. */
export function projectErrorsOf({ logs, program }: Run): Outcome[] {
  return [...logs.projectErrors].map(([path, entries]) =>
    outcomeOfEntries(path, entries, program.modules.ask.levels(folderOf(path))),
  );
}

/** Why the fixes that a file has are not applied. */
function obstacleTo({ path, diagnostics, hasSyntaxError }: Outcome, { logs, nameOf }: Run): Problem | [] {
  const message = hasSyntaxError ? "it has a syntax error" : logs.whyNotRewritten(path);
  return message && diagnostics.some(({ fix }) => fix) ? { file: nameOf(path), message } : [];
}

export function reportOn(run: Run, results: readonly Outcome[]): CheckResult {
  const incomplete: CheckResult["incomplete"] = {};
  const unchecked = results.flatMap((one) => one.unchecked.map((type) => ({ file: run.nameOf(one.path), ...type })));
  for (const { reason } of unchecked) incomplete[reason] = (incomplete[reason] ?? 0) + 1;
  const checked = results.map(({ path }) => path);
  const related = results.flatMap(({ diagnostics }) => diagnostics.flatMap((one) => one.related ?? []));
  const reported = [...results, ...projectErrorsOf(run)].sort((a, b) =>
    run.nameOf(a.path) < run.nameOf(b.path) ? -1 : 1,
  );
  const shown = [...reported.map(({ path }) => path), ...related.map(({ file }) => file)];
  const texts = new Map(shown.map((path) => [run.nameOf(path), run.program.inputs.sources.textOf(path)]));
  return {
    diagnostics: reported.flatMap(({ path, diagnostics }) => withFileNames(path, diagnostics, run.nameOf)),
    files: checked.map(run.nameOf),
    problems: run.problems,
    incomplete,
    unchecked,
    missingDependencies: missingDependenciesOf(run.program, checked),
    skipped: run.files.skipped,
    notValidated: run.files.notValidated,
    errorsElsewhere: run.logs.errorsElsewhere,
    outdated: run.outdated,
    unfixable: results.flatMap((one) => obstacleTo(one, run)),
    filtered: reported.some(({ filtered }) => filtered),
    ...(results.some((one) => one.hasUntriedCures) && { hasUntriedCures: true }),
    notices: run.notices,
    // A closure would keep the whole program alive.
    sourceOf: texts.get.bind(texts),
  };
}
