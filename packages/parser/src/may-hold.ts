// Tests that spare a parse. Each may say yes in vain, but never says no to a text that has what is asked for.
import { takesShortcuts } from "./shortcuts.js";

/** Whether a name with this word in it may stand in the text. Any letter of it may be written as an escape. */
export function mayHoldWord(text: string, word: string): boolean {
  return !takesShortcuts() || text.includes(word) || text.includes("\\u");
}

/** Whether the name may stand in the text, as a whole word. */
export function mayHoldName(text: string, name: string): boolean {
  if (!mayHoldWord(text, name)) return false;
  const word = indexKeysFor(name)?.[0]!.replaceAll("$", "\\$");
  return (
    word === undefined || mayHoldWord(text, "\\u") || new RegExp(String.raw`(?<![\w$])${word}(?![\w$])`).test(text)
  );
}

const ANY_NAME = "";

/** The keys under which an index lists a text: its words, and one for all names if it has an escape. */
export function indexKeysOf(text: string): Set<string> {
  return new Set(mayHoldWord(text, "\\u") ? [ANY_NAME] : text.match(/[\w$]+/g));
}

/** A text that holds the name has one of these keys. Absent for a name such as `Ä`, which any text may hold. */
export function indexKeysFor(name: string): string[] | undefined {
  const word = /[\w$]+/.exec(name)?.[0];
  return word === undefined ? undefined : [word, ANY_NAME];
}

/**
 * Whether the annotation may stand in the text. After its `@`, only white space and comments can come before its name,
 * which has no escapes.
 */
export function mayHoldAnnotation(text: string, name: string): boolean {
  if (!takesShortcuts()) return true;
  return text.includes(name) && new RegExp(String.raw`@\s*(?:${name}|/[/*])`).test(text);
}
