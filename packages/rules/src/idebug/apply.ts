import { downgradedMessage, matchIdebugs, parseDowngraded, staleBugIn, type Finding } from "@n4lint/diagnostics";
import type { Module } from "@n4lint/model";
import { isBroken } from "../edits.js";
import { unusedIdebug, unverifiedIdebug } from "../families/idebug.js";
import { adviseOnUnmatched } from "./advice.js";
import { ByPosition } from "./by-position.js";
import { collectIdebugs, type Idebug } from "./collect.js";
import { mergeFindings, type OutsideFindings } from "./merge.js";
import type { IdebugStatus } from "./status.js";
import { rulesSurelyQuotedBy } from "./texts.js";
import { whyUnmatchable } from "./unmatchable.js";

export interface IdebugResult {
  readonly findings: Finding[];
  readonly idebugs: IdebugStatus[];
}

export interface KnownErrors {
  readonly own: readonly Finding[];
  /** Sure errors that no annotation causes. Only one that an @IDEBUG matches is reported. */
  readonly unexplained: readonly Finding[];
  readonly outside: OutsideFindings | undefined;
}

/** What n4lint can prove without the compiler. */
export interface Proofs {
  /** Whether the rule of that code has seen all that the compiler sees in this module. */
  readonly isDecided: (code: string) => boolean;
  /** Whether the element lacks what the quoted error needs. */
  readonly isImpossible: (idebug: Idebug) => boolean;
}

