import {
  isConst,
  isConstructor,
  isMember,
  isStatic,
  memberName,
  type Classifier,
  type Element,
  type Member,
} from "@n4lint/model";
import type { Annotation, Span } from "@n4lint/parser";
import { distance } from "fastest-levenshtein";

/** `method`, `getter`, `constructor` and so on, as the compiler's messages name them. */
export function keywordOf(element: Element): string {
  switch (element.kind) {
    case "Method":
      if (element.name === "()") return "call signature";
      if (element.name === "new" && element.parent.kind === "Interface" && !isStatic(element))
        return "construct signature";
      return isConstructor(element) ? "constructor" : "method";
    case "ClassExpression":
      return "class";
    case "TypeAlias":
      return "type alias";
    case "VariableStatement":
      return "variable";
    default:
      return element.kind.toLowerCase();
  }
}

/** The compiler prints a missing name as Java does. */
export function nameOf(classifier: Classifier): string {
  return classifier.name ?? "null";
}

/** Such as `static method A.m`. */
export function describeMember(member: Member): string {
  if (isConstructor(member))
    return `constructor ${member.parent.kind === "Interface" ? "in interface" : "of class"} ${nameOf(member.parent)}`;
  const modifier = isConst(member) ? "const " : isStatic(member) ? "static " : "";
  return `${modifier}${keywordOf(member)} ${nameOf(member.parent)}.${memberName(member)}`;
}

/** Such as `class A` or `method A.m`, for our own texts. */
export function describeElement(element: Element): string {
  if (element.kind === "Script") return `the module ${element.module.place.specifier}`.trimEnd();
  if (isMember(element)) return describeMember(element);
  const isFunction = element.kind === "FunctionExpression" || element.kind === "PropertyMethod";
  return `${isFunction ? "function" : keywordOf(element)} ${element.name ?? "without a name"}`;
}

/** `a, b and c`. */
export function enumerate(items: readonly string[], conjunction = "and"): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}` : (items[0] ?? "");
}

/** An annotation's name and arguments, which is where the compiler puts a message about all of it. */
export function withoutAtSign({ name, end }: Annotation): Span {
  return { start: name.start, end };
}

/** How many typos lie between two names. Letter case does not count, and two swapped letters count as one. */
export function typosBetween(written: string, candidate: string): number {
  const [a, b] = [written.toLowerCase(), candidate.toLowerCase()];
  const steps = distance(a, b);
  return steps === 2 && [...a].sort().join("") === [...b].sort().join("") ? 1 : steps;
}

/** The candidate that `written` most likely misspells, if any is close. */
export function nearestName(written: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bound = Math.min(Math.floor(written.length / 3), 3) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - written.length) >= bound) continue;
    const typos = typosBetween(written, candidate);
    if (typos < bound) [best, bound] = [candidate, typos];
  }
  return best;
}
