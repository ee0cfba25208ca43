import { asProblem, ContentProblem, decodeFile, FileProblem, readTextFile, type TextFile } from "@n4lint/workspace";

const MAX_FILE_BYTES = 8 * 2 ** 20;
export const MAX_TOKENS = 2_000_000;

/** The texts of a program: files read once, and texts that stand in for files. */
export class SourceStore {
  readonly #files = new Map<string, TextFile | FileProblem>();
  readonly #overlays = new Map<string, TextFile | FileProblem>();

  get(path: string): TextFile | FileProblem {
    let source = this.#overlays.get(path) ?? this.#files.get(path);
    if (!source) this.#files.set(path, (source = attempt(path, () => readTextFile(path, MAX_FILE_BYTES))));
    return source;
  }

  /** The text, or an empty one for a file that cannot be read. */
  textOf(path: string): string {
    const source = this.get(path);
    return source instanceof FileProblem ? "" : source.text;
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
        attempt(path, () => toSource(path, content)),
      );
  }

  replace(path: string, text: string): void {
    const source = this.get(path);
    if (!(source instanceof FileProblem)) this.#overlays.set(path, { ...source, text });
  }

  forgetDisk(): void {
    this.#files.clear();
  }
}

function toSource(path: string, content: string | Uint8Array): TextFile {
  if (typeof content !== "string") return { ...decodeFile(path, content, MAX_FILE_BYTES), modified: 0 };
  if (content.length > MAX_FILE_BYTES)
    throw new ContentProblem(path, "size", `it is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB`);
  const bom = content.startsWith("\ufeff");
  return { text: bom ? content.slice(1) : content, encoding: { name: "utf-8", bom }, modified: 0 };
}

function attempt(path: string, read: () => TextFile): TextFile | FileProblem {
  try {
    return read();
  } catch (error) {
    return asProblem(path, error);
  }
}
