import { KEYWORDS, type TokenType } from "./token.js";

export interface Word {
  readonly text: string;
  readonly type: TokenType;
}

// Looking a type up, instead of using the matched text, yields a string that compares by identity.
const KEYWORD_TYPES = new Map<string, TokenType>(KEYWORDS.map((keyword) => [keyword, keyword]));
/** V8 makes a longer slice a view of its source, which would keep that whole text alive. */
const LONGEST_REMEMBERED = 12;
const SLOTS = 4096;
/** The latest word of each hash. Code repeats its words, so most need neither a new string nor a keyword look-up. */
const remembered = new Array<Word>(SLOTS).fill({ text: "", type: "name" });

export function typeOfWord(text: string): TokenType {
  return KEYWORD_TYPES.get(text) ?? "name";
}

export function extendHash(hash: number, code: number): number {
  return (hash * 31 + code) & (SLOTS - 1);
}

/** The word from `start` to `end`, whose characters `extendHash` has folded into `hash`. */
export function wordAt(source: string, start: number, end: number, hash: number): Word {
  const known = remembered[hash]!;
  const { text } = known;
  let matched = text.length === end - start ? 0 : -1;
  while (matched >= 0 && matched < text.length && text.charCodeAt(matched) === source.charCodeAt(start + matched))
    matched++;
  if (matched === text.length) return known;
  const fresh = source.slice(start, end);
  if (fresh.length > LONGEST_REMEMBERED) return { text: fresh, type: "name" };
  return (remembered[hash] = { text: fresh, type: typeOfWord(fresh) });
}
