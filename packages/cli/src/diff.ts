import type { FileChange } from "@n4lint/api";
import { printable } from "@n4lint/diagnostics";
import type { StructuredPatchHunk } from "diff";
import { print, stdoutIsTerminal } from "./terminal.js";

/** Finding a minimal diff takes the square of the changed lines, so beyond this the whole file is one hunk. */
const MAX_CHANGED_LINES = 2000;

/** Prints a unified diff. Into a pipe it is exact, so that `git apply` takes it; on a terminal, controls are escaped. */
export async function printDiff(changes: readonly FileChange[]): Promise<void> {
  const { FILE_HEADERS_ONLY, formatPatch, structuredPatch } = await import("diff");
  const wholeFile = (before: string, after: string): StructuredPatchHunk => {
    const [removed, added] = [
      structuredPatch("", "", before, "").hunks[0],
      structuredPatch("", "", "", after).hunks[0],
    ];
    const lines = [...(removed?.lines ?? []), ...(added?.lines ?? [])];
    return { oldStart: 1, oldLines: removed?.oldLines ?? 0, newStart: 1, newLines: added?.newLines ?? 0, lines };
  };
  for (const { file, before, after, bytes } of changes) {
    const bom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? "\ufeff" : "";
    const minimal = structuredPatch("", "", bom + before, bom + after, "", "", {
      context: 3,
      maxEditLength: MAX_CHANGED_LINES,
    });
    const hunks = minimal?.hunks ?? [wholeFile(bom + before, bom + after)];
    const names = {
      oldFileName: `a/${printable(file)}`,
      newFileName: `b/${printable(file)}`,
      oldHeader: undefined,
      newHeader: undefined,
    };
    const patch = formatPatch({ ...names, hunks }, FILE_HEADERS_ONLY);
    print(stdoutIsTerminal() ? patch.replaceAll("\r\n", "\n").replace(/[^\n\t]+/g, printable) : patch);
  }
}
