import moo from "moo";

/** moo keeps its offset in `index`. Its types omit the field, but setting it is the only way to re-scan. */
export type SeekableLexer = moo.Lexer & { index: number };

// A match costs moo more with every rule of its state, so all operators share one.
const main = (): moo.Rules => ({
  number: /0[xXbBoO]\w*|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/,
  comment: /\/\/.*|\/\*[^]*?(?:\*\/|(?![^]))/,
  operator: /\.\.\.|\.|=>|[=!]=?=?|\?\.(?!\d)|\?\?=?|\?|@@?|\+\+|--|(?:&&|\|\||<<|\*\*|[-+*/%&|^<])=?/,
  plainString: /"[^"\\\n\r]*"|'[^'\\\n\r]*'/,
  hashbang: /#!.*/,
  other: /[^\n]/,
});

// The /u flag slows every rule of a state, so names beyond ASCII have their own.
// A literal with \p{…} would build its character set whenever this file loads.
const unicodeName = (): moo.Rules => ({
  start: new RegExp(String.raw`\p{ID_Start}|[$_]|\\u[\da-fA-F]{4}|\\u\{[\da-fA-F]+\}`, "u"),
  part: new RegExp(String.raw`[\p{ID_Continue}\u200c\u200d]`, "u"),
  other: { match: /[^]/u, lineBreaks: true },
});

// Strings, templates and regexes are read in pieces, because one pattern for the whole overflows the regex stack.
const quoted = (): moo.Rules => ({
  // moo finds single characters that come first without running a pattern.
  mark: ['"', "'", "`", "/", "[", "]"],
  text: /(?:[^\\"'`$/[\]\n\r]+|\\.|\$(?!\{)){1,1000}/,
  substitution: /\$\{/,
  escape: /\\(?:\r\n|[^])?/,
  lineBreak: { match: /[^]/, lineBreaks: true },
});

const RULES = { main, unicodeName, quoted };
const compiled: Partial<Record<keyof typeof RULES, moo.Lexer>> = {};

export function lexerFor(state: keyof typeof RULES, source: string): SeekableLexer {
  compiled[state] ??= moo.compile(RULES[state]());
  return (compiled[state] as moo.Lexer & { clone(): moo.Lexer }).clone().reset(source) as SeekableLexer;
}
