import { KEYWORDS, type TokenType } from "./token.js";

export interface Word {
  readonly text: string;
  readonly type: TokenType;
}

// Looking a type up, instead of using the matched text, yields a string that compares by identity.
const KEYWORD_TYPES = new Map<string, TokenType>(KEYWORDS.map((keyword) => [keyword, keyword]));
/** V8 makes a longer slice a view of its source, which would keep that whole text alive. */
const LONGEST_REMEMBERED = 12;
export const HASH_MASK = 0xfff;
/** The latest word of each hash. Code repeats its words, so most need neither a new string nor a keyword look-up. */
const remembered = new Array<Word>(HASH_MASK + 1).fill({ text: "", type: "name" });

export function typeOfWord(text: string): TokenType {
  return KEYWORD_TYPES.get(text) ?? "name";
}

/** The word from `start` to `end`. Equal words must come with the same `hash`, within `HASH_MASK`. */
export function wordAt(source: string, start: number, end: number, hash: number): Word {
  const known = remembered[hash]!;
  if (known.text.length === end - start && source.startsWith(known.text, start)) return known;
  const text = source.slice(start, end);
  if (text.length > LONGEST_REMEMBERED) return { text, type: "name" };
  return (remembered[hash] = { text, type: typeOfWord(text) });
}
