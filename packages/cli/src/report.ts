import type { CheckResult } from "@n4lint/api";
import { formatReport, type Format, type Report } from "@n4lint/diagnostics";
import { describeRule, fromRepositoryRoot } from "./ci-reports.js";
import { writeOutputFile } from "./output-file.js";
import { countOf, statisticsOf, summarize, type FixMode } from "./summary.js";
import { count, EXIT, print, reportProblems, tell, tellProblems, wantsColour, type ExitCode } from "./terminal.js";
import { isPartial } from "./unchecked.js";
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

const FOR_PEOPLE: readonly Format[] = ["pretty", "concise"];

export function writeReport(result: Report, flags: ReportFlags, write: (text: string) => void): void {
  const { format, outputFile, quiet, color } = flags;
  const diagnostics = quiet ? result.diagnostics.filter(({ severity }) => severity === "error") : result.diagnostics;
  const filtered = result.filtered || diagnostics.length < result.diagnostics.length;
  // Whoever reads a terminal finds the problems on stderr.
  const problems = outputFile === undefined && FOR_PEOPLE.includes(format) ? [] : result.problems;
  const shown = { ...result, diagnostics, filtered, problems };
  const report = formatReport(FOR_FORGES.includes(format) ? fromRepositoryRoot(shown) : shown, format, {
    version: VERSION,
    colour: color ?? (outputFile === undefined && wantsColour()),
    describeRule,
  });
  if (outputFile === undefined) write(report);
  else writeOutputFile(outputFile, report);
}

/** For a job that could not be done at all, after which the output file must not hold an earlier, clean report. */
export function writeFailure(error: unknown, flags: ReportFlags): void {
  const problems = [{ file: ".", message: (error as Error).message }];
  if (flags.outputFile !== undefined) writeReport({ diagnostics: [], problems }, flags, print);
}

/** Prints the closing lines of a check. */
export function conclude(result: CheckResult, flags: ReportFlags, mode: FixMode = { fixed: false }): ExitCode {
  const [errors, warnings] = [countOf(result.diagnostics, "error"), countOf(result.diagnostics, "warning")];
  tellProblems(result.notices);
  if (flags.statistics)
    statisticsOf(result.diagnostics.filter(({ severity }) => !flags.quiet || severity === "error")).forEach(tell);
  const isUnchecked = flags.failOnUnchecked === true && isPartial(result);
  if (result.files.length > 0 && (!flags.quiet || flags.verbose || errors > 0 || isUnchecked))
    summarize(result, { ...mode, verbose: flags.verbose }).forEach(tell);
  const tooManyWarnings = warnings > (flags.maxWarnings ?? Infinity);
  if (tooManyWarnings) tell(`n4lint: ${count(warnings, "warning")}, but --max-warnings allows ${flags.maxWarnings}`);
  if (isUnchecked)
    tell("n4lint: --fail-on-unchecked allows no missing dependency, and no class that could not be fully checked");
  return reportProblems(result.problems, errors > 0 || tooManyWarnings || isUnchecked ? EXIT.errors : EXIT.clean);
}
