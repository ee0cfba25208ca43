import { checkFiles } from "@n4lint/api";
import type { PlainArguments } from "./plain-arguments.js";
import { followProgress } from "./progress.js";
import { conclude, writeReport } from "./report.js";
import { print, reportFailure, type ExitCode } from "./terminal.js";

/** What the `check` command does without flags. Its bundle leaves out commander, the other commands and the docs. */
export async function runPlainCheck({ paths, format }: PlainArguments): Promise<ExitCode> {
  try {
    const result = await checkFiles(paths, { onProgress: followProgress() });
    writeReport(result, { format }, print);
    return conclude(result, { format });
  } catch (error) {
    return reportFailure(error);
  }
}
