import { noteReads, record, type Reads } from "@n4lint/model";
import { FileProblem } from "@n4lint/workspace/pure";
import type { Answers, Kind, Question, Questions } from "./questions.js";

/** A question with its answer. One from the cache has only a digest of the answer. */
export interface Fact {
  readonly question: Question;
  answer?: unknown;
  spelling?: string;
  digest?: string;
  /** The facts that the answer was derived from, if it was. While they hold, it holds without being derived again. */
  basis: Reads | undefined;
}

/** Questions are looked up part by part, which spares joining a key on a hot path. */
interface Branch {
  fact?: Fact;
  next?: Map<string, Branch>;
}

export type Digest = (spelling: string) => string;

/** Answers questions, and enters each into the record of the check that is running. */
export class Facts {
  readonly ask: Questions;
  /** How many recorded facts were derived again and found to hold. */
  renewed = 0;
  readonly #answers: Answers;
  #root: Branch = {};
  #verdicts = new Map<Reads, boolean>();

  /** An answer that is derived from others must get them from `ask`. */
  constructor(answersWith: (ask: Questions) => Answers) {
    const ask: Partial<Record<Kind, (...subjects: string[]) => unknown>> = {};
    this.ask = ask as Questions;
    this.#answers = answersWith(this.ask);
    for (const kind of Object.keys(this.#answers) as Kind[]) {
      ask[kind] = (...subjects) => {
        const fact = this.#factAbout(kind, subjects);
        noteReads(fact);
        return fact.answer;
      };
    }
  }

  /** After any change to the world, all questions must be answered anew. */
  forget(): void {
    this.#root = {};
    this.#verdicts = new Map();
  }

  /** Whether each recorded question still has its answer. */
  confirm(reads: Reads, digest: Digest | undefined): boolean {
    return fold(
      reads,
      this.#verdicts,
      (fact) => this.#holds(fact, digest),
      (verdicts) => !verdicts.includes(false),
    );
  }

  digestOf(fact: Fact, digest: Digest): string {
    return (fact.digest ??= digest(this.#spell(fact)));
  }

  #holds(recorded: Fact, digest: Digest | undefined): boolean {
    if (recorded.basis && this.confirm(recorded.basis, digest)) return true;
    try {
      const [kind, ...subjects] = recorded.question;
      const present = this.#factAbout(kind, subjects);
      const isSame =
        "answer" in recorded
          ? recorded.answer === present.answer || this.#spell(recorded) === this.#spell(present)
          : recorded.digest === this.digestOf(present, digest!);
      if (isSame && recorded.basis) {
        // Else the changed file would be parsed again in every later run.
        Object.assign(recorded, present);
        this.renewed++;
      }
      return isSame;
    } catch (error) {
      // The check itself will report the broken package.json, if that still matters.
      if (error instanceof FileProblem) return false;
      throw error;
    }
  }

  #spell(fact: Fact): string {
    const { spell = asJson } = this.#answers[fact.question[0]];
    return (fact.spelling ??= record(() => spell(fact.answer as never)).value);
  }

  #factAbout(kind: Kind, subjects: readonly string[]): Fact {
    let branch = branchAt(this.#root, kind);
    for (const subject of subjects) branch = branchAt(branch, subject);
    if (!branch.fact) {
      const answer: (...subjects: string[]) => unknown = this.#answers[kind].answer;
      const { value, reads } = record(() => answer(...subjects));
      branch.fact = { question: [kind, ...subjects], answer: value, basis: reads };
    }
    return branch.fact;
  }
}

function branchAt(parent: Branch, part: string): Branch {
  let branch = (parent.next ??= new Map<string, Branch>()).get(part);
  if (!branch) parent.next.set(part, (branch = {}));
  return branch;
}

function asJson(answer: unknown): string {
  return JSON.stringify([answer], (_, part: unknown) => (part instanceof Map ? [...part] : part));
}

/**
 * Computes a value for a record from those of its parts, each once. It does not recurse, since inheritance may be very
 * deep.
 */
export function fold<T extends boolean | number>(
  reads: Reads,
  known: Map<Reads, T>,
  ofFact: (fact: Fact) => T,
  ofList: (values: T[]) => T,
): T {
  // For each list that is under way, the values of its parts so far.
  const open: { readonly parts: readonly Reads[]; readonly values: T[] }[] = [];
  let list: (typeof open)[number] = { parts: [reads], values: [] };
  for (;;) {
    const { parts, values } = list;
    const part = parts[values.length];
    if (!part) {
      if (open.length === 0) return values[0]!;
      known.set(parts, ofList(values));
      list = open.pop()!;
      continue;
    }
    const value = known.get(part);
    if (value !== undefined) values.push(value);
    else if (!Array.isArray(part)) known.set(part, ofFact(part as Fact));
    else {
      open.push(list);
      list = { parts: part as Reads[], values: [] };
    }
  }
}
