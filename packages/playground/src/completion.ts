import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  completionStatus,
  selectedCompletion,
  snippetCompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { Prec, type EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { Profile } from "@n4lint/spec";
import { ask } from "./ask.js";

const endsInAnnotation = (state: EditorState, position: number): boolean =>
  /@\w*$/.test(state.sliceDoc(Math.max(position - 40, 0), position));

async function complete(
  { state, pos, explicit }: CompletionContext,
  profile: Profile,
): Promise<CompletionResult | null> {
  if (!explicit && !endsInAnnotation(state, pos)) return null;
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
  // A Tab that comes before the offers takes the first of them.
  let isTabWaiting = false;
  const onTab = (view: EditorView): boolean => {
    const { head } = view.state.selection.main;
    isTabWaiting = completionStatus(view.state) === "pending" && endsInAnnotation(view.state, head);
    return isTabWaiting || acceptCompletion(view);
  };
  return [
    EditorView.updateListener.of(({ view, state, docChanged, selectionSet }) => {
      if (!isTabWaiting || (completionStatus(state) === "pending" && !docChanged && !selectionSet)) return;
      isTabWaiting = false;
      if (!docChanged && !selectionSet) queueMicrotask(() => acceptCompletion(view));
    }),
    // Without a completion, Tab goes on to the next control.
    Prec.highest(
      keymap.of([
        { key: "Tab", run: onTab },
        { key: "Enter", run: closeIfTyped },
      ]),
    ),
    autocompletion({ interactionDelay: 0, override: [(context) => complete(context, profile())] }),
  ];
}
