import { record, type Reads } from "@n4lint/model";
import type { OutsideFindings } from "@n4lint/rules";
import type { Program } from "../program/program.js";
import { outcomeOfCheck, type Outcome } from "../runs/outcome.js";
import type { Digest } from "./facts.js";

export interface Result {
  readonly outcome: Outcome;
  readonly reads: Reads;
  /** What the logs said of the file, as JSON. */
  readonly outside: string;
}

/** The latest result of each file. It stands exactly as long as the answers that its check has got. */
export class Results {
  /** How many files had to be checked. */
  checked = 0;
  /** It grows whenever a result or a record is new. */
  changes = 0;
  readonly byPath = new Map<string, Result>();
  readonly #digest: Digest | undefined;

  /** Results that come from the cache need its `digest`. */
  constructor(digest?: Digest) {
    this.#digest = digest;
  }

  /** Checks the file unless its result stands. Throws what `checkFile` does. */
  outcomeOf({ facts, modules }: Program, path: string, logged?: OutsideFindings): Outcome {
    const kept = this.byPath.get(path);
    const outside = JSON.stringify(logged ?? null);
    const { renewed } = facts;
    const stands = kept?.outside === outside && facts.confirm(kept.reads, this.#digest);
    if (!stands || facts.renewed > renewed) this.changes++;
    if (stands) return kept.outcome;
    const { value: outcome, reads } = record(() => outcomeOfCheck(modules, path, logged));
    this.byPath.set(path, { outcome, reads: reads!, outside });
    this.checked++;
    return outcome;
  }

  /** Drops the results of all other files. */
  keepOnly(isWanted: (path: string) => boolean): void {
    for (const path of this.byPath.keys()) if (!isWanted(path)) this.byPath.delete(path);
  }
}
