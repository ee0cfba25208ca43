import type * as dts from "@n4lint/dts";
import type { Host } from "@n4lint/engine";
import { CacheFile, decode, disk, encode, requireLate, rewriteTextFile, runCompiler } from "@n4lint/workspace";
import { codeFingerprint } from "./fingerprint.js";

/** The real file system, with all the encodings that n4lint reads. */
export const diskHost: Host = {
  ...disk,
  cwd: () => process.cwd(),
  write: rewriteTextFile,
  decode: (_, bytes, encoding) => decode(bytes, encoding),
  encode,
  // Its parser takes as long to load as a small check takes to run.
  translateDts: (text, resolve) => requireLate<typeof dts>("@n4lint/dts", import.meta.url).translateDts(text, resolve),
  compile: runCompiler,
  openCache: (folder) => new CacheFile(folder, codeFingerprint()),
};
