import { spend } from "../effort.js";

const BITS = 4;
const MASK = (1 << BITS) - 1;
const EMPTY = Array.from<unknown>({ length: MASK + 1 });

interface Entry<T> {
  readonly key: number;
  readonly value: T;
  /** How many keys were set before this one first was. */
  readonly rank: number;
}

interface TrieNode {
  /** The table that may change this node in place. */
  readonly owner: object;
  readonly slots: unknown[];
}

/**
 * A map from small integers that shares its storage with the table it was copied from. A subclass copies the member
 * table of its superclass in constant time, which keeps a chain of 10,000 classes linear. As a `Map` does, it lists its entries
 * in the order in which they were added, since keys are numbered as first seen and so differ from run to run.
 */
export class SharedTable<T> {
  #root: TrieNode | undefined;
  /** How far a key is shifted for the root's slot. The trie grows a level when a key needs it. */
  #shift: number;
  /** The latest entry, not yet in the trie. Most tables add just one, and its path would take a kilobyte. */
  #latest: Entry<T> | undefined;
  #size: number;

  /** `source` must not change afterwards. */
  constructor(source?: SharedTable<T>) {
    if (source) source.#settle();
    this.#root = source && source.#root;
    this.#shift = source ? source.#shift : 0;
    this.#size = source ? source.#size : 0;
  }

  get(key: number): T | undefined {
    return this.#entryAt(key)?.value;
  }

  #entryAt(key: number): Entry<T> | undefined {
    if (this.#latest?.key === key) return this.#latest;
    let node = key >>> this.#shift > MASK ? undefined : this.#root;
    for (let shift = this.#shift; node && shift > 0; shift -= BITS) {
      node = node.slots[(key >>> shift) & MASK] as TrieNode | undefined;
    }
    return node?.slots[key & MASK] as Entry<T> | undefined;
  }

  set(key: number, value: T): void {
    this.#settle();
    this.#latest = { key, value, rank: this.#entryAt(key)?.rank ?? this.#size++ };
  }

  #settle(): void {
    const entry = this.#latest;
    if (!entry) return;
    const { key } = entry;
    this.#latest = undefined;
    for (; key >>> this.#shift > MASK; this.#shift += BITS) this.#root &&= this.#above(this.#root);
    let node = (this.#root = this.#owned(this.#root));
    for (let shift = this.#shift; shift > 0; shift -= BITS) {
      const slot = (key >>> shift) & MASK;
      node = node.slots[slot] = this.#owned(node.slots[slot] as TrieNode | undefined);
    }
    node.slots[key & MASK] = entry;
  }

  /** Visits the entries, leaving out those that `except` shares with this table. */
  forEach(visit: (value: T, key: number) => void, except?: SharedTable<T>): void {
    this.#settle();
    if (except) except.#settle();
    const entries: Entry<T>[] = [];
    const descend = (node: TrieNode | undefined, other: TrieNode | undefined, shift: number): void => {
      for (let index = 0; node && index <= MASK; index++) {
        const [slot, shared] = [node.slots[index], other?.slots[index]];
        if (slot === undefined || slot === shared) continue;
        if (shift > 0) descend(slot as TrieNode, shared as TrieNode | undefined, shift - BITS);
        else entries.push(slot as Entry<T>);
      }
    };
    descend(this.#root, except && except.#rootAt(this.#shift), this.#shift);
    spend("member", entries.length);
    for (const { value, key } of entries.sort((a, b) => a.rank - b.rank)) visit(value, key);
  }

  values(): T[] {
    const values: T[] = [];
    this.forEach((value) => values.push(value));
    return values;
  }

  /** Of the values that pass, the one that was added last. */
  findLast(passes: (value: T) => unknown): T | undefined {
    let found: T | undefined;
    this.forEach((value) => {
      if (passes(value)) found = value;
    });
    return found;
  }

  /** The node that would be the root if the trie had that height. */
  #rootAt(wanted: number): TrieNode | undefined {
    let node = this.#root;
    for (let shift = this.#shift; shift > wanted; shift -= BITS) node = node?.slots[0] as TrieNode | undefined;
    for (let shift = this.#shift; shift < wanted; shift += BITS) node &&= this.#above(node);
    return node;
  }

  #above(node: TrieNode): TrieNode {
    const parent = this.#owned(undefined);
    parent.slots[0] = node;
    return parent;
  }

  #owned(node: TrieNode | undefined): TrieNode {
    return node?.owner === this ? node : { owner: this, slots: (node ? node.slots : EMPTY).slice() };
  }
}
