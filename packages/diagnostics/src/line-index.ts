import type { Position, Range, Span } from "./diagnostic.js";

/** Converts between offsets and positions. LF, CRLF and CR end a line; a byte-order mark takes no column. */
export class LineIndex {
  readonly text: string;
  /** Lines are found only as far as they are asked for. */
  readonly #starts: number[];
  #lineEnd: RegExp | undefined = /\r\n?|\n/g;

  constructor(text: string) {
    this.text = text;
    this.#starts = [text.startsWith("\ufeff") ? 1 : 0];
  }

  get lineCount(): number {
    return this.#countUpTo(Infinity);
  }

  positionAt(offset: number): Position {
    while (this.#lineEnd && this.#starts.at(-1)! <= offset) this.#findNextLine(this.#lineEnd);
    let [low, high] = [0, this.#starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.#starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: Math.max(offset - this.#starts[low]!, 0) + 1 };
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  /** A position outside the text yields the nearest offset inside it. */
  offsetAt({ line, column }: Position): number {
    if (line > this.#countUpTo(line)) return this.text.length;
    const { start, end } = this.lineSpan(line);
    return Math.min(start + Math.max(column - 1, 0), end);
  }

  /** Without its line break. */
  lineSpan(line: number): Span {
    const wanted = Math.max(line, 1);
    const index = Math.min(wanted, this.#countUpTo(wanted + 1)) - 1;
    const start = this.#starts[index]!;
    const next = this.#starts[index + 1];
    if (next === undefined) return { start, end: this.text.length };
    return { start, end: next - (next - start > 1 && this.text.startsWith("\r\n", next - 2) ? 2 : 1) };
  }

  /** The number of lines, or else one that is no less than `wanted`. */
  #countUpTo(wanted: number): number {
    while (this.#lineEnd && this.#starts.length < wanted) this.#findNextLine(this.#lineEnd);
    return this.#starts.length;
  }

  #findNextLine(lineEnd: RegExp): void {
    if (lineEnd.test(this.text)) this.#starts.push(lineEnd.lastIndex);
    else this.#lineEnd = undefined;
  }
}
