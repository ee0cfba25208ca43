const BITS = 4;
const LEVELS = 6;
const MASK = (1 << BITS) - 1;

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

  /** `source` must not change afterwards. */
  constructor(source?: SharedTable<T>) {
    this.#root = source && source.#root;
  }

  get(key: number): T | undefined {
    let node = this.#root;
    for (let shift = BITS * (LEVELS - 1); node && shift > 0; shift -= BITS) {
      node = node.slots[(key >>> shift) & MASK] as TrieNode | undefined;
    }
    return node?.slots[key & MASK] as T | undefined;
  }

  set(key: number, value: T): void {
    let node = (this.#root = this.#owned(this.#root));
    for (let shift = BITS * (LEVELS - 1); shift > 0; shift -= BITS) {
      const slot = (key >>> shift) & MASK;
      node = node.slots[slot] = this.#owned(node.slots[slot] as TrieNode | undefined);
    }
    node.slots[key & MASK] = value;
  }

  /** Visits the entries, leaving out whole branches that `except` shares with this table. */
  forEach(visit: (value: T, key: number) => void, except?: SharedTable<T>): void {
    const descend = (node: TrieNode | undefined, other: TrieNode | undefined, prefix: number, level: number): void => {
      if (!node || node === other) return;
      node.slots.forEach((slot, index) => {
        const key = (prefix << BITS) | index;
        if (level > 1)
          descend(slot as TrieNode | undefined, other?.slots[index] as TrieNode | undefined, key, level - 1);
        else if (slot !== undefined) visit(slot as T, key);
      });
    };
    descend(this.#root, except && except.#root, 0, LEVELS);
  }

  #owned(node: TrieNode | undefined): TrieNode {
    return node?.owner === this ? node : { owner: this, slots: node ? node.slots.slice() : [] };
  }
}
