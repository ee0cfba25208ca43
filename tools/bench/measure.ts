import { spawnSync } from "node:child_process";

export interface Measurement {
  readonly milliseconds: number;
  readonly peakMegabytes: number;
  readonly stdout: string;
}

export interface Command {
  readonly cwd: string;
  readonly argv: readonly string[];
}

/** Runs a whole process under GNU time, which reports its peak resident memory. */
export function measure({ cwd, argv }: Command): Measurement {
  const started = performance.now();
  const { stdout, stderr, error } = spawnSync("/usr/bin/time", ["-f", "%M", ...argv], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
  const milliseconds = performance.now() - started;
  if (error) throw new Error(`Cannot run GNU time: ${error.message}`);
  if (/terminated by signal|internal error/.test(stderr))
    throw new Error(`${argv.join(" ")} failed: ${stderr.slice(0, 500)}`);
  return { milliseconds, peakMegabytes: Number(stderr.trimEnd().split("\n").at(-1)) / 1024, stdout };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

/** The median time and the highest memory of each command. They take turns, so that a slow minute hits all alike. */
export function sideBySide<const Commands extends readonly Command[]>(
  rounds: number,
  commands: Commands,
): { [Index in keyof Commands]: Measurement } {
  const runs = Array.from({ length: rounds }, () => commands.map(measure));
  return commands.map((_, index) => ({
    milliseconds: median(runs.map((round) => round[index]!.milliseconds)),
    peakMegabytes: Math.max(...runs.map((round) => round[index]!.peakMegabytes)),
    stdout: runs[0]![index]!.stdout,
  })) as { [Index in keyof Commands]: Measurement };
}
