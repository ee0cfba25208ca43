import { hasAnnotation, named } from "./annotations.js";
import { exportOf, type Classifier, type Element, type Member } from "./elements.js";
import { isSameVendor, isTestedBy } from "./project.js";

/** From narrow to wide. */
const VISIBILITIES = ["private", "project", "@Internal protected", "protected", "@Internal public", "public"] as const;

export type Visibility = (typeof VISIBILITIES)[number];

export function isStatic(member: Member): boolean {
  return member.modifiers.includes("static") || isConst(member);
}

export function isConst(member: Member): boolean {
  return member.kind === "Field" && member.modifiers.includes("const");
}

export function isFinal(element: Element): boolean {
  return hasAnnotation(element, "Final");
}

export function isWritable(member: Member): boolean {
  return member.kind === "Setter" || (member.kind === "Field" && !isConst(member) && !isFinal(member));
}

export function isConstructor(member: Member): boolean {
  return member.kind === "Method" && member.name === "constructor" && !isStatic(member);
}

export function constructorOf(classifier: Classifier): Member | undefined {
  return classifier.members.find(isConstructor);
}

export function isAbstract(member: Member): boolean {
  if (member.kind === "Field") return false;
  if (member.modifiers.includes("abstract")) return true;
  return (
    member.parent.kind === "Interface" && !member.hasBody && !named(member.annotations, "ProvidesDefaultImplementation")
  );
}

export function isExported(element: Element): boolean {
  return exportOf(element) !== undefined;
}

export function isPolyfill(element: Element): boolean {
  return hasAnnotation(element, "Polyfill") || hasAnnotation(element, "StaticPolyfill");
}

/** The visibility of a type, function or variable statement. */
export function declarationVisibility(element: Element): Visibility {
  const { modifiers } = element;
  if (modifiers.includes("public")) return hasAnnotation(element, "Internal") ? "@Internal public" : "public";
  if (modifiers.includes("private")) return "private";
  if (modifiers.includes("project")) return "project";
  const around = (exportOf(element) ?? element).parent;
  if (around?.kind !== "Namespace") return exportOf(element) ? "project" : "private";
  // In `public namespace N { class A {} }`, A is public too.
  const outer = declarationVisibility(around);
  return !outer.endsWith("public") ? outer : hasAnnotation(element, "Internal") ? "@Internal public" : "public";
}

export function memberVisibility(member: Member): Visibility {
  const { modifiers, parent } = member;
  if (modifiers.includes("private")) return "private";
  if (modifiers.includes("project")) return "project";
  const internal = hasAnnotation(member, "Internal");
  if (modifiers.includes("protected")) return internal ? "@Internal protected" : "protected";
  if (modifiers.includes("public")) return internal ? "@Internal public" : "public";
  // A member of an interface is as visible as the interface, but never private.
  const inherited = parent.kind === "Interface" ? declarationVisibility(parent) : "project";
  return inherited === "private" ? "project" : inherited;
}

/** `protected` and `@Internal public` each allow something that the other does not, so each narrows the other. */
export function narrows(redefined: Visibility, original: Visibility): boolean {
  if (redefined === "@Internal public" && original === "protected") return true;
  return VISIBILITIES.indexOf(redefined) < VISIBILITIES.indexOf(original);
}

export function isVisibleToSubtype(member: Member, subtype: Classifier): boolean {
  const [theirs, ours] = [member.module.place.project, subtype.module.place.project];
  const visibility = memberVisibility(member);
  if (visibility === "private") return member.module === subtype.module;
  if (!visibility.endsWith("public") && isTestedBy(theirs, ours)) return true;
  if (visibility === "project") return theirs === ours;
  return !visibility.startsWith("@Internal") || isSameVendor(theirs, ours);
}
