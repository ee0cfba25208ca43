import type { Span } from "@n4lint/diagnostics";
import { firstWhere, spend } from "@n4lint/model";

/** Findings or nodes, sorted once so that those inside each of many scopes are found quickly. */
export class ByPosition<Item extends Span> {
  readonly #sorted: Item[];

  constructor(items: readonly Item[]) {
    this.#sorted = items.toSorted((a, b) => a.start - b.start);
  }

  /** The first `limit` items that start inside the scope. */
  startingIn({ start, end }: Span, limit = Infinity): Item[] {
    const first = this.#firstFrom(start);
    const items = this.#sorted.slice(first, Math.min(this.#firstFrom(end), first + limit));
    spend("item", items.length);
    return items;
  }

  #firstFrom(offset: number): number {
    return firstWhere(this.#sorted, ({ start }) => start >= offset);
  }
}
