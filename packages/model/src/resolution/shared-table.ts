import { spend } from "../effort.js";

const BITS = 4;
const MASK = (1 << BITS) - 1;
const EMPTY = Array.from<unknown>({ length: MASK + 1 });

interface TrieNode {
  /** The table that may change this node in place. */
  readonly owner: object;
  readonly slots: unknown[];
}

/**
 * A map from small integers that shares its storage with the table it was copied from. A subclass copies the member
 * table of its superclass in constant time, which keeps a chain of 10,000 classes linear.
 */
export class SharedTable<T> {
  #root: TrieNode | undefined;
  /** How far a key is shifted for the root's slot. The trie grows a level when a key needs it. */
  #shift: number;
  /** The latest entry, not yet in the trie. Most tables add just one, and its path would take a kilobyte. */
  #latest: [key: number, value: T] | undefined;

  /** `source` must not change afterwards. */
  constructor(source?: SharedTable<T>) {
    if (source) source.#settle();
    this.#root = source && source.#root;
    this.#shift = source ? source.#shift : 0;
  }

  get(key: number): T | undefined {
    if (this.#latest?.[0] === key) return this.#latest[1];
    let node = key >>> this.#shift > MASK ? undefined : this.#root;
    for (let shift = this.#shift; node && shift > 0; shift -= BITS) {
      node = node.slots[(key >>> shift) & MASK] as TrieNode | undefined;
    }
    return node?.slots[key & MASK] as T | undefined;
  }

  set(key: number, value: T): void {
    this.#settle();
    this.#latest = [key, value];
  }

  #settle(): void {
    if (!this.#latest) return;
    const [key, value] = this.#latest;
    this.#latest = undefined;
    for (; key >>> this.#shift > MASK; this.#shift += BITS) this.#root &&= this.#above(this.#root);
    let node = (this.#root = this.#owned(this.#root));
    for (let shift = this.#shift; shift > 0; shift -= BITS) {
      const slot = (key >>> shift) & MASK;
      node = node.slots[slot] = this.#owned(node.slots[slot] as TrieNode | undefined);
    }
    node.slots[key & MASK] = value;
  }

  /** Visits the entries, leaving out whole branches that `except` shares with this table. */
  forEach(visit: (value: T, key: number) => void, except?: SharedTable<T>): void {
    this.#settle();
    if (except) except.#settle();
    const descend = (node: TrieNode | undefined, other: TrieNode | undefined, prefix: number, shift: number): void => {
      if (!node || node === other) return;
      for (let index = 0; index <= MASK; index++) {
        const slot = node.slots[index];
        if (slot === undefined) continue;
        const key = (prefix << BITS) | index;
        if (shift > 0) {
          descend(slot as TrieNode, other?.slots[index] as TrieNode | undefined, key, shift - BITS);
        } else {
          spend("member");
          visit(slot as T, key);
        }
      }
    };
    descend(this.#root, except && except.#rootAt(this.#shift), 0, this.#shift);
  }

  /** Of the values that pass, the one with the highest key. */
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
