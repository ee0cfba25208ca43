/** Words that can never name a variable. Every other word, such as `let`, `type` or `public`, is a `name`. */
export const KEYWORDS = [
  "break",
  "case",
  "catch",
  "class",
  "const",
  "continue",
  "debugger",
  "default",
  "delete",
  "do",
  "else",
  "enum",
  "export",
  "extends",
  "false",
  "finally",
  "for",
  "function",
  "if",
  "import",
  "in",
  "instanceof",
  "new",
  "null",
  "return",
  "super",
  "switch",
  "this",
  "throw",
  "true",
  "try",
  "typeof",
  "var",
  "void",
  "while",
  "with",
] as const;

/** Words with a meaning in some places only. Their tokens are `name`s, and elsewhere they may name a variable. */
export const CONTEXTUAL_KEYWORDS = [
  "abstract",
  "as",
  "async",
  "await",
  "constructor",
  "external",
  "from",
  "get",
  "implements",
  "interface",
  "intersection",
  "let",
  "namespace",
  "of",
  "out",
  "private",
  "project",
  "protected",
  "public",
  "set",
  "static",
  "type",
  "union",
  "yield",
] as const;

/** Includes `**` and the logical assignments, which N4JS lacks, so that a parser can name them in its error. */
export const PUNCTUATORS = [
  "(",
  ")",
  "{",
  "}",
  "[",
  "]",
  ";",
  ",",
  ":",
  "~",
  ".",
  "...",
  "?",
  "?.",
  "??",
  "@",
  "@@",
  "=>",
  "=",
  "==",
  "===",
  "!",
  "!=",
  "!==",
  "<",
  "<=",
  "<<",
  "<<=",
  ">",
  ">=",
  ">>",
  ">>=",
  ">>>",
  ">>>=",
  "+",
  "++",
  "+=",
  "-",
  "--",
  "-=",
  "*",
  "*=",
  "/",
  "/=",
  "%",
  "%=",
  "&",
  "&&",
  "&=",
  "|",
  "||",
  "|=",
  "^",
  "^=",
  "**",
  "**=",
  "&&=",
  "||=",
  "??=",
] as const;

export type Keyword = (typeof KEYWORDS)[number];
export type Punctuator = (typeof PUNCTUATORS)[number];

/**
 * A keyword or punctuator is its own type. A `templateHead` ends in `${`; a `template` ends in a backtick.
 * Either starts with a backtick or with the `}` of a substitution.
 */
export type TokenType =
  Keyword | Punctuator | "name" | "number" | "string" | "regex" | "template" | "templateHead" | "invalid" | "eof";

export type TriviaType = "whitespace" | "comment" | "hashbang";

export interface Token {
  readonly type: TokenType | TriviaType;
  readonly text: string;
  /** Offset of the first UTF-16 unit. */
  readonly start: number;
  /** Offset after the last UTF-16 unit. */
  readonly end: number;
}
