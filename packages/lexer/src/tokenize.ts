import { Reader } from "./reader.js";
import { Scanner } from "./scanner.js";
import type { Token, TokenType } from "./token.js";

export interface TokenizeOptions {
  /** Also return white space, comments and a hashbang, so that the tokens cover the text exactly. */
  readonly trivia?: boolean;
}

const ENDS_OPERAND = new Set<TokenType>([
  "name",
  "number",
  "string",
  "regex",
  "template",
  "this",
  "super",
  "null",
  "true",
  "false",
  "]",
  "++",
  "--",
]);
const WORDS_BEFORE_OPERAND = new Set(["yield", "await", "of"]);
const HEADER_KEYWORDS = new Set<TokenType>(["if", "for", "while", "with"]);
const BEFORE_BLOCK = new Set<TokenType>(["eof", ")", ";", "{", "}", "=>", "name", "else", "do", "try", "finally"]);

/**
 * Splits text into tokens without a parser. Whether `/` starts a regular expression is judged from the tokens before
 * it, and `>` always stands alone, since only the grammar can tell `a >> b` from `A<B<C>>`.
 */
export function tokenize(text: string, options: TokenizeOptions = {}): Token[] {
  const scanner = new Scanner(text);
  const tokens: Token[] = [];
  // For each open bracket, what follows its end.
  const open: ("operand" | "operator" | "template")[] = [];
  let previous: TokenType = "eof";
  let previousEnd = 0;
  let expectsOperand = true;

  for (; ; scanner.next()) {
    if (options.trivia) for (const token of triviaAt(text, previousEnd)) tokens.push(token);
    if (scanner.type === "eof") return tokens;

    const closed = scanner.type === ")" || scanner.type === "}" ? open.pop() : undefined;
    const closesJsxTag: boolean = previous === "<" && scanner.start === previousEnd;
    if (closed === "template" && scanner.type === "}") scanner.rescanTemplate();
    else if ((scanner.type === "/" || scanner.type === "/=") && expectsOperand && !closesJsxTag) scanner.rescanRegex();

    const { type, start, end } = scanner;
    if (type === "templateHead") open.push("template");
    else if (type === "(") open.push(HEADER_KEYWORDS.has(previous) ? "operand" : "operator");
    else if (type === "{") open.push(BEFORE_BLOCK.has(previous) ? "operand" : "operator");

    if (previous === "." || previous === "?.") expectsOperand = false;
    else if (type === ")" || type === "}") expectsOperand = closed === "operand";
    else expectsOperand = !ENDS_OPERAND.has(type) || WORDS_BEFORE_OPERAND.has(scanner.text);

    tokens.push({ type, text: scanner.text, start, end });
    previous = type;
    previousEnd = end;
  }
}

/** The white space, comments and hashbang from an offset up to the next token. */
export function* triviaAt(source: string, offset: number): Generator<Token> {
  const reader = new Reader(source);
  for (let start = offset, token; (token = reader.tokenAt(start, "code")); start += token.text.length) {
    const { type, text } = token;
    if (type !== "whitespace" && type !== "comment" && (type !== "hashbang" || offset > 0)) return;
    yield { type, text, start, end: start + text.length };
  }
}
