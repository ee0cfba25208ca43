import { commitChanges, type FileChange, type PlannedChange, type WriteOptions } from "./changes.js";
import { orThrow, textRun, type TextOptions } from "../runs/check.js";
import { draftOf, fixDrafts } from "./fix-drafts.js";
import { outcomeOf, type Outcome } from "../runs/outcome.js";
import { Run, type CheckOptions, type CheckResult } from "../runs/run.js";

export interface FixOptions {
  /** Also apply the fixes that may change what the program means. */
  readonly unsafe?: boolean | undefined;
}

/** The diagnostics are those that remain. */
export interface FixResult extends CheckResult {
  readonly changes: FileChange[];
}

/** Applies fixes and rewrites the files, each atomically and in its own encoding. */
export async function fixFiles(
  paths: readonly string[],
  options: CheckOptions & FixOptions & WriteOptions = {},
): Promise<FixResult> {
  const run = new Run(paths, options);
  const { planned, recheck } = planFixes(run, options);
  const changes = await commitChanges(run, planned, options);
  const made = new Set(changes.map(({ file }) => file));
  return { ...run.summarize(recheck(planned.filter(({ path }) => !made.has(run.nameOf(path))))), changes };
}

/** Returns the fixed text and the diagnostics that remain. */
export function fixText(text: string, options: TextOptions & FixOptions = {}): CheckResult & { readonly text: string } {
  const run = textRun(text, options);
  const { planned, recheck } = planFixes(run, options);
  const [change] = planned;
  const fixed = change ? (change.source.encoding.bom ? "\ufeff" : "") + change.after : text;
  return orThrow({ ...run.summarize(recheck([])), text: fixed });
}

interface FixPlan {
  readonly planned: PlannedChange[];
  /** Checks the fixed texts, except for those that could not be written. */
  readonly recheck: (failed: readonly PlannedChange[]) => Outcome[];
}

function planFixes(run: Run, { unsafe = false }: FixOptions): FixPlan {
  const { program } = run;
  const drafts = run.checkAll().map(draftOf);
  fixDrafts(program, drafts, unsafe, ({ result: { path }, count }) => count > 0 || run.mayRewrite(path));
  const planned = drafts.flatMap(({ original: { source }, result: { path, module }, count }): PlannedChange | [] =>
    source && source.text !== module.text ? { path, source, after: module.text, count } : [],
  );

  const recheck = (failed: readonly PlannedChange[]): Outcome[] => {
    if (failed.length === 0) return drafts.map(({ result }) => outcomeOf(program, result));
    const undone = new Set(failed.map(({ path }) => path));
    for (const { path, source } of failed) program.replaceText(path, source.text);
    return drafts.map(({ original, result: { path }, outside }) =>
      outcomeOf(program, program.check(path, undone.has(path) ? original.outside : outside)),
    );
  };
  return { planned, recheck };
}
