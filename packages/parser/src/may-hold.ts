// Tests that spare a parse. Each may say yes in vain, but never says no to a text that has what is asked for.
import { takesShortcuts } from "./shortcuts.js";

/** Whether a name with this word in it may stand in the text. Any letter of it may be written as an escape. */
export function mayHoldWord(text: string, word: string): boolean {
  return !takesShortcuts() || text.includes(word) || text.includes("\\u");
}

const ANY_NAME = "";

/** The keys under which an index lists a text: its words, and one for all names if it has an escape. */
export function indexKeysOf(text: string): Set<string> {
  return new Set(mayHoldWord(text, "\\u") ? [ANY_NAME] : text.match(/[\w$]+/g));
}

/** A text that holds the name has one of these keys. Absent for a name such as `Ä`, which any text may hold. */
export function indexKeysFor(name: string): [word: string, any: string] | undefined {
  const word = /[\w$]+/.exec(name)?.[0];
  return word === undefined ? undefined : [word, ANY_NAME];
}

/** Indexing the words of a text takes about as long as this many searches through it. */
export const SEARCHES_PER_INDEX = 30;

/** Looks for names in one text. It makes an index once searching has cost twice as much as that. */
export class NameSearch {
  readonly text: string;
  readonly #hasEscape: boolean;
  #keys: Set<string> | undefined;
  #searches = 0;

  constructor(text: string) {
    this.text = text;
    this.#hasEscape = mayHoldWord(text, "\\u");
  }

  /** Whether the text may hold the name that has these keys. */
  mayHold(keys: ReturnType<typeof indexKeysFor>): boolean {
    if (!keys || this.#hasEscape) return true;
    const word = keys[0];
    if (++this.#searches > 2 * SEARCHES_PER_INDEX) return (this.#keys ??= indexKeysOf(this.text)).has(word);
    return (
      this.text.includes(word) &&
      new RegExp(String.raw`(?<![\w$])${word.replaceAll("$", "\\$")}(?![\w$])`).test(this.text)
    );
  }
}

/**
 * Whether the annotation may stand in the text. After its `@`, only white space and comments can come before its name,
 * which has no escapes.
 */
export function mayHoldAnnotation(text: string, name: string): boolean {
  if (!takesShortcuts()) return true;
  return text.includes(name) && new RegExp(String.raw`@\s*(?:${name}|/[/*])`).test(text);
}
