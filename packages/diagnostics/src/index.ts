export type { Diagnostic, Edit, Finding, Fix, Position, Range, RelatedPlace, Severity, Span } from "./diagnostic.js";
export { applyEdits, compatibleFixes } from "./edits.js";
export { formatReport, FORMATS, type Format } from "./formats/format.js";
export { placeOf, printable, printableJson, unicodeEscape, type FormatOptions, type Report } from "./formats/report.js";
export {
  downgradedMessage,
  matchIdebugs,
  parseDowngraded,
  staleBugIn,
  unverifiedMessage,
  type IdebugPattern,
  type MatchableError,
} from "./idebug.js";
export { LineIndex } from "./line-index.js";
export { LogError, type Log, type LogEntry } from "./readers/log.js";
export { logPath, readLog } from "./readers/read-log.js";
export { plainText } from "./formats/plain-text.js";
export { GAP_REASONS, whyUnchecked } from "./gaps.js";
