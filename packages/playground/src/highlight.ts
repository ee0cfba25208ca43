import { StreamLanguage, syntaxHighlighting, type StringStream } from "@codemirror/language";
import { classHighlighter } from "@lezer/highlight";
import { CONTEXTUAL_KEYWORDS, KEYWORDS, tokenize, type Token } from "@n4lint/lexer";

const WORDS = new Set<string>([...KEYWORDS, ...CONTEXTUAL_KEYWORDS]);

interface State {
  /** What a comment or template began with that the line before has left open. */
  opener: string;
  /** The rest of the line's tokens, last first. */
  pending: { readonly end: number; readonly style: string | null }[];
}

function styleOf({ type, text }: Token, previous: Token | undefined): string | null {
  if (type[0] === "@" || previous?.type[0] === "@") return "meta";
  if (type === "comment" || text.startsWith("/*")) return "comment";
  if (/^(?:string|number|regex|template)/.test(type) || /^[`"'}]./.test(text)) return "literal";
  return WORDS.has(text) && previous?.type !== "." ? "keyword" : null;
}

function readLine({ string }: StringStream, state: State): void {
  const { opener } = state;
  const tokens = tokenize(opener + string, { trivia: true });
  state.pending = tokens
    .map((one, index) => ({ end: one.end - opener.length, style: styleOf(one, tokens[index - 1]) }))
    .reverse();
  const { type, text } = tokens.at(-1)!;
  state.opener = type !== "invalid" ? "" : text.startsWith("/*") ? "/* " : /^[`}]/.test(text) ? "`" : "";
}

/** Line by line, so that CodeMirror reads only what has changed and is in view. */
const n4js = StreamLanguage.define<State>({
  startState: () => ({ opener: "", pending: [] }),
  token(stream, state) {
    if (stream.sol()) readLine(stream, state);
    let token = state.pending.pop()!;
    while (token.end <= stream.pos) token = state.pending.pop()!;
    stream.pos = token.end;
    return token.style;
  },
  languageData: {
    indentOnInput: /^\s*[}\])]$/,
    commentTokens: { line: "//" },
    closeBrackets: { brackets: [..."([{'\"`"] },
  },
});

export const highlighting = [n4js, syntaxHighlighting(classHighlighter)];
