import { applyEdits, type Finding, type Fix } from "@n4lint/diagnostics";
import { ownAnnotation, summarize, type Module } from "@n4lint/model";
import { offsetAfter } from "../annotation-edits.js";
import type { Context } from "../context.js";
import { removalFix } from "../edits.js";
import { additionFix } from "./advice.js";
import { without, type Cause } from "./search.js";

/** What users would see of an edited text, and its errors that no annotation causes. */
type Trial = Record<"findings" | "unexplained", readonly Finding[]>;

const keysOf = (findings: readonly Finding[]): Set<string> =>
  new Set(findings.map(({ start, code }) => `${start} ${code}`));

/** Each costs a second parse and check of the file. */
const MAX_TRIED = 3;

/**
 * The findings, with the addition or removal of their cause as a fix where that is a clear cure: it lies in this file,
 * and the edited text has no new finding. All that a cure mends get that one fix, so that no rival is applied beside it.
 * `before` gives the findings that users see, and `check` those of another text.
 */
export function withCures(context: Context, before: () => Finding[], check: (module: Module) => Trial): Finding[] {
  const { module, findings, cures } = context;
  const fixes = new Map<Finding, Fix>();
  const tried: Cause[] = [];
  const cured = new Set<Cause["element"]>();
  let seen: Finding[] | undefined;
  for (const [finding, cause] of cures) {
    const { element, name } = cause;
    const isNew = !tried.some((one) => one.element === element && one.name === name) && !cured.has(element);
    if (element.module !== module || !isNew || fixes.has(finding) || tried.length === MAX_TRIED) continue;
    tried.push(cause);
    const fix = fixFor(cause);
    if (!fix) continue;

    const { text, kind, profile, place } = module;
    const edited = summarize(applyEdits(text, fix.edits), { kind, profile, place });
    // Other modules lead back to the text as it is, so the change is supposed there.
    const trial = without(cause, () => check(edited));
    const [after, hidden] = [keysOf(trial.findings), keysOf(trial.unexplained)];
    const keyOf = ({ start, code }: Finding): string => `${offsetAfter(fix.edits, start)} ${code}`;
    const present = new Set((seen ??= before()).map(keyOf));
    if ([...after].some((key) => !present.has(key))) continue;
    cured.add(element);
    for (const one of findings) {
      // After `enum E { X } let s: string = E.X;`, adding @NumberBased leaves an error, which is merely no longer ours.
      const isMended = !after.has(keyOf(one)) && !hidden.has(keyOf(one));
      if (isMended && !one.fix?.safe && !fixes.has(one)) fixes.set(one, fix);
    }
  }
  return findings.map((finding) => (fixes.has(finding) ? { ...finding, fix: fixes.get(finding) } : finding));
}

function fixFor({ element, name, isWritten }: Cause): Fix | undefined {
  if (!isWritten) return element.acceptsAnnotations ? additionFix(element, name) : undefined;
  const written = ownAnnotation(element, name);
  return written && removalFix(element.module.text, written, false);
}
