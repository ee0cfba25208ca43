import { matchIdebugs, type Edit, type Finding, type IdebugPattern, type MatchableError } from "@n4lint/diagnostics";
import { isExported, permits, type Element, type Module } from "@n4lint/model";
import { insertionAtTop, insertionBefore, inTextOrder } from "../edits.js";
import { collectIdebugs, scopeOf } from "./collect.js";
import type { OutsideFinding } from "./merge.js";
import { stringLiteral, textFor } from "./quote.js";
import { whyUnmatchable } from "./unmatchable.js";

export interface IdebugPlan {
  readonly edits: Edit[];
  /** The errors that no @IDEBUG can downgrade, each with the reason. */
  readonly refused: { readonly error: Finding; readonly reason: string }[];
}

/** An @IDEBUG that is yet to be written. */
interface Planned extends IdebugPattern {
  readonly element: Element;
  readonly text: string;
}

/**
 * Plans an `@IDEBUG(bug, message)` on the narrowest element around each error, once per element and message. `matched`
 * has the errors that the module's @IDEBUGs downgrade, of which none may lose its last.
 */
export function planIdebugs(
  module: Module,
  errors: readonly OutsideFinding[],
  bug: string,
  { asciiOnly = false, matched = [] as readonly MatchableError[] } = {},
): IdebugPlan {
  // Every element that can take an @IDEBUG, as if it had one that matches all: the innermost match is the narrowest.
  const holders = module.elements
    .filter((element) => element.acceptsAnnotations && permits(element, "IDEBUG"))
    .map((element) => ({ element, text: "…", scope: scopeOf(element) }));
  const narrowest = matchIdebugs(holders, errors);
  const wanted = errors.flatMap((error, index): Planned | [] => {
    if (obstacle(module, error)) return [];
    const element = withExport(narrowest[index]!.element);
    return { element, scope: scopeOf(element), text: textFor(error)! };
  });
  const matchers = matchIdebugs(withoutRivals(wanted, collectIdebugs(module), matched), errors);
  const refused = errors.flatMap((error, index) => {
    const reason = obstacle(module, error) ?? (matchers[index] ? undefined : "another @IDEBUG would lose its match");
    return reason ? { error, reason } : [];
  });
  // Of two that match one error only the first counts, and the other would be stale from the start.
  const needed = new Set(matchers);
  const edits = wanted
    .filter((one) => needed.has(one))
    .map((one) => {
      const annotation = `@IDEBUG(${bug}, ${stringLiteral(one.text, asciiOnly)})`;
      return one.element.kind === "Script"
        ? insertionAtTop(module, `@${annotation}`)
        : insertionBefore(module.text, one.element.start, annotation);
    });
  return { edits: inTextOrder(edits), refused };
}

/** A new `"The method m (line …"` stands first, and would take the error of an old `"The method m (line 3) …"`. */
function withoutRivals(
  wanted: Planned[],
  present: readonly IdebugPattern[],
  matched: readonly MatchableError[],
): Planned[] {
  const before = matchIdebugs(present, matched);
  const after = matchIdebugs([...wanted, ...present], matched);
  const satisfied = new Set(after);
  const rivals = new Set(after.filter((_, index) => before[index] && !satisfied.has(before[index])));
  const others = wanted.filter((one) => !rivals.has(one));
  return others.length < wanted.length ? withoutRivals(others, present, matched) : wanted;
}

function obstacle(module: Module, error: OutsideFinding): string | undefined {
  if (textFor(error) === undefined)
    return "the log has lost characters of its message; compile with JAVA_TOOL_OPTIONS=-Dfile.encoding=UTF-8";
  if (error.code === "ANN_UNUSED_IDEBUG") return "it is about another @IDEBUG; see `n4lint idebug prune`";
  return whyUnmatchable(error) ?? (module.syntaxErrors.length > 0 ? "its file has a syntax error" : undefined);
}

/** An annotation reads best before `export`, and then covers the other annotations there too. */
function withExport(element: Element): Element {
  const { parent } = element;
  return parent && isExported(element) && parent.acceptsAnnotations ? parent : element;
}
