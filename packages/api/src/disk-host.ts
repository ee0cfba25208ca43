import type { Host } from "@n4lint/engine";
import { decodeFile, disk, encode, rewriteTextFile } from "@n4lint/workspace";

/** The real file system, with all the encodings that n4lint reads. */
export const diskHost: Host = {
  ...disk,
  cwd: () => process.cwd(),
  write: rewriteTextFile,
  decode: decodeFile,
  encode,
};