/** Downgrades what the module's @IDEBUGs match, and reports those that match nothing. */
export function applyIdebugs(
  module: Module,
  { own, unexplained, outside }: KnownErrors,
  { isDecided, isImpossible }: Proofs,
): IdebugResult {
  const idebugs = collectIdebugs(module);

  // The other tool's verdicts on @IDEBUGs are no errors to match; they are made anew below.
  const isVerdict = ({ message }: Finding): boolean => staleBugIn(message) !== undefined;
  const verdicts = new Map(outside?.findings.filter(isVerdict).map((verdict) => [verdict.start, verdict]));
  const verdictOn = ({ annotation, bug }: Idebug): Finding | undefined => {
    const verdict = verdicts.get(annotation.name.start);
    return verdict && staleBugIn(verdict.message) === bug ? verdict : undefined;
  };
  const sure = outside?.current ? [] : unexplained.filter((one) => !whyUnmatchable(one));
  const quoting = matchIdebugs(idebugs, sure);
  // Where the compiler has had its say, that counts.
  const quoted = outside?.complete || outside?.judged ? [] : sure.filter((_, index) => quoting[index]);
  const candidates = mergeFindings(
    [...own, ...quoted],
    outside?.findings.filter((finding) => !isVerdict(finding)) ?? [],
  );

  const errors = candidates.filter(
    ({ finding, downgradedBy }) =>
      finding.severity === "error" && (downgradedBy !== undefined || !whyUnmatchable(finding)),
  );
  const matchers = matchIdebugs(
    idebugs,
    errors.map(({ finding }) => finding),
  );
  const counts = new Map<Idebug, number>();
  const bugs = new Map(errors.map((candidate, index) => [candidate, matchers[index]?.bug]));
  for (const matcher of matchers) if (matcher) counts.set(matcher, (counts.get(matcher) ?? 0) + 1);
  // A log may spell a message otherwise than the source does, such as in another code page; its own match still counts.
  errors.forEach(({ finding, downgradedBy }, index) => {
    if (matchers[index] || downgradedBy === undefined) return;
    const holder = idebugs.findLast(
      ({ bug, scope }) => bug === downgradedBy && scope.start <= finding.start && finding.start < scope.end,
    );
    if (holder && !verdictOn(holder)) counts.set(holder, (counts.get(holder) ?? 0) + 1);
  });
  const findings = candidates.map((candidate) =>
    downgrade(candidate.finding, bugs.get(candidate) ?? candidate.downgradedBy),
  );

  // Part of a broken file goes unchecked, here and in the compiler.
  const isPartlyChecked = isBroken(module.syntaxErrors);
  const reported = new Set(findings.flatMap(({ code, severity }) => (severity === "error" ? code : [])));
  const proofOf = (one: Idebug): "own" | "outside" | undefined => {
    if (one.text === undefined) return "own";
    if (isPartlyChecked) return undefined;
    const verdict = verdictOn(one);
    if (verdict && !verdict.unverified) return "outside";
    if (outside?.judged) return undefined;
    const codes = rulesSurelyQuotedBy(one.text);
    // An error of the same rule may be the quoted one, with a type that we spell otherwise.
    const isRuledOut = (code: string): boolean => isDecided(code) && (code.startsWith("ANN_") || !reported.has(code));
    if ((codes.length > 0 && codes.every(isRuledOut)) || isImpossible(one)) return "own";
    return outside?.complete && !verdict ? "outside" : undefined;
  };

  // A log's "No matching error found" has failed a build, so it is reported even where n4lint finds a match.
  const disputed = new Set(outside?.current ? [] : [...quoting, ...counts.keys()]);
  const proofs = new Map(
    idebugs.flatMap((one) => {
      const isRefuted = verdictOn(one) && proofOf(one) === "outside";
      return counts.has(one) && !isRefuted ? [] : [[one, proofOf(one)] as const];
    }),
  );
  const unmatched = [...proofs.keys()];
  const reports = unmatched.map(({ annotation, bug }) => unusedIdebug(annotation, bug));
  // That report is an error like any other, so an @IDEBUG can downgrade it, even its own.
  const reportMatchers = matchIdebugs(idebugs, reports);
  const entangled = new Set(reportMatchers.flatMap((matcher, index) => (matcher ? [matcher, unmatched[index]!] : [])));

  const unquoted = sure.filter((_, index) => !quoting[index] && !outside?.complete && !outside?.judged);
  const remaining = new ByPosition([...findings, ...unquoted].filter(({ severity }) => severity === "error"));
  const reasonToKeep = (one: Idebug): string | undefined => {
    if (disputed.has(one)) return "n4lint finds the error that it quotes. The log may be out of date; use --compile.";
    const [error] = remaining.startingIn(one.scope, 1);
    return error && `its element still has an error: ${error.message}`;
  };
  const statuses = idebugs.map((one): IdebugStatus => {
    if (!proofs.has(one)) return { ...one, state: "matching", matches: counts.get(one)!, removable: false };
    const proof = proofs.get(one);
    if (!proof) return { ...one, state: "unverified", matches: 0, removable: false };
    const isExcused = entangled.has(one) || parseDowngraded(verdictOn(one)?.message ?? "") !== undefined;
    // One with a wrong argument is a mistake to mend, not a workaround to drop.
    const isProven = one.text !== undefined && !isExcused && (proof === "own" || !outside?.doubt);
    const keptBecause = isProven ? reasonToKeep(one) : undefined;
    return { ...one, state: "stale", matches: 0, removable: isProven && !keptBecause, keptBecause };
  });

  const failing = statuses.filter(({ matches }) => matches === 0);
  const { advice, claimed } = adviseOnUnmatched(module, failing, [...findings, ...unquoted], outside);
  const advised = failing.map(({ annotation, bug, state }, index) =>
    state === "unverified"
      ? { ...unverifiedIdebug(annotation, bug), ...advice[index] }
      : downgrade({ ...reports[index]!, ...advice[index] }, reportMatchers[index]?.bug),
  );
  // Mending both an error and the @IDEBUG that is meant for it would leave that stale.
  const unclaimed = findings.map((one) => (claimed.has(one) ? { ...one, fix: undefined } : one));
  return { findings: unclaimed.concat(advised), idebugs: statuses };
}

/** The fix goes, since applying it would leave the @IDEBUG stale. */
function downgrade(finding: Finding, bug: string | undefined): Finding {
  if (bug === undefined) return finding;
  return { ...finding, severity: "warning", message: downgradedMessage(bug, finding.message), fix: undefined };
}
