import { snippetCompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { checkText, fixText, Session, signatureOf, type Diagnostic, type Profile } from "@n4lint/engine";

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
    const stops = row.arguments
      .filter(({ optional }) => !optional && !hasArguments)
      .map(({ name, type }) => (type === "string" ? `"\${${name}}"` : `\${${name}}`));
    const detail = signatureOf(row).slice(row.name.length + 1);
    const template = stops.length > 0 ? `${row.name}(${stops.join(", ")})` : row.name;
    return snippetCompletion(template, { label: row.name, detail, info: row.summary });
  });
  return { from: found.start, to: found.end, options };
}
