// Tests that spare a parse. Each may say yes in vain, but never says no to a text that has what is asked for.
import { takesShortcuts } from "./shortcuts.js";

/** Whether a name with this word in it may stand in the text. Any letter of it may be written as an escape. */
export function mayHoldWord(text: string, word: string): boolean {
  return !takesShortcuts() || text.includes(word) || text.includes("\\u");
}

/**
 * Whether the annotation may stand in the text. After its `@`, only white space and comments can come before its name,
 * which has no escapes.
 */
export function mayHoldAnnotation(text: string, name: string): boolean {
  if (!takesShortcuts()) return true;
  return text.includes(name) && new RegExp(String.raw`@\s*(?:${name}|/[/*])`).test(text);
}
