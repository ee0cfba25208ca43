import { PROFILES, type Profile } from "@n4lint/spec";
import { ask } from "./ask.js";
import type { Checked } from "./checker.js";
import { byId } from "./dom.js";
import { applyEdits, createEditor } from "./editor.js";
import { EXAMPLES } from "./examples.js";
import { showFailure, showFindings } from "./findings.js";
import { createOutputPane } from "./output-pane.js";
import { keepAcrossReload } from "./reload.js";
import { fromFragment, toFragment, type Shared } from "./share.js";
import { showTree } from "./tree.js";

const PAUSE_MS = 100;
/** How long the address waits for a busy worker, before the page packs it itself. */
const LINK_MS = 500;

const [examples, profiles] = [byId<HTMLSelectElement>("example"), byId<HTMLSelectElement>("profile")];
const hint = byId("hint");
const PROFILE_NOTES: Record<Profile, string> = {
  compiler: "The annotations that n4jsc knows",
  spec: "Only those of the specification's table, where it allows them",
};
const USUAL_HINT = hint.textContent;
const profile = (): Profile => profiles.value as Profile;
const { view, load } = createEditor(byId("editor"), profile, edited);
const output = createOutputPane(() => view.state.doc.toString(), edited);

let timer: number | undefined;
let isChecking = false;
let changes = 0;

function current(): Shared {
  const text = view.state.doc.toString();
  return { text, profile: profile(), ...output.current() };
}

function edited(): void {
  hint.textContent = USUAL_HINT;
  changed();
}

function changed(): void {
  changes++;
  byId("profile-note").textContent = PROFILE_NOTES[profile()];
  clearTimeout(timer);
  timer = window.setTimeout(() => void Promise.all([save(), refresh()]), PAUSE_MS);
}

async function save(): Promise<void> {
  const [shared, before] = [current(), changes];
  examples.value = Object.keys(EXAMPLES).find((name) => EXAMPLES[name]!.text === shared.text) ?? "";
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, LINK_MS));
  const fragment = await Promise.race([ask("link", shared).catch(() => undefined), late]);
  if (changes === before) history.replaceState(null, "", fragment ?? toFragment(shared));
}

/** One check runs at a time, and its result counts only if nothing has changed meanwhile. */
async function refresh(): Promise<void> {
  if (isChecking) return;
  const [shared, before] = [current(), changes];
  isChecking = true;
  try {
    const checked = await ask("check", shared);
    if (changes === before) await show(shared, checked);
  } catch (error) {
    showFailure(view, error);
  }
  isChecking = false;
  if (changes !== before) changed();
}

async function show(shared: Shared, checked: Checked): Promise<void> {
  showFindings(view, checked);
  output.show(checked.output);
  await showTree(shared);
}

function open(shared: Shared, notice = USUAL_HINT): void {
  hint.textContent = notice;
  profiles.value = shared.profile;
  load(shared.text);
  // The editor has its own line breaks, and no byte-order mark.
  const { log, binding } = shared;
  output.load({
    log,
    binding: binding?.text === shared.text ? { ...binding, text: view.state.doc.toString() } : binding,
  });
  changed();
}

function openAddress(): void {
  const shared = fromFragment(location.hash);
  const first: Shared = { ...Object.values(EXAMPLES)[0]!, profile: "compiler" };
  if (shared) open(shared, shared.lostLog && "The compiler's output in that link is damaged, so it is left out.");
  else open(first, location.hash ? "That link is damaged, so this is an example instead." : undefined);
}

/** The example gets an entry of its own in the browser's history, so that Back restores the user's work. */
function openExample(): void {
  const { text, log } = EXAMPLES[examples.value]!;
  const example: Shared = { text, log, binding: { text }, profile: profile() };
  history.replaceState(null, "", toFragment(current()));
  history.pushState(null, "", toFragment(example));
  open(example);
}

async function fixAll(): Promise<void> {
  const before = changes;
  const edits = await ask("fixAll", current());
  if (changes === before) applyEdits(view, edits);
}

examples.append(...Object.keys(EXAMPLES).map((name) => new Option(name)));
profiles.append(...PROFILES.map((name) => new Option(name)));
examples.onchange = openExample;
profiles.onchange = changed;
byId("fix-all").onclick = () => fixAll().catch((error: unknown) => showFailure(view, error));
window.onhashchange = openAddress;
keepAcrossReload(() => toFragment(current()));
openAddress();
