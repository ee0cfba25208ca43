import { isAbstract, isVisibleToSubtype, type Classifier } from "@n4lint/model";
import { becauseInternal, internalBarrierOf } from "../causes/advice.js";
import type { Context } from "../context.js";
import { describeMember, keywordOf, nameOf } from "../wording.js";
import { defineFamily } from "../family.js";
import { acrossVendors } from "./examples.js";

export const internal = defineFamily({
  title: "Internal visibility",
  check: checkInternals,
  rules: {
    CLF_INTERNAL_BAD_WITH_PRIVATE_OR_PROJECT: {
      decidedBy: "project",
      explanation: "`@Internal` narrows `public` or `protected`. A class member with neither has `project` visibility.",
      wrong: "export public class Cart { @Internal reset() {} }",
      right: "export public class Cart { @Internal public reset() {} }",
    },
    CLF_LOW_ACCESSOR_WITH_INTERNAL: {
      decidedBy: "project",
      explanation: "`@Internal` narrows `public`. A declaration that is merely exported has `project` visibility.",
      wrong: "@Internal export class Cart {}",
      right: "@Internal export public class Cart {}",
      parts: ["class", "project"],
    },
    CLF_NON_ACCESSIBLE_ABSTRACT_MEMBERS: {
      message: "Cannot {0} {1}: cannot implement one or more non-accessible abstract members: {2}.",
      decidedBy: "compiler",
      hasOtherCauses: true,
      explanation: "Another vendor cannot implement an `@Internal` abstract member, and so cannot extend its type.",
      ...acrossVendors(
        "abstract class Branch extends Bank {}",
        "export public abstract class Bank { @Internal public abstract audit(): void; }",
      ),
      parts: ["extend", "class Bank", "method Bank.audit"],
    },
  },
});

function checkInternals(context: Context): void {
  for (const one of context.classifiers) checkAbstractMembers(context, one);
}

/** Reports each supertype with an abstract member that `@Internal` keeps this vendor from implementing. */
function checkAbstractMembers(context: Context, subtype: Classifier): void {
  const { superclass, interfaces } = context.hierarchy.lineageOf(subtype);
  for (const { classifier, reference } of superclass ? [superclass, ...interfaces] : interfaces) {
    if (!reference || classifier.module.place.project === context.module.place.project) continue;
    const hidden = classifier.members.filter((member) => isAbstract(member) && !isVisibleToSubtype(member, subtype));
    const barrier = hidden.map((member) => internalBarrierOf(member, context.module)).find(Boolean);
    // The order in which the compiler lists several is not known.
    if (!barrier || internalBarrierOf(classifier, context.module) || hidden.length > 1) continue;
    const verb = classifier.kind === subtype.kind ? "extend" : "implement";
    const parts = [verb, `${keywordOf(classifier)} ${nameOf(classifier)}`, describeMember(hidden[0]!)];
    context.report("CLF_NON_ACCESSIBLE_ABSTRACT_MEMBERS", reference, parts, becauseInternal(context, barrier));
  }
}
