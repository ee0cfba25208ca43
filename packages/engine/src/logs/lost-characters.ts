/** A string literal or a name, which is how a user's own characters get into a message. */
const PIECE = /"(?:[^"\\\n]|\\.){0,500}"|(?:[\w$?]|[^\0-\x7f])+/g;
/** What a console shows for a character that its code page lacks. */
const REPLACED = /[?\ufffd]/;
const REPLACED_OR_GUESSED = /\?|[^\0-\x7f]/;
/** The `?` of a wildcard, as in `Array<?>`, and that of an optional member, as in `with { a?: int }`. */
const TYPE_SYNTAX = /(?<=^|[<,{( ])\?(?=[>,})]| extends | super )|(?<=[{;] [\w$]+)\?(?=[:(])/y;

export interface Restored {
  readonly message: string;
  /** Where the first character stands that could not be restored. */
  readonly soundLength: number | undefined;
}

/**
 * Restores the characters that a console has replaced, or written in an unknown code page, from the source that they
 * came from. It takes a piece of the source only if no other fits.
 */
export function restoreCharacters(message: string, source: string, isLegacy: boolean): Restored {
  const doubtful = isLegacy ? REPLACED_OR_GUESSED : REPLACED;
  if (!doubtful.test(message)) return { message, soundLength: undefined };
  let [restored, offset] = ["", 0];
  let soundLength: number | undefined;
  for (const { 0: piece, index } of message.matchAll(PIECE)) {
    const at = piece.search(doubtful);
    TYPE_SYNTAX.lastIndex = index + at;
    if (at < 0 || (!piece.startsWith('"') && TYPE_SYNTAX.test(message))) continue;
    const original = onlyOriginal(piece, source, isLegacy);
    restored += message.slice(offset, index);
    if (original === undefined) soundLength ??= restored.length + at;
    restored += original ?? piece;
    offset = index + piece.length;
  }
  return { message: restored + message.slice(offset), soundLength };
}

function onlyOriginal(piece: string, source: string, isLegacy: boolean): string | undefined {
  const isString = piece.startsWith('"');
  const inner = (isString ? piece.slice(1, -1) : piece)
    .replace(/[\\^$.*+()[\]{}|/]/g, "\\$&")
    .replace(
      isLegacy ? /(?:\?|[^\0-\x7f])+/g : /[?\ufffd]+/g,
      (lost) => `${isString ? "[^\\0->@-\\x7f]" : "[^\\0-\\x7f]"}{1,${lost.length}}`,
    );
  const letter = "[\\w$\\x80-\\u{10ffff}]";
  const pattern = isString ? `(?<=["'\`])${inner}(?=["'\`])` : `(?<!${letter})${inner}(?!${letter})`;
  const lost = piece.replaceAll("\ufffd", "?").slice(Number(isString), piece.length - Number(isString));
  // A compiler that reads its sources as ASCII loses each byte of a character on its own.
  const bytesOf = (character: string): number =>
    encodeURIComponent(character.replace(/[\ud800-\udfff]/u, "\ufffd")).length / 3;
  const explains = (candidate: string): boolean =>
    isLegacy ||
    [() => 1, bytesOf].some((size) => candidate.replace(/[^\0-\x7f]/gu, (one) => "?".repeat(size(one))) === lost);
  const [first, second] = new Set(source.match(new RegExp(pattern, "gu"))?.filter(explains));
  if (first === undefined || second !== undefined) return undefined;
  return isString ? `"${first}"` : first;
}
