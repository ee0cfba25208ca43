import { FileProblem } from "@n4lint/workspace/pure";
import { checkedPaths, type Paths } from "../arguments.js";
import { commitChanges, type FileChange, type PlannedChange, type WriteOptions } from "./changes.js";
import { orThrow, textRun, type TextOptions } from "../runs/check.js";
import { Draft, fixDrafts } from "./fix-drafts.js";
import { Results } from "../record/results.js";
import { Run, type CheckOptions } from "../runs/run.js";
import { reportOn, type CheckResult } from "../runs/report.js";
import { openCache } from "../record/cache.js";

export interface FixOptions {
  /** Also apply the fixes that may change what the program means. */
  readonly unsafe?: boolean | undefined;
}

/** The diagnostics are those that remain. */
export interface FixResult extends CheckResult {
  readonly changes: FileChange[];
}

/** Applies fixes and rewrites the files, each in its own encoding. */
export async function fixFiles(
  paths: Paths,
  options: CheckOptions & FixOptions & WriteOptions = {},
): Promise<FixResult> {
  const run = await Run.start(checkedPaths(paths, options, "files"), options);
  const cache = openCache(run, options);
  const { drafts, planned } = planFixes(run, cache?.results ?? new Results(), options);
  const changes = await commitChanges(run, planned, options);
  const made = new Set(changes.map(({ file }) => file));
  const failed = drafts.filter(({ path, count }) => count > 0 && !made.has(run.nameOf(path)));
  for (const draft of failed) draft.undo();
  if (failed.length > 0) for (const draft of drafts) draft.check();
  cache?.save(run.program);
  return {
    ...reportOn(
      run,
      drafts.map(({ outcome }) => outcome),
    ),
    changes,
  };
}

/** Returns the fixed text and the diagnostics that remain. */
export function fixText(text: string, options: TextOptions & FixOptions = {}): CheckResult & { readonly text: string } {
  const run = textRun(text, options);
  const { drafts, planned } = planFixes(run, new Results(), options);
  const [change] = planned;
  const fixed = change ? (change.source.encoding.bom ? "\ufeff" : "") + change.after : text;
  return orThrow({
    ...reportOn(
      run,
      drafts.map(({ outcome }) => outcome),
    ),
    text: fixed,
  });
}

/** The run's program holds the fixed texts afterwards. */
function planFixes(
  run: Run,
  results: Results,
  { unsafe = false }: FixOptions,
): { drafts: Draft[]; planned: PlannedChange[] } {
  const { program } = run;
  const drafts = run.each((path) => new Draft(program, results, path, run.loggedFor(path)));
  const sources = drafts.map(({ path }) => program.inputs.sources.get(path));
  fixDrafts(drafts, unsafe, ({ path, count }) => count > 0 || run.mayRewrite(path));
  const planned = drafts.flatMap(({ path, text, count }, index): PlannedChange | [] => {
    const source = sources[index]!;
    return source instanceof FileProblem || source.text === text ? [] : { path, source, after: text, count };
  });
  return { drafts, planned };
}
