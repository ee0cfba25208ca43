import { ChangeSet } from "@codemirror/state";
import type { ViewUpdate } from "@codemirror/view";
import { PROFILES, type Profile } from "@n4lint/spec";
import { ask } from "./ask.js";
import type { Checked } from "./checker.js";
import { byId } from "./dom.js";
import { applyEdits, createEditor } from "./editor.js";
import { EXAMPLES } from "./examples.js";
import { showFailure, showFindings } from "./findings.js";
import { fromFragment, toFragment, type Shared } from "./share.js";
import { showTree } from "./tree.js";

const PAUSE_MS = 100;

const [examples, profiles] = [byId<HTMLSelectElement>("example"), byId<HTMLSelectElement>("profile")];
const [log, hint] = [byId<HTMLTextAreaElement>("log"), byId("hint")];
const USUAL_HINT = hint.textContent;
const profile = (): Profile => profiles.value as Profile;
const { view, load } = createEditor(byId("editor"), profile, edited);

/** Leads from the present text back to the one that the compiler's output is about. */
let rewind: ChangeSet | undefined;
let timer: number | undefined;
let isChecking = false;
let changes = 0;

function current(): Shared {
  const text = view.state.doc.toString();
  return { text, profile: profile(), log: log.value, rewind: rewind && JSON.stringify(rewind) };
}

function edited({ changes: made, startState: { doc } }: ViewUpdate): void {
  const back = made.invert(doc);
  let isNewText = false;
  made.iterChangedRanges((from, to) => (isNewText = from === 0 && to === doc.length));
  rewind = isNewText || log.value === "" ? undefined : rewind ? back.compose(rewind) : back;
  changed();
}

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
  try {
    const fragment = await ask("link", shared).catch(() => toFragment(shared));
    if (changes === before) history.replaceState(null, "", fragment);
    examples.value = Object.keys(EXAMPLES).find((name) => EXAMPLES[name]!.text === shared.text) ?? "";
    const checked = await ask("check", shared);
    if (changes === before) await show(shared, checked);
  } catch (error) {
    showFailure(view, error);
  }
  isChecking = false;
  if (changes !== before) changed();
}

async function show(shared: Shared, checked: Checked): Promise<void> {
  const { logFile, logProblem } = checked;
  // The output may have been pasted before its source.
  if (logProblem !== undefined && rewind) return startLog();
  showFindings(view, checked);
  byId("log-problem").textContent = logProblem === undefined ? "" : `Not used: ${logProblem}`;
  byId("log-file").textContent = logFile === undefined ? "" : `Used for ${logFile}`;
  await showTree(shared);
}

/** Takes the compiler's output to be about the present text. */
function startLog(): void {
  rewind = undefined;
  changed();
}

function open(shared: Shared, notice = USUAL_HINT): void {
  hint.textContent = notice;
  profiles.value = shared.profile;
  log.value = shared.log ?? "";
  byId<HTMLDetailsElement>("output").open = log.value !== "";
  load(shared.text);
  rewind = shared.rewind === undefined ? undefined : ChangeSet.fromJSON(JSON.parse(shared.rewind));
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
  const example = { ...EXAMPLES[examples.value]!, profile: profile() };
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
log.oninput = startLog;
byId("fix-all").onclick = () => fixAll().catch((error: unknown) => showFailure(view, error));
window.onhashchange = openAddress;
openAddress();
