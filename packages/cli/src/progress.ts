import { printAside, stderrIsTerminal } from "./terminal.js";

const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;
/** With fewer, loading `node:v8` costs more than it gains. */
const MANY_FILES = 10;

/** The `onProgress` of a job, whose first call is also where the CLI learns how large the job is. */
export function followProgress(): (done: number, total: number) => void {
  const show = progressCounter();
  return (done, total) => {
    if (done === 1 && total >= MANY_FILES) inlineLess();
    show?.(done, total);
  };
}

/** A counter on stderr, for a terminal only, that appears once a run has taken a while and erases itself. */
function progressCounter(): ((done: number, total: number) => void) | undefined {
  if (!stderrIsTerminal() || process.env.TERM === "dumb") return undefined;
  let due = Date.now() + PROGRESS_DELAY_MS;
  let shown = false;
  return (done, total) => {
    if (done === total && shown) printAside("\r\u001b[K");
    if (done === total || Date.now() < due) return;
    printAside(`\rChecking ${done}/${total} files`);
    [due, shown] = [Date.now() + PROGRESS_INTERVAL_MS, true];
  };
}

/**
 * A run of a second is over before heavy inlining pays, and until then the optimiser takes cores from the check.
 * Later versions of Node gain nothing from this, and would complain if the flag were gone.
 */
function inlineLess(): void {
  if (process.versions.node.startsWith("20."))
    process.getBuiltinModule("node:v8").setFlagsFromString("--max-inlined-bytecode-size=40");
}
