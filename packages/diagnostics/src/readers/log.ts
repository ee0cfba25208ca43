import type { Position, Severity, Span } from "../diagnostic.js";

/** A diagnostic from another tool. */
export interface LogEntry {
  /** As the log spells it: a relative or absolute path, or a `file:` URI. */
  readonly file: string;
  readonly severity: Severity;
  readonly message: string;
  readonly code?: string | undefined;
  readonly start: Position;
  readonly end?: Position | undefined;
  /** Offsets, from a log that gives no lines. `start` is then the start of the file. */
  readonly span?: Span | undefined;
  /** Columns and offsets count code points, not UTF-16 units. */
  readonly inCodePoints?: boolean | undefined;
  /** n4lint itself reported this @IDEBUG as unverified, so the entry proves nothing. */
  readonly unverified?: boolean | undefined;
}

export interface Log {
  readonly format: "n4jsc" | "json" | "lsp" | "sarif";
  readonly entries: readonly LogEntry[];
  /** Every file that the log names, also those without entries. */
  readonly files: readonly string[];
  /** It may leave out errors, as n4lint's own reports do. */
  readonly partial?: boolean | undefined;
}

/** The text is no complete log in a known format. */
export class LogError extends Error {
  override readonly name = "LogError";
}
