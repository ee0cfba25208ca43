import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { UsageError, type CheckResult } from "@n4lint/api";
import { formatReport, type Format } from "@n4lint/diagnostics";
import { describeRule, fromRepositoryRoot } from "./ci-reports.js";
import { countOf, statisticsOf, summarize, type FixMode } from "./summary.js";
import { count, EXIT, reportProblems, tell, tellProblems, wantsColour, type ExitCode } from "./terminal.js";
import { VERSION } from "./version.js";

export interface ReportFlags {
  format: Format;
  outputFile?: string;
  quiet?: boolean;
  verbose?: boolean;
  maxWarnings?: number;
  failOnUnchecked?: boolean;
  color?: boolean;
  statistics?: boolean;
}

const FOR_FORGES: readonly Format[] = ["github", "gitlab", "sarif"];

export function writeReport(result: CheckResult, flags: ReportFlags, write: (text: string) => void): void {
  const report = renderReport(result, flags);
  if (report !== undefined) sendReport(report, flags.outputFile, write);
}

/** Absent when no file could be checked, since a report of nothing would read as a clean result. */
export function renderReport(
  result: CheckResult,
  { format, outputFile, quiet, color }: ReportFlags,
): string | undefined {
  if (result.files.length === 0 && result.problems.length > 0) return undefined;
  const diagnostics = quiet ? result.diagnostics.filter(({ severity }) => severity === "error") : result.diagnostics;
  const filtered = result.filtered || diagnostics.length < result.diagnostics.length;
  const shown = { ...result, diagnostics, filtered };
  return formatReport(FOR_FORGES.includes(format) ? fromRepositoryRoot(shown) : shown, format, {
    version: VERSION,
    colour: color ?? (outputFile === undefined && wantsColour()),
    describeRule,
  });
}

export function sendReport(report: string, outputFile: string | undefined, write: (text: string) => void): void {
  if (outputFile === undefined) return write(report);
  try {
    mkdirSync(dirname(outputFile), { recursive: true });
    writeFileSync(outputFile, report);
  } catch (error) {
    throw new UsageError(`${outputFile}: cannot write the report: ${(error as Error).message}`);
  }
}

/** Prints the closing lines of a check. */
export function conclude(result: CheckResult, flags: ReportFlags, mode: FixMode = { fixed: false }): ExitCode {
  const [errors, warnings] = [countOf(result.diagnostics, "error"), countOf(result.diagnostics, "warning")];
  tellProblems(result.notices);
  if (flags.statistics)
    statisticsOf(result.diagnostics.filter(({ severity }) => !flags.quiet || severity === "error")).forEach(tell);
  const isUnchecked = flags.failOnUnchecked === true && result.unchecked.length > 0;
  if (result.files.length > 0 && (!flags.quiet || flags.verbose || errors > 0 || isUnchecked))
    summarize(result, { ...mode, verbose: flags.verbose }).forEach(tell);
  const tooManyWarnings = warnings > (flags.maxWarnings ?? Infinity);
  if (tooManyWarnings) tell(`n4lint: ${count(warnings, "warning")}, but --max-warnings allows ${flags.maxWarnings}`);
  if (isUnchecked) tell("n4lint: --fail-on-unchecked allows no class that could not be fully checked");
  return reportProblems(result.problems, errors > 0 || tooManyWarnings || isUnchecked ? EXIT.errors : EXIT.clean);
}
