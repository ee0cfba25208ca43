/** A map that has `fill` add the entry for a key before that is read, and all entries before they are listed. */
export class LazyMap<Value> extends Map<string, Value> {
  readonly #fill: (key?: string) => void;

  constructor(known: Iterable<[string, Value]>, fill: (key?: string) => void) {
    super(known);
    this.#fill = fill;
  }

  override get(key: string): Value | undefined {
    this.#fill(key);
    return super.get(key);
  }

  override has(key: string): boolean {
    this.#fill(key);
    return super.has(key);
  }

  override get size(): number {
    this.#fill();
    return super.size;
  }

  override keys(): MapIterator<string> {
    this.#fill();
    return super.keys();
  }

  override values(): MapIterator<Value> {
    this.#fill();
    return super.values();
  }

  override entries(): MapIterator<[string, Value]> {
    this.#fill();
    return super.entries();
  }

  override [Symbol.iterator](): MapIterator<[string, Value]> {
    return this.entries();
  }

  override forEach(...given: Parameters<Map<string, Value>["forEach"]>): void {
    this.#fill();
    super.forEach(...given);
  }
}
