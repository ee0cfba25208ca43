// What the scanner says of an `invalid` token.
export const UNCLOSED_COMMENT = "This comment is never closed.";
export const UNCLOSED_REGEX = "This regular expression is not closed on its line.";
export const UNCLOSED_TEMPLATE = "This template is never closed.";
export const LATE_HASHBANG = "A hashbang line must come before all code.";

export function describeUnclosedString(text: string): string {
  const typographic = /[“”‘’]/.exec(text)?.[0];
  const hint = typographic ? ` The typographic quote ${typographic} does not end it; use ${text[0]}.` : "";
  return `This string is not closed on its line.${hint}`;
}

export function describeStray(character: string): string {
  const code = `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
  if (/[“”„‘’‚«»]/.test(character)) {
    return `The typographic quote ${character} (${code}) cannot delimit a string; use a straight " or '.`;
  }
  return new RegExp("\\p{C}", "u").test(character)
    ? `Unexpected character ${code}.`
    : `Unexpected character '${character}' (${code}).`;
}
