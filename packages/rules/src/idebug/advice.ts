import { matchIdebugs, parseDowngraded, type Finding } from "@n4lint/diagnostics";
import { spend, type Module } from "@n4lint/model";
import { distance } from "fastest-levenshtein";
import type { Advice } from "../context.js";
import { annotationRemovals } from "../edits.js";
import { ESCAPED_ELLIPSIS } from "./add.js";
import type { OutsideFindings } from "./merge.js";
import type { IdebugStatus } from "./status.js";
import { whyUnmatchable } from "./unmatchable.js";

/** How many findings of a scope, and how much of each message, are compared with an unmatched text. */
const MAX_COMPARED = 20;
const MAX_LENGTH = 200;

const UNVERIFIED =
  "n4lint cannot verify this @IDEBUG, since only the compiler may find the error that it quotes. Pass the compiler's " +
  "errors (n4jsc compile . | n4lint --diagnostics -), or set --unverified-idebug to warning or off.";

const NOT_JUDGED = "The log says neither that this @IDEBUG matches nor that it is stale. Compile again, in full.";

/** Advice for each @IDEBUG that matched nothing. `claimed` has the errors that one will match once its fix is applied. */
export function adviseOnUnmatched(
  module: Module,
  unmatched: readonly IdebugStatus[],
  findings: readonly Finding[],
  outside: OutsideFindings | undefined,
): { advice: Advice[]; claimed: ReadonlySet<Finding> } {
  if (unmatched.length === 0) return { advice: [], claimed: new Set() };
  // Looking for a similar message costs as much as a few findings.
  spend("finding", 3 * unmatched.length);
  const sorted = findings.toSorted((a, b) => a.start - b.start);
  const mended = unmatched.map((status) => ({
    status,
    scope: status.scope,
    text: status.text?.endsWith("...") ? `${status.text.slice(0, -3)}…` : undefined,
  }));
  const errors = sorted.filter((finding) => finding.severity === "error" && !whyUnmatchable(finding));
  const matchers = matchIdebugs(mended, errors);
  const wouldMatch = new Set(matchers);

  const advice = mended.map((candidate): Advice => {
    const { status } = candidate;
    const { annotation, state } = status;
    const dots =
      candidate.text !== undefined &&
      "To match the start of a message, end the text with the one character … (U+2026), not with three dots.";
    const { end } = annotation.arguments[1] ?? annotation;
    if (dots && wouldMatch.has(candidate) && module.text.startsWith("...", end - 4)) {
      const edits = [{ start: end - 4, end: end - 1, text: ESCAPED_ELLIPSIS }];
      return { help: dots, fix: { title: "Replace ... with …", safe: true, edits } };
    }
    const help = [
      dots,
      describeSimilar(status, sorted),
      state === "unverified" && (outside?.judged ? NOT_JUDGED : UNVERIFIED),
    ]
      .filter(Boolean)
      .join(" ");
    if (!status.removable) return { help: help || outside?.doubt };
    const fix = {
      title: "Remove the stale @IDEBUG",
      safe: false,
      edits: annotationRemovals(module.text, [annotation]),
    };
    return { help: help || "`n4lint idebug prune` removes stale @IDEBUGs.", fix };
  });
  const mendable = new Set(mended.filter((_, index) => advice[index]!.fix?.safe));
  return { advice, claimed: new Set(errors.filter((_, index) => mendable.has(matchers[index]!))) };
}

function describeSimilar({ scope, text }: IdebugStatus, sorted: readonly Finding[]): string | undefined {
  if (!text) return undefined;
  const abbreviated = /(?:…|\.\.\.)$/.exec(text);
  const wanted = text.slice(0, abbreviated?.index).slice(0, MAX_LENGTH).toLowerCase();
  const first = firstAtOrAfter(sorted, scope.start);
  let best: Finding | undefined;
  let bound = wanted.length / 2;
  for (const finding of sorted.slice(first, first + MAX_COMPARED)) {
    if (finding.start >= scope.end) break;
    const steps = distance(wanted, finding.message.slice(0, abbreviated ? wanted.length : MAX_LENGTH).toLowerCase());
    if (steps < bound && !parseDowngraded(finding.message)) [best, bound] = [finding, steps];
  }
  if (!best) return undefined;
  const obstacle = best.severity === "error" ? whyUnmatchable(best) : "it is no error";
  if (obstacle) return `No @IDEBUG can match a similar message in its scope, because ${obstacle}: ${best.message}`;
  return `A similar error is in its scope: ${best.message}`;
}

function firstAtOrAfter(sorted: readonly Finding[], offset: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]!.start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
