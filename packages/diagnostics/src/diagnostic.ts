export type Severity = "error" | "warning" | "info";

/** Offsets in UTF-16 units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Both count from 1, the column in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

/** Replaces the span with `text`. */
export interface Edit extends Span {
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  /** A safe fix cannot change what the program does. */
  readonly safe: boolean;
  /** Offsets into the decoded text, which has no byte-order mark. */
  readonly edits: readonly Edit[];
}

interface Statement {
  readonly code: string;
  readonly severity: Severity;
  /** For a rule that the compiler has, exactly the compiler's text. */
  readonly message: string;
  readonly help?: string;
  readonly fix?: Fix;
  /** Marks an unmatched @IDEBUG that may quote an error which only the compiler finds. */
  readonly unverified?: true;
}

/** What a check says, with offsets into one text. */
export interface Finding extends Statement, Span {
  /** As in a diagnostic. These offsets may belong to another text. */
  readonly related?: readonly (Span & { readonly message: string })[];
}

/** Another place that bears on a diagnostic. */
export interface RelatedPlace {
  readonly file: string;
  readonly range: Range;
  readonly message: string;
}

/** A finding as users see it. */
export interface Diagnostic extends Statement {
  /** Relative to the working directory, with `/`. */
  readonly file: string;
  readonly range: Range;
  /** Where its cause lies, if that is elsewhere. The cause comes first. */
  readonly related?: readonly RelatedPlace[];
}
