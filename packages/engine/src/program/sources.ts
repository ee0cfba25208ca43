import { LineIndex } from "@n4lint/diagnostics";
import { asProblem, checkSize, FileProblem, type TextFile } from "@n4lint/workspace/pure";
import type { Host } from "../host/host.js";
import { fromString } from "../host/memory-host.js";

const MAX_FILE_BYTES = 8 * 2 ** 20;
export const MAX_TOKENS = 2_000_000;

/** The texts of a program: files read once, and texts that stand in for files. */
export class SourceStore {
  readonly #host: Host;
  readonly #encodingOf: (path: string) => string;
  readonly #files = new Map<string, TextFile | FileProblem>();
  readonly #overlays = new Map<string, TextFile | FileProblem>();

  /** `encodingOf` gives the setting that applies to a file. */
  constructor(host: Host, encodingOf: (path: string) => string) {
    this.#host = host;
    this.#encodingOf = encodingOf;
  }

  get(path: string): TextFile | FileProblem {
    let source = this.#overlays.get(path) ?? this.#files.get(path);
    if (!source)
      this.#files.set(
        path,
        (source = attempt(path, () => this.#host.read(path, MAX_FILE_BYTES, this.#encodingOf(path)))),
      );
    return source;
  }

  /** The text, or an empty one for a file that cannot be read. */
  textOf(path: string): string {
    const source = this.get(path);
    return source instanceof FileProblem ? "" : source.text;
  }

  hasRead(path: string): boolean {
    const source = this.#files.get(path);
    return source !== undefined && !(source instanceof FileProblem);
  }

  isOverlaid(path: string): boolean {
    return this.#overlays.has(path);
  }

  overlaidPaths(): Iterable<string> {
    return this.#overlays.keys();
  }

  /** Without content, the file on disk counts again. */
  overlay(path: string, content: string | Uint8Array | undefined): void {
    this.#files.delete(path);
    if (content === undefined) this.#overlays.delete(path);
    else
      this.#overlays.set(
        path,
        attempt(path, () => this.#toSource(path, content)),
      );
  }

  /** Returns what undoes it. */
  replace(path: string, text: string): () => void {
    const [source, earlier] = [this.get(path), this.#overlays.get(path)];
    if (!(source instanceof FileProblem))
      this.#overlays.set(path, { ...source, text, misfits: movedMisfits(source, text) });
    return () => void (earlier ? this.#overlays.set(path, earlier) : this.#overlays.delete(path));
  }

  forgetDisk(): void {
    this.#files.clear();
  }

  #toSource(path: string, content: string | Uint8Array): TextFile {
    checkSize(path, content.length, MAX_FILE_BYTES);
    const decoded =
      typeof content === "string" ? fromString(content) : this.#host.decode(path, content, this.#encodingOf(path));
    return { ...decoded, modified: 0 };
  }
}

const lineIndexes = new WeakMap<TextFile | FileProblem, LineIndex>();

export function linesOf(source: TextFile | FileProblem): LineIndex {
  let lines = lineIndexes.get(source);
  if (!lines) lineIndexes.set(source, (lines = new LineIndex(source instanceof FileProblem ? "" : source.text)));
  return lines;
}

/** An edit adds and drops no U+FFFD that can be written back, so each keeps its rank among them. */
function movedMisfits({ text, misfits }: TextFile, edited: string): number[] | undefined {
  if (!misfits) return undefined;
  const [before, after] = [text, edited].map((one) => [...one.matchAll(/\ufffd/g)].map(({ index }) => index));
  const wanted = new Set(misfits);
  return after!.filter((_, rank) => wanted.has(before![rank]!));
}

function attempt(path: string, read: () => TextFile): TextFile | FileProblem {
  try {
    const source = read();
    checkSize(path, source.text.length, MAX_FILE_BYTES);
    return source;
  } catch (error) {
    return asProblem(path, error);
  }
}
