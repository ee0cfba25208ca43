import { realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** A document that is no file, such as `untitled:1`, gets a path outside every project. */
export function pathOf(uri: string): string {
  try {
    // The session lists its paths with the drive in upper case.
    return fileURLToPath(uri).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  } catch {
    return `/${encodeURIComponent(uri)}`;
  }
}

/** The folders that the client has open. One may be a link, while the session finds files where they really lie. */
export class Folders {
  /** By the path that the client gave. */
  readonly #real = new Map<string, string>();

  get paths(): string[] {
    return [...this.#real.keys()];
  }

  add(path: string): void {
    try {
      this.#real.set(path, realpathSync(path));
    } catch {
      // A folder that is not there has no other name.
      this.#real.set(path, path);
    }
  }

  delete(path: string): void {
    this.#real.delete(path);
  }

  /** The path by which the client knows a file. Under any other, it would open a second copy. */
  nameOf(path: string): string {
    const isBelow = (folder: string): boolean => path.startsWith(join(folder, sep));
    const [named, real] = this.paths.some(isBelow) ? [] : ([...this.#real].find(([, one]) => isBelow(one)) ?? []);
    return named === undefined ? path : join(named, path.slice(real!.length));
  }
}
