import { addToGroup } from "@n4lint/model";
import {
  applyEdits,
  LineIndex,
  parseDowngraded,
  type Diagnostic,
  type Edit,
  type Finding,
  type Range,
} from "@n4lint/diagnostics";
import { annotationRemovals, guardFor, planIdebugs, type IdebugState } from "@n4lint/rules";
import { FileProblem } from "@n4lint/workspace/pure";
import { checkedPaths, type Paths } from "../arguments.js";
import { commitChanges, type FileChange, type PlannedChange, type WriteOptions } from "../fixes/changes.js";
import { kindAndNameOf, type ElementDescription } from "../reference/describe-element.js";
import { UsageError, type Problem } from "../errors.js";
import type { FileResult } from "../program/check-file.js";
import { lineKeeperFor } from "../program/quoted-lines.js";
import { linesOf } from "../program/sources.js";
import { placeFindings, withFileNames } from "../runs/outcome.js";
import { projectErrorsOf } from "../runs/report.js";
import { Run, type CheckOptions } from "../runs/run.js";

export interface IdebugEntry {
  readonly file: string;
  readonly range: Range;
  readonly scope: ElementDescription;
  /** The quoted message. */
  readonly text: string | null;
  readonly state: IdebugState;
  /** How many errors it downgrades. */
  readonly matches: number;
}

export interface IdebugList {
  /** In the order of their numbers. */
  readonly bugs: { readonly bug: string; readonly idebugs: IdebugEntry[] }[];
  /** The files that were saved after a log about them. */
  readonly outdated: string[];
  readonly problems: Problem[];
  /** Settings that are valid, but probably do not do what was meant. Absent if there are none. */
  readonly notices?: Problem[];
}

export async function listIdebugs(paths: Paths, options: CheckOptions = {}): Promise<IdebugList> {
  const run = await Run.start(checkedPaths(paths, options, "files"), options);
  const byBug = new Map<string, IdebugEntry[]>();
  for (const { path, module, source, findings, idebugs } of run.checkAll()) {
    const obstacle = findings.find(({ code }) => code === "LIMIT" || !source);
    if (obstacle) run.note(new FileProblem(path, `its @IDEBUGs are not listed: ${obstacle.message}`));
    if (idebugs.length === 0) continue;
    const lines = new LineIndex(module.text);
    for (const { bug, annotation, element, text = null, state, matches } of idebugs.toSorted(
      (a, b) => a.annotation.start - b.annotation.start,
    )) {
      const entry = {
        file: run.nameOf(path),
        range: lines.rangeOf(annotation),
        scope: kindAndNameOf(element),
        text,
        state,
        matches,
      };
      addToGroup(byBug, bug, entry);
    }
  }
  const bugs = [...byBug].map(([bug, idebugs]) => ({ bug, idebugs }));
  return {
    bugs: bugs.sort((a, b) => a.bug.length - b.bug.length || (a.bug < b.bug ? -1 : 1)),
    outdated: run.outdated,
    problems: run.problems,
    ...run.anyNotices,
  };
}

export interface PruneResult {
  readonly changes: FileChange[];
  /** How many unmatched @IDEBUGs stayed because nothing proves them stale. */
  readonly unverified: number;
  /** The stale ones that may still be needed, as where only the message of their error has changed. */
  readonly kept: { readonly file: string; readonly range: Range; readonly bug: string; readonly reason: string }[];
  /** The files in which a log calls an @IDEBUG stale but is too weak a proof, each with the reason. */
  readonly doubted: Problem[];
  /** The files that were saved after a log about them. */
  readonly outdated: string[];
  readonly problems: Problem[];
  /** Settings that are valid, but probably do not do what was meant. Absent if there are none. */
  readonly notices?: Problem[];
}

