import type { CheckResult, Diagnostic, FileChange, Gap } from "@n4lint/api";
import { count } from "./terminal.js";

const GAP_REASONS: Record<Gap, string> = {
  "not-installed": "a dependency is not installed",
  "not-n4js": "a supertype is declared in JavaScript or TypeScript",
  unresolved: "a supertype does not resolve",
  expression: "the superclass is an expression",
  cycle: "the inheritance is circular",
  syntax: "a syntax error hides a member",
};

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

/** The closing lines of a check. */
export function summarize(
  { diagnostics, files, incomplete, notValidated, errorsElsewhere }: CheckResult,
  hasFixed: boolean,
): string[] {
  const [errors, warnings] = [countOf(diagnostics, "error"), countOf(diagnostics, "warning")];
  const found = errors + warnings === 0 ? "no problems" : `${count(errors, "error")}, ${count(warnings, "warning")}`;
  const safe = hasFixed ? 0 : diagnostics.filter(({ fix }) => fix?.safe).length;
  const unsafe = diagnostics.filter(({ fix }) => fix && !fix.safe).length;
  const offers = [safe > 0 && `${safe} with --fix`, unsafe > 0 && `${unsafe} with --fix --unsafe-fixes`].filter(
    Boolean,
  );
  const lines = [
    `Checked ${count(files.length, "file")}: ${found}.${offers.length > 0 ? ` Fixable: ${offers.join(", ")}.` : ""}`,
  ];

  const gaps = Object.entries(incomplete) as [Gap, number][];
  if (gaps.length > 0) {
    const total = gaps.reduce((sum, [, amount]) => sum + amount, 0);
    const reasons = gaps.map(([gap, amount]) => `${GAP_REASONS[gap]} (${amount})`);
    lines.push(`${count(total, "class", "classes")} could not be fully checked: ${reasons.join(", ")}.`);
  }
  if (notValidated > 0)
    lines.push(
      `Skipped ${count(notValidated, "file")} that the compiler does not validate, such as outside n4js.sources.`,
    );
  return [...lines, ...describeElsewhere(errorsElsewhere)];
}

export function describeElsewhere(errors: number): string[] {
  return errors > 0 ? [`The log has ${count(errors, "more error")} in files that were not checked.`] : [];
}
