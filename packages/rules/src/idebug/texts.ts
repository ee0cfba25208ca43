import { CATALOG, isAboutRunTime, type RuleCode } from "../catalog.js";
import { piecesOf } from "../templates.js";

/** An abbreviation such as "The method…" fits type errors too. It counts as ours once it covers this much fixed text. */
const DISTINCTIVE_LENGTH = 14;
/** Many of the compiler's other messages start like ours, as "Cannot override field…" does. */
const SURE_SHARE = 0.7;
/** Ours about overriding differ from the compiler's others only in these words. */
const SHARED_START = /^(?:The .* cannot override(?! final)|Cannot override (?!.* with a (?:final|const))).*…$/s;
/** Every message with this start is about the table. */
const TABLE_START = "The annotation @";

let templates: { code: RuleCode; literals: string[] }[] | undefined;

/** The rules whose message a text may quote, in full or abbreviated with `…`. */
export function rulesQuotedBy(text: string): RuleCode[] {
  return rulesFitting(text, () => DISTINCTIVE_LENGTH);
}

/** As `rulesQuotedBy`, but none unless the text can quote no other message of the compiler. */
export function rulesSurelyQuotedBy(text: string): RuleCode[] {
  if (SHARED_START.test(text)) return [];
  const needed = (literals: string[]): number => Math.max(DISTINCTIVE_LENGTH, SURE_SHARE * literals.join("").length);
  return text.startsWith(TABLE_START) || rulesFitting(text, needed).length > 0 ? rulesQuotedBy(text) : [];
}

function rulesFitting(text: string, needed: (literals: string[]) => number): RuleCode[] {
  const fits = text.endsWith("…")
    ? (literals: string[]): boolean => fixedTextCovered(text.slice(0, -1), literals) >= needed(literals)
    : (literals: string[]): boolean => fitsWhole(text, literals);
  // "The type A is not visible." also fits "The {0} {1} is not visible.", so the one with more fixed text comes first.
  templates ??= [...CATALOG.values()]
    .filter(({ code, hasOtherCauses }) => !hasOtherCauses && !isAboutRunTime(code))
    .map(({ code, template }) => ({ code, literals: piecesOf(template).filter((_, index) => index % 2 === 0) }))
    .sort((a, b) => b.literals.join("").length - a.literals.join("").length);
  return templates.filter(({ literals }) => fits(literals)).map(({ code }) => code);
}

function fitsWhole(text: string, [first, ...rest]: string[]): boolean {
  const last = rest.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first!) || !text.endsWith(last)) return false;
  let offset = first!.length;
  for (const literal of rest) {
    offset = text.indexOf(literal, offset);
    if (offset < 0) return false;
    offset += literal.length;
  }
  return offset <= text.length - last.length;
}

function fixedTextCovered(prefix: string, [first, ...rest]: string[]): number {
  if (first!.startsWith(prefix)) return prefix.length;
  if (!prefix.startsWith(first!) || rest.length === 0) return 0;
  let [offset, covered] = [first!.length, first!.length];
  for (const literal of rest) {
    const found = prefix.indexOf(literal, offset);
    if (found < 0) return covered + overlap(prefix.slice(offset), literal);
    offset = found + literal.length;
    covered += literal.length;
  }
  return covered;
}

/** How much of the start of `literal` the text ends with. */
function overlap(text: string, literal: string): number {
  let length = literal.length;
  while (length > 0 && !text.endsWith(literal.slice(0, length))) length--;
  return length;
}
