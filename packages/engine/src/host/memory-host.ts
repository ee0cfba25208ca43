import {
  childPath,
  foldersUpFrom,
  parentOf,
  pathBelow,
  resolvePath,
  type Decoded,
  type Encoding,
  type Entry,
  type TextFile,
} from "@n4lint/workspace/pure";
import type { Host } from "./host.js";

// Browsers and Node both have these, but the language itself does not.
declare const TextDecoder: new (label: string, options: object) => { decode(bytes: Uint8Array): string };
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

export function fromString(content: string): Decoded {
  const bom = content.startsWith("\ufeff");
  return { text: bom ? content.slice(1) : content, encoding: { name: "utf-8", bom } };
}

/** Files in memory. Its working directory is `/`, it has no links, and it knows only UTF-8. */
export class MemoryHost implements Host {
  readonly #files = new Map<string, Decoded>();
  /** How many files lie below each folder. */
  readonly #folders = new Map<string, number>([["/", 1]]);

  readonly translateDts: Host["translateDts"];
  readonly parseYaml: Host["parseYaml"];

  /** Texts by path, and the readers of other languages that are wanted. */
  constructor(files: Readonly<Record<string, string>> = {}, readers: Pick<Host, "translateDts" | "parseYaml"> = {}) {
    this.translateDts = readers.translateDts;
    this.parseYaml = readers.parseYaml;
    for (const [path, text] of Object.entries(files)) this.set(path, text);
  }

  /** Creates or replaces a file; without a text, deletes it. */
  set(name: string, text: string | undefined): void {
    const path = resolvePath("/", name);
    const growth = Number(text !== undefined) - Number(this.#files.has(path));
    if (text === undefined) this.#files.delete(path);
    else this.#files.set(path, fromString(text));
    for (const folder of foldersUpFrom(parentOf(path)))
      this.#folders.set(folder, (this.#folders.get(folder) ?? 0) + growth);
  }

  cwd(): string {
    return "/";
  }

  kindOf(path: string): "file" | "folder" | undefined {
    return this.#files.has(path) ? "file" : this.#folders.get(path) ? "folder" : undefined;
  }

  list(folder: string): Entry[] {
    if (this.kindOf(folder) !== "folder") throw new Error("no such file or folder");
    const names = new Set([...this.#files.keys()].flatMap((path) => pathBelow(folder, path)?.split("/", 1) ?? []));
    return [...names].map((name) => {
      const path = childPath(folder, name);
      return { name, path, isFolder: !this.#files.has(path), isLink: false };
    });
  }

  read(path: string): TextFile {
    const file = this.#files.get(resolvePath("/", path));
    if (!file) throw new Error("no such file or folder");
    return { ...file, modified: 0 };
  }

  realPath(path: string): string {
    return path;
  }

  write(path: string, { encoding }: Decoded, text: string): void {
    this.#files.set(path, { text, encoding });
  }

  decode(_: string, bytes: Uint8Array): Decoded {
    return fromString(new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes));
  }

  encode(text: string, { bom }: Encoding): Uint8Array {
    return new TextEncoder().encode(bom ? `\ufeff${text}` : text);
  }
}
