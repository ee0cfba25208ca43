import { applyEdits, compatibleFixes, type Finding, type Fix } from "@n4lint/diagnostics";
import { ownAnnotation, summarize, type Element, type Module } from "@n4lint/model";
import { offsetsAfter } from "../annotation-edits.js";
import type { Context } from "../context.js";
import { inTextOrder, removalFix } from "../edits.js";
import { additionFix } from "./advice.js";
import { without, type Cause } from "./search.js";

/** What users would see of an edited text, and its errors that no annotation causes. */
type Trial = Record<"findings" | "unexplained", readonly Finding[]>;

const keysOf = (findings: readonly Finding[]): Set<string> =>
  new Set(findings.map(({ start, code }) => `${start} ${code}`));

/** Each trial costs a second parse and check of the file, so all further cures share one. */
const TRIED_ALONE = 3;

interface Cure {
  readonly cause: Cause;
  readonly fix: Fix;
}

/**
 * The findings, with the addition or removal of their cause as a fix where that is a clear cure: it lies in this file,
 * and the edited text has no new finding. All that a cure mends get that one fix, so that no rival is applied beside it.
 * `before` gives the findings that users see, and `check` those of another text.
 */
export function withCures(context: Context, before: () => Finding[], check: (module: Module) => Trial): Finding[] {
  const { module, findings, cures } = context;
  let seen: Finding[] | undefined;
  /** What the cures mend together. Absent if they bring a new finding. */
  const mendedBy = (tried: readonly Cure[]): Finding[] | undefined => {
    const { text, kind, profile, place } = module;
    const edits = inTextOrder(tried.flatMap(({ fix }) => fix.edits));
    const edited = summarize(applyEdits(text, edits), { kind, profile, place });
    // Other modules lead back to the text as it is, so the change is supposed there.
    const trial = without(
      tried.map(({ cause }) => cause),
      () => check(edited),
    );
    const [after, hidden, moved] = [keysOf(trial.findings), keysOf(trial.unexplained), offsetsAfter(edits)];
    const keyOf = ({ start, code }: Finding): string => `${moved(start)} ${code}`;
    const present = new Set((seen ??= before()).map(keyOf));
    if ([...after].some((key) => !present.has(key))) return undefined;
    // After `enum E { X } let s: string = E.X;`, adding @NumberBased leaves an error, which is merely no longer ours.
    return findings.filter((one) => !after.has(keyOf(one)) && !hidden.has(keyOf(one)) && !one.fix?.safe);
  };

  const fixes = new Map<Finding, Fix>();
  const triedAlone: Cause[] = [];
  const cured = new Set<Element>();
  const others = new Map<Element, Cure>();
  for (const [finding, cause] of cures) {
    const { element, name } = cause;
    const isNew = !triedAlone.some((one) => one.element === element && one.name === name) && !cured.has(element);
    const fix = element.module === module && isNew && !fixes.has(finding) && !others.has(element) && fixFor(cause);
    if (!fix) continue;
    if (triedAlone.length === TRIED_ALONE) {
      others.set(element, { cause, fix });
      continue;
    }
    triedAlone.push(cause);
    const mended = mendedBy([{ cause, fix }]);
    if (mended) cured.add(element);
    for (const one of mended ?? []) if (!fixes.has(one)) fixes.set(one, fix);
  }

  const compatible = new Set(compatibleFixes([...others.values()].map(({ fix }) => fix)));
  const together = [...others.values()].filter(({ fix }) => compatible.has(fix));
  for (const one of (together.length > 0 && mendedBy(together)) || []) {
    const cause = cures.get(one);
    const cure = cause && others.get(cause.element);
    if (cure && cure.cause.name === cause.name && compatible.has(cure.fix) && !fixes.has(one)) fixes.set(one, cure.fix);
  }
  return findings.map((finding) => (fixes.has(finding) ? { ...finding, fix: fixes.get(finding) } : finding));
}

function fixFor({ element, name, isWritten }: Cause): Fix | undefined {
  if (!isWritten) return element.acceptsAnnotations ? additionFix(element, name) : undefined;
  const written = ownAnnotation(element, name);
  return written && removalFix(element.module.text, written, false);
}
