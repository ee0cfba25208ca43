import { FileProblem, type TextFile } from "@n4lint/workspace";
import type { Run } from "./run.js";

/** Notes a problem, and returns true, when a file must not be rewritten on the word of a log that predates it. */
export function refuseOutdated(run: Run, path: string, source: TextFile): boolean {
  if (!run.outside.isOutdated(path, source)) return false;
  run.note(new FileProblem(path, "it changed after the log was written, so it was left alone; compile again"));
  return true;
}
