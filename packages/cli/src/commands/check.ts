import { existsSync } from "node:fs";
import { checkFiles, fixFiles, UsageError, type FixResult } from "@n4lint/api";
import { FORMATS, type Format } from "@n4lint/diagnostics";
import { Option, type Command } from "commander";
import { closest, distance } from "fastest-levenshtein";
import { printDiff } from "../diff.js";
import { prepareJob, type SourceFlags } from "../job.js";
import { OPTIONS, wholeNumber } from "../options.js";
import { refuseInputAsOutput } from "../output-file.js";
import { conclude, writeFailure, writeReport, type ReportFlags } from "../report.js";
import { describeChanges } from "../summary.js";
import { EXIT, print, printAside, tell, type ExitCode } from "../terminal.js";
import { watch } from "../watch.js";

interface CheckFlags extends SourceFlags, ReportFlags {
  fix?: boolean;
  diff?: boolean;
  unsafeFixes?: boolean;
  watch?: boolean;
  cache?: boolean;
  cacheLocation?: string;
}

/** The formats that show each diagnostic's fix. */
const WITH_FIXES: readonly Format[] = ["pretty", "json"];

export function addCheckCommand(program: Command, finish: (code: ExitCode) => void): void {
  program
    .command("check", { isDefault: true })
    .description("check files and folders (the default command)")
    .argument("[paths...]", "files, folders or quoted globs, or - for stdin (default: .)")
    .addOption(new Option("--format <format>", "output format").choices(FORMATS).default("pretty"))
    .option("--output-file <file>", "write the report to a file instead of stdout")
    .option("-q, --quiet", "report errors only")
    .option("--statistics", "also count the diagnostics by code")
    .addOption(OPTIONS.color())
    .addOption(OPTIONS.noColor())
    .addOption(
      new Option("-w, --watch", "check again whenever a file changes").conflicts([
        "fix",
        "diff",
        "compile",
        "diagnostics",
        "stdinFilename",
      ]),
    )
    .option("--cache", "use the cache, as by default, even with N4LINT_NO_CACHE=1")
    .option("--no-cache", "check every file anew, and keep no results")
    .option("--cache-location <folder>", "where to keep them (default: .n4lint-cache in the workspace's root)")
    .option("--force-exclude", "pass over named files that a plain `n4lint` would skip")
    .option("--verbose", "list each class that was not fully checked, and each skipped file")
    .option("--max-warnings <n>", "exit with 1 when there are more warnings", wholeNumber)
    .option("--fail-on-unchecked", "exit with 1 when a dependency is missing, or a class could not be fully checked")
    .option("--fix", "apply the safe fixes")
    .addOption(OPTIONS.diff())
    .option("--unsafe-fixes", "with --fix or --diff, also apply the fixes that may change behaviour")
    .addOption(OPTIONS.select())
    .addOption(OPTIONS.ignore())
    .addOption(OPTIONS.profile())
    .addOption(OPTIONS.compile())
    .addOption(OPTIONS.diagnostics())
    .addOption(OPTIONS.unverified())
    .option("--stdin-filename <path>", "the path that the source on stdin stands for")
    .action(async (paths: string[], flags: CheckFlags) => {
      if (flags.outputFile !== undefined) refuseInputAsOutput(flags.outputFile, flags.diagnostics);
      try {
        refuseMisspeltCommand(paths[0], program);
        finish(await check(paths, flags));
      } catch (error) {
        writeFailure(error, flags);
        throw error;
      }
    });
}

/** `check` is the default, so a slip in a command's name would be reported as a missing file. */
function refuseMisspeltCommand(word: string | undefined, program: Command): void {
  if (word === undefined || !/^[a-z]+$/i.test(word) || program.args[0] !== word || existsSync(word)) return;
  if (["fix", "diff", "watch"].includes(word))
    throw new UsageError(`${word}: no such file, folder or command; did you mean "n4lint --${word}"?`);
  const nearest = closest(
    word.toLowerCase(),
    program.commands.map((command) => command.name()),
  );
  if (distance(word.toLowerCase(), nearest) <= (nearest.length > 3 ? 2 : 1))
    throw new UsageError(`${word}: no such file, folder or command; did you mean "${nearest}"?`);
}

const isSet = (variable = ""): boolean => variable !== "" && variable !== "0";

async function check(named: string[], flags: CheckFlags): Promise<ExitCode> {
  const fixes = flags.fix === true || flags.diff === true;
  if (flags.unsafeFixes && !fixes) throw new UsageError("--unsafe-fixes needs --fix or --diff");
  const { paths, stdin, ...job } = await prepareJob(named, flags, !flags.watch);
  // A watcher keeps its results in memory, and would write all of them after each save.
  const isDefault = !flags.watch && !isSet(process.env["N4LINT_NO_CACHE"]);
  const isCacheWanted = flags.cache ?? (flags.cacheLocation !== undefined || isDefault);
  const cache = isCacheWanted && !stdin && !flags.diff;
  const options = {
    ...job.options,
    cache,
    cacheLocation: flags.cacheLocation,
    cures: flags.unsafeFixes === true || WITH_FIXES.includes(flags.format),
  };
  if (flags.watch) return watch(paths, options, flags);
  if (fixes && stdin && paths.length > 1) throw new UsageError("fixes take either stdin or files, not both");

  const fixed: FixResult | undefined = fixes
    ? await fixFiles(paths, { ...options, unsafe: flags.unsafeFixes, write: !flags.diff })
    : undefined;
  const result = fixed ?? (await checkFiles(paths, options));
  if (flags.diff) {
    await printDiff(fixed!.changes);
    // What would remain has the line numbers of a text that is not on disk.
    if (flags.outputFile !== undefined) writeReport(await checkFiles(paths, options), flags, print);
  } else if (fixed && stdin) {
    print(fixed.changes[0]?.bytes ?? stdin);
    writeReport(result, flags, printAside);
  } else {
    writeReport(result, flags, print);
  }

  if (fixed && !flags.quiet)
    tell(`${flags.diff ? "Would apply" : "Applied"} ${describeChanges(fixed.changes, "fix", "fixes")}.`);
  const exitCode = conclude(result, flags, { fixed: fixes, unsafe: flags.unsafeFixes, diff: flags.diff });
  return exitCode === EXIT.clean && flags.diff && fixed!.changes.length > 0 ? EXIT.errors : exitCode;
}
