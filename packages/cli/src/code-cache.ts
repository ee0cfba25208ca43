import { accessSync, constants, readFileSync, statSync, type Stats } from "node:fs";
import { dirname } from "node:path";
import { Script } from "node:vm";
import { writeAtomically } from "@n4lint/workspace";

const WRITABLE_BY_OTHERS = 0o022;

/** V8 trusts the bytes and may crash on damaged ones. They are stored twice, since a checksum takes longer to load. */
function readCache(path: string, bundle: Stats): Buffer | undefined {
  try {
    const { uid, mode } = statSync(path);
    if ((uid !== bundle.uid && uid !== process.getuid?.()) || mode & ~bundle.mode & WRITABLE_BY_OTHERS)
      return undefined;
    const bytes = readFileSync(path);
    const half = bytes.subarray(0, bytes.length / 2);
    return half.length > 0 && half.equals(bytes.subarray(half.length)) ? half : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(path: string, script: Script, bundle: Stats): void {
  try {
    accessSync(dirname(path), constants.W_OK);
    const bytes = script.createCachedData();
    writeAtomically(path, Buffer.concat([bytes, bytes]), bundle.mode & 0o644);
  } catch {
    // Without a cache the next start is merely slower.
  }
}

/**
 * Loads a CommonJS bundle with V8's compiled code from the last run. The cache is code too, so it counts only if no
 * other user could have written it who cannot change the bundle. V8 compares only the length of the source, hence
 * `build` in the name.
 * `save` is absent when the cache is current.
 */
export function loadCached<Exports>(
  path: string,
  build: string,
  require: NodeJS.Require,
): { exports: Exports; save: (() => void) | undefined } {
  const cachePath = `${path}.${build}-${process.version}-${process.arch}.cache`;
  const bundle = statSync(path);
  const cachedData = readCache(cachePath, bundle);
  const source = `(function (module, require, __filename) {${readFileSync(path, "latin1")}\n})`;
  const script = new Script(source, { filename: path, cachedData });
  const module = { exports: {} as Exports };
  (script.runInThisContext() as (...values: unknown[]) => void)(module, require, path);
  const isCurrent = cachedData !== undefined && !script.cachedDataRejected;
  return { exports: module.exports, save: isCurrent ? undefined : () => writeCache(cachePath, script, bundle) };
}
