import { FileProblem, sourceKindOf } from "@n4lint/workspace/pure";
import { checkedPaths, listOf, string, type Paths } from "../arguments.js";
import type { CompileOptions } from "../logs/compile.js";
import { openCache, type Cache } from "../record/cache.js";
import { Results } from "../record/results.js";
import { Run, type CheckOptions } from "./run.js";
import { checkAndReport, type CheckResult } from "./report.js";

export type IncrementalOptions = Omit<CheckOptions, "diagnostics" | "texts" | keyof CompileOptions>;

export interface IncrementalResult extends CheckResult {
  /** How many files this round has checked. The results of the others are those from before. */
  readonly rechecked: number;
}

/**
 * Checks the same paths again and again, and each time only the files that a change can affect. It watches nothing
 * itself.
 */
export class IncrementalCheck {
  readonly #named: readonly string[];
  readonly #options: IncrementalOptions;
  readonly #results = new Results();
  #cache: Cache | undefined;
  #run: Run | undefined;

  constructor(paths: Paths, options: IncrementalOptions = {}) {
    this.#named = checkedPaths(paths, options, "project");
    this.#options = options;
  }

  /** The real folders of the projects that the results rest on. */
  get projectFolders(): string[] {
    return this.#run?.program.inputs.projectFolders() ?? [];
  }

  /** `changed` has the absolute paths of the files and folders that were edited, created or deleted since the last call. */
  check(changed: readonly string[] = []): IncrementalResult {
    listOf(string)(changed, "changed");
    const before = this.#run;
    // If the paths hold no files for a while, the next round starts afresh.
    this.#run = undefined;
    const run = before && this.#takeEdits(before, changed) ? before : new Run(this.#named, this.#options);
    const results = (this.#cache ??= openCache(run, this.#options))?.results ?? this.#results;
    const checkedBefore = results.checked;
    const result = checkAndReport(run, results);
    this.#cache?.save(run.program);
    this.#results.keepOnly((path) => run.program.inputs.sources.hasRead(path));
    this.#run = run;
    return { ...result, rechecked: results.checked - checkedBefore };
  }

  /** Lets the run read edited files anew. False if more has changed than the text of files that it knows. */
  #takeEdits({ program, problems }: Run, changed: readonly string[]): boolean {
    const isEdit = (path: string): boolean => {
      if (!sourceKindOf(path) || !program.inputs.sources.hasRead(path)) return false;
      program.setText(path, undefined);
      return !(program.inputs.sources.get(path) instanceof FileProblem);
    };
    return problems.length === 0 && changed.every(isEdit);
  }
}
