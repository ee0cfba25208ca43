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
  const isForPeople = stdoutIsTerminal();
  // Each byte as one character, so that a file's encoding and byte-order mark pass through untouched.
  const spell = (bytes: Uint8Array): string => Buffer.from(bytes).toString("latin1");
  for (const change of changes) {
    const [before, after] = isForPeople
      ? [change.before, change.after]
      : [spell(change.bytesBefore), spell(change.bytes)];
    const minimal = structuredPatch("", "", before, after, "", "", { context: 3, maxEditLength: MAX_CHANGED_LINES });
    // The library quotes a name with anything but printable ASCII, as git does.
    const names = {
      oldFileName: `a/${change.file}`,
      newFileName: `b/${change.file}`,
      oldHeader: undefined,
      newHeader: undefined,
    };
    const patch = formatPatch({ ...names, hunks: minimal?.hunks ?? [wholeFile(before, after)] }, FILE_HEADERS_ONLY);
    print(isForPeople ? patch.replaceAll("\r\n", "\n").replace(/[^\n\t]+/g, printable) : Buffer.from(patch, "latin1"));
  }
}
