import { statSync } from "node:fs";
import { disk } from "./disk.js";
import type { Entry, FileSystem, TextFile } from "./file-system.js";
import { bearsOnChecks } from "./manifest.js";
import { parentOf } from "./paths.js";

/** File systems round their times, FAT to two seconds. A file this young may change again and keep its stamp. */
const COARSEST_CLOCK_MS = 2000;

type Answer<T> = { readonly value: T } | { readonly error: Error };

interface Inquiry<T> {
  readonly path: string;
  /** The folder in which a change of the answer shows. */
  readonly folder: string;
  readonly ask: () => T;
  /** The paths at which two answers differ. */
  readonly compare: (before: T, now: T) => string[];
  /** Cheaper than asking: the same stamp means the same answer. */
  readonly stamp?: () => string | undefined;
}

interface Observation<T> {
  readonly question: Inquiry<T>;
  readonly answer: Answer<T>;
  readonly stamp: string | undefined;
}

/**
 * The disk, remembering each answer that it has given, so that `changes` can ask again. Events of the system can only
 * say when to ask: they miss replaced folders, the targets of links, and all on network drives.
 */
export class ObservedDisk {
  readonly #observations = new Map<string, Observation<unknown>>();
  readonly #changed = new Set<string>();

  readonly files: Omit<FileSystem, "parseYaml"> = {
    kindOf: (path) =>
      this.#answer(`kind ${path}`, {
        path,
        folder: parentOf(path),
        ask: () => disk.kindOf(path),
        compare: (before, now) => (before === now ? [] : [path]),
      }),
    realPath: (path) =>
      this.#answer(`real ${path}`, {
        path,
        folder: parentOf(path),
        ask: () => disk.realPath(path),
        compare: (before, now) => (before === now ? [] : [parentOf(path)]),
      }),
    list: (path) =>
      this.#answer(`list ${path}`, { path, folder: path, ask: () => disk.list(path), compare: changedEntries }),
    read: (path, maxBytes, encoding) =>
      this.#answer(`read ${maxBytes} ${encoding} ${path}`, {
        path,
        folder: parentOf(path),
        ask: () => disk.read(path, maxBytes, encoding),
        compare: (before, now) => (isSameContent(before, now) ? [] : [path]),
        stamp: () => stampOf(path),
      }),
  };

  /** The files and folders of which an answer has changed since the last call. */
  changes(): string[] {
    for (const [key, { question, answer, stamp }] of this.#observations) {
      if (stamp !== undefined && stamp === question.stamp?.()) continue;
      // What is gone will be asked for again if it still matters.
      if ("error" in this.#observe(key, question) && "value" in answer) this.#observations.delete(key);
    }
    const changed = [...this.#changed];
    this.#changed.clear();
    return changed;
  }

  folders(): Set<string> {
    return new Set([...this.#observations.values()].map(({ question }) => question.folder));
  }

  #answer<T>(key: string, question: Inquiry<T>): T {
    const answer = this.#observe(key, question);
    if ("error" in answer) throw answer.error;
    return answer.value;
  }

  #observe<T>(key: string, question: Inquiry<T>): Answer<T> {
    const before = this.#observations.get(key)?.answer as Answer<T> | undefined;
    const stamp = question.stamp?.();
    const answer = attempt(question.ask);
    this.#observations.set(key, { question, answer, stamp } as Observation<unknown>);
    for (const path of before ? differences(question, before, answer) : []) this.#changed.add(path);
    return answer;
  }
}

function attempt<T>(ask: () => T): Answer<T> {
  try {
    return { value: ask() };
  } catch (error) {
    return { error: error as Error };
  }
}

function differences<T>({ path, compare }: Inquiry<T>, before: Answer<T>, now: Answer<T>): string[] {
  if ("value" in before && "value" in now) return compare(before.value, now.value);
  return "error" in before && "error" in now && before.error.message === now.error.message ? [] : [path];
}

function stampOf(path: string): string | undefined {
  const answer = attempt(() => statSync(path));
  if ("error" in answer) return undefined;
  const { ino, size, mtimeMs, ctimeMs } = answer.value;
  return Date.now() - ctimeMs < COARSEST_CLOCK_MS ? undefined : `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}

function isSameContent(a: TextFile, b: TextFile): boolean {
  return (
    a.text === b.text &&
    a.encoding.name === b.encoding.name &&
    a.encoding.bom === b.encoding.bom &&
    String(a.misfits) === String(b.misfits)
  );
}

/** What has come or gone. An entry that became a link or a folder is more than an edit, so its folder stands for it. */
function changedEntries(before: readonly Entry[], now: readonly Entry[]): string[] {
  const matter = (entries: readonly Entry[]): Entry[] =>
    entries.filter((one) => one.isFolder || bearsOnChecks(one.name));
  const earlier = new Map(matter(before).map((entry) => [entry.path, entry]));
  const changed = matter(now).flatMap(({ path, isFolder, isLink }) => {
    const entry = earlier.get(path);
    earlier.delete(path);
    return !entry ? path : entry.isFolder === isFolder && entry.isLink === isLink ? [] : parentOf(path);
  });
  return [...changed, ...earlier.keys()];
}
