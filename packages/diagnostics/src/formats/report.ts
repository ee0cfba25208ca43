import type { Diagnostic } from "../diagnostic.js";

/** What a formatter needs. */
export interface Report {
  /** Sorted by file and position. */
  readonly diagnostics: readonly Diagnostic[];
  /** Every checked file, also the clean ones. */
  readonly files?: readonly string[];
  /** The text of a file, for code frames. */
  readonly sourceOf?: (file: string) => string | undefined;
  /** Some diagnostics were left out, so the lack of one proves nothing. */
  readonly filtered?: boolean;
  /** Why the job was not done in full. Those who read a report never see stderr, so every format has these. */
  readonly problems?: readonly { readonly file: string; readonly message: string }[];
  /** What could not be checked, and what was passed over. Only JSON has a place for these. */
  readonly unchecked?: readonly object[];
  readonly missingDependencies?: readonly string[];
  readonly skipped?: readonly object[];
}

export interface FormatOptions {
  readonly colour?: boolean;
  /** The version of n4lint, for formats that name their tool. */
  readonly version?: string;
  /** What SARIF says about a code: a line, a paragraph, and the whole entry in Markdown. */
  readonly describeRule?: (code: string) => { summary: string; description: string; help: string } | undefined;
}

// Controls, line separators, direction overrides, and what XML cannot hold.
// eslint-disable-next-line no-control-regex -- finding them is the point
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\ud800-\udfff\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Shows control characters as escapes, so that users' text cannot steer a terminal or break a line. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => SHORT_ESCAPES[character] ?? unicodeEscape(character));
}

/** JSON that is safe to print, since it also escapes the controls which `JSON.stringify` lets through. */
export function printableJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g, unicodeEscape)}\n`;
}

export function placeOf({ file, range: { start } }: Pick<Diagnostic, "file" | "range">): string {
  return `${printable(file)}:${start.line}:${start.column}`;
}

/** The help and the related places in other files, for a format that has only lines of text. */
export function detailsOf({ file, help, related = [] }: Diagnostic, helpLabel = ""): string[] {
  const elsewhere = related.filter((one) => one.file !== file);
  return [...(help ? [helpLabel + help] : []), ...elsewhere.map((one) => `${placeOf(one)}: ${one.message}`)];
}
