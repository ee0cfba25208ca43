export interface Encoding {
  readonly name: "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";
  readonly bom: boolean;
}

export interface Decoded {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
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
  /** `maxBytes` only spares the reading of a file that will be refused. */
  read(path: string, maxBytes?: number): TextFile;
  /** The path with its links followed. */
  realPath(path: string): string;
  /** For pnpm-workspace.yaml, which is ignored without it. Few runs need a parser, so the host loads it. */
  parseYaml?: ((text: string) => unknown) | undefined;
}
