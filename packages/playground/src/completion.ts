import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  selectedCompletion,
  snippetCompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { Prec, type Extension } from "@codemirror/state";
import { keymap, type EditorView } from "@codemirror/view";
import type { Profile } from "@n4lint/spec";
import { ask } from "./ask.js";

async function complete(
  { state, pos, explicit }: CompletionContext,
  profile: Profile,
): Promise<CompletionResult | null> {
  if (!explicit && !/@\w*$/.test(state.sliceDoc(Math.max(pos - 40, 0), pos))) return null;
  const offer = await ask("complete", { text: state.doc.toString(), profile, offset: pos });
  if (!offer) return null;
  // The empty field at the end is where Tab leads from the last argument.
  const options = offer.options.map(({ snippet, ...shown }) =>
    snippet ? snippetCompletion(`${snippet}\${}`, shown) : shown,
  );
  return { ...offer, options, validFor: /^\w*$/ };
}

/** After a fully typed `@Final` there is nothing to take, so Enter goes on to break the line. */
function closeIfTyped(view: EditorView): false {
  const { state } = view;
  const [chosen, { head }] = [selectedCompletion(state), state.selection.main];
  if (chosen && !chosen.apply && state.sliceDoc(Math.max(head - chosen.label.length, 0), head) === chosen.label)
    closeCompletion(view);
  return false;
}

export function completion(profile: () => Profile): Extension {
  return [
    // Without a completion, Tab goes on to the next control.
    Prec.highest(
      keymap.of([
        { key: "Tab", run: acceptCompletion },
        { key: "Enter", run: closeIfTyped },
      ]),
    ),
    autocompletion({ override: [(context) => complete(context, profile())] }),
  ];
}
