import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  snippetCompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { lintGutter, lintKeymap } from "@codemirror/lint";
import { Compartment, Prec, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { Profile } from "@n4lint/spec";
import { ask } from "./ask.js";
import { highlighting } from "./highlight.js";

async function complete(
  { state, pos, explicit }: CompletionContext,
  profile: Profile,
): Promise<CompletionResult | null> {
  if (!explicit && !/@\w*$/.test(state.sliceDoc(Math.max(pos - 40, 0), pos))) return null;
  const offer = await ask("complete", { text: state.doc.toString(), profile, offset: pos });
  if (!offer) return null;
  const options = offer.options.map(({ template, ...shown }) => snippetCompletion(template, shown));
  return { ...offer, options, validFor: /^\w*$/ };
}

export function createEditor(parent: HTMLElement, profile: () => Profile, onChange: () => void): EditorView {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const theme = new Compartment();
  const currentTheme = (): Extension => EditorView.darkTheme.of(dark.matches);
  const view = new EditorView({
    parent,
    extensions: [
      lineNumbers(),
      history(),
      lintGutter(),
      highlighting,
      closeBrackets(),
      autocompletion({ override: [(context) => complete(context, profile())] }),
      // Without a completion, Tab goes on to the next control.
      Prec.highest(keymap.of([{ key: "Tab", run: acceptCompletion }])),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      theme.of(currentTheme()),
      EditorView.contentAttributes.of({ "aria-label": "N4JS source" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ],
  });
  dark.onchange = () => view.dispatch({ effects: theme.reconfigure(currentTheme()) });
  return view;
}
