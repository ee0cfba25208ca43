import { hasAnnotation } from "../annotations.js";
import type { Classifier, Member } from "../elements.js";
import { constructorOf, isFinal } from "../traits.js";
import { memberName } from "./constants.js";

/** What annotations say of a type, on itself, on its members or on any of its supertypes. */
export interface InheritedAnnotations {
  readonly hasInjectedMember: boolean;
  readonly hasFinalField: boolean;
  readonly isInjected: boolean;
  readonly hasCovariantConstructor: boolean;
  /** The nearest constructor with `@Inject`, here or above. */
  readonly injectedConstructor: Member | undefined;
  /** A member with `@Inject`, here or above. */
  readonly injectedMember: Member | undefined;
  /** An interface of a definition file is here or above. */
  readonly hasDefinedInterface: boolean;
  /** A method with `@Test`. */
  readonly test: Member | undefined;
  /** A class with `@GenerateInjector`. */
  readonly injector: Classifier | undefined;
}

export function inheritedAnnotationsOf(
  classifier: Classifier,
  supertypes: readonly InheritedAnnotations[],
  superclass: InheritedAnnotations | undefined,
): InheritedAnnotations {
  const own = constructorOf(classifier);
  let [injectedMember, test]: (Member | undefined)[] = [];
  let injector = hasAnnotation(classifier, "GenerateInjector") ? classifier : undefined;
  let hasFinalField = false;
  for (const member of classifier.members) {
    if (member.annotations.length === 0) continue;
    if (hasAnnotation(member, "Inject") && member.name !== "()" && memberName(member) !== undefined)
      injectedMember ??= member;
    if (member.kind === "Method" && hasAnnotation(member, "Test")) test ??= member;
    if (member.kind === "Field") hasFinalField ||= isFinal(member);
  }
  for (const above of supertypes) {
    injectedMember ??= above.injectedMember;
    test ??= above.test;
    injector ??= above.injector;
  }
  return {
    injectedMember,
    test,
    injector,
    hasInjectedMember: injectedMember !== undefined,
    hasDefinedInterface:
      (classifier.kind === "Interface" && classifier.module.kind === "n4jsd") ||
      supertypes.some((above) => above.hasDefinedInterface),
    hasFinalField: hasFinalField || supertypes.some((above) => above.hasFinalField),
    isInjected: hasAnnotation(classifier, "Injected") || supertypes.some((above) => above.isInjected),
    hasCovariantConstructor:
      hasAnnotation(classifier, "CovariantConstructor") ||
      (!!own && hasAnnotation(own, "CovariantConstructor")) ||
      supertypes.some((above) => above.hasCovariantConstructor),
    injectedConstructor: own && hasAnnotation(own, "Inject") ? own : superclass?.injectedConstructor,
  };
}
