import { noteReads, type Reads } from "@n4lint/model/internal";
import { FileProblem } from "@n4lint/workspace/internal";
import type { Answer, Question } from "./questions.js";

/** A question with its answer. One from the cache has only a digest of the answer. */
export type Fact =
  { readonly question: Question; readonly answer: Answer } | { readonly question: Question; readonly digest: string };

type Known = Extract<Fact, { answer: Answer }>;

/** Questions are looked up part by part, which spares joining a key on a hot path. */
interface Branch {
  fact?: Known;
  readonly next: Map<string, Branch>;
}

export type Digest = (answer: Answer) => string;

/** The answers of a program as it now is. Any change needs new ones. */
export class Facts {
  readonly #answerTo: (question: Question) => Answer;
  readonly #root: Branch = { next: new Map() };
  readonly #verdicts = new Map<Reads, boolean>();

  constructor(answerTo: (question: Question) => Answer) {
    this.#answerTo = answerTo;
  }

  /** Answers, and enters both into the record of the check that is running. */
  ask(question: Question): Answer {
    const fact = this.#factAbout(question);
    noteReads(fact);
    return fact.answer;
  }

  /** Whether each recorded question still has its answer. */
  confirm(reads: Reads, digest: Digest | undefined): boolean {
    return fold(
      reads,
      this.#verdicts,
      (fact) => this.#isTrue(fact, digest),
      (verdicts) => !verdicts.includes(false),
    );
  }

  #isTrue(fact: Fact, digest: Digest | undefined): boolean {
    try {
      const { answer } = this.#factAbout(fact.question);
      if ("digest" in fact) return fact.digest === digest!(answer);
      return answer.length === fact.answer.length && answer.every((part, index) => part === fact.answer[index]);
    } catch (error) {
      // The check itself will report the broken package.json, if that still matters.
      if (error instanceof FileProblem) return false;
      throw error;
    }
  }

  #factAbout(question: Question): Known {
    let branch = this.#root;
    for (const part of question) {
      let next = branch.next.get(part);
      if (!next) branch.next.set(part, (next = { next: new Map() }));
      branch = next;
    }
    return (branch.fact ??= { question, answer: this.#answerTo(question) });
  }
}

/**
 * Computes a value for a record from those of its parts, each once. It does not recurse, since inheritance may be very
 * deep.
 */
export function fold<T>(reads: Reads, known: Map<Reads, T>, ofFact: (fact: Fact) => T, ofList: (values: T[]) => T): T {
  const stack = [reads];
  while (stack.length > 0) {
    const current = stack.at(-1)!;
    if (known.has(current)) {
      stack.pop();
    } else if (!Array.isArray(current)) {
      known.set(current, ofFact(current as Fact));
    } else {
      const parts = current as Reads[];
      for (const part of parts) if (!known.has(part)) stack.push(part);
      if (stack.at(-1) === current) known.set(current, ofList(parts.map((part) => known.get(part)!)));
    }
  }
  return known.get(reads)!;
}
