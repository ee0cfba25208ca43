import type { CheckResult, Diagnostic, FileChange } from "@n4lint/api";
import { count } from "./terminal.js";
import { describeUnchecked, isPartial } from "./unchecked.js";

export function countOf(diagnostics: readonly Diagnostic[], severity: Diagnostic["severity"]): number {
  return diagnostics.filter((one) => one.severity === severity).length;
}

/** Such as `3 fixes in 2 files`. */
export function describeChanges(changes: readonly FileChange[], noun: string, plural?: string): string {
  return `${count(
    changes.reduce((sum, change) => sum + change.count, 0),
    noun,
    plural,
  )} in ${count(changes.length, "file")}`;
}

/** `fixed`: the diagnostics are those that the fixes have left, or with `diff` would leave. */
export interface FixMode {
  readonly fixed: boolean;
  readonly unsafe?: boolean | undefined;
  readonly diff?: boolean | undefined;
}

function describeFixes(
  { diagnostics, unfixable, hasUntriedCures }: CheckResult,
  { fixed, unsafe }: FixMode,
): [string, ...string[]] {
  const held = new Set(unfixable.map(({ file }) => file));
  const fixes = diagnostics.flatMap(({ file, fix }) => (fix && !held.has(file) ? fix : []));
  const safe = fixes.filter((fix) => fix.safe).length;
  const risky = fixes.length - safe;
  const howMany = !hasUntriedCures ? risky : risky > 0 ? `at least ${risky}` : "perhaps some";
  const offers = [
    !fixed && safe > 0 && `${safe} with --fix`,
    !unsafe &&
      (risky > 0 || hasUntriedCures) &&
      `${howMany}${!fixed && safe > 0 ? " more" : ""} with --fix --unsafe-fixes`,
  ].filter(Boolean);
  const leftOut = fixed ? (unsafe ? fixes.length : safe) : 0;
  return [
    offers.length > 0 ? ` Fixable: ${offers.join(", ")}.` : "",
    ...unfixable.map(({ file, message }) => `No fix is applied to ${file}, because ${message}.`),
    ...(leftOut > 0
      ? [`Left out ${count(leftOut, "fix", "fixes")} that would alter other code or could not be written.`]
      : []),
  ];
}

/** The closing lines of a check. */
export function summarize(result: CheckResult, mode: FixMode & { readonly verbose?: boolean | undefined }): string[] {
  const { diagnostics, files, errorsElsewhere, outdated } = result;
  const [errors, warnings] = [countOf(diagnostics, "error"), countOf(diagnostics, "warning")];
  const found =
    errors + warnings === 0
      ? `no problems${isPartial(result) ? " in what could be checked" : ""}`
      : `${count(errors, "error")}, ${count(warnings, "warning")}`;
  const [offer, ...withheld] = describeFixes(result, mode);
  const unverified = diagnostics.filter((one) => one.unverified).length;
  const lines = [
    `Checked ${count(files.length, "file")}: ${found}${mode.diff ? " would remain" : ""}.${offer}`,
    ...withheld,
    ...(unverified > 0 ? [`${count(unverified, "@IDEBUG")} could not be verified; --compile asks the compiler.`] : []),
  ];

  return [
    ...lines,
    ...describeUnchecked(result, mode.verbose),
    ...describeElsewhere(errorsElsewhere),
    ...describeOutdated(outdated),
  ];
}

export function describeElsewhere(errors: number): string[] {
  return errors > 0 ? [`The log has ${count(errors, "more error")} in files that were not checked.`] : [];
}

export function describeOutdated([first, ...others]: readonly string[]): string[] {
  const more = others.length > 0 ? ` and ${count(others.length, "other file")}` : "";
  return first === undefined ? [] : [`${first}${more} changed after the log was written; compile again.`];
}

/** A line for each code, the most frequent first. */
export function statisticsOf(diagnostics: readonly Diagnostic[]): string[] {
  const byCode = new Map<string, Diagnostic[]>();
  for (const one of diagnostics) if (!byCode.get(one.code)?.push(one)) byCode.set(one.code, [one]);
  const rows = [...byCode].sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || (a < b ? -1 : 1));
  return rows.map(([code, found]) => {
    const fixable = found.filter(({ fix }) => fix?.safe).length;
    const amount = String(found.length).padStart(String(rows[0]![1].length).length);
    return `${amount}  ${code}${fixable > 0 ? `  (${fixable} fixable)` : ""}`;
  });
}
