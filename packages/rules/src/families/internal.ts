import { isAbstract, isVisibleToSubtype, type Classifier } from "@n4lint/model";
import { becauseInternal, hiderOf } from "../causes/advice.js";
import type { Context } from "../context.js";
import { describeMember, keywordOf, nameOf } from "../wording.js";
import type { Family } from "../family.js";

export const internal: Family = () => ({
  title: "Internal visibility",
  rules: {
    CLF_INTERNAL_BAD_WITH_PRIVATE_OR_PROJECT: {
      explanation: "`@Internal` narrows `public` or `protected`. A class member with neither has `project` visibility.",
      wrong: "export public class Cart { @Internal reset() {} }",
      right: "export public class Cart { @Internal public reset() {} }",
    },
    CLF_LOW_ACCESSOR_WITH_INTERNAL: {
      explanation: "`@Internal` narrows `public`. A declaration that is merely exported has `project` visibility.",
      wrong: "@Internal export class Cart {}",
      right: "@Internal export public class Cart {}",
    },
  },
});

/** Reports each supertype with an abstract member that `@Internal` keeps this vendor from implementing. */
export function checkAbstractMembers(context: Context, subtype: Classifier): void {
  const { superclass, interfaces } = context.hierarchy.lineageOf(subtype);
  for (const { classifier, reference } of superclass ? [superclass, ...interfaces] : interfaces) {
    if (!reference || classifier.module.place.project === context.module.place.project) continue;
    const hidden = classifier.members.filter((member) => isAbstract(member) && !isVisibleToSubtype(member, subtype));
    const hider = hidden.map((member) => hiderOf(member, context.module)).find(Boolean);
    // The order in which the compiler lists several is not known.
    if (!hider || hiderOf(classifier, context.module) || hidden.length > 1) continue;
    const verb = classifier.kind === subtype.kind ? "extend" : "implement";
    const parts = [verb, `${keywordOf(classifier)} ${nameOf(classifier)}`, describeMember(hidden[0]!)];
    context.report("CLF_NON_ACCESSIBLE_ABSTRACT_MEMBERS", reference, parts, becauseInternal(context, hider));
  }
}
