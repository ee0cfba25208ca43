import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { puttingOffSignals } from "./signals.js";

/**
 * Puts `bytes` in the place of the file at `target`. If anything fails, or a signal comes first, the file stays whole and
 * nothing is left beside it. write-file-atomic and atomically would not do: both take a short write for a complete one.
 */
export async function replaceFile(target: string, bytes: Uint8Array, beforeRename: () => void): Promise<void> {
  const draft = join(dirname(target), `.n4lint-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  await puttingOffSignals(async (throwIfSignalled) => {
    const descriptor = openSync(draft, "wx", 0o600);
    try {
      fillAndClose(descriptor, bytes, target);
      await whileHeld(async () => {
        await throwIfSignalled();
        beforeRename();
        renameSync(draft, target);
      });
    } catch (error) {
      rmSync(draft, { force: true });
      throw error;
    }
  });
}

/** In milliseconds, about a second in all. */
const PAUSES = [10, 20, 40, 80, 160, 320, 400];

/** On Windows a rename fails for as long as a virus scanner or an editor holds the file, so there it is tried again. */
async function whileHeld(rename: () => Promise<void>): Promise<void> {
  for (const pause of process.platform === "win32" ? PAUSES : []) {
    try {
      return await rename();
    } catch (error) {
      if (!["EPERM", "EACCES", "EBUSY"].includes((error as NodeJS.ErrnoException).code!)) throw error;
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }
  return rename();
}

function fillAndClose(descriptor: number, bytes: Uint8Array, model: string): void {
  try {
    const { mode, uid, gid } = statSync(model);
    writeFileSync(descriptor, bytes);
    // Only root may give a file away, but its owner may still choose the group.
    ifPermitted(() => fchownSync(descriptor, -1, gid));
    ifPermitted(() => fchownSync(descriptor, uid, -1));
    ifPermitted(() => fchmodSync(descriptor, mode));
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Some file systems have neither owners nor modes. */
function ifPermitted(change: () => void): void {
  try {
    change();
  } catch (error) {
    if (!["EPERM", "EINVAL", "ENOSYS", "ENOTSUP"].includes((error as NodeJS.ErrnoException).code!)) throw error;
  }
}
