import { resolve } from "node:path";
import { diskHost, IncrementalCheck, UsageError, type CheckOptions } from "@n4lint/api";
import { ObservedDisk, poll } from "@n4lint/workspace";
import { FolderEvents } from "./folder-events.js";
import { conclude, writeFailure, writeReport, type ReportFlags } from "./report.js";
import {
  count,
  EXIT,
  print,
  reportFailure,
  stdoutIsClosed,
  stdoutIsTerminal,
  tell,
  type ExitCode,
} from "./terminal.js";

/** Gathers the events of one save or rename. */
const SETTLE_MS = 5;
/** While events keep coming that change nothing, as from a log file, the pause before a look doubles up to this. */
const MAX_SETTLE_MS = 320;

/** Reports, and reports again after each change, until a signal comes or the report cannot be written. */
export async function watch(paths: string[], options: CheckOptions, flags: ReportFlags): Promise<ExitCode> {
  const disk = new ObservedDisk();
  const incremental = new IncrementalCheck(paths, { ...options, host: { ...diskHost, ...disk.files } });
  // The working directory may be replaced too.
  const outputFile = flags.outputFile && resolve(flags.outputFile);

  /** Only the first round may fail for good: later, the files can come back. */
  function report(changed: string[]): void {
    if (stdoutIsTerminal() && outputFile === undefined) print("\u001b[2J\u001b[H");
    let result;
    try {
      result = incremental.check(changed);
    } catch (error) {
      writeFailure(error, { ...flags, outputFile });
      if (changed.length === 0) throw error;
      reportFailure(error);
    }
    if (result) writeReport(result, { ...flags, outputFile }, print);
    if (stdoutIsClosed()) throw new UsageError("cannot write the output: its reader has gone");
    if (result) conclude(result, flags);
    tell(
      `Watching for changes${result && changed.length > 0 ? ` (${count(result.rechecked, "file")} checked again)` : ""}.`,
    );
  }

  return new Promise<ExitCode>((finish) => {
    let settling: NodeJS.Timeout | undefined;
    let pause = SETTLE_MS;
    const events = new FolderEvents(() => (settling ??= setTimeout(lookAfterEvent, pause)));
    const stopPolling = poll(
      () => disk.changes(),
      (changed) => {
        pause = SETTLE_MS;
        if (changed.length > 0) round(changed);
      },
    );

    function lookAfterEvent(): void {
      settling = undefined;
      events.cover(disk.folders());
      const changed = disk.changes();
      pause = changed.length > 0 ? SETTLE_MS : Math.min(2 * pause, MAX_SETTLE_MS);
      if (changed.length > 0) round(changed);
    }

    function round(changed: string[]): void {
      try {
        report(changed);
        events.cover(disk.folders());
      } catch (error) {
        end(reportFailure(error));
      }
    }

    function end(code: ExitCode): void {
      stopPolling();
      clearTimeout(settling);
      events.cover(new Set());
      finish(code);
    }

    process.once("SIGINT", () => end(EXIT.clean)).once("SIGTERM", () => end(EXIT.clean));
    round([]);
  });
}
