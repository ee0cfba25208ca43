// The compiler's output, carried over to a text that has been edited since.
import { ChangeSet, Text } from "@codemirror/state";
import { LineIndex, parseDowngraded, type Diagnostic } from "@n4lint/diagnostics";
import { checkText, type TextOptions } from "@n4lint/engine";
import { fitLog } from "./log-file.js";
import type { Shared } from "./share.js";

interface Compiled {
  readonly key: string;
  readonly options: TextOptions;
  /** What only the output can tell, with the errors as they are before any @IDEBUG. */
  readonly diagnostics: readonly Diagnostic[];
}

let latest: Compiled | undefined;

/** The options with which the output applies to the present text. Throws as `fitLog` does. */
export function optionsWithLog({ text, log = "", rewind }: Shared, given: TextOptions): TextOptions {
  const present = Text.of(text.split("\n"));
  const back = rewind === undefined ? ChangeSet.empty(present.length) : ChangeSet.fromJSON(JSON.parse(rewind));
  const before = back.apply(present).toString();
  const key = JSON.stringify([before, log, given]);
  if (latest?.key !== key) latest = { key, ...readAgainst(before, log, given) };
  if (before === text) return latest.options;

  const [forward, oldLines, lines] = [back.invertedDesc, new LineIndex(before), new LineIndex(text)];
  const diagnostics = latest.diagnostics.flatMap((one) => {
    const [from, to] = [oldLines.offsetAt(one.range.start), oldLines.offsetAt(one.range.end)];
    const [start, end] = [forward.mapPos(from, 1), forward.mapPos(to, -1)];
    // The compiler has not seen code that was edited.
    if (text.slice(start, end) !== before.slice(from, to)) return [];
    return { ...one, range: { start: lines.positionAt(start), end: lines.positionAt(Math.max(start, end)) } };
  });
  // A filtered report proves nothing by its silence, so a new @IDEBUG is unverified.
  return { ...latest.options, diagnostics: [{ content: JSON.stringify({ diagnostics, filtered: true }) }] };
}

function readAgainst(text: string, log: string, given: TextOptions): Omit<Compiled, "key"> {
  const { options, result } = fitLog(text, log, given);
  const keyOf = ({ range, message }: Diagnostic): string => JSON.stringify([range.start, message]);
  const own = new Set(checkText(text, { ...options, diagnostics: [] }).diagnostics.map(keyOf));
  const diagnostics = result.diagnostics.flatMap((one): Diagnostic | [] => {
    const downgraded = one.severity === "warning" ? parseDowngraded(one.message) : undefined;
    if (downgraded) return { ...one, severity: "error", message: downgraded.message };
    const isVerdict = one.code === "ANN_UNUSED_IDEBUG";
    return (isVerdict ? one.unverified : own.has(keyOf(one))) ? [] : one;
  });
  return { options, diagnostics };
}
