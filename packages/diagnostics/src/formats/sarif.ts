import { readableMessage } from "../idebug.js";
import { plainText } from "./plain-text.js";
import { printableJson, type FormatOptions, type Report } from "./report.js";

const LEVELS = { error: "error", warning: "warning", info: "note" } as const;

/** A rule's texts head each of its results, and the usual ones say that the bug is fixed. */
const UNVERIFIED_RULE = {
  summary: "An @IDEBUG matches no known error.",
  description: "An @IDEBUG matches no error that n4lint knows of. Each result says whether that is verified.",
  help: "To verify an `@IDEBUG`, pass the compiler's output with `--diagnostics`.",
};

function uriOf(file: string): string {
  return file
    .replace(/[\ud800-\udfff]/gu, "\ufffd")
    .split("/")
    .map(encodeURIComponent)
    .join("/");
}

export function formatSarif({ diagnostics }: Report, { version, describeRule }: FormatOptions): string {
  const codes = [...new Set(diagnostics.map(({ code }) => code))].sort();
  const readable = diagnostics.map((one) => ({ ...one, message: readableMessage(one, true) }));
  const results = readable.map(({ file, severity, code, message, help, unverified, range: { start, end } }) => ({
    ruleId: code,
    ruleIndex: codes.indexOf(code),
    level: LEVELS[severity],
    // In SARIF a single brace starts a placeholder.
    message: { text: message.replace(/[{}]/g, "$&$&") },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: uriOf(file) },
          region: { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column },
        },
      },
    ],
    properties: help === undefined && !unverified ? undefined : { help, unverified },
  }));
  // GitHub requires all three texts.
  const rules = codes.map((id) => {
    const isUnverified = diagnostics.some(({ code, unverified }) => unverified && code === id);
    const { summary = id, description = id, help = id } = (isUnverified ? UNVERIFIED_RULE : describeRule?.(id)) ?? {};
    return {
      id,
      shortDescription: { text: summary },
      fullDescription: { text: description },
      help: { text: plainText(help), markdown: help },
    };
  });
  const driver = { name: "n4lint", version, rules };
  return printableJson({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver }, columnKind: "utf16CodeUnits", results }],
  });
}
