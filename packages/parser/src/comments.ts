import { tokenize } from "@n4lint/lexer";
import type { Script, Span } from "./ast/index.js";
import { walk } from "./walk.js";

export interface Comment extends Span {
  readonly type: "LineComment" | "BlockComment";
  /** With its `//`, or its opening and closing marks. */
  readonly text: string;
}

/** Only the tree knows for sure where a regular expression stands, so those are blanked before the text is split. */
export function commentsIn(text: string, tree: Script): Comment[] {
  const patterns: Span[] = [];
  walk(tree, { enter: (node) => void (node.type === "Literal" && node.kind === "regex" && patterns.push(node)) });
  let blanked = "";
  for (const { start, end } of patterns.sort((a, b) => a.start - b.start))
    blanked += text.slice(blanked.length, start) + "0".padEnd(end - start);
  return tokenize(blanked + text.slice(blanked.length), { trivia: true })
    .filter(({ type }) => type === "comment")
    .map(({ start, end, text }) => ({ type: text[1] === "/" ? "LineComment" : "BlockComment", start, end, text }));
}
