import type { Finding, Fix } from "@n4lint/diagnostics";
import { ownAnnotation } from "@n4lint/model";
import { Context } from "../context.js";
import { removalFix } from "../edits.js";
import { additionFix } from "./advice.js";
import { without, type Cause } from "./search.js";

/** Each costs a second check of the file. */
const MAX_TRIED = 3;

/**
 * The findings, with the addition or removal of their cause as a fix where that is a clear cure: it lies in this file,
 * and the file then has no new finding. So two fixes never undo each other.
 */
export function withCures(context: Context, check: (context: Context) => void): Finding[] {
  const { module, findings, cures } = context;
  const keyOf = ({ start, code }: Finding): string => `${start} ${code}`;
  const tried: [Cause, Fix | undefined][] = [];

  function fixFor(cause: Cause): Fix | undefined {
    const { element, name, isWritten } = cause;
    const written = ownAnnotation(element, name);
    if (isWritten ? !written : !element.acceptsAnnotations) return undefined;
    const present = new Set(findings.map(keyOf));
    const supposed = new Context(module, context.hierarchy.anew());
    without(cause, () => check(supposed));
    if (!supposed.findings.every((one) => present.has(keyOf(one)))) return undefined;
    return written ? removalFix(module.text, written, false) : additionFix(element, name);
  }

  return findings.map((finding) => {
    const cause = cures.get(finding);
    if (cause?.element.module !== module) return finding;
    let known = tried.find(([{ element, name }]) => element === cause.element && name === cause.name);
    if (!known && tried.length < MAX_TRIED) tried.push((known = [cause, fixFor(cause)]));
    return { ...finding, fix: known?.[1] };
  });
}
