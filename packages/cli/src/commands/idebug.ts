import { addIdebugs, listIdebugs, pruneIdebugs, type IdebugEntry } from "@n4lint/api";
import { placeOf, printable, printableJson } from "@n4lint/diagnostics";
import type { Command } from "commander";
import { printDiff } from "../diff.js";
import { prepareJob, type SourceFlags } from "../job.js";
import { OPTIONS } from "../options.js";
import { describeChanges, describeElsewhere, describeOutdated } from "../summary.js";
import { count, EXIT, print, reportProblems, tell, tellProblems, type ExitCode } from "../terminal.js";

type ListFlags = SourceFlags & { format: "text" | "json" };
type WriteFlags = SourceFlags & { diff?: boolean };
type AddFlags = WriteFlags & { bug: string; match?: string };

export function addIdebugCommands(program: Command, finish: (code: ExitCode) => void): void {
  const group = program.command("idebug").description("list, add and prune @IDEBUG annotations");
  const subcommand = (name: string, description: string): Command =>
    group
      .command(name)
      .description(description)
      .argument("[paths...]", "files or folders (default: .)")
      .addOption(OPTIONS.compile())
      .addOption(OPTIONS.diagnostics())
      .addOption(OPTIONS.profile());

  subcommand("list", "list every @IDEBUG by bug, with its place, scope and state")
    .addOption(OPTIONS.textOrJson())
    .action(async (paths: string[], flags: ListFlags) => finish(await list(paths, flags)));
  subcommand("prune", "remove the @IDEBUGs that are proven stale")
    .addOption(OPTIONS.diff())
    .action(async (paths: string[], flags: WriteFlags) => finish(await prune(paths, flags)));
  subcommand("add", "put an @IDEBUG on the narrowest element around each error")
    .requiredOption("--bug <n>", "the number of the compiler bug")
    .option("--match <text>", "only for errors whose message contains this text")
    .addOption(OPTIONS.diff())
    .action(async (paths: string[], flags: AddFlags) => finish(await add(paths, flags)));
}

function describeEntry(entry: IdebugEntry): string {
  const { scope, state, matches, text } = entry;
  const condition = state === "matching" ? `matching ${count(matches, "error")}` : state;
  return `  ${placeOf(entry)}  ${printable([scope.kind, scope.name].filter(Boolean).join(" "))}  ${condition}  ${printable(JSON.stringify(text))}\n`;
}

async function list(named: string[], flags: ListFlags): Promise<ExitCode> {
  const { paths, options } = await prepareJob(named, flags);
  const { bugs, outdated, problems, notices } = await listIdebugs(paths, options);
  if (flags.format === "json") print(printableJson({ bugs }));
  else
    print(bugs.map(({ bug, idebugs }) => `IDEBUG-${printable(bug)}\n${idebugs.map(describeEntry).join("")}`).join(""));
  tellProblems(notices);
  tell(`${count(bugs.flatMap(({ idebugs }) => idebugs).length, "@IDEBUG")} for ${count(bugs.length, "bug")}.`);
  describeOutdated(outdated).forEach(tell);
  return reportProblems(problems, EXIT.clean);
}

async function prune(named: string[], flags: WriteFlags): Promise<ExitCode> {
  const { paths, options } = await prepareJob(named, flags);
  const { changes, unverified, kept, doubted, outdated, problems, notices } = await pruneIdebugs(paths, {
    ...options,
    write: !flags.diff,
  });
  if (flags.diff) await printDiff(changes);
  tellProblems(notices);
  tell(`${flags.diff ? "Would remove" : "Removed"} ${describeChanges(changes, "stale @IDEBUG")}.`);
  if (unverified > 0) tell(`Kept ${count(unverified, "unverified @IDEBUG")}; --compile verifies them.`);
  for (const one of kept) tell(`${placeOf(one)}: kept the @IDEBUG of bug ${one.bug}, because ${one.reason}`);
  for (const { file, message } of doubted) tell(`${file}: ${message}`);
  describeOutdated(outdated).forEach(tell);
  return reportProblems(problems, flags.diff && changes.length > 0 ? EXIT.errors : EXIT.clean);
}

async function add(named: string[], flags: AddFlags): Promise<ExitCode> {
  const { paths, options } = await prepareJob(named, flags);
  const { changes, refused, errorsElsewhere, outdated, problems, notices } = await addIdebugs(paths, {
    ...options,
    bug: flags.bug,
    match: flags.match,
    write: !flags.diff,
  });
  if (flags.diff) await printDiff(changes);
  tellProblems(notices);
  for (const { diagnostic, reason } of refused)
    tell(`${placeOf(diagnostic)}: cannot be downgraded, because ${reason}: ${diagnostic.message}`);
  tell(`${flags.diff ? "Would add" : "Added"} ${describeChanges(changes, "@IDEBUG")}.`);
  [...describeElsewhere(errorsElsewhere), ...describeOutdated(outdated)].forEach(tell);
  if (changes.length + refused.length === 0 && !flags.diagnostics && !flags.compile)
    tell("For type errors, ask the compiler with --compile.");
  return reportProblems(problems, refused.length > 0 || (flags.diff && changes.length > 0) ? EXIT.errors : EXIT.clean);
}
