import type { Modifier } from "../ast/index.js";
import { append, NONE, type Parser } from "../parser.js";

const MODIFIERS = new Map<string, Modifier>(
  (["public", "protected", "project", "private", "external", "abstract", "static", "const"] as const).map((word) => [
    word,
    word,
  ]),
);

export function isModifierWord(p: Parser): boolean {
  return MODIFIERS.has(p.text);
}

/** Modifiers are ordinary names too, so a word counts as one only when the next token passes `modifies`. */
export function parseModifiers(p: Parser, modifies: (next: Parser, word: Modifier) => boolean): readonly Modifier[] {
  let modifiers: Modifier[] | undefined;
  for (;;) {
    const word = MODIFIERS.get(p.text);
    if (!word || !p.peek((next) => modifies(next, word))) return modifiers ?? NONE;
    modifiers = append(modifiers, word);
    p.advance();
  }
}
