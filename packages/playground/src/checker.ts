import { snippetCompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { checkText, fixText, Session, signatureOf, type Diagnostic, type Profile } from "@n4lint/engine";
import { snippetOf } from "@n4lint/spec/internal";

const FILE = "/playground.n4js";

/** The page has no compiler log, so it cannot know that an @IDEBUG for a type error is stale. */
export function check(text: string, profile: Profile): Diagnostic[] {
  return checkText(text, { profile, unverifiedIdebug: "warning" }).diagnostics;
}

export function fixAll(text: string, profile: Profile): string {
  return fixText(text, { profile }).text;
}

export function complete({ state, pos, explicit }: CompletionContext, profile: Profile): CompletionResult | null {
  if (!explicit && !/@\w*$/.test(state.sliceDoc(Math.max(pos - 40, 0), pos))) return null;
  const session = new Session({ profile });
  session.setText(FILE, state.doc.toString());
  const found = session.complete(FILE, pos);
  if (!found) return null;
  const hasArguments = state.sliceDoc(found.end, found.end + 1) === "(";
  const options = found.annotations.map((row) => {
    const detail = signatureOf(row).slice(row.name.length + 1);
    const template = hasArguments ? row.name : snippetOf(row);
    return snippetCompletion(template, { label: row.name, detail, info: row.summary });
  });
  return { from: found.start, to: found.end, options };
}
