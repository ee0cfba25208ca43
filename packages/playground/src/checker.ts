// What the worker does. All that takes time in proportion to the text is here, so that typing never waits for it.
import { LogError, plainText, type Edit } from "@n4lint/diagnostics";
import {
  checkText,
  explain,
  fixText,
  Session,
  signatureOf,
  UsageError,
  type Diagnostic,
  type TextOptions,
  type UncheckedType,
} from "@n4lint/engine";
import { snippetOf } from "@n4lint/spec";
import { diffWordsWithSpace } from "diff";
import { fitLog } from "./log-file.js";
import { toFragment, type Shared } from "./share.js";
import { visibleTree } from "./tree-parts.js";

export interface Checked {
  readonly diagnostics: Diagnostic[];
  readonly unchecked: UncheckedType[];
  /** The file of the compiler's output that the text stands for. */
  readonly logFile: string | undefined;
  /** Why the compiler's output was not used. */
  readonly logProblem: string | undefined;
}

export interface Offer {
  readonly from: number;
  readonly to: number;
  readonly options: { label: string; detail: string; info?: string; snippet?: string | undefined }[];
}

const UNVERIFIED =
  "Only the compiler can find the error that this quotes. Paste its output below the code to verify it.";

const OUTDATED = "it is out of date, since the code has changed. Undo that, or paste new output in its place.";

/** Past this many words, one edit replaces the whole text. */
const MAX_DIFFERENCE = 2000;

/** The page has no command line to recommend. */
function withoutCommands(text: string): string {
  return text
    .replace(/ ?`n4lint [^`]*`[^.]*\./g, "")
    .replace(/with --profile \w+/g, "under Profile")
    .replace(/--diagnostics/g, "the compiler's output");
}

function forThePage(one: Diagnostic): Diagnostic {
  if (one.unverified) return { ...one, help: UNVERIFIED };
  return { ...one, help: withoutCommands(one.help ?? "") || undefined };
}

/** Runs a job with the compiler's output, or without it if it is unreadable or was not given for this text. */
function withLog<Result>(
  { text, profile, log = "", compiled = text }: Shared,
  job: (text: string, options: TextOptions) => Result,
): { result: Result; logFile?: string | undefined; logProblem?: string } {
  const plain: TextOptions = { profile };
  if (!log.trim()) return { result: job(text, plain) };
  const fittedTo = (source: string): TextOptions | string => {
    try {
      return fitLog(source, log, plain);
    } catch (error) {
      if (error instanceof UsageError || error instanceof LogError) return error.message;
      throw error;
    }
  };
  // Output that never fitted may have been pasted before its source.
  const options = compiled !== text && typeof fittedTo(compiled) !== "string" ? OUTDATED : fittedTo(text);
  return typeof options === "string"
    ? { result: job(text, plain), logProblem: options }
    : { result: job(text, options), logFile: options.fileName };
}

/** Small edits leave the cursor where it is. */
function editsBetween(before: string, after: string): Edit[] {
  const parts = diffWordsWithSpace(before, after, { maxEditLength: MAX_DIFFERENCE });
  if (!parts) return [{ start: 0, end: before.length, text: after }];
  let end = 0;
  return parts.flatMap(({ added, removed, value }) => {
    const start = end;
    if (!added) end += value.length;
    return added || removed ? { start, end, text: added ? value : "" } : [];
  });
}

export const JOBS = {
  link: toFragment,
  tree: visibleTree,

  check(shared: Shared): Checked {
    const { result, logFile, logProblem } = withLog(shared, checkText);
    return { diagnostics: result.diagnostics.map(forThePage), unchecked: result.unchecked, logFile, logProblem };
  },

  fixAll: (shared: Shared): Edit[] => editsBetween(shared.text, withLog(shared, fixText).result.text),

  explain(code: string): string {
    try {
      const text = plainText(withoutCommands(explain(code)));
      return text.slice(text.indexOf("\n")).trim();
    } catch (error) {
      if (error instanceof UsageError) return "This is a code of another tool.";
      throw error;
    }
  },

  complete({ text, profile, offset }: Shared & { offset: number }): Offer | undefined {
    const session = new Session({ profile });
    session.setText("/playground.n4js", text);
    const found = session.complete("/playground.n4js", offset);
    if (!found) return undefined;
    const annotations = found.annotations.map((row) => ({
      label: row.name,
      detail: signatureOf(row).slice(row.name.length + 1),
      info: row.summary,
      snippet: text[found.end] === "(" || snippetOf(row) === row.name ? undefined : snippetOf(row),
    }));
    const types = found.types?.map(({ name, kind }) => ({ label: name, detail: kind }));
    const members = found.members?.map(({ signature, description }) => ({ label: signature, detail: description }));
    return { from: found.start, to: found.end, options: types ?? members ?? annotations };
  },
};
