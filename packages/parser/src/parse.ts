import type { Annotation, Script, TypeNode } from "./ast/index.js";
import { commentsIn, type Comment } from "./comments.js";
import * as annotations from "./grammar/annotations.js";
import { parseScript } from "./grammar/modules.js";
import * as types from "./grammar/types.js";
import { Failure, NONE, Parser, type ParseError, type ParseOptions } from "./parser.js";

export interface ParseResult<T> {
  readonly tree: T;
  /** In the order of the text. */
  readonly errors: readonly ParseError[];
}

/** Parses a whole file. It never throws: what is broken is reported in `errors` and left out of the tree. */
export function parse(
  text: string,
  options: ParseOptions & { readonly comments: true },
): ParseResult<Script> & { readonly comments: readonly Comment[] };
export function parse(text: string, options?: ParseOptions & { readonly comments?: boolean }): ParseResult<Script>;
export function parse(text: string, options: ParseOptions & { readonly comments?: boolean } = {}): ParseResult<Script> {
  const { tree: parsed, errors } = parseAll(text, options, parseScript);
  const tree: Script = parsed ?? { type: "Script", start: 0, end: text.length, annotations: NONE, body: [] };
  return { tree, errors, ...(options.comments && { comments: commentsIn(text, tree) }) };
}

/** Parses text that holds one `@Name(…)` or `@@Name(…)`. */
export function parseAnnotation(text: string, options: ParseOptions = {}): ParseResult<Annotation | undefined> {
  return parseAll(text, options, annotations.parseAnnotation);
}

/** Parses text that holds one type. */
export function parseType(text: string, options: ParseOptions = {}): ParseResult<TypeNode | undefined> {
  return parseAll(text, options, types.parseType);
}

function parseAll<T>(text: string, options: ParseOptions, parseRoot: (p: Parser) => T): ParseResult<T | undefined> {
  const p = new Parser(text, options);
  let tree: T | undefined;
  try {
    tree = parseRoot(p);
    if (!p.is("eof")) p.expected("the end of the text");
  } catch (thrown) {
    if (!(thrown instanceof Failure)) throw thrown;
    p.errors.push(thrown.error);
  }
  return { tree, errors: p.errors.sort((a, b) => a.start - b.start) };
}
