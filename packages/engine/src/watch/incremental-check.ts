import type { Diagnostic } from "@n4lint/diagnostics";
import { FileProblem, parentOf, sourceKindOf, type Workspace } from "@n4lint/workspace/internal";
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
  readonly #graph = new ImportGraph();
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

  /** `changed` has the absolute paths of the files and folders that were edited, created or deleted since the last call. */
  check(changed: readonly string[] = []): IncrementalResult {
    const before = this.#run;
    // If the paths hold no files for a while, the next round starts afresh.
    this.#run = undefined;
    const run = before && this.#takeEdits(before, changed) ? before : new Run(this.#named, this.#options);
    run.program.onSummary = (module, path) => this.#graph.add(module, path);
    const affected = before && this.#affectedBy(changed, run);
    if (affected) for (const path of affected) this.#kept.delete(path);
    else this.#kept.clear();

    let rechecked = 0;
    const results = run.each((path) => {
      if (!this.#kept.has(path)) {
        const outcome = run.outcomeOf(run.program.check(path));
        this.#kept.set(path, { outcome, diagnostics: run.diagnosticsOf(path, outcome.findings) });
        rechecked++;
      }
      return this.#kept.get(path)!;
    });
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
  #takeEdits({ program, problems }: Run, changed: readonly string[]): boolean {
    const isEdit = (path: string): boolean => {
      if (!sourceKindOf(path) || !program.sources.hasRead(path)) return false;
      program.setText(path, undefined);
      return !(program.sources.get(path) instanceof FileProblem);
    };
    return problems.length === 0 && changed.every(isEdit);
  }

  /** Absent when any file may be: after a change to a folder, a manifest, a .d.ts file or something global. */
  #affectedBy(changed: readonly string[], { program }: Run): Set<string> | undefined {
    const graph = this.#graph;
    const wasGlobal = changed.some((path) => graph.isSeenEverywhere(path));
    for (const path of changed) graph.delete(path);
    if (wasGlobal || !changed.every(sourceKindOf)) return undefined;
    try {
      for (const path of changed) program.moduleOf(path);
    } catch (error) {
      if (error instanceof FileProblem) return undefined;
      throw error;
    }
    const affected = graph.affectedBy(changed, (path) => namesOf(path, program.workspace));
    return [...affected].some((path) => graph.isSeenEverywhere(path)) ? undefined : affected;
  }
}

/** A module may also be imported by the name of its project, of the package that this defines, or of a subpath. */
function namesOf(path: string, workspace: Workspace): string[] {
  const { name, definesPackage, exported } = workspace.soundProjectAround(parentOf(path)) ?? {};
  return [path, name, definesPackage, ...(exported?.keys() ?? [])].filter((one) => one !== undefined).map(stemOf);
}