/** Removes the @IDEBUGs that are proven stale. */
export async function pruneIdebugs(paths: Paths, options: CheckOptions & WriteOptions = {}): Promise<PruneResult> {
  const run = await Run.start(checkedPaths(paths, options, "files"), options);
  const results = run.checkAll();
  const planned = results.flatMap((result) => {
    const stale = result.idebugs.filter(({ removable }) => removable);
    return planChange(
      run,
      result,
      annotationRemovals(
        result.module.text,
        stale.map(({ annotation }) => annotation),
      ),
      stale.length,
    );
  });
  const unverified = results
    .flatMap(({ idebugs }) => idebugs)
    .filter(({ state, removable, keptBecause }) => state !== "matching" && !removable && !keptBecause).length;
  const kept = results.flatMap(({ path, idebugs }) =>
    idebugs.flatMap(({ annotation, bug, keptBecause: reason }) => {
      if (reason === undefined) return [];
      const range = linesOf(run.program.inputs.sources.get(path)).rangeOf(annotation);
      return { file: run.nameOf(path), range, bug, reason };
    }),
  );
  const doubted = results.flatMap(({ path, idebugs, outside }) =>
    outside?.doubt && idebugs.some(({ state, removable }) => state === "stale" && !removable)
      ? { file: run.nameOf(path), message: outside.doubt }
      : [],
  );
  const changes = await commitChanges(run, planned, options);
  return { changes, unverified, kept, doubted, outdated: run.outdated, problems: run.problems, ...run.anyNotices };
}

export interface AddOptions {
  /** The number of the compiler bug. */
  readonly bug: number | string;
  /** Only for errors whose message contains this text. */
  readonly match?: string | undefined;
}

export interface AddResult {
  readonly changes: FileChange[];
  /** The errors that no @IDEBUG can downgrade. */
  readonly refused: { readonly diagnostic: Diagnostic; readonly reason: string }[];
  /** How many errors of the logs lie in files that were not checked. */
  readonly errorsElsewhere: number;
  /** The files that were saved after a log about them. */
  readonly outdated: string[];
  readonly problems: Problem[];
  /** Settings that are valid, but probably do not do what was meant. Absent if there are none. */
  readonly notices?: Problem[];
}

/** Puts an @IDEBUG on the narrowest element around each current error. */
export async function addIdebugs(paths: Paths, options: CheckOptions & WriteOptions & AddOptions): Promise<AddResult> {
  const named = checkedPaths(paths, options, "add");
  const bug = String(options.bug);
  if (!/^(?:0|[1-9]\d*)$/.test(bug)) throw new UsageError(`the bug must be a whole number such as 166, not "${bug}"`);
  // An @IDEBUG for an error that the compiler does not have would break the build.
  const run = await Run.start(named, { ...options, profile: "compiler" });
  const match = options.match?.replace(/…$/, "") ?? "";
  const isWanted = ({ severity, message }: Pick<Finding, "severity" | "message">): boolean =>
    severity === "error" && message.includes(match);
  const refused = projectErrorsOf(run)
    .flatMap(({ path, diagnostics }) => withFileNames(path, diagnostics.filter(isWanted), run.nameOf))
    .map((diagnostic) => ({ diagnostic, reason: "it is not in an N4JS file" }));
  const planned = run.checkAll().flatMap((result) => {
    const compilers = new Set(result.unlevelled.filter(isWanted).map(({ code }) => code));
    const errors = result.findings.filter((one) => isWanted(one) && compilers.has(one.code));
    const matched = result.unlevelled.flatMap(({ start, end, message }) => {
      const downgraded = parseDowngraded(message);
      return downgraded ? { start, end, message: downgraded.message } : [];
    });
    const plan = planIdebugs(result.module, errors, bug, {
      matched,
      asciiOnly: result.source?.encoding.name !== "utf-8" || result.source.misfits !== undefined,
    });
    const placed = placeFindings(
      run.program.modules,
      result.module,
      plan.refused.map(({ error }) => error),
    );
    const diagnostics = withFileNames(result.path, placed, run.nameOf);
    plan.refused.forEach(({ reason }, index) => refused.push({ diagnostic: diagnostics[index]!, reason }));
    return planChange(run, result, plan.edits, plan.edits.length);
  });
  return {
    changes: await commitChanges(run, planned, options),
    refused,
    errorsElsewhere: run.logs.errorsElsewhere,
    outdated: run.outdated,
    problems: run.problems,
    ...run.anyNotices,
  };
}

function planChange(
  run: Run,
  { path, source, module }: FileResult,
  wanted: readonly Edit[],
  count: number,
): PlannedChange | [] {
  if (!source || wanted.length === 0 || !run.mayRewrite(path)) return [];
  const edits = lineKeeperFor(run.program.modules.ask, path, source.text)(wanted);
  const after = applyEdits(source.text, edits ?? []);
  const refusal = edits ? guardFor(source.text, module.profile)(after) : "would move a line that an @IDEBUG quotes";
  if (!refusal) return { path, source, after, count };
  run.note(new FileProblem(path, `the change ${refusal}, so the file was left alone`));
  return [];
}
