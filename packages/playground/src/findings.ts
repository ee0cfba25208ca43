import { setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import { whyUnchecked, type Diagnostic, type Fix, type Position, type Range } from "@n4lint/diagnostics";
import { ask } from "./ask.js";
import type { Checked } from "./checker.js";
import { button, byId, element } from "./dom.js";
import { applyEdits } from "./editor.js";

const MOST_LISTED = 200;

/** By `key`, the explanations that are open. They stay so after an edit. */
const opened = new Map<string, string>();

/** A code that opens to its rule's explanation. `ordinal` counts the earlier findings with that code. */
function explained(code: string, ordinal: number): HTMLElement {
  const key = `${code} ${ordinal}`;
  const text = element("pre", "", opened.get(key) ?? "");
  const details = element("details", "rule", element("summary", "", code), text);
  details.open = opened.has(key);
  details.ontoggle = async () => {
    if (!details.open) return void opened.delete(key);
    text.textContent ||= await ask("explain", code);
    if (details.open) opened.set(key, text.textContent);
  };
  return details;
}

/** Shows the result for the editor's present text, in it and beside it. */
export function showFindings(
  view: EditorView,
  { diagnostics, unchecked }: Pick<Checked, "diagnostics" | "unchecked">,
): void {
  const { doc } = view.state;
  const offsetOf = ({ line, column }: Position): number => doc.line(line).from + column - 1;
  // Places and edits fit only the text that was checked.
  const apply = ({ edits }: Fix): void => void (view.state.doc === doc && applyEdits(view, edits));
  const link = ({ start, end }: Range, label: string): HTMLElement =>
    button("place", `${start.line}:${start.column} ${label}`, () => {
      if (view.state.doc !== doc) return;
      view.dispatch({ selection: { anchor: offsetOf(start), head: offsetOf(end) }, scrollIntoView: true });
      view.focus();
    });
  const listItem = ({ range, code, severity, message, help, fix, related = [] }: Diagnostic, at: number): HTMLElement =>
    element(
      "li",
      severity,
      link(range, severity),
      element("p", "message", message),
      ...related.map((one) => element("p", "related", link(one.range, one.message))),
      help === undefined ? "" : element("p", "help", help),
      fix ? button("fix", fix.title, () => apply(fix)) : "",
      explained(code, diagnostics.slice(0, at).filter((one) => one.code === code).length),
    );
  const notes = unchecked
    .slice(0, MOST_LISTED)
    .map((one) => element("li", "unchecked", link(one.range, "note"), element("p", "", whyUnchecked(one))));

  const marks = diagnostics.map(({ range, severity, message, code, fix }) => ({
    from: offsetOf(range.start),
    to: offsetOf(range.end),
    severity,
    message,
    source: code,
    actions: fix ? [{ name: fix.title, apply: () => apply(fix) }] : [],
  }));
  view.dispatch(setDiagnostics(view.state, marks));
  const { length } = diagnostics;
  byId("summary").textContent = [
    `${length || "No"} problem${length === 1 ? "" : "s"}`,
    unchecked.length > 0 ? " in what could be checked" : "",
    length > MOST_LISTED ? `, the first ${MOST_LISTED} listed` : "",
  ].join("");
  byId("findings").replaceChildren(...diagnostics.slice(0, MOST_LISTED).map(listItem), ...notes);
  byId<HTMLButtonElement>("fix-all").disabled = !diagnostics.some(({ fix }) => fix?.safe);
}

export function showFailure(view: EditorView, error: unknown): void {
  showFindings(view, { diagnostics: [], unchecked: [] });
  byId("summary").textContent = `The check failed: ${error instanceof Error ? error.message : String(error)}`;
  byId("tree").replaceChildren();
}
