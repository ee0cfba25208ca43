import {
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
import { allOf } from "@n4lint/model/internal";
import type { Annotation } from "@n4lint/parser";
import {
  findAnnotation,
  type AnnotationName,
  type Conditions,
  type Constraint,
  type ElementConditions,
} from "@n4lint/spec";
import type { ConstraintKind, ConstraintModifier } from "@n4lint/spec/internal";

/** An annotation on an element. */
export interface Site {
  /** Never an `export` that has a declaration. */
  readonly element: Element;
  /** Absent for one that is inherited, or not yet written. */
  readonly annotation: Annotation | undefined;
  readonly beforeExport: boolean;
}

/** Where a condition cannot be decided, as without a project, a constraint neither applies nor is broken. */
export function breaks(site: Site, constraint: Constraint): boolean {
  const applies = constraint.when?.some((conditions) => meets(site, conditions) === true) ?? true;
  return applies && meets(site, constraint) === false;
}

function meets({ element, annotation, beforeExport }: Site, conditions: Conditions): Verdict {
  const onElement = elementMeets(element, conditions);
  if (onElement === false) return false;
  const { container, script, argument, files, projectTypes, folder, profile } = conditions;
  const { module } = element;
  const manifest = (projectTypes ?? folder) && module.place.project.manifest;
  return allOf([
    onElement,
    !container || elementMeets(containerOf(element), container),
    !script || elementMeets(module.script, script),
    !argument || argumentMeets(annotation, element, argument),
    !files || files.includes(module.kind),
    !projectTypes || (manifest && projectTypes.some((type) => type.toLowerCase() === manifest.projectType)),
    !folder || (manifest && module.place.inTestFolder === (folder === "test")),
    (conditions.beforeExport ?? beforeExport) === beforeExport,
    !profile || profile === module.profile,
  ]);
}

function elementMeets(element: Element | undefined, conditions: ElementConditions): Verdict {
  const { needs, excludes, kinds, notKinds, modifiers, notModifiers, visibility } = conditions;
  if (!element) return !(needs ?? kinds ?? modifiers ?? visibility);
  const kind: ConstraintKind = isMember(element) && isConstructor(element) ? "Constructor" : element.kind;
  const has = (modifier: ConstraintModifier): boolean => hasModifier(element, modifier);
  const isMet =
    (!kinds || kinds.includes(kind)) &&
    !notKinds?.includes(kind) &&
    (!modifiers || modifiers.every(has)) &&
    !notModifiers?.some(has) &&
    (!visibility || visibility.some((one) => visibilityOf(element).endsWith(one))) &&
    (conditions.extends === undefined || conditions.extends === extendsAnything(element)) &&
    (conditions.named === undefined || conditions.named === (element.name !== undefined)) &&
    !conditions.notNames?.includes(element.name!) &&
    !(excludes && hasAnnotation(element, excludes as AnnotationName));
  if (!isMet || !needs || hasAnnotation(element, needs as AnnotationName)) return isMet;
  // No rule asks for an annotation that the profile lacks.
  return findAnnotation(needs, element.module.profile) ? false : undefined;
}

function argumentMeets(annotation: Annotation | undefined, from: Element, conditions: ElementConditions): Verdict {
  const argument = annotation?.arguments[0];
  if (!argument) return undefined;
  if (argument.type !== "Literal" && typeOfWritten(argument, from).kind === "unknown") return undefined;
  return elementMeets(declarationIn(annotation, from), conditions);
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

function hasModifier(element: Element, modifier: ConstraintModifier): boolean {
  if (modifier === "exported") return isExported(element);
  if (modifier === "structural") return isClassifier(element) && element.structural;
  if (modifier === "external" && element.parent?.kind === "Namespace")
    return hasModifier(element.parent, modifier) || element.modifiers.includes(modifier);
  if (modifier === "external" || !isMember(element)) return element.modifiers.includes(modifier);
  return modifier === "abstract" ? isAbstract(element) : modifier === "static" ? isStatic(element) : isConst(element);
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
