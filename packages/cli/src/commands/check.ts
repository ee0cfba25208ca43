import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { checkFiles, fixFiles, UsageError, type CheckResult, type FixResult } from "@n4lint/api";
import { formatReport, FORMATS, type Format } from "@n4lint/diagnostics";
import { Option, type Command } from "commander";
import { printDiff } from "../diff.js";
import { OPTIONS, prepareJob, wholeNumber, type SourceFlags } from "../options.js";
import { countOf, describeChanges, summarize } from "../summary.js";
import { count, EXIT, print, printAside, reportProblems, tell, wantsColour, type ExitCode } from "../terminal.js";

interface CheckFlags extends SourceFlags {
  format: Format;
  outputFile?: string;
  quiet?: boolean;
  maxWarnings?: number;
  fix?: boolean;
  diff?: boolean;
  unsafeFixes?: boolean;
}

export function addCheckCommand(program: Command, version: string, finish: (code: ExitCode) => void): void {
  program
    .command("check", { isDefault: true })
    .description("check files and folders (the default command)")
    .argument("[paths...]", "files or folders, or - for stdin (default: .)")
    .addOption(new Option("--format <format>", "output format").choices(FORMATS).default("pretty"))
    .option("--output-file <file>", "write the report to a file instead of stdout")
    .option("--quiet", "report errors only")
    .option("--max-warnings <n>", "exit with 1 when there are more warnings", wholeNumber)
    .option("--fix", "apply the safe fixes")
    .addOption(OPTIONS.diff())
    .option("--unsafe-fixes", "with --fix or --diff, also rename and remove annotations")
    .addOption(OPTIONS.select())
    .addOption(OPTIONS.ignore())
    .addOption(OPTIONS.profile())
    .addOption(OPTIONS.diagnostics())
    .addOption(OPTIONS.unverified())
    .option("--stdin-filename <path>", "the path that the source on stdin stands for")
    .action(async (paths: string[], flags: CheckFlags) => finish(await check(paths, flags, version)));
}

async function check(named: string[], flags: CheckFlags, version: string): Promise<ExitCode> {
  const fixes = flags.fix === true || flags.diff === true;
  if (flags.unsafeFixes && !fixes) throw new UsageError("--unsafe-fixes needs --fix or --diff");
  if (flags.outputFile !== undefined && /\.n4js[dx]?$/.test(flags.outputFile)) {
    throw new UsageError(`--output-file would overwrite the source file ${flags.outputFile}`);
  }
  const { paths, options, stdin } = await prepareJob(named, flags, true);
  if (fixes && stdin && paths.length > 1) throw new UsageError("fixes take either stdin or files, not both");

  const fixed: FixResult | undefined = fixes
    ? await fixFiles(paths, { ...options, unsafe: flags.unsafeFixes, write: !flags.diff })
    : undefined;
  const result = fixed ?? (await checkFiles(paths, options));
  if (flags.diff) await printDiff(fixed!.changes);
  else if (fixed && stdin) print(fixed.changes[0]?.bytes ?? stdin);
  // A diff or a fixed text has taken stdout.
  writeReport(result, flags, version, fixes && (flags.diff || stdin) ? printAside : print);

  if (fixed && !flags.quiet)
    tell(`${flags.diff ? "Would apply" : "Applied"} ${describeChanges(fixed.changes, "fix", "fixes")}.`);
  const [errors, warnings] = [countOf(result.diagnostics, "error"), countOf(result.diagnostics, "warning")];
  if (result.files.length > 0 && (!flags.quiet || errors > 0)) summarize(result, fixes).forEach(tell);
  const tooManyWarnings = warnings > (flags.maxWarnings ?? Infinity);
  if (tooManyWarnings) tell(`n4lint: ${count(warnings, "warning")}, but --max-warnings allows ${flags.maxWarnings}`);
  const wouldChange = flags.diff === true && fixed!.changes.length > 0;
  return reportProblems(result.problems, errors > 0 || tooManyWarnings || wouldChange ? EXIT.errors : EXIT.clean);
}

function writeReport(
  result: CheckResult,
  { format, outputFile, quiet }: CheckFlags,
  version: string,
  write: (text: string) => void,
): void {
  // A report of nothing would read as a clean result.
  if (result.files.length === 0) return;
  const diagnostics = quiet ? result.diagnostics.filter(({ severity }) => severity === "error") : result.diagnostics;
  const report = formatReport({ ...result, diagnostics }, format, {
    version,
    colour: outputFile === undefined && wantsColour(),
  });
  if (outputFile === undefined) return write(report);
  try {
    mkdirSync(dirname(outputFile), { recursive: true });
    writeFileSync(outputFile, report);
  } catch (error) {
    throw new UsageError(`${outputFile}: cannot write the report: ${(error as Error).message}`);
  }
}
