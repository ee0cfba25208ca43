import {
  allOf,
  declarationVisibility,
  hasAnnotation,
  isAbstract,
  isClassifier,
  isConst,
  isConstructor,
  isExported,
  isMember,
  isStatic,
  memberVisibility,
  typeOfWritten,
  type Element,
  type Verdict,
} from "@n4lint/model";
import type { Annotation } from "@n4lint/parser";
import {
  findAnnotation,
  type AnnotationName,
  type ConditionHandlers,
  type Conditions,
  type Constraint,
  type ConstraintKind,
  type ConstraintModifier,
  type ElementConditions,
  type SurroundingConditions,
} from "@n4lint/spec";
import { undeclaredNamesIn } from "../unresolved.js";

/** An annotation on an element. */
export interface AnnotationUse {
  /** Never an `export` that has a declaration. */
  readonly element: Element;
  /** Absent for one that is inherited, or not yet written. */
  readonly annotation: Annotation | undefined;
  readonly beforeExport: boolean;
}

/** Where a condition cannot be decided, as without a project, a constraint neither applies nor is broken. */
export function breaks(use: AnnotationUse, constraint: Constraint): boolean {
  const applies = constraint.when?.some((conditions) => meets(use, conditions) === true) ?? true;
  return applies && meets(use, constraint) === false;
}

/** False if the kind of an element alone keeps the constraint from applying. */
export function mayApplyTo(kind: ConstraintKind, { when }: Constraint): boolean {
  return when?.some(({ kinds, notKinds }) => kinds?.includes(kind) !== false && !notKinds?.includes(kind)) ?? true;
}

const ON_ELEMENT: ConditionHandlers<ElementConditions, Element, Verdict> = {
  kinds: (kinds, element) => kinds.includes(kindOf(element)),
  notKinds: (kinds, element) => !kinds.includes(kindOf(element)),
  modifiers: (modifiers, element) => modifiers.every((one) => HAS_MODIFIER[one](element)),
  notModifiers: (modifiers, element) => !modifiers.some((one) => HAS_MODIFIER[one](element)),
  visibility: (levels, element) => levels.some((one) => visibilityOf(element).endsWith(one)),
  extends: (does, element) => does === extendsAnything(element),
  named: (is, { name }) => is === (name !== undefined),
  needsArguments: (does, element) =>
    does ===
    ("parameters" in element && element.parameters.slice(0, 1).some(({ optional, rest }) => !optional && !rest)),
  notNames: (names, { name }) => !names.includes(name!),
  excludes: (name, element) => !hasAnnotation(element, name as AnnotationName),
  // No rule asks for an annotation that the profile lacks.
  needs: (name, element) =>
    hasAnnotation(element, name as AnnotationName) || (findAnnotation(name, element.module.profile) && false),
};

const ON_SURROUNDINGS: ConditionHandlers<SurroundingConditions, AnnotationUse, Verdict> = {
  container: (conditions, { element }) => elementMeets(containerOf(element), conditions),
  script: (conditions, { element }) => elementMeets(element.module.script, conditions),
  argument: (conditions, { annotation, element }) => argumentMeets(annotation, element, conditions),
  value(value, { annotation }) {
    const argument = annotation?.arguments[0];
    return argument?.type === "Literal" ? argument.value === value : undefined;
  },
  files: (kinds, { element }) => kinds.includes(element.module.kind),
  projectTypes(types, { element }) {
    const { manifest } = element.module.place.project;
    return manifest && types.some((type) => type.toLowerCase() === manifest.projectType);
  },
  folder(folder, { element }) {
    const { project, inTestFolder } = element.module.place;
    return project.manifest && inTestFolder === (folder === "test");
  },
  beforeExport: (does, { beforeExport }) => does === beforeExport,
  profile: (profile, { element }) => profile === element.module.profile,
};

export const HAS_MODIFIER: Record<ConstraintModifier, (element: Element) => boolean> = {
  abstract: (element) => (isMember(element) ? isAbstract(element) : element.modifiers.includes("abstract")),
  static: (element) => isMember(element) && isStatic(element),
  const: (element) => (isMember(element) ? isConst(element) : element.modifiers.includes("const")),
  async: (element) => "async" in element && element.async,
  generator: (element) => "generator" in element && element.generator,
  external: isExternal,
  exported: isExported,
  structural: (element) => isClassifier(element) && element.structural,
};

function meets(use: AnnotationUse, conditions: Conditions): Verdict {
  const onElement = elementMeets(use.element, conditions);
  return onElement !== false && allOf([onElement, allMet(ON_SURROUNDINGS, conditions, use)]);
}

/** Where there is no such element, only the conditions that ask for something fail. */
export function elementMeets(element: Element | undefined, conditions: ElementConditions): Verdict {
  if (!element) return !(conditions.needs ?? conditions.kinds ?? conditions.modifiers ?? conditions.visibility);
  return allMet(ON_ELEMENT, conditions, element);
}

/** Evaluates those of the conditions that `checks` has, and stops at the first that fails. */
function allMet<All, Subject>(
  checks: ConditionHandlers<All, Subject, Verdict>,
  conditions: NoInfer<All>,
  subject: Subject,
): Verdict {
  let verdict: Verdict = true;
  for (const key in conditions) {
    const value = conditions[key];
    if (!(key in checks) || value === undefined || value === null) continue;
    const isMet = checks[key](value, subject);
    if (isMet === false) return false;
    verdict &&= isMet;
  }
  return verdict;
}

export function kindOf(element: Element): ConstraintKind {
  return isMember(element) && isConstructor(element) ? "Constructor" : element.kind;
}

function argumentMeets(annotation: Annotation | undefined, from: Element, conditions: ElementConditions): Verdict {
  const argument = annotation?.arguments[0];
  if (!argument) return undefined;
  const isType = argument.type !== "Literal" && undeclaredNamesIn(argument, from).length === 0;
  const type = isType ? typeOfWritten(argument, from) : undefined;
  if (type?.kind === "unknown") return undefined;
  return elementMeets(type?.kind === "instance" ? type.declaration : undefined, conditions);
}

/** The class, interface or enum that an annotation's first argument names. */
export function declarationIn({ arguments: [argument] }: Annotation, from: Element): Element | undefined {
  const type = argument && argument.type !== "Literal" ? typeOfWritten(argument, from) : undefined;
  return type?.kind === "instance" ? type.declaration : undefined;
}

export function visibilityOf(element: Element): string {
  return isMember(element) ? memberVisibility(element) : declarationVisibility(element);
}

function extendsAnything(element: Element): boolean {
  return (
    isClassifier(element) &&
    (element.kind === "Interface" ? element.interfaces.length > 0 : element.superclass !== undefined)
  );
}

/** A namespace makes all in it external. */
function isExternal({ modifiers, parent }: Element): boolean {
  return modifiers.includes("external") || (parent?.kind === "Namespace" && isExternal(parent));
}

/** The annotation lists of each function's parameters. */
const ownLists = new WeakMap<Element, Set<readonly Annotation[]>>();

export function containerOf(element: Element): Element | undefined {
  const { parent } = element;
  if (isExported(element)) return parent!.parent;
  if (element.kind !== "Parameter" || !parent) return parent;
  // An arrow function is no element, so its parameters have the parent of the function around it.
  if (!("parameters" in parent)) return undefined;
  if (!ownLists.has(parent)) ownLists.set(parent, new Set(parent.parameters.map((one) => one.annotations)));
  return ownLists.get(parent)!.has(element.annotations) ? parent : undefined;
}
