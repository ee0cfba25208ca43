import type { Position } from "../diagnostic.js";
import type { JsonValue } from "./json-value.js";
import type { Log, LogEntry } from "./log.js";

const SEVERITIES = { 1: "error", 2: "warning", 3: "info", 4: "info" } as const;

/** Reads `publishDiagnostics` parameters, bare or inside their notifications. Returns nothing when there are none. */
export function readPublished(messages: readonly JsonValue[]): Log | undefined {
  const position = (at: JsonValue): Position => ({
    line: at.get("line").integer(0) + 1,
    column: at.get("character").integer(0) + 1,
  });
  const byFile = new Map<string, LogEntry[]>();
  for (const message of messages) {
    const parameters =
      message.get("method").value === "textDocument/publishDiagnostics" ? message.get("params") : message;
    if (!parameters.get("uri").exists) continue;
    const file = parameters.get("uri").string();
    const entries = parameters
      .get("diagnostics")
      .list()
      .map((one): LogEntry => ({
        file,
        severity: one.get("severity").exists ? one.get("severity").oneOf(SEVERITIES) : "error",
        message: one.get("message").string(),
        code: one.get("code").code(),
        start: position(one.get("range", "start")),
        end: position(one.get("range", "end")),
        unverified: one.get("data", "unverified").value === true,
      }));
    // A later notification replaces the earlier ones for its file.
    byFile.set(file, entries);
  }
  return byFile.size > 0
    ? { format: "lsp", entries: [...byFile.values()].flat(), files: [...byFile.keys()] }
    : undefined;
}
