import { isUtf8 } from "node:buffer";
import type * as standard from "@exodus/bytes/encoding.js";
import type * as multiByte from "@exodus/bytes/multi-byte.js";
import type * as singleByte from "@exodus/bytes/single-byte.js";
import type { Decoded, Encoding } from "./file-system.js";
import { requireLate } from "./require-late.js";

/** A text does not fit its encoding. */
class EncodingError extends Error {
  override readonly name = "EncodingError";
}

/** No byte below `0` is part of a longer character in any legacy encoding, so bytes and text have the same words. */
const WORD = /[^\0-/]+/g;
const MULTI_BYTE = /^(?:gbk|gb18030|big5|euc-..|shift_jis)$/;

/** Reads bytes in the encoding that their byte-order mark names, or else in the given one. */
export function decode(input: Uint8Array, encoding = "utf-8"): Decoded {
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  // Spares a plain check the loading of the library.
  if (encoding === "utf-8" && bytes[0] !== 0xef && isUtf8(bytes))
    return { text: bytes.toString(), encoding: { name: encoding, bom: false } };
  const { legacyHookDecode, getBOMEncoding, normalizeEncoding } =
    requireLate<typeof standard>("@exodus/bytes/encoding.js");
  const text = legacyHookDecode(bytes, encoding);
  const marked = getBOMEncoding(bytes);
  return withVerbatimWords(text, { name: marked ?? normalizeEncoding(encoding)!, bom: marked !== null }, bytes);
}

/** Notes what a fix must write back as it is, such as the Latin-1 `©` in a comment of a UTF-8 file. */
function withVerbatimWords(text: string, encoding: Encoding, bytes: Buffer): Decoded {
  if (encoding.name.startsWith("utf-16")) return { text, encoding };
  const written = bytes.toString("latin1", encoding.bom ? 3 : 0).match(WORD) ?? [];
  const encodeWord = encoderFor(encoding.name);
  const words = [...text.matchAll(WORD)].flatMap(({ 0: word, index }, at) =>
    /^[ -~]*$/.test(word) ? [] : { word, own: Buffer.from(written[at]!, "latin1"), index },
  );
  const odd = words.filter(({ word, own }) => !encodeWord(word)?.equals(own));
  if (odd.length === 0) return { text, encoding };
  const misfits = odd.flatMap(({ word, index }) => (word.includes("\ufffd") ? index + word.indexOf("\ufffd") : []));
  // A U+FFFD that is really written looks like a stray byte, so it must hold its place among them.
  const oddWords = new Set(odd.map(({ word }) => word));
  const verbatim = words.filter(({ word }) => oddWords.has(word)).map(({ word, own }) => [word, own] as const);
  return { text, encoding: { ...encoding, verbatim }, misfits };
}

/** The inverse of `decode`. Throws an `EncodingError` rather than change a byte that the text does not mean to change. */
export function encode(text: string, { name, bom, verbatim = [] }: Encoding): Uint8Array {
  const encodePart = encoderFor(name);
  const anew = (part: string): Buffer => {
    const bytes = encodePart(part);
    if (bytes) return bytes;
    const character = [...part].find((one) => !encodePart(one));
    throw new EncodingError(`${name} cannot hold the character ${character}; save the file as UTF-8`);
  };
  const parts: Uint8Array[] = [anew(bom ? "\ufeff" : "")];
  let [offset, kept] = [0, 0];
  for (const { 0: word, index } of verbatim.length > 0 ? text.matchAll(WORD) : []) {
    if (word !== verbatim[kept]?.[0]) continue;
    parts.push(anew(text.slice(offset, index)), verbatim[kept++]![1]);
    offset = index + word.length;
  }
  if (kept < verbatim.length)
    throw new EncodingError(`the change touches bytes that are no plain ${name}; see the setting "encoding"`);
  return Buffer.concat([...parts, anew(text.slice(offset))]);
}

/** The encoder gives nothing for a text with a character that the encoding lacks. */
function encoderFor(name: string): (text: string) => Buffer | undefined {
  if (name === "utf-8") return (text) => Buffer.from(text);
  if (name === "utf-16le") return (text) => Buffer.from(text, "utf16le");
  if (name === "utf-16be") return (text) => Buffer.from(text, "utf16le").swap16();
  const encoder = MULTI_BYTE.test(name)
    ? requireLate<typeof multiByte>("@exodus/bytes/multi-byte.js").createMultibyteEncoder(name)
    : requireLate<typeof singleByte>("@exodus/bytes/single-byte.js").createSinglebyteEncoder(name);
  return (text) => {
    try {
      return Buffer.from(encoder(text));
    } catch {
      return undefined;
    }
  };
}
