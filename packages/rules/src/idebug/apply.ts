import { downgradedMessage, matchIdebugs, type Finding } from "@n4lint/diagnostics";
import type { Module } from "@n4lint/model";
import type { Family } from "../family.js";
import { messageFor } from "../messages.js";
import { withoutAtSign } from "../wording.js";
import { adviseOnUnmatched } from "./advice.js";
import { collectIdebugs, type Idebug } from "./collect.js";
import { mergeFindings, type OutsideFindings } from "./merge.js";
import { rulesQuotedBy } from "./texts.js";
import { whyUnmatchable } from "./unmatchable.js";

/** `applyIdebugs` reports this rule, after all others have run. */
export const idebug: Family = () => ({
  title: "Known compiler bugs",
  rules: {
    ANN_UNUSED_IDEBUG: {
      explanation:
        "An `@IDEBUG` that matches no error has outlived its bug. One that quotes a type error can only be verified with `--diagnostics`.",
      wrong: '@IDEBUG(7, "The annotation @Cached is not defined.")\nclass Cart {}',
      right: "class Cart {}",
    },
  },
});

export type IdebugState = "matching" | "stale" | "unverified";

export interface IdebugStatus extends Idebug {
  readonly state: IdebugState;
  /** How many errors it downgrades. */
  readonly matches: number;
}

export interface IdebugResult {
  readonly findings: Finding[];
  readonly idebugs: IdebugStatus[];
}

/**
 * Downgrades what the module's @IDEBUGs match, and reports those that match nothing.
 * `isDecided` tells whether the rule of that code has seen all that the compiler sees in this module.
 */
export function applyIdebugs(
  module: Module,
  own: Finding[],
  outside: OutsideFindings | undefined,
  isDecided: (code: string) => boolean,
): IdebugResult {
  const idebugs = collectIdebugs(module);

  // The other tool's verdicts on @IDEBUGs are no errors to match; they are made anew below.
  const isVerdict = ({ message }: Finding): boolean =>
    /^(?:IDEBUG-\S*: )?No matching error found, apparently bug /.test(message);
  const verdicts = new Map(outside?.findings.filter(isVerdict).map((verdict) => [verdict.start, verdict]));
  const verdictOn = ({ annotation }: Idebug): Finding | undefined => verdicts.get(annotation.name.start);
  const candidates = mergeFindings(own, outside?.findings.filter((finding) => !isVerdict(finding)) ?? []);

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

  const isProvenStale = (one: Idebug): boolean => {
    if (one.text === undefined) return true;
    // Part of a broken file goes unchecked, here and in the compiler.
    if (module.syntaxErrors.some(({ reason }) => reason !== "space-before-arguments")) return false;
    const codes = rulesQuotedBy(one.text);
    return (outside?.complete === true && !verdictOn(one)?.unverified) || (codes.length > 0 && codes.every(isDecided));
  };
  const statuses = idebugs.map((one): IdebugStatus => {
    const matches = counts.get(one) ?? 0;
    return { ...one, matches, state: matches > 0 ? "matching" : isProvenStale(one) ? "stale" : "unverified" };
  });

  const unmatched = statuses.filter(({ matches }) => matches === 0);
  const advice = adviseOnUnmatched(module, unmatched, findings);
  const reports = unmatched.map(({ annotation, bug, state }, index): Finding => ({
    code: "ANN_UNUSED_IDEBUG",
    severity: "error",
    message: messageFor("ANN_UNUSED_IDEBUG", [bug]),
    ...withoutAtSign(annotation),
    ...advice[index],
    unverified: state === "unverified" || undefined,
  }));
  // That report is an error like any other, so an @IDEBUG can downgrade it, even its own.
  const reportMatchers = matchIdebugs(idebugs, reports);
  return {
    findings: findings.concat(reports.map((report, index) => downgrade(report, reportMatchers[index]?.bug))),
    idebugs: statuses,
  };
}

/** The fix goes, since applying it would leave the @IDEBUG stale. */
function downgrade(finding: Finding, bug: string | undefined): Finding {
  if (bug === undefined) return finding;
  return { ...finding, severity: "warning", message: downgradedMessage(bug, finding.message), fix: undefined };
}
