import type { RelatedPlace } from "../diagnostic.js";
import { plainText } from "./plain-text.js";
import { printableJson, type FormatOptions, type Report } from "./report.js";

const LEVELS = { error: "error", warning: "warning", info: "note" } as const;

/** A rule's texts head each of its results, and the usual ones say that the bug is fixed. */
const UNVERIFIED_RULE = {
  summary: "An @IDEBUG matches no known error.",
  description: "An @IDEBUG matches no error that n4lint knows of. Each result says whether that is verified.",
  help: "To verify an `@IDEBUG`, run n4lint with `--compile`.",
};

function uriOf(file: string): string {
  return file
    .replace(/[\ud800-\udfff]/gu, "\ufffd")
    .split("/")
    .map(encodeURIComponent)
    .join("/");
}

function locationOf({ file, range: { start, end } }: RelatedPlace): object {
  const region = { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
  return { physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } };
}

const MAY_HOLD_LINK = /\]\(/;

/** In SARIF a single brace starts a placeholder, and `[text](target)` is a link. GitHub shows only the places that have one. */
function messageOf(text: string, places: readonly RelatedPlace[] = []): { text: string } {
  const escaped = (part: string): string => part.replace(/[[\]\\]/g, "\\$&");
  const links = places.map(({ message }, id) => `[${escaped(message)}](${id})`);
  const own = links.length > 0 || MAY_HOLD_LINK.test(text) ? escaped(text) : text;
  return { text: (links.length > 0 ? `${own} See ${links.join(", ")}.` : own).replace(/[{}]/g, "$&$&") };
}

export function formatSarif({ diagnostics, problems = [] }: Report, { version, describeRule }: FormatOptions): string {
  const codes = [...new Set(diagnostics.map(({ code }) => code))].sort();
  const results = diagnostics.map((one) => {
    const { severity, code, message, help, unverified, related } = one;
    // Readers differ in what they unescape, and an @IDEBUG must match the message without its links.
    const isAltered = related?.length || MAY_HOLD_LINK.test(message);
    const properties = { help, unverified, message: isAltered ? message : undefined };
    return {
      ruleId: code,
      ruleIndex: codes.indexOf(code),
      level: LEVELS[severity],
      message: messageOf(message, related),
      locations: [locationOf(one)],
      relatedLocations: related?.map((place, id) => ({ id, ...locationOf(place), message: messageOf(place.message) })),
      properties: Object.values(properties).some((value) => value !== undefined) ? properties : undefined,
    };
  });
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
  const toolExecutionNotifications = problems.map(({ file, message }) => ({
    level: "error",
    message: messageOf(`${file}: ${message}`),
    locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(file) } } }],
  }));
  const invocations = [{ executionSuccessful: problems.length === 0, toolExecutionNotifications }];
  const driver = { name: "n4lint", version, rules };
  return printableJson({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver }, invocations, columnKind: "utf16CodeUnits", results }],
  });
}
