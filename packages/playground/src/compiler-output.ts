// Runs a job with the compiler's output, if the user has bound that to the text.
import { LogError, logPath, readLog } from "@n4lint/diagnostics";
import { MemoryHost, UsageError, type TextOptions } from "@n4lint/engine";
import type { Shared } from "./share.js";

export interface OutputState {
  /** The source files that the output names. Absent if it is empty or cannot be read. */
  readonly files?: readonly string[];
  /** Present if it counts, with the file that the text stands for. */
  readonly used?: { readonly file: string | undefined };
  /** Why it does not count. */
  readonly problem?: string;
}

const isOwn = (file: string): boolean => /\.n4js[dx]?$/.test(file) && !file.split("/").includes("node_modules");

export function withOutput<Result>(
  { text, profile, log = "", binding }: Shared,
  job: (text: string, options: TextOptions) => Result,
): { result: Result; output: OutputState } {
  const without = (output: OutputState): ReturnType<typeof withOutput<Result>> => ({
    result: job(text, { profile }),
    output,
  });
  if (!log.trim()) return without({});
  let files: string[] | undefined;
  try {
    files = [...new Set(readLog(log).files.map(logPath))].filter(isOwn);
    if (binding && binding.text !== text) return without({ files, problem: "the code has changed since." });
    if (!binding || (binding.file === undefined && files.length > 1))
      return without({ files, problem: "you have not said that it is for this text." });
    // The other files must exist, or their errors would be taken for those of a namesake.
    const host = new MemoryHost(Object.fromEntries(files.map((name) => [name, ""])));
    const file = binding.file ?? files[0];
    const result = job(text, { profile, host, fileName: file, diagnostics: [{ content: log, name: "the output" }] });
    return { result, output: { files, used: { file } } };
  } catch (error) {
    if (error instanceof UsageError || error instanceof LogError)
      return without({ ...(files && { files }), problem: error.message });
    throw error;
  }
}
