import type { TokenType } from "@n4lint/lexer";
import { append, Failure, type Checkpoint, type Parser } from "./parser.js";

const STATEMENT_STARTS = new Set<TokenType>([
  "@",
  "@@",
  "class",
  "const",
  "enum",
  "export",
  "for",
  "function",
  "if",
  "import",
  "return",
  "switch",
  "throw",
  "try",
  "var",
]);
const STATEMENT_WORDS = new Set(["let", "interface", "namespace", "public", "protected", "private", "static"]);
const CONTINUATIONS = new Set<TokenType>([")", "]", "}", "{", ".", "?.", ",", ":", "else", "catch", "finally"]);
const ENDS_OPERAND = new Set<TokenType>(["name", "number", "string", "this", ")", "]", "}", "<"]);

export interface Items<T> {
  items: T[];
  /** An item was left out. */
  incomplete: boolean;
}

/**
 * Parses statements or members up to the `}` that matches the brace at `opener`, or up to `endsEarly`, and consumes
 * neither. A broken item is reported once and skipped.
 */
export function parseItems<T>(
  p: Parser,
  opener: number | undefined,
  parseItem: (p: Parser) => T | undefined,
  endsEarly?: (p: Parser) => boolean,
): Items<T> {
  let items: T[] | undefined;
  const { braces, depth, inGenerator, start: firstStart } = p;
  const templates = p.templates.length;
  let incomplete = false;
  while (!p.is("eof") && !(p.is("}") && opener !== undefined) && !endsEarly?.(p)) {
    const { start, lastEnd, newlineBefore } = p;
    const errors = p.errors.length;
    try {
      const item = parseItem(p);
      if (item !== undefined) items = append(items, item);
    } catch (thrown) {
      if (!(thrown instanceof Failure) || thrown.fatal) throw thrown;
      const before: Checkpoint = { start, lastEnd, newlineBefore, braces, templates, depth, inGenerator, errors };
      if (opener !== undefined && newlineBefore && isOutdented(p.source, opener, firstStart, start)) {
        p.rewind(before);
        break;
      }
      p.record(thrown.error);
      skipItem(p, before);
      incomplete = true;
    }
  }
  return { items: items ?? [], incomplete };
}

/** Consumes the `}` after `parseItems`, or reports that it is missing. */
export function closeBrace(p: Parser): void {
  if (p.eat("}")) return;
  // An unclosed comment or template has swallowed the brace, and has been reported.
  if (!(p.is("eof") && p.errors.at(-1)?.end === p.source.length)) p.record(p.expectation("'}'"));
  p.braces--;
}

/** A broken item that is indented like the block's head, not like its content, means that the block lacks its `}`. */
function isOutdented(source: string, opener: number, firstItem: number, item: number): boolean {
  const outer = indentation(source, opener);
  return indentation(source, item) <= outer && indentation(source, firstItem) > outer;
}

function indentation(source: string, offset: number): number {
  let lineStart = offset;
  while (lineStart > 0 && source[lineStart - 1] !== "\n" && source[lineStart - 1] !== "\r") lineStart--;
  let end = lineStart;
  while (source[end] === " " || source[end] === "\t") end++;
  return end - lineStart;
}

/** Skips to where the next item probably starts. It never eats the brace that closes the enclosing block. */
function skipItem(p: Parser, item: Checkpoint): void {
  const indent = indentation(p.source, item.start);
  let previous: TokenType | undefined;
  // The semicolons in a `for` header end nothing.
  const inHeader = /^for\b/.test(p.source.slice(item.start, item.start + 4));
  while (!p.is("eof")) {
    const level = p.braces <= item.braces;
    if (p.start > item.start) {
      if (level && p.is("}") && item.braces > 0) break;
      if (level && previous === ";" && !inHeader) break;
      const startsItem = STATEMENT_STARTS.has(p.type) || (p.is("name") && STATEMENT_WORDS.has(p.text));
      if (level && previous === "}" && startsItem) break;
      if (p.newlineBefore && (level ? !CONTINUATIONS.has(p.type) : startsItem)) {
        if (indentation(p.source, p.start) <= indent) break;
      }
    }
    previous = skipToken(p, previous);
  }
  p.braces = item.braces;
  p.templates.length = item.templates;
  p.depth = item.depth;
  p.inGenerator = item.inGenerator;
}

function skipToken(p: Parser, previous: TokenType | undefined): TokenType {
  if (p.is("}") && p.templates.at(-1) === p.braces) {
    p.templates.pop();
    p.braces--;
    p.rescanTemplate();
  } else if ((p.is("/") || p.is("/=")) && previous !== undefined && !ENDS_OPERAND.has(previous)) {
    p.rescanRegex();
  }
  const { type } = p;
  if (type === "templateHead") p.templates.push(++p.braces);
  p.advance();
  return type;
}
