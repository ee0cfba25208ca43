// `@IDEBUG(1, "Variable a duplicates variable a (line 7).")` matches only while that variable stands on line 7.
import { LineIndex, type Edit } from "@n4lint/diagnostics";
import { mayHoldWord, parse, walk } from "@n4lint/parser";

/** The number in `(line 7)` or `in line 7`. */
export const QUOTED_LINE = /(?<=\bline )\d+/g;

const LINE_BREAK = /\r\n?|\n/g;

/** The highest line number that an @IDEBUG of the text quotes, or 0. */
export function lastLineQuotedIn(text: string): number {
  if (!mayHoldWord(text, "IDEBUG") || !mayHoldWord(text, "line")) return 0;
  let last = 0;
  walk(parse(text), (node) => {
    const message = node.type === "Annotation" && node.name.name === "IDEBUG" ? node.arguments[1] : undefined;
    if (message?.type !== "Literal") return;
    for (const line of String(message.value).match(QUOTED_LINE) ?? []) last = Math.max(last, Number(line));
  });
  return last;
}

/** Reshapes the edits of a text so that no line up to a quoted one moves. It gives nothing for those that must move one. */
export function lineKeeper(text: string, lastQuoted: () => number): (edits: readonly Edit[]) => Edit[] | undefined {
  let limit: number | undefined;
  const endOfQuoted = (): number => (lastQuoted() > 0 ? new LineIndex(text).lineSpan(lastQuoted()).end : -1);
  const reshape = (edit: Edit): Edit | undefined => {
    const removed = text.slice(edit.start, edit.end).match(LINE_BREAK) ?? [];
    const added = edit.text.match(LINE_BREAK) ?? [];
    if (removed.length === added.length || edit.start > (limit ??= endOfQuoted())) return edit;
    if (removed.length > added.length) return { ...edit, text: edit.text + removed.slice(added.length).join("") };
    if (parse(edit.text, { comments: true }).comments.length > 0) return undefined;
    return { ...edit, text: edit.text.replace(/[\r\n]\s*/g, " ") + removed.join("") };
  };
  return (edits) => {
    const reshaped = edits.map(reshape);
    return reshaped.every((edit) => edit !== undefined) ? reshaped : undefined;
  };
}
