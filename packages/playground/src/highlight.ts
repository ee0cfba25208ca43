import { Decoration, EditorView } from "@codemirror/view";
import { KEYWORDS, tokenize, type Token } from "@n4lint/lexer";

const WORDS = new Set<string>([
  ...KEYWORDS,
  "public",
  "protected",
  "private",
  "static",
  "abstract",
  "interface",
  "implements",
  "let",
]);

function classOf({ type, text }: Token, previous: Token | undefined): string | undefined {
  if (type[0] === "@" || previous?.type[0] === "@") return "annotation";
  if (type === "comment") return type;
  return /^(?:string|number|regex|template)/.test(type) ? "literal" : WORDS.has(text) ? "keyword" : undefined;
}

export const highlighting = EditorView.decorations.compute(["doc"], ({ doc }) =>
  Decoration.set(
    tokenize(doc.toString(), { trivia: true }).flatMap((token, index, tokens) => {
      const name = classOf(token, tokens[index - 1]);
      return name ? Decoration.mark({ class: name }).range(token.start, token.end) : [];
    }),
  ),
);
