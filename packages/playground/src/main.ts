import { PROFILES, type Profile } from "@n4lint/spec";
import { ask } from "./ask.js";
import { byId } from "./dom.js";
import { createEditor } from "./editor.js";
import { EXAMPLES, type Example } from "./examples.js";
import { showFindings } from "./findings.js";
import { fromFragment, type Shared } from "./share.js";
import { treeView } from "./tree.js";

const PAUSE_MS = 100;

const [examples, profiles] = [byId<HTMLSelectElement>("example"), byId<HTMLSelectElement>("profile")];
const log = byId<HTMLTextAreaElement>("log");
const profile = (): Profile => profiles.value as Profile;
const view = createEditor(byId("editor"), profile, changed);
const current = (): Shared => ({ text: view.state.doc.toString(), profile: profile(), log: log.value });

let timer: number | undefined;
let isChecking = false;
let changes = 0;

function changed(): void {
  changes++;
  clearTimeout(timer);
  timer = window.setTimeout(() => void refresh(), PAUSE_MS);
}

/** One check runs at a time, and its result counts only if nothing has changed meanwhile. */
async function refresh(): Promise<void> {
  if (isChecking) return;
  const [shared, before] = [current(), changes];
  isChecking = true;
  const { diagnostics, logProblem, fragment } = await ask("check", shared).finally(() => (isChecking = false));
  if (changes !== before) return changed();
  showFindings(view, diagnostics);
  byId("log-problem").textContent = logProblem === undefined ? "" : `Not used: ${logProblem}`;
  examples.value = Object.keys(EXAMPLES).find((name) => EXAMPLES[name]!.text === shared.text) ?? "";
  window.history.replaceState(null, "", fragment);
  byId("tree").replaceChildren(...(await treeView()));
}

function setText(insert: string): void {
  // n4lint's offsets leave out a byte-order mark.
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: insert.replace(/^\ufeff/, "") } });
}

function open(example: Example): void {
  log.value = example.log ?? "";
  byId<HTMLDetailsElement>("output").open = log.value !== "";
  setText(example.text);
  changed();
}

function openAddress(): void {
  const shared = fromFragment(location.hash);
  if (!shared && location.hash) byId("hint").textContent = "That link is damaged, so this is an example instead.";
  profiles.value = shared?.profile ?? "compiler";
  open(shared ?? Object.values(EXAMPLES)[0]!);
}

async function fixAll(): Promise<void> {
  const before = changes;
  const fixed = await ask("fixAll", current());
  if (changes === before) setText(fixed);
}

examples.append(...Object.keys(EXAMPLES).map((name) => new Option(name)));
profiles.append(...PROFILES.map((name) => new Option(name)));
examples.onchange = () => open(EXAMPLES[examples.value]!);
profiles.onchange = log.oninput = changed;
byId("fix-all").onclick = fixAll;
window.onhashchange = openAddress;
openAddress();
