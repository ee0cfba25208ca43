import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "./write-atomically.js";

/** Loading `node:crypto` takes time that a run without the cache should not pay. */
export function digestOf(content: string | Uint8Array): string {
  // UTF-8 would turn all lone surrogates into the same character.
  const data = typeof content === "string" && !content.isWellFormed() ? Buffer.from(content, "utf16le") : content;
  return process.getBuiltinModule("node:crypto").hash("sha256", data, "base64url");
}

const NAME = "results.n4lint-cache";
const DRAFT = /^results\.n4lint-cache\.\d+-\w*\.tmp$/;
/** In milliseconds. No run takes this long over a draft, so an older one is that of a killed run. */
const MAX_DRAFT_AGE = 60 * 60 * 1000;

/** A text in a folder, whose first line is a checksum of the text and of the program that wrote it. */
export class CacheFile {
  readonly digest = digestOf;
  readonly #folder: string;
  readonly #path: string;
  readonly #writer: string;

  /** `writer` identifies the code of the program. */
  constructor(folder: string, writer: string) {
    this.#folder = folder;
    this.#path = join(folder, NAME);
    this.#writer = writer;
  }

  /** Nothing if the file is missing, damaged or another program's. */
  read(): string | undefined {
    try {
      const bytes = readFileSync(this.#path);
      const body = bytes.subarray(bytes.indexOf("\n") + 1);
      return bytes.toString("latin1", 0, bytes.length - body.length) === this.#firstLine(body)
        ? body.toString()
        : undefined;
    } catch {
      return undefined;
    }
  }

  /** Of two runs at once, the later wins. No sync is needed, since the checksum shows what a crash has left. */
  write(text: string): void {
    const body = Buffer.from(text);
    try {
      // A folder that was there before may hold the user's own files, which git must go on seeing.
      if (mkdirSync(this.#folder, { recursive: true })) writeFileSync(join(this.#folder, ".gitignore"), "*\n");
      // The results quote the sources, which others may not be allowed to read.
      writeAtomically(this.#path, Buffer.concat([Buffer.from(this.#firstLine(body)), body]), 0o600);
      this.#removeOldDrafts();
    } catch {
      // Without a cache the next run is merely slower.
    }
  }

  #removeOldDrafts(): void {
    for (const name of readdirSync(this.#folder).filter((one) => DRAFT.test(one))) {
      const path = join(this.#folder, name);
      if (Date.now() - statSync(path).mtimeMs > MAX_DRAFT_AGE) rmSync(path);
    }
  }

  #firstLine(body: Uint8Array): string {
    return `${this.#writer} ${digestOf(body)}\n`;
  }
}
