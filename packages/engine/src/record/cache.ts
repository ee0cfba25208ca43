import type { Reads } from "@n4lint/model";
import { childPath, parentOf, resolvePath, type Workspace } from "@n4lint/workspace/pure";
import type { CacheFile } from "../host/host.js";
import type { Program } from "../program/program.js";
import type { Outcome } from "../runs/outcome.js";
import type { Run } from "../runs/run.js";
import { fold, type Fact } from "./facts.js";
import type { Question } from "./questions.js";
import { Results } from "./results.js";

export interface CacheOptions {
  /** Keep the results on disk, and check only the files that a change can affect. The result is the same without it. */
  readonly cache?: boolean | undefined;
  /** The folder of the cache, in place of `.n4lint-cache` in the workspace's root. Naming one turns the cache on. */
  readonly cacheLocation?: string | undefined;
}

interface Stored {
  /** A fact, or a list. Each number is the index of an earlier record. */
  readonly records: ({ question: Question; digest: string; basis: number | undefined } | number[])[];
  readonly results: [outcome: Outcome, record: number, outside: string][];
}

/** The root of the workspace that `folder` lies in, or else of its package. */
function homeOf(folder: string, workspace: Workspace): string | undefined {
  const home = [...workspace.foldersAround(folder)].find((one) => workspace.exists(childPath(one, "package.json")));
  return home && (workspace.membersAround(home)?.root ?? home);
}

/** The default is outside node_modules, since making that folder changes where the compiler looks for dependencies. */
function cacheFolderFor({ paths, names, program }: Run, { cache, cacheLocation }: CacheOptions): string | undefined {
  if (!(cache ?? cacheLocation !== undefined)) return undefined;
  if (cacheLocation !== undefined) return resolvePath(names.cwd, cacheLocation);
  const { workspace } = program.inputs;
  const [only, ...others] = new Set([...new Set(paths.map(parentOf))].map((folder) => homeOf(folder, workspace)));
  const home = others.length === 0 ? only : homeOf(names.cwd, workspace);
  return home && childPath(home, ".n4lint-cache");
}

/** The cache that the options ask for, if the host has one. */
export function openCache(run: Run, options: CacheOptions): Cache | undefined {
  const folder = cacheFolderFor(run, options);
  const file = folder === undefined ? undefined : run.program.inputs.host.openCache?.(folder);
  return file && new Cache(file);
}

/** Results that outlive the process. */
export class Cache {
  readonly results: Results;
  readonly #file: CacheFile;
  #saved = 0;

  constructor(file: CacheFile) {
    this.#file = file;
    this.results = new Results((text) => file.digest(text));
    const text = file.read();
    if (text === undefined) return;
    const { records, results } = JSON.parse(text) as Stored;
    const reads: Reads[] = [];
    for (const one of records) {
      reads.push(
        Array.isArray(one)
          ? one.map((index) => reads[index]!)
          : {
              question: one.question,
              digest: one.digest,
              basis: one.basis === undefined ? undefined : reads[one.basis],
            },
      );
    }
    for (const [outcome, index, outside] of results)
      this.results.byPath.set(outcome.path, { outcome, reads: reads[index]!, outside });
  }

  /** Writes the results, if any is new. Those of files outside this run stay as long as the files do. */
  save({ inputs: { sources, workspace }, facts }: Program): void {
    if (this.results.changes === this.#saved) return;
    this.#saved = this.results.changes;
    this.results.keepOnly((path) => sources.hasRead(path) || workspace.exists(path));
    // Equal records are stored once, also where one is new and one was loaded.
    const indexes = new Map<string, number>();
    const indexOf = (stored: Stored["records"][number]): number => {
      const json = JSON.stringify(stored);
      return indexes.get(json) ?? indexes.set(json, indexes.size).size - 1;
    };
    const known = new Map<Reads, number>();
    const indexOfReads = (reads: Reads): number => fold(reads, known, indexOfFact, indexOf);
    const indexOfFact = (fact: Fact): number => {
      const digest = facts.digestOf(fact, (text) => this.#file.digest(text));
      return indexOf({ question: fact.question, digest, basis: fact.basis && indexOfReads(fact.basis) });
    };
    const results: Stored["results"] = [...this.results.byPath.values()].map(({ outcome, reads, outside }) => [
      outcome,
      indexOfReads(reads),
      outside,
    ]);
    this.#file.write(`{"records":[${[...indexes.keys()].join()}],"results":${JSON.stringify(results)}}`);
  }
}
