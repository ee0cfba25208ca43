import { matchIdebugs, parseDowngraded, type Edit, type Finding } from "@n4lint/diagnostics";
import { spend, type Module } from "@n4lint/model";
import { distance } from "fastest-levenshtein";
import type { Advice } from "../context.js";
import { annotationRemovals } from "../edits.js";
import { ByPosition } from "./by-position.js";
import type { OutsideFindings } from "./merge.js";
import { ESCAPED_ELLIPSIS, stringLiteral, textFor } from "./quote.js";
import type { IdebugStatus } from "./status.js";
import { whyUnmatchable } from "./unmatchable.js";

/** How many findings of a scope, and how many words of each message, are compared with an unmatched text. */
const MAX_COMPARED = 20;
const MAX_WORDS = 60;

const UNVERIFIED =
  "Only the compiler can find the error that this @IDEBUG quotes. Run n4lint with --compile to ask it.";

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
  const sorted = new ByPosition(findings);
  const mended = unmatched.map((status) => ({
    status,
    scope: status.scope,
    text: status.text?.endsWith("...") ? `${status.text.slice(0, -3)}…` : undefined,
  }));
  const errors = findings.filter((finding) => finding.severity === "error" && !whyUnmatchable(finding));
  const matchers = matchIdebugs(mended, errors);
  const wouldMatch = new Set(matchers);
  const requoted = new Set<Finding>();

  const advice = mended.map((candidate): Advice => {
    const { status } = candidate;
    const { annotation, state, keptBecause } = status;
    const dots =
      candidate.text !== undefined &&
      "To match the start of a message, end the text with the one character … (U+2026), not with three dots.";
    const { start, end } = annotation.arguments[1] ?? annotation;
    // The edit covers the name, where a log's verdict stands, since that verdict was about the old text.
    const replacing = (from: number, to: number, text: string): Edit[] => [
      { start: annotation.name.start, end: to, text: module.text.slice(annotation.name.start, from) + text },
    ];
    if (dots && wouldMatch.has(candidate) && module.text.startsWith("...", end - 4)) {
      const edits = replacing(end - 4, end - 1, ESCAPED_ELLIPSIS);
      return { help: dots, fix: { title: "Replace ... with …", safe: true, edits } };
    }
    const similar = mostSimilar(status, sorted);
    const obstacle = similar && (similar.severity === "error" ? whyUnmatchable(similar) : "it is no error");
    const help = [
      dots,
      similar && !obstacle && `A similar error is in its scope: ${similar.message}`,
      obstacle && `No @IDEBUG can match a similar message in its scope, because ${obstacle}: ${similar.message}`,
      state === "unverified" && (outside?.judged ? NOT_JUDGED : UNVERIFIED),
    ]
      .filter(Boolean)
      .join(" ");
    const newText = keptBecause && similar && !obstacle && !requoted.has(similar) && textFor(similar);
    if (newText && newText !== status.text) {
      requoted.add(similar);
      const edits = replacing(start, end, stringLiteral(newText, true));
      return { help, fix: { title: "Quote the new message", safe: false, edits } };
    }
    if (!status.removable)
      return { help: help || (keptBecause && `It is not removed, because ${keptBecause}`) || outside?.doubt };
    const fix = {
      title: "Remove the stale @IDEBUG",
      safe: false,
      edits: annotationRemovals(module.text, [annotation]),
    };
    return { help: help || "`n4lint idebug prune` removes stale @IDEBUGs.", fix };
  });
  const mendable = new Set(mended.filter((_, index) => advice[index]!.fix?.safe));
  const claimed = errors.filter(
    (one, index) => mendable.has(matchers[index]!) || (requoted.has(one) && !one.fix?.safe),
  );
  return { advice, claimed: new Set(claimed) };
}

/** The finding in the scope that has most of the quoted words, if that is more than half. A renamed class is one word. */
function mostSimilar({ scope, text = "" }: IdebugStatus, sorted: ByPosition<Finding>): Finding | undefined {
  const letters = new Map<string, string>();
  const letterFor = (word: string): string =>
    letters.get(word) ?? letters.set(word, String.fromCharCode(letters.size)).get(word)!;
  const inLetters = (message: string, count: number): string =>
    message.toLowerCase().split(" ", count).map(letterFor).join("");
  const abbreviated = /(?:…|\.\.\.)$/.exec(text);
  const wanted = inLetters(text.slice(0, abbreviated?.index), MAX_WORDS);
  let best: Finding | undefined;
  let bound = wanted.length / 2;
  for (const finding of sorted.startingIn(scope, MAX_COMPARED)) {
    const steps = distance(wanted, inLetters(finding.message, abbreviated ? wanted.length : MAX_WORDS));
    if (steps < bound && !parseDowngraded(finding.message)) [best, bound] = [finding, steps];
  }
  return best;
}
