import { KEYWORDS, Scanner, type TokenType } from "@n4lint/lexer";
import type { Expression, Span } from "./ast/index.js";

/** How deep statements, expressions, patterns and types may nest. It keeps recursion well inside Node's stack. */
export const MAX_DEPTH = 500;
/** After this many errors the text is probably not N4JS, and parsing stops. */
const MAX_ERRORS = 100;

export interface ParseOptions {
  /** `spec` also accepts what chapter 10 allows and the compiler does not, such as `@Name (1)`. */
  readonly profile?: "compiler" | "spec" | undefined;
  /** Gives up after this many tokens, which bounds the memory that the tree takes. There is no limit by default. */
  readonly maxTokens?: number | undefined;
}

export interface ParseError extends Span {
  message: string;
  /** Set for the errors that a tool may want to treat specially. */
  reason?: "space-before-arguments" | "too-deep" | "too-many-errors" | "too-many-tokens";
}

/** Unwinds to the nearest statement or member. It is no `Error`, whose stack trace would make backtracking slow. */
export class Failure {
  readonly error: ParseError;
  /** Ends the whole parse. */
  readonly fatal: boolean;

  constructor(error: ParseError, fatal = false) {
    this.error = error;
    this.fatal = fatal;
  }
}

export interface Checkpoint {
  readonly start: number;
  readonly lastEnd: number;
  readonly newlineBefore: boolean;
  readonly braces: number;
  readonly templates: number;
  readonly depth: number;
  readonly inGenerator: boolean;
  readonly errors: number;
}

export type RememberedExpression = Failure | { node: Expression; after: Checkpoint; errors: ParseError[] };

/** Shared by the many nodes that have an empty list. */
export const NONE: readonly never[] = Object.freeze([]);

/** Most lists have one or two items, and the first push onto an array would reserve room for sixteen more. */
export function append<T>(list: T[] | undefined, item: T): T[] {
  if (list === undefined) return [item];
  if (list.length === 1) return [list[0]!, item];
  list.push(item);
  return list;
}

const RESERVED = new Set<TokenType>(KEYWORDS);

/** The cursor that the grammar functions share. */
export class Parser extends Scanner {
  readonly errors: ParseError[] = [];
  readonly followsSpec: boolean;
  /** Where the last consumed token ends. */
  lastEnd = 0;
  /** How many `{` and `${` are open. */
  braces = 0;
  /** The value of `braces` inside each open `${`. */
  readonly templates: number[] = [];
  depth = 0;
  inGenerator = false;
  /** When it is set, the bodies of classes and interfaces are passed over. It gets where each starts, by where it ends. */
  skippedBodies: Map<number, number> | undefined;
  /** How many attempts are under way. */
  attempts = 0;
  /** Expressions that were parsed during an attempt, by offset, so that the second reading need not repeat them. */
  readonly remembered = new Map<number, RememberedExpression>();

  readonly #maxTokens: number;
  #tokensLeft: number;

  constructor(source: string, options: ParseOptions, offset = 0) {
    super(source, offset);
    this.followsSpec = options.profile === "spec";
    this.#tokensLeft = this.#maxTokens = Math.min(options.maxTokens ?? Infinity, 2 ** 30 - 1);
  }

