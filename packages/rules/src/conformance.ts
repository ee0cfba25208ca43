import type { Span } from "@n4lint/diagnostics";
import {
  hasAnnotation,
  isConstructor,
  memberVisibility,
  narrows,
  spell,
  typeOfMember,
  type Classifier,
  type Member,
  type StaticType,
} from "@n4lint/model";
import { mayStandIn, ownInstance } from "@n4lint/model/internal";
import { explanationOf } from "./causes/advice.js";
import type { Advice, Context } from "./context.js";
import { describeMember, enumerate } from "./wording.js";

export interface Redefinition {
  readonly member: Member;
  readonly original: Member;
  readonly subtype: Classifier;
  readonly span: Span;
  /** The original comes through one of the subtype's own interfaces, and not through its superclass. */
  readonly isImplemented: boolean;
}

/** Reports a signature that `@This` narrows, or a visibility that `@Internal` does. Returns whether it has. */
export function checkConformance(context: Context, redefinition: Redefinition): boolean {
  const { member, original, subtype } = redefinition;
  const isNarrowed = narrows(memberVisibility(member), memberVisibility(original));
  if (!isNarrowed && (member.kind !== "Method" || !hasAnnotation(member, "This"))) return false;
  const onType = explanationOf(context, (supposed) => mayStandIn(member, original, subtype, supposed));
  if (onType && member.kind === "Method") return reportSignature(context, redefinition, onType);
  if (!isNarrowed || !mayStandIn(member, original, subtype, context.inference)) return false;
  const advice = explanationOf(context, () => !narrows(memberVisibility(member), memberVisibility(original)));
  if (advice) reportVisibility(context, redefinition, advice);
  return advice !== undefined;
}

export function reportVisibility(context: Context, { member, original, span }: Redefinition, advice: Advice): void {
  const parts = [describeMember(member), describeMember(original)];
  if (parts[0] !== parts[1]) context.report("CLF_OVERRIDE_VISIBILITY", span, parts, advice);
}

export function reportSignature(
  context: Context,
  { member, original, subtype, span, isImplemented }: Redefinition,
  advice: Advice,
  others: readonly Member[] = [],
): boolean {
  const receiver: StaticType = { kind: "this", base: ownInstance(subtype) };
  const [ours, theirs] = [member, original].map((one) => {
    const spelt = spell(typeOfMember(one, receiver, context.inference));
    return isConstructor(one) ? spelt?.replace(/:\w+\}$/, "}") : spelt;
  });
  const isAmbiguous = describeMember(member) === describeMember(original);
  const isConsumed = member.parent !== subtype && member.parent.kind === "Interface";
  if (ours === undefined || theirs === undefined || isAmbiguous || isConsumed || member.name === "()") return false;
  const parts = [
    `${member.parent === subtype ? "" : "inherited "}${describeMember(member)}`,
    `${isImplemented ? "implemented" : "overridden"} ${describeMember(original)}`,
  ];
  const hint = others.length > 0 ? `. Also cf. ${enumerate(others.map(describeMember))}` : "";
  context.report("CLF_REDEFINED_METHOD_TYPE_CONFLICT", span, [...parts, ours, theirs + hint], advice);
  return true;
}
