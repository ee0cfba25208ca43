import { closeSync, fstatSync, openSync, readFileSync, realpathSync } from "node:fs";
import { decode, encode } from "./encoding.js";
import type { Decoded, TextFile } from "./file-system.js";
import { overwrite } from "./overwrite.js";
import { isInstalled } from "./paths.js";
import { asProblem, checkSize } from "./problem.js";

/** Throws a `FileProblem`. */
export function readTextFile(path: string, maxBytes = Infinity, encoding?: string): TextFile {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const { size, mtimeMs } = fstatSync(descriptor);
    checkSize(path, size, maxBytes);
    return { ...decode(readFileSync(descriptor), encoding), modified: mtimeMs };
  } catch (error) {
    throw asProblem(path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/**
 * Replaces a file's text in its own encoding, and keeps all else: its owner, rights, attributes and links.
 * Throws a `FileProblem`, and leaves the file as it is, if writing fails or the file no longer holds `original`.
 */
export async function rewriteTextFile(path: string, original: Decoded, text: string): Promise<void> {
  try {
    const target = realpathSync(path);
    // A package store may share the file with other projects.
    if (isInstalled(target)) throw new Error("it lies in node_modules, where n4lint writes nothing");
    await overwrite(target, encode(original.text, original.encoding), encode(text, original.encoding));
  } catch (error) {
    throw asProblem(path, error);
  }
}
