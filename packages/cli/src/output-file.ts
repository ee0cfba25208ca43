import { existsSync, mkdirSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { UsageError } from "@n4lint/api";
import { bearsOnChecks } from "@n4lint/workspace";

/** Refuses a file that a check may read, under any of its names. */
export function refuseInputAsOutput(file: string, logs: readonly string[] = []): void {
  const real = (path: string): string => (existsSync(path) ? realpathSync(path) : path);
  const isInput = [file, real(file)].some((path) => bearsOnChecks(basename(path)));
  if (isInput || logs.some((log) => real(log) === real(file)))
    throw new UsageError(`--output-file would overwrite ${file}, which n4lint may read`);
}

export function writeOutputFile(file: string, report: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    // Its other name may be that of a source.
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats?.isFile() && stats.nlink > 1) rmSync(file);
    writeFileSync(file, report);
  } catch (error) {
    throw new UsageError(`${file}: cannot write the report: ${(error as Error).message}`);
  }
}