  advance(): void {
    if (--this.#tokensLeft < 0) this.#runOutOfTokens();
    if (this.type === "{") this.braces++;
    else if (this.type === "}") this.braces--;
    this.scanFrom((this.lastEnd = this.end));
  }

  is(type: TokenType): boolean {
    return this.type === type;
  }

  isContextual(word: string): boolean {
    return this.type === "name" && this.text === word;
  }

  /** A name or a keyword, as is allowed after a dot. */
  isWord(): boolean {
    return this.type === "name" || RESERVED.has(this.type);
  }

  eat(type: TokenType): boolean {
    if (this.type !== type) return false;
    this.advance();
    return true;
  }

  eatContextual(word: string): boolean {
    if (!this.isContextual(word)) return false;
    this.advance();
    return true;
  }

  expect(type: TokenType): void {
    if (this.type !== type) this.expected(`'${type}'`);
    this.advance();
  }

  expectContextual(word: string): void {
    if (!this.eatContextual(word)) this.expected(`'${word}'`);
  }

  canInsertSemicolon(): boolean {
    return this.newlineBefore || this.type === "}" || this.type === "eof";
  }

  semicolon(): void {
    if (this.eat(";")) return;
    if (!this.canInsertSemicolon()) this.expected("';' or a line break");
    // An inserted semicolon counts, since its statement takes as much memory.
    if (--this.#tokensLeft < 0) this.#runOutOfTokens();
  }

  /** Parses `a, b, c` and the token that closes the list. */
  list<T>(close: TokenType, parseItem: (p: Parser) => T, trailingComma: "allowed" | "refused"): T[] {
    let items: T[] | undefined;
    while (this.type !== close) {
      items = append(items, parseItem(this));
      if (this.type === close) break;
      const { start } = this;
      if (!this.eat(",")) this.expected(`',' or '${close}'`);
      if (this.type === close && trailingComma === "refused") {
        this.report(`N4JS allows no comma before this '${close}'.`, start, start + 1);
      }
    }
    this.advance();
    return items ?? [];
  }

  /** Notes an error that leaves the meaning clear, so that parsing goes on. */
  report(message: string, start = this.start, end = this.end): void {
    this.record({ message, start, end });
  }

  record(error: ParseError): void {
    if (this.errors.at(-1)?.start === error.start) return;
    if (this.errors.length >= MAX_ERRORS) {
      const message = `Parsing stopped after ${MAX_ERRORS} syntax errors.`;
      throw new Failure({ ...error, message, reason: "too-many-errors" }, true);
    }
    this.errors.push(error);
  }

  fail(message: string, start = this.start, end = this.end): never {
    throw new Failure({ message, start, end });
  }

  expected(what: string): never {
    throw new Failure(this.expectation(what));
  }

  expectation(what: string): ParseError {
    const { start, end, type, text } = this;
    if (type === "invalid") return { message: this.problem, start, end };
    const found = type === "eof" ? "the end of the file" : `'${/^.{0,30}/u.exec(text)![0]}'`;
    return { message: `Expected ${what} but found ${found}.`, start, end };
  }

  /** Counts one level of nesting; the caller undoes it with `depth--`. */
  descend(): void {
    if (++this.depth > MAX_DEPTH) this.#giveUp(`The file nests deeper than ${MAX_DEPTH} levels here`, "too-deep");
  }

  #runOutOfTokens(): never {
    this.#giveUp(`The file has more than ${this.#maxTokens} tokens`, "too-many-tokens");
  }

  #giveUp(cause: string, reason: ParseError["reason"]): never {
    throw new Failure({ message: `${cause}, so it was not checked.`, start: this.start, end: this.end, reason }, true);
  }

  checkpoint(): Checkpoint {
    const { start, lastEnd, newlineBefore, braces, depth, inGenerator } = this;
    const [templates, errors] = [this.templates.length, this.errors.length];
    return { start, lastEnd, newlineBefore, braces, templates, depth, inGenerator, errors };
  }

  rewind(checkpoint: Checkpoint): void {
    this.moveTo(checkpoint);
    if (this.errors.length > checkpoint.errors) this.errors.length = checkpoint.errors;
  }

  moveTo(checkpoint: Checkpoint): void {
    this.scanFrom(checkpoint.start);
    this.lastEnd = checkpoint.lastEnd;
    this.newlineBefore = checkpoint.newlineBefore;
    this.braces = checkpoint.braces;
    if (this.templates.length > checkpoint.templates) this.templates.length = checkpoint.templates;
    this.depth = checkpoint.depth;
    this.inGenerator = checkpoint.inGenerator;
  }

  /** Asks a question about the tokens after the current one, and consumes nothing. `test` must not fail. */
  peek<T>(test: (p: Parser) => T): T {
    const { type, text, start, end, newlineBefore, problem, lastEnd, braces } = this;
    this.next();
    const answer = test(this);
    this.type = type;
    this.text = text;
    this.start = start;
    this.end = end;
    this.newlineBefore = newlineBefore;
    this.problem = problem;
    this.lastEnd = lastEnd;
    this.braces = braces;
    return answer;
  }

  /** Tries one reading of an ambiguous construct, and rewinds when it fails or returns nothing. */
  attempt<T>(parse: (p: Parser) => T | undefined): T | undefined {
    const before = this.checkpoint();
    this.attempts++;
    try {
      const result = parse(this);
      if (result !== undefined) return result;
    } catch (thrown) {
      if (!(thrown instanceof Failure) || thrown.fatal) throw thrown;
    } finally {
      this.attempts--;
    }
    this.rewind(before);
    return undefined;
  }
}
