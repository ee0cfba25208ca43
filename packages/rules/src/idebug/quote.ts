import { unicodeEscape } from "@n4lint/diagnostics";
import { QUOTED_LINE } from "../quoted-lines.js";
import type { OutsideFinding } from "./merge.js";

/** A shorter abbreviation would match too many other errors. */
const SHORTEST_ABBREVIATION = 12;

/** The compiler reads sources in its system's encoding, so only the escape is `…` everywhere. */
export const ESCAPED_ELLIPSIS = unicodeEscape("…");

/**
 * The text for an @IDEBUG on an error, unless too little of the message is known. It ends before a line number, as in
 * "Variable a duplicates variable a (line …", since any edit above would change that.
 */
export function textFor({ message, soundLength = Infinity }: OutsideFinding): string | undefined {
  if (soundLength < SHORTEST_ABBREVIATION) return undefined;
  const line = message.search(QUOTED_LINE);
  const length = Math.min(soundLength, line < 0 ? Infinity : line);
  return length === Infinity ? message : `${message.slice(0, length)}…`;
}

export function stringLiteral(text: string, asciiOnly: boolean): string {
  return JSON.stringify(text).replace(asciiOnly ? /[^ -~]/g : /[\u007f-\u009f\u2028\u2029]|…(?="$)/g, unicodeEscape);
}
