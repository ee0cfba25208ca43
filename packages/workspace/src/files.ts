import { accessSync, closeSync, constants, fstatSync, openSync, readFileSync, realpathSync } from "node:fs";
import { decode, encode, EncodingError } from "./encoding.js";
import type { Decoded, TextFile } from "./file-system.js";
import { asProblem, checkSize, ContentProblem, FileProblem } from "./problem.js";
import { replaceFile } from "./replace-file.js";

/** Decodes bytes that stand for the file at `path`, such as standard input. */
export function decodeFile(path: string, bytes: Uint8Array, maxBytes = Infinity): Decoded {
  checkSize(path, bytes.length, maxBytes);
  try {
    return decode(bytes);
  } catch (error) {
    throw error instanceof EncodingError ? new ContentProblem(path, "encoding", error.message) : error;
  }
}

/** Throws a `FileProblem`. */
export function readTextFile(path: string, maxBytes = Infinity): TextFile {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const { size, mtimeMs } = fstatSync(descriptor);
    checkSize(path, size, maxBytes);
    const { text, encoding } = decodeFile(path, readFileSync(descriptor), maxBytes);
    return { text, encoding, modified: mtimeMs };
  } catch (error) {
    throw asProblem(path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/**
 * Replaces a file's text atomically, keeping its encoding, byte-order mark and mode, and any symbolic link to it.
 * Throws a `FileProblem`, and leaves the file as it is, if writing fails or the file no longer holds `original`.
 */
export async function rewriteTextFile(path: string, original: Decoded, text: string): Promise<void> {
  try {
    const target = realpathSync(path);
    // Renaming over a read-only file would succeed.
    accessSync(target, constants.W_OK);
    await replaceFile(target, encode(text, original.encoding), () => {
      if (!readFileSync(target).equals(encode(original.text, original.encoding)))
        throw new FileProblem(path, "it changed while n4lint was running, so it was left alone");
    });
  } catch (error) {
    throw asProblem(path, error);
  }
}
