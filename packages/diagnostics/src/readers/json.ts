import type { Position } from "../diagnostic.js";
import type { JsonValue } from "./json-value.js";
import type { Log, LogEntry } from "./log.js";

/** Reads the output of `--format json`. */
export function readOwnJson(diagnostics: JsonValue, partial = false): Log {
  const position = (at: JsonValue): Position => ({
    line: at.get("line").integer(1),
    column: at.get("column").integer(1),
  });
  const entries = diagnostics.list().map((one): LogEntry => {
    const end = one.get("range", "end");
    return {
      file: one.get("file").string(),
      severity: one.get("severity").oneOf({ error: "error", warning: "warning", info: "info" } as const),
      message: one.get("message").string(),
      code: one.get("code").code(),
      start: position(one.get("range", "start")),
      end: end.exists ? position(end) : undefined,
      unverified: one.get("unverified").value === true,
    };
  });
  return { format: "json", entries, files: [...new Set(entries.map(({ file }) => file))], ...(partial && { partial }) };
}
