import {
  ASCII,
  CLASSES,
  COMBINING,
  CONTINUATIONS,
  DIGIT,
  LETTER,
  LONE,
  OTHER,
  PUNCTUATOR_BY_CODE,
  SPACE,
} from "./characters.js";
import { lexerFor, type SeekableLexer } from "./states.js";
import { PUNCTUATORS, type TokenType } from "./token.js";
import { HASH_MASK, typeOfWord, wordAt } from "./words.js";

const PUNCTUATOR_TYPES = new Map<string, TokenType>(PUNCTUATORS.map((text) => [text, text]));
const LINE_BREAK = /[\n\r\u2028\u2029]/;
const ENDS_LINE = /^\\?[\n\r]/;
const FLAG = /\w/;
const WIDE_SPACE = /\s/;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const DOT = 46;
const BACKSLASH = 92;
const BACKTICK = 96;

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

  /**
   * Reads the first token at or after `offset`. Words, integers and single punctuators are most tokens. They are read
   * here, in one piece and without moo's match and token objects, and never past the end, which V8 would deoptimise.
   */
  scanFrom(offset: number): void {
    const { source } = this;
    const { length } = source;
    const isFirst = offset === 0;
    this.newlineBefore = false;
    while (offset < length) {
      const first = source.charCodeAt(offset);
      const kind = first < ASCII ? CLASSES[first] : OTHER;
      if (kind === SPACE) {
        if (first === LINE_FEED || first === CARRIAGE_RETURN) this.newlineBefore = true;
        offset++;
        continue;
      }
      this.start = offset;
      let end = offset + 1;
      let next = end < length ? source.charCodeAt(end) : 0;
      if (kind === LETTER) {
        let hash = first;
        while (next < ASCII && (CLASSES[next] === LETTER || CLASSES[next] === DIGIT)) {
          hash = (hash * 31 + next) & HASH_MASK;
          next = ++end < length ? source.charCodeAt(end) : 0;
        }
        if (next >= ASCII || next === BACKSLASH) return this.#scanUnicodeName();
        const word = wordAt(source, offset, end, hash);
        this.type = word.type;
        this.text = word.text;
        this.end = end;
        return;
      }
      if (kind === LONE || (kind === COMBINING && (next >= ASCII || CONTINUATIONS[next] === 0))) {
        this.type = this.text = PUNCTUATOR_BY_CODE[first]!;
        this.end = end;
        return;
      }
      if (kind === DIGIT) {
        while (next < ASCII && CLASSES[next] === DIGIT) next = ++end < length ? source.charCodeAt(end) : 0;
        if (next < ASCII && next !== DOT && CLASSES[next] !== LETTER) return this.#finish("number", end);
      }
      if (first === BACKTICK) return this.rescanTemplate();
      if (this.#scanByPattern(isFirst)) return;
      offset = this.end;
    }
    this.start = offset;
    this.#finish("eof", offset);
  }

  /** `>` is scanned alone so that `A<B<C>>` closes twice. This widens it to `>=`, `>>` and the like. */
  rescanGreater(): void {
    let end = this.start + 1;
    while (end < this.start + 3 && this.source[end] === ">") end++;
    if (this.source[end] === "=") end++;
    if (end > this.start + 1) this.#finish(PUNCTUATOR_TYPES.get(this.source.slice(this.start, end))!, end);
  }

  /** Reads the current `/` or `/=` as the start of a regular expression. */
  rescanRegex(): void {
    const lexer = this.#quotedFrom(this.start + 1);
    let inClass = false;
    for (;;) {
      const end = lexer.index;
      const piece = lexer.next()?.text;
      if (piece === undefined || ENDS_LINE.test(piece)) {
        return this.#reject(end, "This regular expression is not closed on its line.");
      }
      if (piece === "[" || piece === "]") inClass = piece === "[";
      else if (piece === "/" && !inClass) break;
    }
    let end = lexer.index;
    while (FLAG.test(this.source.charAt(end))) end++;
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

  /** Returns false for what is no token, such as a comment. */
  #scanByPattern(isFirst: boolean): boolean {
    const lexer = this.#main;
    lexer.index = this.start;
    const token = lexer.next()!;
    const text = (this.text = token.text);
    const end = (this.end = this.start + text.length);
    switch (token.type) {
      case "operator":
        this.type = PUNCTUATOR_TYPES.get(text)!;
        return true;
      case "number":
        this.type = "number";
        return true;
      case "plainString":
        this.type = "string";
        return true;
      case "comment":
        if (text[1] === "/") return false;
        if (text.length >= 4 && text.endsWith("*/")) {
          this.newlineBefore ||= LINE_BREAK.test(text);
          return false;
        }
        this.#reject(end, "This comment is never closed.");
        return true;
      case "hashbang":
        // The compiler also accepts it below a licence header.
        if (!isFirst) this.#reject(end, "A hashbang line must come before all code.");
        return !isFirst;
    }
    if (text === '"' || text === "'") this.#scanString(text);
    else if (!WIDE_SPACE.test(text)) this.#scanUnicodeName();
    else {
      this.newlineBefore ||= LINE_BREAK.test(text);
      return false;
    }
    return true;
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
    this.#finish(typeOfWord(this.source.slice(this.start, end)), end);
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
