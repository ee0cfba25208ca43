import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { indentOnInput, indentService, matchBrackets } from "@codemirror/language";
import { lintGutter, lintKeymap } from "@codemirror/lint";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { Edit } from "@n4lint/diagnostics";
import type { Profile } from "@n4lint/spec";
import { completion } from "./completion.js";
import { highlighting } from "./highlight.js";

/** n4lint's offsets leave out a byte-order mark, so the editor holds none. */
const BOM = /^\ufeff+/;

const withoutBom = EditorState.transactionFilter.of((transaction) => {
  const marks = transaction.docChanged && BOM.exec(transaction.newDoc.line(1).text);
  return marks ? [transaction, { changes: { from: 0, to: marks[0].length }, sequential: true }] : transaction;
});

const indentByBrackets = indentService.of((context, position) => {
  const line = context.state.doc.lineAt(position);
  const closer = /^\s*[}\])]/.exec(context.textAfterPos(position)) && /\S/.exec(line.text.slice(position - line.from));
  const opener = closer && matchBrackets(context.state, position + closer.index + 1, -1)?.end;
  if (opener) return context.lineIndent(opener.from, -1);
  const before = line.text.slice(0, position - line.from);
  return /[{[(]$/.test(before.trimEnd()) ? context.countColumn(before, before.search(/\S/)) + context.unit : null;
});

export interface Editor {
  readonly view: EditorView;
  /** Starts anew with a text, with nothing to undo. */
  readonly load: (text: string) => void;
}

export function createEditor(parent: HTMLElement, profile: () => Profile, onEdit: () => void): Editor {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const theme = new Compartment();
  const currentTheme = (): Extension => EditorView.darkTheme.of(dark.matches);
  const extensions = [
    lineNumbers(),
    history(),
    lintGutter(),
    highlighting,
    withoutBom,
    indentByBrackets,
    indentOnInput(),
    closeBrackets(),
    completion(profile),
    keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
    EditorView.contentAttributes.of({ "aria-label": "N4JS source" }),
    EditorView.updateListener.of((update) => update.docChanged && onEdit()),
  ];
  const view = new EditorView({ parent });
  dark.onchange = () => view.dispatch({ effects: theme.reconfigure(currentTheme()) });
  const load = (text: string): void =>
    view.setState(
      EditorState.create({ doc: text.replace(BOM, ""), extensions: [extensions, theme.of(currentTheme())] }),
    );
  return { view, load };
}

export function applyEdits(view: EditorView, edits: readonly Edit[]): void {
  view.dispatch({ changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })) });
  // The button that was pressed goes with its finding.
  view.focus();
}
