import { watch, type FSWatcher } from "node:fs";
import { dirname } from "node:path";

const SETTLE_MS = 50;

/** For clients that cannot watch files: watches for a package.json in the folders above the open documents. */
export class ManifestWatcher {
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #onChange: () => void;
  #timer: NodeJS.Timeout | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  cover(path: string): void {
    for (
      let folder = dirname(path);
      !this.#watchers.has(folder) && folder !== dirname(folder);
      folder = dirname(folder)
    ) {
      try {
        const watcher = watch(folder, { persistent: false }, (_, name) => name === "package.json" && this.#changed());
        this.#watchers.set(
          folder,
          watcher.on("error", () => this.#watchers.delete(folder)),
        );
      } catch {
        // A folder that is missing or unreadable holds no package.json that counts.
      }
    }
  }

  #changed(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#onChange, SETTLE_MS).unref();
  }
}
