import { printAside, stderrIsTerminal } from "./terminal.js";

const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;

let started = false;

export function hasJobStarted(): boolean {
  return started;
}

/** The `onProgress` of a job. */
export function followProgress(): (done: number, total: number) => void {
  const show = progressLine(PROGRESS_DELAY_MS);
  return (done, total) => {
    started = true;
    show(done < total ? `Checking ${done}/${total} files` : undefined);
  };
}

/** The `onCompileProgress` of a job. Java takes seconds to start, so this shows at once. */
export function followCompiler(): (percent: number) => void {
  const show = progressLine(0);
  return (percent) => show(percent < 100 ? `Compiling with n4jsc: ${percent}%` : undefined);
}

/** A line on stderr, for a terminal only, that appears after a delay. Without a text it erases itself. */
function progressLine(delay: number): (text: string | undefined) => void {
  if (!stderrIsTerminal() || process.env.TERM === "dumb") return () => undefined;
  let due = Date.now() + delay;
  let shown = false;
  return (text) => {
    if (text === undefined && shown) printAside("\r\u001b[K");
    if (text === undefined || Date.now() < due) return;
    printAside(`\r${text}`);
    [due, shown] = [Date.now() + PROGRESS_INTERVAL_MS, true];
  };
}
