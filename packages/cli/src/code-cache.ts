import { accessSync, constants, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { Script } from "node:vm";

/** V8 trusts the bytes and may crash on damaged ones. They are stored twice, since a checksum takes longer to load. */
function readCache(path: string): Buffer | undefined {
  try {
    const bytes = readFileSync(path);
    const half = bytes.subarray(0, bytes.length / 2);
    return half.length > 0 && half.equals(bytes.subarray(half.length)) ? half : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(path: string, script: Script): void {
  const draft = `${path}.${process.pid}.cache`;
  try {
    accessSync(dirname(path), constants.W_OK);
    const bytes = script.createCachedData();
    try {
      writeFileSync(draft, Buffer.concat([bytes, bytes]));
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // Without a cache the next start is merely slower.
  }
}

/**
 * Loads a CommonJS bundle with V8's compiled code from the last run. The cache lies beside the bundle, so whoever can
 * change one can change the other. V8 compares only the length of the source, hence `build` in the name.
 * `save` is absent when the cache is current.
 */
export function loadCached<Exports>(
  path: string,
  build: string,
  require: NodeJS.Require,
): { exports: Exports; save: (() => void) | undefined } {
  const cachePath = `${path}.${build}-${process.version}-${process.arch}.cache`;
  const cachedData = readCache(cachePath);
  const source = `(function (module, require, __filename) {${readFileSync(path, "latin1")}\n})`;
  const script = new Script(source, { filename: path, cachedData });
  const module = { exports: {} as Exports };
  (script.runInThisContext() as (...values: unknown[]) => void)(module, require, path);
  const isCurrent = cachedData !== undefined && !script.cachedDataRejected;
  return { exports: module.exports, save: isCurrent ? undefined : () => writeCache(cachePath, script) };
}
