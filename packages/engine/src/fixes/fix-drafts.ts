import { applyEdits, compatibleFixes, type Edit, type Finding, type Fix } from "@n4lint/diagnostics";
import { guardFor, inTextOrder, type OutsideFindings } from "@n4lint/rules";
import type { Program } from "../program/program.js";
import { linesOf } from "../program/sources.js";
import type { Results } from "../record/results.js";
import type { Outcome } from "../runs/outcome.js";

/** One fix can uncover another, as when a moved annotation turns out to be a duplicate. Real chains are short. */
const MAX_IDLE_ROUNDS = 20;
/**
 * Finding the fix that the guard refuses parses the file again and again. Past this many characters, all that it is
 * grouped with are left out.
 */
const MAX_SEARCHED = 10_000_000;

/** A file on its way through the fixes. The program holds its present text. */
export class Draft {
  readonly path: string;
  /** The check of its present text. */
  outcome: Outcome;
  /** How many fixes that text holds. */
  count = 0;
  readonly #program: Program;
  readonly #results: Results;
  /** The outside findings, moved along with the text. */
  #outside: OutsideFindings | undefined;
  #undo: (() => void) | undefined;
  #searched = 0;
  /** The fewest diagnostics that it has had, and how often it was changed since. So fixes that undo each other end. */
  #best = { diagnostics: Infinity, roundsSince: 0 };

  constructor(program: Program, results: Results, path: string, outside?: OutsideFindings) {
    this.path = path;
    this.#program = program;
    this.#results = results;
    this.#outside = outside;
    this.outcome = results.outcomeOf(program, path, outside);
  }

  get text(): string {
    return this.#program.inputs.sources.textOf(this.path);
  }

  check(): void {
    this.outcome = this.#results.outcomeOf(this.#program, this.path, this.#outside);
  }

  /** Gives the program the first text back. */
  undo(): void {
    this.#undo?.();
  }

  offeredFixes(withUnsafe: boolean): Fix[] {
    const { diagnostics, hasSyntaxError } = this.outcome;
    if (diagnostics.length < this.#best.diagnostics) this.#best = { diagnostics: diagnostics.length, roundsSince: 0 };
    if (hasSyntaxError || this.#best.roundsSince === MAX_IDLE_ROUNDS) return [];
    // Several findings may share one fix, or have equal ones.
    const fixes = diagnostics.flatMap(({ fix }) => (fix && (fix.safe || withUnsafe) ? fix : []));
    return [...new Map(fixes.map((fix) => [JSON.stringify(fix.edits), fix])).values()];
  }

  /** Returns whether any of the fixes could be applied. */
  apply(offered: readonly Fix[]): boolean {
    const fixes = this.#harmless(compatibleFixes(offered));
    if (fixes.length === 0) return false;
    const [edits, outside] = [editsOf(fixes), this.#outside];
    this.count += fixes.length;
    this.#best.roundsSince++;
    this.#outside = outside && { ...outside, findings: moveFindings(this.#withoutFixable(outside.findings), edits) };
    const undo = this.#program.replaceText(this.path, applyEdits(this.text, edits));
    this.#undo ??= () => {
      undo();
      this.#outside = outside;
    };
    return true;
  }

  /** Leaves out what the guard refuses, such as a removal after which two lines run together. */
  #harmless(all: readonly Fix[]): Fix[] {
    const { text } = this;
    const guard = guardFor(text, this.#program.inputs.readingOf(this.path).profile);
    const search = (fixes: readonly Fix[], accepted: readonly Fix[]): Fix[] => {
      const edits = editsOf([...accepted, ...fixes]);
      if (!guard(applyEdits(text, edits), edits)) return [...fixes];
      if (fixes.length === 1 || this.#searched > MAX_SEARCHED) return [];
      this.#searched += 2 * text.length;
      const early = search(fixes.slice(0, fixes.length >> 1), accepted);
      return early.concat(search(fixes.slice(fixes.length >> 1), accepted.concat(early)));
    };
    return search(all, []);
  }

  /** Where both tools report a fixable finding, only our own report can tell when it is gone. */
  #withoutFixable(outside: readonly Finding[]): Finding[] {
    const lines = linesOf(this.#program.inputs.sources.get(this.path));
    // A verdict on an @IDEBUG is the proof that its removal rests on, so it stays.
    const fixable = new Set(
      this.outcome.diagnostics.flatMap(({ code, range, message, fix }) =>
        fix && code !== "ANN_UNUSED_IDEBUG" ? JSON.stringify([range.start, message]) : [],
      ),
    );
    return outside.filter(({ start, message }) => !fixable.has(JSON.stringify([lines.positionAt(start), message])));
  }
}

/**
 * Applies fixes until none is left. Each round changes all files and then checks those that the changes can affect,
 * because a fix can uncover one in another file.
 */
export function fixDrafts(
  drafts: readonly Draft[],
  unsafe: boolean,
  mayChange: (draft: Draft) => boolean = () => true,
): void {
  const applyToAll = (withUnsafe: boolean): boolean => {
    let hasChanged = false;
    for (const draft of drafts) {
      const fixes = draft.offeredFixes(withUnsafe);
      if (fixes.length > 0 && mayChange(draft) && draft.apply(fixes)) hasChanged = true;
    }
    return hasChanged;
  };
  // Safe fixes go first, since they may make an unsafe one needless.
  while (applyToAll(false) || (unsafe && applyToAll(true))) for (const draft of drafts) draft.check();
}

function editsOf(fixes: readonly Fix[]): Edit[] {
  return inTextOrder(fixes.flatMap(({ edits }) => edits));
}

/** Shifts findings past the sorted edits, and drops those that an edit overwrites. */
function moveFindings(findings: readonly Finding[], edits: readonly Edit[]): Finding[] {
  let [index, shift] = [0, 0];
  return findings
    .toSorted((a, b) => a.start - b.start)
    .flatMap((finding) => {
      for (let edit = edits[index]; edit && edit.end <= finding.start; edit = edits[++index])
        shift += edit.text.length - (edit.end - edit.start);
      const isOverwritten = (edits[index]?.start ?? Infinity) <= finding.start;
      return isOverwritten ? [] : { ...finding, start: finding.start + shift, end: finding.end + shift };
    });
}
