import { hasAnnotation } from "../annotations.js";
import type { Classifier, Member } from "../elements.js";
import { constructorOf, isFinal } from "../traits.js";
import { memberName } from "./constants.js";

/** What annotations say of a type, on itself, on its members or on any of its supertypes. */
export interface Marks {
  readonly hasInjectedMember: boolean;
  readonly hasTest: boolean;
  readonly hasFinalField: boolean;
  readonly isInjector: boolean;
  readonly isInjected: boolean;
  readonly hasCovariantConstructor: boolean;
  /** The nearest constructor with `@Inject`, here or above. */
  readonly injectedConstructor: Member | undefined;
}

export function marksOf(classifier: Classifier, supertypes: readonly Marks[], superclass: Marks | undefined): Marks {
  const own = constructorOf(classifier);
  const marks = {
    hasInjectedMember: false,
    hasTest: false,
    hasFinalField: false,
    isInjector: hasAnnotation(classifier, "GenerateInjector"),
    isInjected: hasAnnotation(classifier, "Injected"),
    hasCovariantConstructor:
      hasAnnotation(classifier, "CovariantConstructor") || (!!own && hasAnnotation(own, "CovariantConstructor")),
    injectedConstructor: own && hasAnnotation(own, "Inject") ? own : superclass?.injectedConstructor,
  };
  for (const member of classifier.members) {
    if (member.annotations.length === 0) continue;
    marks.hasInjectedMember ||=
      hasAnnotation(member, "Inject") && member.name !== "()" && memberName(member) !== undefined;
    if (member.kind === "Method") marks.hasTest ||= hasAnnotation(member, "Test");
    else if (member.kind === "Field") marks.hasFinalField ||= isFinal(member);
  }
  for (const above of supertypes) {
    marks.hasInjectedMember ||= above.hasInjectedMember;
    marks.hasTest ||= above.hasTest;
    marks.hasFinalField ||= above.hasFinalField;
    marks.isInjector ||= above.isInjector;
    marks.isInjected ||= above.isInjected;
    marks.hasCovariantConstructor ||= above.hasCovariantConstructor;
  }
  return marks;
}
