import { closeSync, fsyncSync, ftruncateSync, openSync, readFileSync, rmSync, writeSync } from "node:fs";
import { copyPathOf } from "./paths.js";
import { asProblem } from "./problem.js";
import { puttingOffSignals } from "./signals.js";

/**
 * Writes into the file itself. Renaming a new file over it would change its owner and lose its ACL, which Node cannot
 * copy. A private copy holds the old bytes until the new ones are on disk, and a failure or a signal puts them back.
 */
export function overwrite(path: string, before: Uint8Array, after: Uint8Array): Promise<void> {
  const copy = copyPathOf(path);
  return puttingOffSignals((throwIfSignalled) =>
    withOpen(path, async (file) => {
      await throwIfSignalled();
      let isWhole = true;
      // A copy that is there belongs to another run, or is all that a killed one has left.
      const spare = openSync(copy, "wx", 0o600);
      try {
        fill(spare, before);
        if (!readFileSync(path).equals(before))
          throw new Error("it changed while n4lint was running, so it was left alone");
        isWhole = false;
        try {
          fill(file, after);
          await throwIfSignalled();
          isWhole = true;
        } catch (error) {
          isWhole = restore(file, before);
          throw isWhole ? error : new Error(`${asProblem(path, error).reason}; its old text is in ${copy}`);
        }
      } finally {
        closeSync(spare);
        if (isWhole) rmSync(copy);
      }
    }),
  );
}

async function withOpen(path: string, work: (descriptor: number) => Promise<void>): Promise<void> {
  const descriptor = openSync(path, "r+");
  try {
    await work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** The file is cut to length last, so that a full disk still has room for the old bytes. */
function fill(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += writeSync(descriptor, bytes, done, bytes.length - done, done);
  ftruncateSync(descriptor, bytes.length);
  fsyncSync(descriptor);
}

function restore(descriptor: number, bytes: Uint8Array): boolean {
  try {
    fill(descriptor, bytes);
    return true;
  } catch {
    return false;
  }
}
