import { autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { PROFILES, type Diagnostic, type Fix, type Position, type Profile } from "@n4lint/engine";
import { parse } from "@n4lint/parser";
import { check, complete, fixAll } from "./checker.js";
import { button, byId, element } from "./dom.js";
import { EXAMPLES } from "./examples.js";
import { highlighting } from "./highlight.js";
import { fromFragment, toFragment } from "./share.js";
import { treeView } from "./tree.js";

const PAUSE_MS = 100;
const MOST_LISTED = 200;

const [examples, profiles] = [byId<HTMLSelectElement>("example"), byId<HTMLSelectElement>("profile")];
const profile = (): Profile => profiles.value as Profile;
const text = (): string => view.state.doc.toString();
let timer: number | undefined;

const view = new EditorView({
  parent: byId("editor"),
  extensions: [
    lineNumbers(),
    history(),
    lintGutter(),
    highlighting,
    autocompletion({ override: [(context) => complete(context, profile())] }),
    keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
    EditorView.contentAttributes.of({ "aria-label": "N4JS source" }),
    EditorView.updateListener.of(({ docChanged }) => {
      if (!docChanged) return;
      clearTimeout(timer);
      timer = setTimeout(refresh, PAUSE_MS);
    }),
  ],
});

function setText(insert: string): void {
  // n4lint's offsets leave out a byte-order mark.
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: insert.replace(/^\ufeff/, "") } });
}

function refresh(): void {
  const { doc } = view.state;
  const diagnostics = check(text(), profile());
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
      button("place", `${range.start.line}:${range.start.column} ${severity} ${code}`, () => {
        view.dispatch({
          selection: { anchor: offsetOf(range.start), head: offsetOf(range.end) },
          scrollIntoView: true,
        });
        view.focus();
      }),
      element("p", "message", message),
      help === undefined ? "" : element("p", "help", help),
      fix ? button("fix", fix.title, () => apply(fix)) : "",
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
  byId("tree").replaceChildren(treeView("tree", parse(text(), { profile: profile() }).tree));
  examples.value = Object.keys(EXAMPLES).find((name) => EXAMPLES[name] === text()) ?? "";
  window.history.replaceState(null, "", toFragment({ text: text(), profile: profile() }));
}

function openAddress(): void {
  const shared = fromFragment(location.hash);
  if (!shared && location.hash) byId("hint").textContent = "That link is damaged, so this is an example instead.";
  profiles.value = shared?.profile ?? "compiler";
  setText(shared?.text ?? Object.values(EXAMPLES)[0]!);
  refresh();
}

examples.append(...Object.keys(EXAMPLES).map((name) => new Option(name)));
profiles.append(...PROFILES.map((name) => new Option(name)));
examples.onchange = () => setText(EXAMPLES[examples.value]!);
profiles.onchange = refresh;
byId("fix-all").onclick = () => setText(fixAll(text(), profile()));
window.onhashchange = openAddress;
openAddress();
