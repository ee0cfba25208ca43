// What the worker does. All that takes time in proportion to the text is here, so that typing never waits for it.
import { LogError, logPath, readLog } from "@n4lint/diagnostics";
import { readableMessage } from "@n4lint/diagnostics/internal";
import { plainText } from "@n4lint/diagnostics/internal";
import {
  checkText,
  explain,
  fixText,
  Session,
  signatureOf,
  UsageError,
  type Diagnostic,
  type TextOptions,
} from "@n4lint/engine";
import { parse } from "@n4lint/parser";
import { snippetOf } from "@n4lint/spec/internal";
import { toFragment, type Shared } from "./share.js";

export interface Checked {
  readonly diagnostics: Diagnostic[];
  /** Why the compiler's output was not used. */
  readonly logProblem: string | undefined;
  readonly fragment: string;
}

export interface Offer {
  readonly from: number;
  readonly to: number;
  readonly options: { label: string; detail: string; info: string; template: string }[];
}

/** A part of a node of the syntax tree. One with a `key` has parts of its own. */
export interface TreePart {
  readonly label: string;
  readonly key?: string;
}

const UNVERIFIED =
  "Only the compiler can find the error that this quotes. Paste its output below the code to verify it.";

/** The page has no command line to recommend. */
function withoutCommands(one: Diagnostic): Diagnostic {
  if (one.unverified) return { ...one, message: readableMessage(one), help: UNVERIFIED };
  return one.help?.includes("`n4lint ") ? { ...one, help: undefined } : one;
}

/** The text stands for the file that the log is about. Without a log, an @IDEBUG for a type error cannot be known to be stale. */
function optionsFor({ profile, log }: Shared): TextOptions {
  const options: TextOptions = { profile, unverifiedIdebug: "warning" };
  if (!log?.trim()) return options;
  const name = readLog(log).files.find((file) => /\.n4js[dx]?$/.test(file));
  return { ...options, fileName: name && logPath(name), diagnostics: [{ content: log, name: "the output" }] };
}

/** Runs a job with the log, or without it if it is unreadable or does not fit the text. */
function withLog<Result>(shared: Shared, job: (text: string, options: TextOptions) => Result): [Result, string?] {
  try {
    return [job(shared.text, optionsFor(shared))];
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof LogError)) throw error;
    return [job(shared.text, optionsFor({ ...shared, log: "" })), error.message];
  }
}

let checked: Shared | undefined;
let tree: unknown;

const isShown = ([key, value]: [string, unknown]): boolean =>
  !["type", "start", "end"].includes(key) &&
  value !== undefined &&
  value !== false &&
  !(Array.isArray(value) && value.length === 0);

export const JOBS = {
  check(shared: Shared): Checked {
    [checked, tree] = [shared, undefined];
    const [{ diagnostics }, logProblem] = withLog(shared, checkText);
    return { diagnostics: diagnostics.map(withoutCommands), logProblem, fragment: toFragment(shared) };
  },

  fixAll: (shared: Shared): string => withLog(shared, fixText)[0].text,

  explain: (code: string): string => plainText(explain(code)),

  complete({ text, profile, offset }: Shared & { offset: number }): Offer | undefined {
    const session = new Session({ profile });
    session.setText("/playground.n4js", text);
    const found = session.complete("/playground.n4js", offset);
    if (!found) return undefined;
    const options = found.annotations.map((row) => ({
      label: row.name,
      detail: signatureOf(row).slice(row.name.length + 1),
      info: row.summary,
      template: text[found.end] === "(" ? row.name : snippetOf(row),
    }));
    return { from: found.start, to: found.end, options };
  },

  /** The parts at a path into the tree of the text that was checked last. */
  treeAt(path: readonly string[]): TreePart[] {
    tree ??= { tree: parse(checked!.text, { profile: checked!.profile }).tree };
    const node = path.reduce((parent, key) => (parent as Record<string, unknown> | undefined)?.[key], tree);
    return Object.entries(node ?? {})
      .filter(isShown)
      .map(([key, value]: [string, unknown]) => {
        if (typeof value !== "object" || value === null) return { label: `${key}: ${JSON.stringify(value)}` };
        const { type, start, end } = value as { type?: string; start?: number; end?: number };
        return { label: type ? `${key}: ${type} ${start}–${end}` : key, key };
      });
  },
};
