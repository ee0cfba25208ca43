import { printAside, stderrIsTerminal } from "./terminal.js";

const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;

let started = false;

export function hasJobStarted(): boolean {
  return started;
}

/** The `onProgress` of a job. */
export function followProgress(): (done: number, total: number) => void {
  const show = progressCounter();
  return (done, total) => {
    started = true;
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
