import type { OutsideFindings } from "@n4lint/rules";
import { commitChanges, type FileChange, type PlannedChange, type WriteOptions } from "./changes.js";
import { orThrow, textRun, type TextOptions } from "./check.js";
import { fixFile } from "./fix-file.js";
import { refuseOutdated } from "./outdated.js";
import type { FileResult } from "./program.js";
import { Run, type CheckOptions, type CheckResult } from "./run.js";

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
  readonly recheck: (failed: readonly PlannedChange[]) => FileResult[];
}

function planFixes(run: Run, { unsafe = false }: FixOptions): FixPlan {
  const { program } = run;
  const results = run.checkAll();
  const original = (path: string): OutsideFindings | undefined =>
    run.outside.findingsFor(path, program.sources.textOf(path));
  const moved = new Map<string, OutsideFindings | undefined>();
  const planned = results.flatMap((result): PlannedChange | [] => {
    const { path, source, findings } = result;
    if (!source || !findings.some(({ fix }) => fix && (fix.safe || unsafe)) || refuseOutdated(run, path, source))
      return [];
    const { text, count, outside } = fixFile(program, result, unsafe, original(path));
    moved.set(path, outside);
    return text === source.text ? [] : { path, source, after: text, count };
  });

  const recheck = (failed: readonly PlannedChange[]): FileResult[] => {
    for (const { path, source } of failed) {
      program.replaceText(path, source.text);
      moved.delete(path);
    }
    return planned.length === 0
      ? results
      : results.map(({ path }) => program.check(path, moved.get(path) ?? original(path)));
  };
  return { planned, recheck };
}
