export interface Encoding {
  /** As the Encoding Standard names it, such as `utf-8`, `utf-16le` or `windows-1252`. */
  readonly name: string;
  readonly bom: boolean;
  /** The words of the text, in its order, that encoding them anew would not give back, each with its bytes. */
  readonly verbatim?: readonly (readonly [word: string, bytes: Uint8Array])[];
}

export interface Decoded {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  /** The offsets of the words that hold a byte which does not fit the encoding, each at its first U+FFFD. */
  readonly misfits?: readonly number[];
}

export interface TextFile extends Decoded {
  /** When it was last written, in milliseconds since 1970. */
  readonly modified: number;
}

export interface Entry {
  readonly name: string;
  readonly path: string;
  readonly isFolder: boolean;
  readonly isLink: boolean;
}

/** How files are read. Paths are absolute. The message of an error that a method throws is shown as the cause. */
export interface FileSystem {
  /** Absent when nothing is there. */
  kindOf(path: string): "file" | "folder" | undefined;
  list(folder: string): readonly Entry[];
  /** `maxBytes` only spares the reading of a file that will be refused. `encoding` counts without a byte-order mark. */
  read(path: string, maxBytes?: number, encoding?: string): TextFile;
  /** The path with its links followed. */
  realPath(path: string): string;
  /** For pnpm-workspace.yaml, which is ignored without it. Few runs need a parser, so the host loads it. */
  parseYaml?: ((text: string) => unknown) | undefined;
}
