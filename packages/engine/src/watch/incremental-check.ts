import type { Diagnostic } from "@n4lint/diagnostics";
import { baseNameOf, FileProblem, parentOf, pathBelow, sourceKindOf } from "@n4lint/workspace/internal";
import { Run, type CheckOptions, type CheckResult, type Outcome } from "../runs/run.js";
import { ImportGraph, stemOf } from "./affected.js";

export type IncrementalOptions = Omit<CheckOptions, "diagnostics" | "texts">;

export interface IncrementalResult extends CheckResult {
  /** How many files this round has checked. The results of the others are those from before. */
  readonly rechecked: number;
}

/** Checks the same paths again and again, and each time only the files that a change can affect. It watches nothing itself. */
export class IncrementalCheck {
  readonly #named: readonly string[];
  readonly #options: IncrementalOptions;
  #graph = new ImportGraph();
  readonly #kept = new Map<string, { outcome: Outcome; diagnostics: Diagnostic[] }>();
  #run: Run | undefined;

  constructor(paths: readonly string[], options: IncrementalOptions = {}) {
    this.#named = paths;
    this.#options = options;
  }

  /** The real folders of the projects that the results rest on. */
  get projectFolders(): string[] {
    return this.#run?.program.projectFolders() ?? [];
  }

  /** `changed` has the absolute paths of the files that were edited, created or deleted since the last call. */
  check(changed: readonly string[] = []): IncrementalResult {
    const before = this.#run;
    // If the paths hold no files for a while, the next round starts afresh.
    this.#run = undefined;
    const run = before && this.#takeEdits(before, changed) ? before : new Run(this.#named, this.#options);
    if (before) {
      this.#forgetAffected(changed, before, run);
    } else {
      this.#kept.clear();
      this.#graph = new ImportGraph();
    }

    let rechecked = 0;
    const results = run.each((path) => {
      if (!this.#kept.has(path)) {
        const outcome = run.outcomeOf(run.program.check(path));
        this.#kept.set(path, { outcome, diagnostics: run.diagnosticsOf(path, outcome.findings) });
        rechecked++;
      }
      return this.#kept.get(path)!;
    });
    for (const path of run.program.sources.readPaths())
      if (!this.#graph.has(path)) this.#graph.set(path, textIn(run, path));
    this.#run = run;
    const outcomes = results.map(({ outcome }) => outcome);
    return {
      ...run.summarize(
        outcomes,
        results.flatMap(({ diagnostics }) => diagnostics),
      ),
      rechecked,
    };
  }

  /** Lets the run read edited files anew. False if more has changed than the text of files that it knows. */
  #takeEdits(run: Run, changed: readonly string[]): boolean {
    const isEdit = (path: string): boolean => {
      if (!sourceKindOf(path) || !this.#graph.has(path)) return false;
      run.program.setText(path, undefined);
      return textIn(run, path) !== undefined;
    };
    return run.problems.length === 0 && changed.every(isEdit);
  }

  #forgetAffected(changed: readonly string[], before: Run, run: Run): void {
    const graph = this.#graph;
    const isOfProject = (path: string): boolean =>
      baseNameOf(path) === "package.json" &&
      [before, run].every(({ program }) => program.workspace.soundProjectIn(parentOf(path)));
    const sourcesBeside = (path: string): string[] =>
      [...new Set([...graph.paths(), ...run.paths])].filter((one) => pathBelow(parentOf(path), one) !== undefined);
    const touched = changed.flatMap((path) => (sourceKindOf(path) ? path : sourcesBeside(path)));
    const touchesGlobals = (): boolean => touched.some((path) => graph.isSeenEverywhere(path));

    // A .d.ts file, a lock file, or the package.json of a workspace may change anything.
    const affectsAll = touchesGlobals() || changed.some((path) => !sourceKindOf(path) && !isOfProject(path));
    for (const path of touched) graph.set(path, textIn(run, path));
    if (affectsAll || touchesGlobals()) this.#kept.clear();
    for (const path of graph.affectedBy(touched, (one) => namesOf(one, before, run))) this.#kept.delete(path);
  }
}

function textIn({ program }: Run, path: string): string | undefined {
  const source = program.sources.get(path);
  return source instanceof FileProblem ? undefined : source.text;
}

/** A project's main module is imported by the project's name. */
function namesOf(path: string, ...runs: Run[]): string[] {
  const projects = runs.flatMap(({ program }) => program.workspace.soundProjectAround(parentOf(path))?.name ?? []);
  return [path, ...projects].map(stemOf);
}
