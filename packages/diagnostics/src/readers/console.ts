import type { Severity } from "../diagnostic.js";
import { LogError, type Log, type LogEntry } from "./log.js";

const PROGRESS = /^ *\d+% +\d+ERR +\d+WRN +(.*)$/;
const ISSUE = /^ +(ERR|WRN|INF) (\d+):(\d+) +(.*)$/s;
const TOTALS = /^Compile results - .*Errors: (\d+), Warnings: (\d+)/;
const BANNER = /^(?:n4jsc version |Scanning workspace|(?:Full|Initial) build done)/;
const FILE = /\.(?:n4js[dx]?|[cm]?jsx?|ts|json)$/;
const SEVERITIES: Record<string, Severity> = { ERR: "error", WRN: "warning", INF: "info" };

/** Reads what `n4jsc compile` prints. Returns nothing when no line looks like it. */
export function readConsoleLog(text: string): Log | undefined {
  // The progress bar is redrawn with carriage returns, even into a pipe.
  const lines = text.split(/[\r\n]+/);
  const entries: LogEntry[] = [];
  const files = new Set<string>();
  const totals = { error: 0, warning: 0 };
  let [recognised, finished, inMessage] = [false, false, false];
  let file: string | undefined;
  /** Where the bar is redrawn after every entry, all lines up to the next bar belong to a message. */
  let [afterBar, endsAtBar] = [false, false];

  for (const written of lines) {
    // A log that was copied from a web page has non-breaking and trailing spaces.
    const line = (ISSUE.test(written) ? written : written.replaceAll("\u00a0", " ")).trimEnd();
    const [progress, issue, total] = [PROGRESS.exec(line), ISSUE.exec(line), TOTALS.exec(line)];
    if (progress) {
      if (FILE.test(progress[1]!)) files.add(progress[1]!);
    } else if (issue) {
      if (file === undefined) throw new LogError("the log is cut off: its first issue belongs to no file");
      const start = { line: Number(issue[2]), column: Number(issue[3]) };
      entries.push({ file, severity: SEVERITIES[issue[1]!]!, message: issue[4]!, start });
      [finished, endsAtBar] = [false, afterBar];
    } else if (total) {
      totals.error += Number(total[1]);
      totals.warning += Number(total[2]);
      finished = true;
    } else if (BANNER.test(line)) {
      finished &&= !line.startsWith("n4jsc");
    } else {
      if (/^(?:Full|Initial) build ABORTED/.test(line)) throw new LogError("the compiler aborted this build");
      if (!line) continue;
      const isHeading = FILE.test(line) && !(inMessage && (endsAtBar || /^\s/.test(line)));
      if (isHeading) files.add((file = line.trim()));
      else if (inMessage) entries.push(continued(entries.pop()!, line));
      inMessage &&= !isHeading;
      afterBar = false;
      continue;
    }
    recognised = true;
    [inMessage, afterBar] = [issue !== null, progress !== null];
  }

  if (!recognised) return undefined;
  if (!finished) throw new LogError(`the log is cut off: it lacks the compiler's closing "Compile results" line`);
  for (const [severity, total] of Object.entries(totals)) {
    const listed = entries.filter((entry) => entry.severity === severity).length;
    if (listed < total)
      throw new LogError(`the log is cut off: it lists ${listed} of the build's ${total} ${severity}s`);
  }
  return { format: "n4jsc", entries, files: [...files] };
}

function continued(entry: LogEntry, line: string): LogEntry {
  return { ...entry, message: `${entry.message}\n${line}` };
}
