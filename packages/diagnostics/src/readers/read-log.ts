import { withUnverifiedMarked } from "../idebug.js";
import { readConsoleLog } from "./console.js";
import { JsonValue } from "./json-value.js";
import { readOwnJson } from "./json.js";
import { LogError, type Log } from "./log.js";
import { readPublished } from "./lsp.js";
import { decodeUri, readSarif } from "./sarif.js";

// eslint-disable-next-line no-control-regex -- colour codes start with ESC
const COLOUR = /\u001b\[[\d;?]*[A-Za-z]/g;
const FRAME_HEADER = /Content-Length: \d+\r?\n(?:Content-Type: .*\r?\n)?\r?\n/;

/**
 * Recognises the format by content: n4jsc's console output, n4lint's JSON, LSP `publishDiagnostics` or SARIF 2.1.
 * Throws a `LogError` for anything empty, unknown or incomplete.
 */
export function readLog(raw: string): Log {
  const text = raw.replace(COLOUR, "").replace(/^\ufeff/, "");
  if (text.trim() === "") throw new LogError("the log is empty");
  const log = /^\s*(?:\{|\[\s*[{\]]|Content-Length:)/.test(text) ? readJson(parseValues(text)) : readConsoleLog(text);
  if (log) return { ...log, entries: log.entries.map(withUnverifiedMarked) };
  throw new LogError("this is not n4jsc's output, n4lint's JSON, LSP publishDiagnostics or SARIF 2.1");
}

/** One JSON value, one on each line, or LSP frames. */
function parseValues(text: string): unknown[] {
  try {
    return [JSON.parse(text)];
  } catch (error) {
    try {
      const parts = text.split(text.trimStart().startsWith("Content-Length:") ? FRAME_HEADER : "\n");
      return parts.filter((part) => part.trim()).map((part): unknown => JSON.parse(part));
    } catch {
      throw new LogError(`the JSON is cut off or broken: ${(error as Error).message}`);
    }
  }
}

function readJson(values: unknown[]): Log | undefined {
  const root = new JsonValue(values.length === 1 ? values[0] : values);
  if (root.get("runs").exists) return readSarif(root);
  if (root.get("diagnostics").exists && !root.get("uri").exists)
    return readOwnJson(root.get("diagnostics"), root.get("filtered").value === true || root.get("problems").exists);
  if (root.get(0, "file").exists) return readOwnJson(root);
  return readPublished(Array.isArray(root.value) ? root.list() : [root]);
}

/** A file name from a log as a path with `/`: a `file:` URI is decoded, and backslashes are turned. */
export function logPath(file: string): string {
  const path = file.startsWith("file:") ? decodeUri(file.replace(/^file:(?:\/\/[^/]*)?/, "")) : file;
  return path.replaceAll("\\", "/").replace(/^\/(?=[A-Za-z]:\/)/, "");
}
