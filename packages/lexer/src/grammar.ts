import moo from "moo";
import { KEYWORDS, PUNCTUATORS } from "./token.js";

/** Makes each of the texts a type of its own. */
const eachOf = (texts: readonly string[]): moo.TypeMapper =>
  moo.keywords(Object.fromEntries(texts.map((text) => [text, text])));
const [keyword, punctuator] = [eachOf(KEYWORDS), eachOf(PUNCTUATORS)];

const ANY = { match: /[^]/, lineBreaks: true };

/**
 * A rule's name is the type of its token. Every rule slows its state, so all operators share one. What may be very long
 * is read as a run of `piece`s up to the rule that ends it, since a single pattern would overflow the regex stack.
 */
export const STATES = {
  code: {
    // moo finds single characters that come first without running a pattern, so these rules cost nothing.
    ...Object.fromEntries([..."(){}[];,:~>"].map((character) => [character, character])),
    templateStart: "`",
    name: { match: /[A-Za-z_$][\w$]*(?![\w$\\\x80-\uffff])/, type: keyword },
    number: /0[xXbBoO]\w*|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/,
    comment: /\/\/.*|\/\*[^]*?\*\//,
    unclosedComment: /\/\*[^]*/,
    operator: {
      match: /\.\.\.|\.|=>|[=!]=?=?|\?\.(?!\d)|\?\?=?|\?|@@?|\+\+|--|(?:&&|\|\||<<|\*\*|[-+*/%&|^<])=?/,
      type: punctuator,
    },
    string: /"[^"\\\n\r]*"|'[^'\\\n\r]*'/,
    stringStart: /["']/,
    whitespace: { match: /\s+/, lineBreaks: true },
    hashbang: /#!.*/,
    other: ANY,
  },
  doubleQuoted: { string: '"', piece: { match: /[^"\\\n\r]+|\\(?:\r\n|[^])?/, lineBreaks: true }, unclosed: ANY },
  singleQuoted: { string: "'", piece: { match: /[^'\\\n\r]+|\\(?:\r\n|[^])?/, lineBreaks: true }, unclosed: ANY },
  template: { template: "`", templateHead: "${", piece: { match: /[^`\\$]+|\\[^]?|\$/, lineBreaks: true } },
  regex: {
    regex: /\/\w*/,
    piece: [{ match: "[", next: "regexClass" }, { match: /[^/[\\\n\r]+|\\(?![\n\r])[^]?/ }],
    unclosed: ANY,
  },
  regexClass: { piece: [{ match: "]", next: "regex" }, { match: /[^\]\\\n\r]+|\\(?![\n\r])[^]?/ }], unclosed: ANY },
  greater: { operator: { match: />>?>?=?/, type: punctuator } },
  // For passing over a block. Only the grammar could tell what a lone `/` or a backtick starts.
  block: {
    open: "{",
    close: "}",
    // The look-ahead spares moo the counting of lines, which it asks of a rule that matches a lone line break.
    piece: /(?=[^]{2})(?:[^{}"'`/]+|\/\/.*|\/\*[^]*?\*\/|"[^"\\\n\r]*"|'[^'\\\n\r]*'){1,100}/,
    other: ANY,
  },
  jsxName: { piece: /[-\w$]+/, other: ANY },
} satisfies Record<string, moo.Rules>;

/** Names beyond ASCII or with escapes. They stand apart, and are built on demand, because `\p{…}` is slow to compile. */
export function unicodeNames(): moo.Rules {
  const escape = String.raw`\\u[\da-fA-F]{4}|\\u\{[\da-fA-F]+\}`;
  const part = String.raw`(?:[\p{ID_Continue}$\u200c\u200d]|${escape})`;
  return {
    name: { match: new RegExp(String.raw`(?:[\p{ID_Start}$_]|${escape})${part}{0,1000}`, "u"), type: keyword },
    piece: new RegExp(`${part}{1,1000}`, "u"),
    other: { match: /[^]/u, lineBreaks: true },
  };
}
