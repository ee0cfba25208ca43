import { MESSAGES, type RuleCode } from "../messages.js";

let templates: { code: RuleCode; literals: string[] }[] | undefined;

/** An abbreviation such as "The method…" fits type errors too. It counts as ours once it covers this much fixed text. */
const DISTINCTIVE_LENGTH = 14;

/** The rules whose message a text may quote, in full or abbreviated with `…`. */
export function rulesQuotedBy(text: string): RuleCode[] {
  const fits = text.endsWith("…")
    ? (literals: string[]): boolean => fixedTextCovered(text.slice(0, -1), literals) >= DISTINCTIVE_LENGTH
    : (literals: string[]): boolean => fitsWhole(text, literals);
  templates ??= Object.entries(MESSAGES).map(([code, { template }]) => ({
    code: code as RuleCode,
    literals: template.split(/\{\d\}/),
  }));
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
