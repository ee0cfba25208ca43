import { matchIdebugs, type Edit, type Finding } from "@n4lint/diagnostics";
import { unicodeEscape } from "@n4lint/diagnostics/internal";
import { isExported, permits, type Element, type Module } from "@n4lint/model";
import { insertionAtTop, insertionBefore, inTextOrder } from "../edits.js";
import { scopeOf } from "./collect.js";
import type { OutsideFinding } from "./merge.js";
import { whyUnmatchable } from "./unmatchable.js";

export interface IdebugPlan {
  readonly edits: Edit[];
  /** The errors that no @IDEBUG can downgrade, each with the reason. */
  readonly refused: { readonly error: Finding; readonly reason: string }[];
}

/** The compiler reads sources in its system's encoding, so only the escape is `…` everywhere. */
export const ESCAPED_ELLIPSIS = unicodeEscape("…");

/** Plans an `@IDEBUG(bug, message)` on the narrowest element around each error, once per element and message. */
export function planIdebugs(
  module: Module,
  errors: readonly OutsideFinding[],
  bug: string,
  { asciiOnly = false } = {},
): IdebugPlan {
  const plan: IdebugPlan = { edits: [], refused: [] };
  // Every element that can take an @IDEBUG, as if it had one that matches all: the innermost match is the narrowest.
  const holders = module.elements
    .filter((element) => element.acceptsAnnotations && permits(element, "IDEBUG"))
    .map((element) => ({ element, text: "…", scope: scopeOf(element) }));
  const narrowest = matchIdebugs(holders, errors);
  const planned = new Map<Element, Set<string>>();

  errors.forEach((error, index) => {
    const reason = obstacle(module, error);
    if (reason) return void plan.refused.push({ error, reason });
    const element = withExport(narrowest[index]!.element);
    const messages = planned.get(element) ?? new Set();
    const whole = quote(error.message.slice(0, error.soundLength), asciiOnly);
    const quoted = error.soundLength === undefined ? whole : `${whole.slice(0, -1)}${ESCAPED_ELLIPSIS}"`;
    if (messages.has(quoted)) return;
    planned.set(element, messages.add(quoted));
    const annotation = `@IDEBUG(${bug}, ${quoted})`;
    const { text } = module;
    plan.edits.push(
      element.kind === "Script"
        ? insertionAtTop(module, `@${annotation}`)
        : insertionBefore(text, element.start, annotation),
    );
  });
  return { ...plan, edits: inTextOrder(plan.edits) };
}

/** A shorter abbreviation would match too many other errors. */
const SHORTEST_ABBREVIATION = 12;

function obstacle(module: Module, error: OutsideFinding): string | undefined {
  if ((error.soundLength ?? Infinity) < SHORTEST_ABBREVIATION)
    return "the log has lost characters of its message; compile with JAVA_TOOL_OPTIONS=-Dfile.encoding=UTF-8";
  if (error.code === "ANN_UNUSED_IDEBUG") return "it is about another @IDEBUG; see `n4lint idebug prune`";
  return whyUnmatchable(error) ?? (module.syntaxErrors.length > 0 ? "its file has a syntax error" : undefined);
}

/** An annotation reads best before `export`, and then covers the other annotations there too. */
function withExport(element: Element): Element {
  const { parent } = element;
  return parent && isExported(element) && parent.acceptsAnnotations ? parent : element;
}

function quote(message: string, asciiOnly: boolean): string {
  return JSON.stringify(message).replace(asciiOnly ? /[^ -~]/g : /[\u007f-\u009f\u2028\u2029]/g, unicodeEscape);
}
