// What the worker does. All that takes time in proportion to the text is here, so that typing never waits for it.
import { plainText, type Edit } from "@n4lint/diagnostics";
import {
  checkText,
  explain,
  fixText,
  Session,
  signatureOf,
  UsageError,
  type Diagnostic,
  type UncheckedType,
} from "@n4lint/engine";
import { snippetOf } from "@n4lint/spec";
import { diffWordsWithSpace } from "diff";
import { withOutput, type OutputState } from "./compiler-output.js";
import { toFragment, type Shared } from "./share.js";
import { visibleTree } from "./tree-parts.js";

export interface Checked {
  readonly diagnostics: Diagnostic[];
  readonly unchecked: UncheckedType[];
  readonly output: OutputState;
}

export interface Offer {
  readonly from: number;
  readonly to: number;
  readonly options: { label: string; detail: string; info?: string; snippet?: string | undefined }[];
}

const UNVERIFIED =
  "Only the compiler can find the error that this quotes. Paste its output below the code to verify it.";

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
    const { result, output } = withOutput(shared, checkText);
    return { diagnostics: result.diagnostics.map(forThePage), unchecked: result.unchecked, output };
  },

  fixAll: (shared: Shared): Edit[] => editsBetween(shared.text, withOutput(shared, fixText).result.text),

  explain(code: string): string {
    try {
      const text = plainText(withoutCommands(explain(code)));
      // The heading and the sample message would read like a second finding.
      return text.split("\n\n").slice(2).join("\n\n").trim();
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
    const members = found.members?.map(({ signature, description, hasBody }) => ({
      label: signature + (hasBody ? " {}" : ";"),
      detail: description,
    }));
    return { from: found.start, to: found.end, options: types ?? members ?? annotations };
  },
};
