import { watch, type FSWatcher } from "node:fs";

/** Tells that something has happened in one of a set of folders. It is a hint that spares the wait for the next poll. */
export class FolderEvents {
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #onEvent: () => void;

  constructor(onEvent: () => void) {
    this.#onEvent = onEvent;
  }

  /** Folders that are not named again are let go. */
  cover(folders: ReadonlySet<string>): void {
    for (const folder of this.#watchers.keys()) if (!folders.has(folder)) this.#release(folder);
    for (const folder of folders) if (!this.#watchers.has(folder)) this.#watch(folder);
  }

  #watch(folder: string): void {
    const hear = (): void => {
      // The folder itself may have been replaced, and a watcher stays with the old one.
      this.#release(folder);
      this.#onEvent();
    };
    try {
      this.#watchers.set(folder, watch(folder, hear).on("error", hear));
    } catch {
      // It is missing or unreadable, or the system allows no more watchers. Polling covers it.
    }
  }

  #release(folder: string): void {
    this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }
}
