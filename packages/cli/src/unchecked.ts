import type { CheckResult, Gap, SkippedFile, UncheckedType } from "@n4lint/api";
import { GAP_REASONS, placeOf, whyUnchecked } from "@n4lint/diagnostics";
import { count } from "./terminal.js";

const SKIP_REASONS: Record<SkippedFile["reason"], string> = {
  "outside-sources": "it lies outside n4js.sources",
  "project-type": "its project's type allows only .n4jsd files",
  "unused-plainjs": "no N4JS project of the workspace depends on its plainjs project",
  "no-validate": "moduleFilters.noValidate names it",
  "ignore-setting": "the ignore setting names it",
};

const MOST_NAMED = 8;

/** Whether the compiler would check more than this run did. */
export function isPartial({ unchecked, missingDependencies }: CheckResult): boolean {
  return unchecked.length > 0 || missingDependencies.length > 0;
}

export function describeUnchecked(result: CheckResult, verbose = false): string[] {
  const { unchecked, skipped, notValidated } = result;
  const lines = [
    ...countUnchecked(unchecked, verbose, result.missingDependencies),
    notValidated > 0 &&
      `Skipped ${count(notValidated, "file")} that the compiler does not validate, such as outside n4js.sources.`,
  ].filter((line) => line !== false);
  if (!verbose) return unchecked.length > 0 ? [...lines, "--verbose lists them."] : lines;
  return [
    ...lines,
    ...listUnchecked(unchecked),
    ...skipped.map(({ file, reason }) => `  ${file}: skipped: ${SKIP_REASONS[reason]}`),
  ];
}

export function countUnchecked(
  unchecked: readonly UncheckedType[],
  verbose: boolean,
  dependencies: readonly string[] = [],
): string[] {
  const counts = new Map<Gap, number>();
  for (const { reason } of unchecked) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  const reasons = [...counts].map(([gap, amount]) => `${GAP_REASONS[gap]} (${amount})`);
  const missing = [...new Set([...dependencies, ...unchecked.flatMap((one) => one.missing)])].sort();
  const named = verbose ? missing : missing.slice(0, MOST_NAMED);
  return [
    unchecked.length > 0 &&
      `${count(unchecked.length, "class", "classes")} could not be fully checked: ${reasons.join(", ")}.`,
    missing.length > 0 &&
      `Not installed: ${named.join(", ")}${named.length < missing.length ? ` and ${missing.length - named.length} more` : ""}.`,
  ].filter((line) => line !== false);
}

export function listUnchecked(unchecked: readonly UncheckedType[]): string[] {
  return unchecked.map((one) => `  ${placeOf(one)}: ${whyUnchecked(one)}`);
}
