import { checkedPaths, content, OPTIONS, type Paths } from "../arguments.js";
import { UsageError, type Problem } from "../errors.js";
import type { CompileOptions } from "../logs/compile.js";
import { UNNAMED } from "../program/inputs.js";
import { Run, type CheckOptions } from "./run.js";
import { checkAndReport, type CheckResult } from "./report.js";
import { openCache } from "../record/cache.js";

export interface TextOptions extends Omit<CheckOptions, keyof CompileOptions> {
  /** The path that the text stands for. It decides the file's kind, project and settings. */
  readonly fileName?: string | undefined;
}

/** Checks files and folders. Rejects with a `UsageError` when the job cannot be done at all. */
export async function checkFiles(paths: Paths, options: CheckOptions = {}): Promise<CheckResult> {
  const run = await Run.start(checkedPaths(paths, options, "files"), options);
  const cache = openCache(run, options);
  const result = checkAndReport(run, cache?.results);
  cache?.save(run.program);
  return result;
}

/** Checks one text. Without a `fileName` it is an `.n4js` file outside any project, and the disk is not read. */
export function checkText(text: string, options: TextOptions = {}): CheckResult {
  return orThrow(checkAndReport(textRun(text, options)));
}

export function textRun(text: string, given: TextOptions): Run {
  content(text, "text");
  OPTIONS.text(given, "options");
  const { fileName = UNNAMED, ...options } = given;
  return new Run([fileName], { ...options, texts: { ...options.texts, [fileName]: text } });
}

/** With one file there are no others to go on with. */
export function orThrow<Result extends { problems: Problem[] }>(result: Result): Result {
  const [problem] = result.problems;
  if (problem) throw new UsageError(`${problem.file}: ${problem.message}`);
  return result;
}
