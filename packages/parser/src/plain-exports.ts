import type { Parser } from "./parser.js";

const NAME = String.raw`(?!extends\b|implements\b)[A-Za-z_$][\w$]*(?![\w$\\])`;
/** The rest of a line, as far as it can start no comment, template, annotation or further statement. */
const rest = (alsoUpTo = ""): string => String.raw`(?:[^${alsoUpTo}{};"'\`/@\n\r\x80-\uffff]+|"[\w -]*"){0,100}`;

/** A comma could start another variable. */
const HEAD = new RegExp(
  `export(?: external| public| abstract){0,3} ` +
    `(?:(?:class|interface|type) ~?(${NAME})${rest()}|(?:var|const) (${NAME}):${rest(",")})`,
  "y",
);

/**
 * Passes over an export that is written so plainly that its end and its one name are sure without a parse: a head on
 * one line, at most one block, and then the next export. Returns that name, or consumes nothing.
 */
export function passOverPlainExport(p: Parser): string | undefined {
  HEAD.lastIndex = p.start;
  const head = HEAD.exec(p.source);
  if (!head) return undefined;
  const before = p.checkpoint();
  p.scanFrom(HEAD.lastIndex);
  if (p.is("{")) p.scanFrom(p.endOfBlock() ?? p.start);
  while (p.is(")") || p.is(";")) p.next();
  if (p.is("export") || p.is("eof")) return head[1] ?? head[2];
  p.moveTo(before);
  return undefined;
}
