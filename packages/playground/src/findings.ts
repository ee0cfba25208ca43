import { setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { Diagnostic, Fix, Position } from "@n4lint/diagnostics";
import { ask } from "./ask.js";
import { button, byId, element } from "./dom.js";

const MOST_LISTED = 200;

/** A code that opens to its rule's explanation. */
function explained(code: string): HTMLElement {
  const details = element("details", "rule", element("summary", "", code));
  details.ontoggle = async () => {
    details.ontoggle = null;
    const text = await ask("explain", code).catch(() => `${code}\n\nThis is a code of another tool.`);
    details.append(element("pre", "", text.slice(text.indexOf("\n")).trim()));
  };
  return details;
}

/** Shows the diagnostics of the editor's present text, in it and beside it. */
export function showFindings(view: EditorView, diagnostics: readonly Diagnostic[]): void {
  const { doc } = view.state;
  const offsetOf = ({ line, column }: Position): number => doc.line(line).from + column - 1;
  const apply = ({ edits }: Fix): void => {
    // The edits fit only the text that was checked.
    if (view.state.doc === doc)
      view.dispatch({ changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })) });
  };
  const listItem = ({ range, code, severity, message, help, fix }: Diagnostic): HTMLElement =>
    element(
      "li",
      severity,
      button("place", `${range.start.line}:${range.start.column} ${severity}`, () => {
        view.dispatch({
          selection: { anchor: offsetOf(range.start), head: offsetOf(range.end) },
          scrollIntoView: true,
        });
        view.focus();
      }),
      element("p", "message", message),
      help === undefined ? "" : element("p", "help", help),
      fix ? button("fix", fix.title, () => apply(fix)) : "",
      explained(code),
    );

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
  byId("summary").textContent =
    `${length || "No"} problem${length === 1 ? "" : "s"}${length > MOST_LISTED ? `, the first ${MOST_LISTED} listed` : ""}`;
  byId("findings").replaceChildren(...diagnostics.slice(0, MOST_LISTED).map(listItem));
  byId<HTMLButtonElement>("fix-all").disabled = !diagnostics.some(({ fix }) => fix?.safe);
}
