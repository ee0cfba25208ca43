import type { DtsTranslation } from "@n4lint/dts";
import type { Decoded, Encoding, FileSystem } from "@n4lint/workspace/pure";

/** All that the engine knows of the world. */
export interface Host extends FileSystem {
  /** What relative paths start from. */
  cwd(): string;
  /** Replaces the text of a file that still holds `original`. */
  write(path: string, original: Decoded, text: string): void | Promise<void>;
  /** For content that is given as bytes. `path` is only for the message of an error. */
  decode(path: string, bytes: Uint8Array, encoding?: string): Decoded;
  encode(text: string, encoding: Encoding): Uint8Array;
  /** `translateDts` of `@n4lint/dts`. Without it no .d.ts file is read. Few runs need it, so the host loads it. */
  translateDts?:
    | ((
        text: string,
        resolve: (specifier: string) => string,
      ) => Omit<DtsTranslation, "origins"> & Partial<DtsTranslation>)
    | undefined;
  /** Builds a folder with `n4jsc`, and gives its output. Without it the option `compile` is refused. */
  compile?: ((folder: string, onProgress?: (percent: number) => void) => Promise<Uint8Array>) | undefined;
  /** Without it the option `cache` has no effect. */
  openCache?: ((folder: string) => CacheFile) | undefined;
}

/** Where results are kept between runs. */
export interface CacheFile {
  /** Exactly the text that this very build of n4lint has written, or nothing. */
  read(): string | undefined;
  /** It never fails, and it is atomic. */
  write(text: string): void;
  /** A cryptographic hash. */
  digest(text: string): string;
}
