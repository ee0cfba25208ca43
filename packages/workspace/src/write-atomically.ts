import { renameSync, rmSync, writeFileSync } from "node:fs";

/** For caches: of two writers at once, the later wins whole. It does not wait for the disk. */
export function writeAtomically(path: string, bytes: Uint8Array, mode: number): void {
  const draft = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  try {
    writeFileSync(draft, bytes, { flag: "wx", mode });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
