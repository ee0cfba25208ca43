import { isUtf8 } from "node:buffer";
import type iconv from "iconv-lite";
import type { Decoded, Encoding } from "./file-system.js";
import { requireLate } from "./require-late.js";

/** The bytes are no text that n4lint can read, or a text does not fit its encoding. */
export class EncodingError extends Error {
  override readonly name = "EncodingError";
}

const UTF8_BOM = Buffer.from([0xef, 0xbb, 0xbf]);
const SAMPLE_BYTES = 1024;

/** Reads UTF-8, UTF-16 with or without a byte-order mark, and failing those Windows-1252. */
export function decode(input: Uint8Array): Decoded {
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  if (bytes.length >= 4 && (bytes.readUInt32LE(0) === 0xfeff || bytes.readUInt32BE(0) === 0xfeff)) {
    throw new EncodingError("it is UTF-32; save it as UTF-8");
  }
  const wide = detectUtf16(bytes);
  if (wide) {
    if (bytes.length % 2 === 1) throw new EncodingError("it is UTF-16, but ends in half a character");
    const units = bytes.subarray(wide.bom ? 2 : 0);
    return {
      text: (wide.name === "utf-16be" ? Buffer.from(units).swap16() : units).toString("utf16le"),
      encoding: wide,
    };
  }
  const bom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const body = bom ? bytes.subarray(3) : bytes;
  const isValid = isUtf8(body);
  // One NUL may sit in a string literal; binary data has many, or is no UTF-8 besides.
  const nul = body.indexOf(0);
  if (nul >= 0 && (!isValid || nul === 0 || body[nul + 1] === 0))
    throw new EncodingError("it holds binary data, not text");
  if (isValid) return { text: body.toString("utf8"), encoding: { name: "utf-8", bom } };
  const table = windows1252();
  const text = body.toString("latin1").replace(/[\x80-\x9f]/g, (byte) => table[byte.charCodeAt(0)]!);
  return { text, encoding: { name: "windows-1252", bom } };
}

/** The inverse of `decode`. */
export function encode(text: string, { name, bom }: Encoding): Uint8Array {
  if (name === "utf-16le" || name === "utf-16be") {
    const units = Buffer.from(bom ? `\ufeff${text}` : text, "utf16le");
    return name === "utf-16be" ? units.swap16() : units;
  }
  const body = name === "utf-8" ? Buffer.from(text) : Buffer.from(text.replace(/[^\0-\x7f]/g, toWindows1252), "latin1");
  return bom ? Buffer.concat([UTF8_BOM, body]) : body;
}

/** Without a mark, UTF-16 shows in the zero bytes of its ASCII characters, which all fall on one side. */
function detectUtf16(bytes: Buffer): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { name: "utf-16le", bom: true };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return { name: "utf-16be", bom: true };
  if (bytes.length < 2 || (bytes[0] !== 0 && bytes[1] !== 0)) return undefined;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < sample.length / 4 || Math.min(even, odd) > sample.length / 50) return undefined;
  return { name: odd > even ? "utf-16le" : "utf-16be", bom: false };
}

let characters: string[] | undefined;

/** The character of each byte. The five unassigned bytes keep their value, so that writing back loses nothing. */
function windows1252(): string[] {
  // Node 20's own TextDecoder turns 0x85 into U+0085 instead of `…`.
  characters ??= [
    ...requireLate<typeof iconv>("iconv-lite").decode(
      Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)),
      "windows-1252",
    ),
  ].map((character, byte) => (character === "\ufffd" ? String.fromCharCode(byte) : character));
  return characters;
}

function toWindows1252(character: string): string {
  const byte = windows1252().indexOf(character);
  if (byte < 0) throw new EncodingError(`Windows-1252 cannot hold the character ${character}; save the file as UTF-8`);
  return String.fromCharCode(byte);
}
