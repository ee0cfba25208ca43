/**
 * What some work has read of the project. A single read is whatever object the project notes. A list is shared with all
 * who take the result from a memo, so that a deep hierarchy is recorded once and not for each subclass.
 */
export type Reads = object | readonly Reads[];

export interface Recorded<T> {
  readonly value: T;
  readonly reads: Reads | undefined;
}

/** As with the limit on work, the state is global because checking is synchronous. */
let noted: Set<Reads> | undefined;

export function noteReads(reads: Reads | undefined): void {
  if (reads) noted?.add(reads);
}

/** The result of `work` with its reads. They count for the work around it only once they are noted. */
export function record<T>(work: () => T): Recorded<T> {
  const [outer, own] = [noted, new Set<Reads>()];
  noted = own;
  try {
    const value = work();
    const all = [...own];
    return { value, reads: all.length > 1 ? all : all[0] };
  } catch (error) {
    // When a step limit ends `work`, the check around it goes on, and its result depends on these reads too.
    for (const one of own) outer?.add(one);
    throw error;
  } finally {
    noted = outer;
  }
}

export function replay<T>({ value, reads }: Recorded<T>): T {
  noteReads(reads);
  return value;
}

/** A value that is computed when first asked for. Each who takes it has read what its computation read. */
export function lazy<T>(work: () => T): () => T {
  let known: Recorded<T> | undefined;
  return () => replay((known ??= record(work)));
}

/** A cache for what rests on answers of the project. Whoever takes a value from it has read what its computation read. */
export class Memo<Key, Value> {
  readonly #entries = new Map<Key, Recorded<Value>>();
  readonly #isShared: boolean;

  /** One that serves a single check need not record, since that check has done the reading itself. */
  constructor(isShared = true) {
    this.#isShared = isShared;
  }

  has(key: Key): boolean {
    return this.#entries.has(key);
  }

  get(key: Key): Value | undefined {
    const entry = this.#entries.get(key);
    return entry && replay(entry);
  }

  compute(key: Key, work: () => Value): Value {
    let entry = this.#entries.get(key);
    if (!entry) this.#entries.set(key, (entry = this.#isShared ? record(work) : { value: work(), reads: undefined }));
    return replay(entry);
  }

  delete(key: Key): void {
    this.#entries.delete(key);
  }
}
