import type * as dts from "@n4lint/dts";
import type { Host } from "@n4lint/engine";
import { decodeFile, disk, encode, rewriteTextFile } from "@n4lint/workspace";
import { CacheFile, runCompiler } from "@n4lint/workspace/node";
import { codeFingerprint } from "./fingerprint.js";

/** Its parser takes as long to load as a small check takes to run. */
function loadDts(): typeof dts {
  return process.getBuiltinModule("node:module").createRequire(import.meta.url)("@n4lint/dts") as typeof dts;
}

/** The real file system, with all the encodings that n4lint reads. */
export const diskHost: Host = {
  ...disk,
  cwd: () => process.cwd(),
  write: rewriteTextFile,
  decode: decodeFile,
  encode,
  translateDts: (text, resolve) => loadDts().translateDts(text, resolve),
  compile: runCompiler,
  openCache: (folder) => new CacheFile(folder, codeFingerprint()),
};
