import type { FileChange } from "@n4lint/api";
import { printable } from "@n4lint/diagnostics";
import { print, stdoutIsTerminal } from "./terminal.js";

/** Prints a unified diff. Into a pipe it is exact, so that `git apply` takes it; on a terminal, controls are escaped. */
export async function printDiff(changes: readonly FileChange[]): Promise<void> {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import("diff");
  for (const { file, before, after, bytes } of changes) {
    const bom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? "\ufeff" : "";
    const name = printable(file);
    const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
    const patch = createTwoFilesPatch(
      `a/${name}`,
      `b/${name}`,
      bom + before,
      bom + after,
      undefined,
      undefined,
      options,
    );
    print(stdoutIsTerminal() ? patch.replaceAll("\r\n", "\n").replace(/[^\n\t]+/g, printable) : patch);
  }
}
