import type { Diagnostic } from "../diagnostic.js";
import { withUnverifiedMarked } from "../idebug.js";
import type { Log, LogEntry } from "../readers/log.js";
import { logPath } from "../readers/read-log.js";
import type { Report } from "./report.js";

/** A report, a log as `readLog` gives it, or a report whose diagnostics are a log's entries. */
export type Reportable = Report | Log | (Omit<Report, "diagnostics"> & { readonly diagnostics: readonly LogEntry[] });

export function toReport(given: Reportable): Report {
  if ("entries" in given)
    return { diagnostics: given.entries.map(toDiagnostic), files: given.files.map(logPath), filtered: given.partial };
  return {
    ...given,
    diagnostics: given.diagnostics.map((one) => withUnverifiedMarked("range" in one ? one : toDiagnostic(one))),
  };
}

/** The compiler's console output has no codes, and no ends of ranges. */
function toDiagnostic({
  file,
  code = "COMPILER",
  severity,
  message,
  start,
  end = start,
  unverified,
}: LogEntry): Diagnostic {
  return { file: logPath(file), code, severity, message, range: { start, end }, ...(unverified && { unverified }) };
}
