import { lexerFor, type SeekableLexer } from "./states.js";
import { KEYWORDS, PUNCTUATORS, type TokenType } from "./token.js";

// Looking a type up, instead of using the matched text, yields a string that compares by identity.
const FIXED_TYPES = new Map<string, TokenType>([...KEYWORDS, ...PUNCTUATORS].map((text) => [text, text]));
/**
 * The ASCII characters that settle a token without a pattern: the start of a word, and the punctuators that never
 * combine. They are most tokens, so sparing them moo's match and token objects measurably speeds up a parse.
 */
const SETTLED_BY = Array.from({ length: 128 }, (_, code): TokenType | undefined => {
  const character = String.fromCharCode(code);
  return /[A-Za-z_$]/.test(character)
    ? "name"
    : "(){}[];,:~>".includes(character)
      ? FIXED_TYPES.get(character)
      : undefined;
});
const LINE_BREAK = /[\n\r\u2028\u2029]/;
const SPACE = /\s/;
const ZERO = 48;
const NINE = 57;
const BACKSLASH = 92;
const LONGEST_KEYWORD = "instanceof".length;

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
  readonly #main: SeekableLexer;
  #quoted: SeekableLexer | undefined;
  #unicode: SeekableLexer | undefined;

  constructor(source: string) {
    this.source = source;
    this.#main = lexerFor("main", source);
    this.scanFrom(0);
  }

  next(): void {
    this.scanFrom(this.end);
  }

  /** Reads the first token at or after `offset`. */
  scanFrom(offset: number): void {
    const lexer = this.#main;
    const isFirst = offset === 0;
    this.newlineBefore = false;
    for (;;) {
      const start = (this.start = this.#skipSpace(offset));
      if (start >= this.source.length) return this.#finish("eof", start);
      const code = this.source.charCodeAt(start);
      const settled = code < 128 ? SETTLED_BY[code] : undefined;
      if (settled === "name") return this.#scanWord();
      if (settled !== undefined) {
        this.type = this.text = settled;
        this.end = start + 1;
        return;
      }
      lexer.index = start;
      const token = lexer.next()!;
      const text = (this.text = token.text);
      const end = (this.end = start + text.length);
      switch (token.type) {
        case "operator":
          this.type = FIXED_TYPES.get(text)!;
          return;
        case "number":
          this.type = "number";
          return;
        case "plainString":
          this.type = "string";
          return;
        case "comment":
          if (text[1] === "*") {
            if (text.length < 4 || !text.endsWith("*/")) return this.#reject(end, "This comment is never closed.");
            this.newlineBefore ||= LINE_BREAK.test(text);
          }
          offset = end;
          break;
        case "hashbang":
          // The compiler also accepts it below a licence header.
          if (!isFirst) return this.#reject(end, "A hashbang line must come before all code.");
          offset = end;
          break;
        default:
          if (text === '"' || text === "'") return this.#scanString(text);
          return text === "`" ? this.rescanTemplate() : this.#scanUnicodeName();
      }
    }
  }

  /** `>` is scanned alone so that `A<B<C>>` closes twice. This widens it to `>=`, `>>` and the like. */
  rescanGreater(): void {
    let end = this.start + 1;
    while (end < this.start + 3 && this.source[end] === ">") end++;
    if (this.source[end] === "=") end++;
    this.#finish(FIXED_TYPES.get(this.source.slice(this.start, end))!, end);
  }

  /** Reads the current `/` or `/=` as the start of a regular expression. */
  rescanRegex(): void {
    const lexer = this.#quotedFrom(this.start + 1);
    let inClass = false;
    for (;;) {
      const end = lexer.index;
      const piece = lexer.next()?.text;
      if (piece === undefined || /^\\?[\n\r]/.test(piece)) {
        return this.#reject(end, "This regular expression is not closed on its line.");
      }
      if (piece === "[" || piece === "]") inClass = piece === "[";
      else if (piece === "/" && !inClass) break;
    }
    let end = lexer.index;
    while (/\w/.test(this.source.charAt(end))) end++;
    this.#finish("regex", end);
  }

  /** Reads the current `}` as the end of a substitution, and the template's text after it. */
  rescanTemplate(): void {
    const lexer = this.#quotedFrom(this.start + 1);
    for (let piece = lexer.next(); piece; piece = lexer.next()) {
      if (piece.text === "`") return this.#finish("template", lexer.index);
      if (piece.text === "${") return this.#finish("templateHead", lexer.index);
    }
    this.#reject(this.source.length, "This template is never closed.");
  }

  /** Extends the current word over hyphens, as in the JSX attribute `data-id`. */
  rescanJsxName(): void {
    let end = this.end;
    while (/[-\w$]/.test(this.source.charAt(end))) end++;
    this.#finish("name", end);
  }

  #skipSpace(offset: number): number {
    const { source } = this;
    for (; offset < source.length; offset++) {
      const code = source.charCodeAt(offset);
      if (code > 32 && code < 128) break;
      if (code === 32 || code === 9 || code === 11 || code === 12) continue;
      if (code === 10 || code === 13 || code === 0x2028 || code === 0x2029) this.newlineBefore = true;
      else if (!SPACE.test(source[offset]!)) break;
    }
    return offset;
  }

  #scanWord(): void {
    const { source, start } = this;
    let end = start + 1;
    for (; end < source.length; end++) {
      const code = source.charCodeAt(end);
      if (code > 127 || code === BACKSLASH) return this.#scanUnicodeName();
      if (SETTLED_BY[code] !== "name" && (code < ZERO || code > NINE)) break;
    }
    const text = (this.text = source.slice(start, end));
    this.end = end;
    this.type = (text.length > 1 && text.length <= LONGEST_KEYWORD && FIXED_TYPES.get(text)) || "name";
  }

  #scanString(quote: string): void {
    const lexer = this.#quotedFrom(this.start + 1);
    for (;;) {
      const end = lexer.index;
      const piece = lexer.next()?.text;
      if (piece === quote) return this.#finish("string", lexer.index);
      if (piece === undefined || piece === "\n" || piece === "\r") {
        const typographic = /[“”‘’]/.exec(this.source.slice(this.start, end))?.[0];
        const hint = typographic ? ` The typographic quote ${typographic} does not end it; use ${quote}.` : "";
        return this.#reject(end, `This string is not closed on its line.${hint}`);
      }
    }
  }

  #scanUnicodeName(): void {
    const lexer = (this.#unicode ??= lexerFor("unicodeName", this.source));
    lexer.index = this.start;
    const first = lexer.next()!;
    if (first.type !== "start") return this.#reject(lexer.index, describeStray(first.text));
    let end = lexer.index;
    while ((lexer.next()?.type ?? "other") !== "other") end = lexer.index;
    this.#finish(FIXED_TYPES.get(this.source.slice(this.start, end)) ?? "name", end);
  }

  #quotedFrom(offset: number): SeekableLexer {
    this.#quoted ??= lexerFor("quoted", this.source);
    this.#quoted.index = offset;
    return this.#quoted;
  }

  #finish(type: TokenType, end: number): void {
    this.type = type;
    this.end = end;
    this.text = this.source.slice(this.start, end);
  }

  #reject(end: number, problem: string): void {
    this.problem = problem;
    this.#finish("invalid", end);
  }
}

function describeStray(character: string): string {
  const code = `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
  if (/[“”„‘’‚«»]/.test(character)) {
    return `The typographic quote ${character} (${code}) cannot delimit a string; use a straight " or '.`;
  }
  return new RegExp("\\p{C}", "u").test(character)
    ? `Unexpected character ${code}.`
    : `Unexpected character '${character}' (${code}).`;
}
