import type { Span } from "./diagnostic.js";

/** One `@IDEBUG`, reduced to what matching needs. */
export interface IdebugPattern {
  /** The annotated element. Scopes nest or lie apart, as elements do. */
  readonly scope: Span;
  /** Absent when the annotation has no usable text, so that it matches nothing. */
  readonly text: string | undefined;
}

export interface MatchableError extends Span {
  readonly message: string;
}

const ELLIPSIS = "…";

/** Whether an @IDEBUG's text names this message: in full, or by its start when the text ends in `…`. */
export function idebugTextMatches(text: string, message: string): boolean {
  return text.endsWith(ELLIPSIS) ? message.startsWith(text.slice(0, -1)) : message === text;
}

/** The patterns of one element, indexed so that thousands of them cost no more than a few. */
class ScopeIndex {
  readonly span: Span;
  readonly #exact = new Map<string, number>();
  readonly #prefixes = new Map<string, number>();
  readonly #prefixLengths = new Set<number>();

  constructor(span: Span) {
    this.span = span;
  }

  add(text: string, index: number): void {
    const abbreviated = text.endsWith(ELLIPSIS);
    const [map, key] = abbreviated ? [this.#prefixes, text.slice(0, -1)] : [this.#exact, text];
    if (!map.has(key)) map.set(key, index);
    if (abbreviated) this.#prefixLengths.add(key.length);
  }

  first(message: string): number | undefined {
    let first = this.#exact.get(message) ?? Infinity;
    for (const length of this.#prefixLengths) {
      if (length <= message.length) first = Math.min(first, this.#prefixes.get(message.slice(0, length)) ?? Infinity);
    }
    return first === Infinity ? undefined : first;
  }
}

/** For each error, the pattern that downgrades it: the innermost that matches, and of those the first. */
export function matchIdebugs<Pattern extends IdebugPattern>(
  patterns: readonly Pattern[],
  errors: readonly MatchableError[],
): (Pattern | undefined)[] {
  const bySpan = new Map<string, ScopeIndex>();
  patterns.forEach(({ scope, text }, index) => {
    const key = `${scope.start}-${scope.end}`;
    if (!bySpan.has(key)) bySpan.set(key, new ScopeIndex(scope));
    if (text !== undefined) bySpan.get(key)!.add(text, index);
  });
  // Sorted so that `pop` yields outer scopes before inner ones.
  const upcoming = [...bySpan.values()].sort((a, b) => b.span.start - a.span.start || a.span.end - b.span.end);
  const matches = new Array<Pattern | undefined>(errors.length).fill(undefined);
  let open: ScopeIndex[] = [];

  for (const [at, { start, end, message }] of [...errors.entries()].sort((a, b) => a[1].start - b[1].start)) {
    while (upcoming.length > 0 && upcoming.at(-1)!.span.start <= start) open.push(upcoming.pop()!);
    open = open.filter(({ span }) => start < span.end);
    for (let depth = open.length - 1; depth >= 0 && !matches[at]; depth--) {
      const index = end <= open[depth]!.span.end ? open[depth]!.first(message) : undefined;
      if (index !== undefined) matches[at] = patterns[index];
    }
  }
  return matches;
}

export function downgradedMessage(bug: string, message: string): string {
  return `IDEBUG-${bug}: ${message}`;
}

/** Splits a message that an @IDEBUG has already downgraded. */
export function parseDowngraded(message: string): { bug: string; message: string } | undefined {
  const match = /^IDEBUG-([^\s:]*): /.exec(message);
  return match ? { bug: match[1]!, message: message.slice(match[0].length) } : undefined;
}

/** The bug that a "No matching error found" is about, also where another @IDEBUG has downgraded that error. */
export function staleBugIn(message: string): string | undefined {
  const plain = parseDowngraded(message)?.message ?? message;
  return (STALE.exec(plain) ?? UNVERIFIED.exec(plain))?.[1];
}

const STALE = /^No matching error found, apparently bug IDEBUG-(.*) has been fixed/s;
const UNVERIFIED = /^Not verified: n4lint cannot tell whether bug IDEBUG-(.*) still occurs here\./s;

/** The compiler's words for an unmatched @IDEBUG say that the bug is fixed, which nothing proves of an unverified one. */
export function unverifiedMessage(bug: string): string {
  return `Not verified: n4lint cannot tell whether bug IDEBUG-${bug} still occurs here.`;
}

/** Stored reports may have the compiler's words beside the mark `unverified`, and other tools may drop the mark. */
export function withUnverifiedMarked<Entry extends { message: string; unverified?: boolean | undefined }>(
  entry: Entry,
): Entry {
  const bug = (entry.unverified || UNVERIFIED.test(entry.message)) && staleBugIn(entry.message);
  return typeof bug === "string" ? { ...entry, message: unverifiedMessage(bug), unverified: true } : entry;
}
