import { fstatSync, readFileSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import { UsageError, type Problem } from "@n4lint/api";
import { InstallationError } from "@n4lint/workspace";
import { printable } from "@n4lint/diagnostics";

export const EXIT = { clean: 0, errors: 1, failed: 2 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

const [STDIN, STDOUT, STDERR] = [0, 1, 2];

const IS_WINDOWS = process.platform === "win32";

let isUnread = false;

/** Whether the reader of stdout has gone. */
export function stdoutIsClosed(): boolean {
  return isUnread;
}

/** Writes synchronously, which needs no stream and cannot be cut short by the end of the process. */
function writeAll(descriptor: number, content: string | Uint8Array): void {
  // Only a stream converts text for a Windows console.
  if (IS_WINDOWS && isatty(descriptor))
    return void (descriptor === STDOUT ? process.stdout : process.stderr).write(content);
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  for (let offset = 0; offset < bytes.length;) {
    try {
      offset += writeSync(descriptor, bytes, offset);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      // A reader such as `head` has seen enough.
      if (code === "EPIPE" && descriptor === STDOUT) isUnread = true;
      if (code === "EPIPE" || (code !== "EAGAIN" && descriptor === STDERR)) return;
      if (code !== "EAGAIN") throw new UsageError(`cannot write the output: ${message}`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Results go to stdout. */
export function print(content: string | Uint8Array): void {
  writeAll(STDOUT, content);
}

/** Text that is already formatted, but no result, goes to stderr. */
export function printAside(text: string): void {
  writeAll(STDERR, text);
}

export function tell(line: string): void {
  printAside(`${printable(line)}\n`);
}

export function tellProblems(problems: readonly Problem[] = []): void {
  for (const { file, message } of problems) tell(`n4lint: ${file}: ${message}`);
}

/** Returns `otherwise` when there was no problem. */
export function reportProblems(problems: readonly Problem[], otherwise: ExitCode): ExitCode {
  tellProblems(problems);
  return problems.length > 0 ? EXIT.failed : otherwise;
}

export function reportFailure(error: unknown): ExitCode {
  if (error instanceof UsageError || error instanceof InstallationError) tell(`n4lint: ${error.message}`);
  else if (process.env.N4LINT_DEBUG) throw error;
  else tell(`n4lint: internal error: ${String(error)}. Set N4LINT_DEBUG=1 for the stack trace.`);
  return EXIT.failed;
}

export function stdoutIsTerminal(): boolean {
  return isatty(STDOUT);
}

export function stderrIsTerminal(): boolean {
  return isatty(STDERR);
}

export function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? !/^(?:0|false)$/i.test(FORCE_COLOR) : stdoutIsTerminal() && TERM !== "dumb";
}

/** `writtenAt` is a redirected file's time, or for a pipe the start of this process, when its writer started too. */
export async function readStdin(): Promise<{ content: Uint8Array; writtenAt: number }> {
  const stats = fstatSync(STDIN);
  if (stats.isFile()) return { content: readFileSync(STDIN), writtenAt: stats.mtimeMs };
  const { buffer } = await import("node:stream/consumers");
  return { content: await buffer(process.stdin), writtenAt: Date.now() - process.uptime() * 1000 };
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}
