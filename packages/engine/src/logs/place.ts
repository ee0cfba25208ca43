import { LineIndex, parseDowngraded, staleBugIn, type LogEntry, type Position } from "@n4lint/diagnostics";
import { rulesQuotedBy, type OutsideFinding } from "@n4lint/rules";
import type { Decoded } from "@n4lint/workspace/pure";
import type { LoadedLog } from "./load.js";
import { restoreCharacters } from "./lost-characters.js";

/** A log's entries as findings in the text of their file. Absent when they were written for another text. */
export function placeEntries(
  log: LoadedLog,
  entries: readonly LogEntry[],
  source: Decoded,
): OutsideFinding[] | undefined {
  const { text } = source;
  const lines = new LineIndex(text);
  const isConsole = log.format === "n4jsc";
  // The compiler counts a byte-order mark as a column.
  const bomColumns = Number(source.encoding.bom && (isConsole || log.format === "lsp"));
  const findings: OutsideFinding[] = [];
  for (const entry of entries) {
    const advance = (from: number, count: number): number =>
      entry.inCodePoints ? afterCodePoints(text, from, count) : from + count;
    const offsetOf = ({ line, column }: Position): number =>
      advance(lines.lineSpan(line).start, Math.max(column - 1 - (line === 1 ? bomColumns : 0), 0));
    const { span, end, code, severity, unverified } = entry;
    const start = span ? advance(0, span.start) : offsetOf(entry.start);
    const isInside = span
      ? start <= text.length
      : entry.start.line <= lines.lineCount && start <= lines.lineSpan(entry.start.line).end;
    if (!isInside || !fitsMessage(entry.message, text, start) || (isConsole && !mayStartIssue(text, start)))
      return undefined;

    const { message, soundLength } = isConsole
      ? fromConsole(entry.message, text, log.isLegacy)
      : { message: entry.message, soundLength: undefined };
    // The console log has no end position, so the word at the start stands for the range.
    const to = span
      ? advance(0, span.end)
      : end
        ? offsetOf(end)
        : start + /^(?:[\w$]+|\S?)/.exec(text.slice(start, start + 100))![0].length;
    findings.push({
      code: codeOf(code, message),
      severity,
      message,
      start,
      end: Math.max(Math.min(to, end && !span ? lines.lineSpan(end.line).end : text.length), start),
      unverified: unverified || undefined,
      soundLength,
    });
  }
  return findings;
}

function afterCodePoints(text: string, offset: number, count: number): number {
  for (; count > 0 && offset < text.length; count--) offset += text.codePointAt(offset)! > 0xffff ? 2 : 1;
  return offset + count;
}

/** Only the first line of a message is sure, since consoles and shells change indentation and line ends. */
function fromConsole(written: string, text: string, isLegacy: boolean): ReturnType<typeof restoreCharacters> {
  const { message, soundLength } = restoreCharacters(written, text, isLegacy);
  const lineEnd = message.indexOf("\n");
  return { message, soundLength: lineEnd < 0 ? soundLength : Math.min(lineEnd, soundLength ?? Infinity) };
}

/** The compiler points at a token, or at the end of a line: never into indentation, nor into the middle of a word. */
function mayStartIssue(text: string, offset: number): boolean {
  if (offset === 0) return true;
  const lineStart = Math.max(text.lastIndexOf("\n", offset - 1) + 1, offset - 200);
  const isIndentation = /^[ \t]+$/.test(text.slice(lineStart, offset + 1));
  return !isIndentation && !/^[A-Za-z_$]{2}$/.test(text.slice(offset - 1, offset + 1));
}

/** A verdict stands at its @IDEBUG, and a downgraded error in a file that has one. */
function fitsMessage(message: string, text: string, offset: number): boolean {
  const staleBug = staleBugIn(message);
  if (staleBug !== undefined) {
    const written = /^@?@?IDEBUG(?:\(\s*([1-9]\d*)\s*[,)])?/.exec(text.slice(offset, offset + 100));
    return written !== null && (written[1] ?? staleBug) === staleBug;
  }
  return !parseDowngraded(message) || text.includes("IDEBUG");
}

function codeOf(given: string | undefined, message: string): string {
  const code = given ?? rulesQuotedBy(parseDowngraded(message)?.message ?? message)[0] ?? "COMPILER";
  // The compiler's language server prefixes some codes with Java package names.
  return code.endsWith("Diagnostic.Syntax") ? "SYNTAX" : code.replace(/^org\.eclipse\..*\./, "");
}
