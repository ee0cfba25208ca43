import {
  describeStray,
  describeUnclosedString,
  LATE_HASHBANG,
  UNCLOSED_COMMENT,
  UNCLOSED_REGEX,
  UNCLOSED_TEMPLATE,
} from "./problems.js";
import { Reader, type State } from "./reader.js";
import type { TokenType } from "./token.js";

const LINE_BREAK = /[\n\r\u2028\u2029]/;
const [TAB, LINE_FEED, CARRIAGE_RETURN, SPACE] = [9, 10, 13, 32];

/** Reads one token at a time and holds it in its fields. The grammar decides when a token needs a re-scan. */
export class Scanner {
  type: TokenType = "eof";
  text = "";
  start = 0;
  end = 0;
  /** Whether a line break lies between the previous token and this one. */
  newlineBefore = false;
  /** For an `invalid` token, a sentence that says what is wrong with it. */
  problem = "";

  readonly source: string;
  readonly #reader: Reader;

  constructor(source: string, offset = 0) {
    this.source = source;
    this.#reader = new Reader(source);
    this.scanFrom(offset);
  }

  next(): void {
    this.scanFrom(this.end);
  }

  /** Reads the first token at or after `offset`. */
  scanFrom(offset: number): void {
    const isFirst = offset === 0;
    this.newlineBefore = false;
    for (;;) {
      this.start = this.#skipBlanks(offset);
      const token = this.#reader.tokenAt(this.start, "code");
      if (!token) return this.#take("eof", this.start);
      const { type, text } = token;
      offset = this.start + text.length;
      switch (type) {
        case "whitespace":
        case "comment":
          this.newlineBefore ||= LINE_BREAK.test(text);
          continue;
        case "hashbang":
          // The compiler also accepts it below a licence header.
          if (isFirst) continue;
          return this.#reject(offset, LATE_HASHBANG);
        case "unclosedComment":
          return this.#reject(offset, UNCLOSED_COMMENT);
        case "templateStart":
          return this.rescanTemplate();
        case "stringStart":
          return this.#takeQuoted(text === '"' ? "doubleQuoted" : "singleQuoted", describeUnclosedString);
        case "other":
          return this.#takeUnicodeName();
        default:
          return this.#take(type as TokenType, offset, text);
      }
    }
  }

  /** `>` is scanned alone so that `A<B<C>>` closes twice. This widens it to `>=`, `>>` and the like. */
  rescanGreater(): void {
    if (this.source[this.start] !== ">") return;
    const { type, text } = this.#reader.tokenAt(this.start, "greater")!;
    this.#take(type as TokenType, this.start + text.length, text);
  }

  /** Reads the current `/` or `/=` as the start of a regular expression. */
  rescanRegex(): void {
    this.#takeQuoted("regex", () => UNCLOSED_REGEX);
  }

  /** Reads the current `}` as the end of a substitution, and the template's text after it. */
  rescanTemplate(): void {
    this.#takeQuoted("template", () => UNCLOSED_TEMPLATE);
  }

  /** Extends the current word over hyphens, as in the JSX attribute `data-id`. */
  rescanJsxName(): void {
    this.#take("name", this.#reader.afterPieces(this.end, "jsxName")?.offset ?? this.source.length);
  }

  /** Where the block ends that the current `{` opens. Absent if it holds what only a parser can read, or is not closed. */
  endOfBlock(): number | undefined {
    let [offset, depth] = [this.end, 1];
    while (depth > 0) {
      const token = this.#reader.afterPieces(offset, "block");
      if (!token || token.type === "other") return undefined;
      depth += token.type === "open" ? 1 : -1;
      offset = token.offset + 1;
    }
    return offset;
  }

  /** Nearly half of all that moo would read is the blanks between tokens, for which nobody needs a token. */
  #skipBlanks(offset: number): number {
    for (; offset < this.source.length; offset++) {
      const code = this.source.charCodeAt(offset);
      if (code === LINE_FEED || code === CARRIAGE_RETURN) this.newlineBefore = true;
      else if (code !== SPACE && code !== TAB) break;
    }
    return offset;
  }

  #takeQuoted(state: State, describeUnclosed: (text: string) => string): void {
    const last = this.#reader.afterPieces(this.start + 1, state);
    if (last && last.type !== "unclosed") return this.#take(last.type as TokenType, last.offset + last.text.length);
    const end = last?.offset ?? this.source.length;
    this.#reject(end, describeUnclosed(this.source.slice(this.start, end)));
  }

  #takeUnicodeName(): void {
    const { type, text } = this.#reader.tokenAt(this.start, "unicodeName")!;
    if (type === "piece" || type === "other") {
      const [stray] = text;
      return this.#reject(this.start + stray!.length, describeStray(stray!));
    }
    const after = this.#reader.afterPieces(this.start + text.length, "unicodeName");
    this.#take(type as TokenType, after?.offset ?? this.source.length);
  }

  #take(type: TokenType, end: number, text = this.source.slice(this.start, end)): void {
    this.type = type;
    this.end = end;
    this.text = text;
  }

  #reject(end: number, problem: string): void {
    this.problem = problem;
    this.#take("invalid", end);
  }
}
