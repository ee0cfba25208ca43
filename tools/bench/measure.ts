import { spawnSync } from "node:child_process";
import { OFFLINE } from "../test/support/environment.js";
import { CLI } from "../test/support/sandbox.js";

export interface Measurement {
  readonly milliseconds: number;
  readonly peakMegabytes: number;
  readonly stdout: string;
}

export interface Command {
  readonly cwd: string;
  readonly argv: readonly string[];
}

export const node = (cwd: string, ...args: string[]): Command => ({ cwd, argv: [process.execPath, ...args] });
export const n4lint = (cwd: string, ...nodeFlags: string[]): Command =>
  node(cwd, ...nodeFlags, CLI, "--format", "json");

/** The shell times the command alone. A clock in here would add the forking of this large process, about 9 ms. */
const TIMED = ["bash", "-c", 'TIMEFORMAT=%3R; time "$@"', "bash"];

/** Runs a whole process under GNU time, which reports its peak resident memory. */
export function measure({ cwd, argv }: Command): Measurement {
  const { stdout, stderr, error, status } = spawnSync("/usr/bin/time", ["--quiet", "-f", "%M", ...TIMED, ...argv], {
    cwd,
    // A command has a cache only where it names one.
    env: { ...process.env, ...OFFLINE, N4LINT_NO_CACHE: "1" },
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
  if (error) throw new Error(`Cannot run GNU time: ${error.message}`);
  // From 126 on, the shell's status says that the command did not start, or was killed.
  if (status === null || status >= 126 || stderr.includes("internal error"))
    throw new Error(`${argv.join(" ")} failed: ${stderr.slice(0, 500)}`);
  const [seconds, kilobytes] = stderr
    .trimEnd()
    .split("\n")
    .slice(-2)
    .map((line) => Number(line.replace(",", ".")));
  return { milliseconds: seconds! * 1000, peakMegabytes: kilobytes! / 1024, stdout };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

/** The median time and the highest memory of each command. They take turns, so that a slow minute hits all alike. */
export function sideBySide<const Commands extends readonly Command[]>(
  rounds: number,
  commands: Commands,
  beforeRound?: (round: number) => void,
): { [Index in keyof Commands]: Measurement } {
  const runs = Array.from({ length: rounds }, (_, round) => {
    beforeRound?.(round);
    return commands.map(measure);
  });
  return commands.map((_, index) => ({
    milliseconds: median(runs.map((round) => round[index]!.milliseconds)),
    peakMegabytes: Math.max(...runs.map((round) => round[index]!.peakMegabytes)),
    stdout: runs[0]![index]!.stdout,
  })) as { [Index in keyof Commands]: Measurement };
}
