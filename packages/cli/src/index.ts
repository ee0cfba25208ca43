import { Command, CommanderError } from "commander";
import { addCheckCommand } from "./commands/check.js";
import { addIdebugCommands } from "./commands/idebug.js";
import { addReferenceCommands } from "./commands/reference.js";
import { EXIT, print, printAside, reportFailure, type ExitCode } from "./terminal.js";
import { VERSION } from "./version.js";

const AFTER_HELP = `
\`n4lint [paths...]\` means \`n4lint check [paths...]\`, which takes --fix, --format, --diagnostics, --profile and more:
see \`n4lint check --help\`.

Exit codes: 0 no errors, 1 errors, 2 the job could not be done.`;

/** Runs the command line, given without `node` and the script, and resolves to the exit code. */
export async function main(args: readonly string[]): Promise<number> {
  let exitCode: ExitCode = EXIT.clean;
  const finish = (code: ExitCode): void => void (exitCode = code);
  const program = new Command("n4lint")
    .description("Checks the annotations of N4JS code.")
    .version(VERSION)
    .addHelpText("after", AFTER_HELP)
    .configureOutput({ writeOut: print, writeErr: printAside })
    .exitOverride();
  addCheckCommand(program, finish);
  addIdebugCommands(program, finish);
  addReferenceCommands(program, finish);
  program
    .command("lsp")
    .description("run the language server on stdin and stdout")
    .option("--stdio", "accepted for editors that pass it; there is no other transport")
    .option("--clientProcessId <pid>", "exit when this process does")
    .action(async () => (await import("@n4lint/lsp")).startServer(VERSION));

  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.clean : EXIT.failed;
    return reportFailure(error);
  }
}
