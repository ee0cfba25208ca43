import type { Annotation, TypeNode } from "@n4lint/parser";
import {
  ANNOTATIONS,
  findAnnotation,
  type AnnotationDefinition,
  type AnnotationName,
  type ArgumentType,
  type ElementType,
} from "@n4lint/spec";
import { spend } from "./effort.js";
import { exportOf, subjectOf, type Element } from "./elements.js";

interface ArgumentValues<Type> {
  int: number;
  string: string;
  boolean: boolean;
  type: Type;
}

type Row<Name extends AnnotationName> = (typeof ANNOTATIONS)[Name];

export interface AppliedAnnotation<Name extends AnnotationName = AnnotationName, Type = TypeNode> {
  readonly name: Name;
  /** By the table's argument names. One that is missing or of the wrong type is absent. */
  readonly values: {
    readonly [Argument in Row<Name>["arguments"][number] as Argument["name"]]?: ArgumentValues<Type>[Argument["type"]];
  };
  /** It is transitive and stands on an enclosing element. */
  readonly inherited: boolean;
  readonly node: Annotation;
}

/** Repeatable annotations map to a list, innermost first. */
export type AnnotationMap<Type = TypeNode> = {
  readonly [Name in AnnotationName]?: Row<Name>["repeatable"] extends true
    ? readonly AppliedAnnotation<Name, Type>[]
    : AppliedAnnotation<Name, Type>;
};

/** The map notation of section 10.1.2: `annotationsOf(x).Final` is the chapter's `x@Final`. */
export function annotationsOf(element: Element): AnnotationMap {
  return annotationsWith(element, (type) => type);
}

/** As `annotationsOf`, with what `typeOf` makes of each type among the arguments. */
export function annotationsWith<Type>(
  element: Element,
  typeOf: (type: TypeNode, holder: Element) => Type,
): AnnotationMap<Type> {
  const map = Object.create(null) as Record<string, unknown>;
  for (let holder: Element | undefined = element; holder; holder = holder.parent) {
    const inherited = holder !== element && subjectOf(holder) !== element;
    for (const node of holder.annotations) {
      const definition = findAnnotation(node.name.name, element.module.profile);
      if (!definition || (inherited && !definition.transitive)) continue;
      const subject = subjectOf(holder);
      const values = valuesOf(node, definition, (type) => typeOf(type, subject));
      const applied = { name: definition.name, values, inherited, node };
      if (definition.repeatable) ((map[definition.name] ??= []) as unknown[]).push(applied);
      else map[definition.name] ??= applied;
    }
  }
  return map;
}

function valuesOf(
  node: Annotation,
  definition: AnnotationDefinition,
  typeOf: (type: TypeNode) => unknown,
): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  definition.arguments.forEach(({ name, type }, index) => {
    const argument = node.arguments[index];
    if (argument && argumentTypeOf(argument) === type)
      values[name] = argument.type === "Literal" ? argument.value : typeOf(argument);
  });
  return values;
}

/** Only plain decimal digits are an `int`; `-1` is a literal type to the compiler. */
export function argumentTypeOf(argument: Annotation["arguments"][number]): ArgumentType | undefined {
  if (argument.type !== "Literal") return "type";
  if (argument.kind === "number") return /^(?:0|[1-9]\d*)$/.test(argument.raw) ? "int" : undefined;
  return argument.kind === "string" || argument.kind === "boolean" ? argument.kind : undefined;
}

const LONG_LIST = 16;
const firstByName = new WeakMap<readonly Annotation[], Map<string, Annotation>>();

/** The first annotation of that name. A long list is indexed, since each element inside its owner searches it. */
export function named(annotations: readonly Annotation[], name: string): Annotation | undefined {
  if (annotations.length < LONG_LIST) {
    // An empty list is frozen, and V8 makes a real iterator for each `for…of` over such a one.
    for (let at = 0; at < annotations.length; at++) if (annotations[at]!.name.name === name) return annotations[at];
    return undefined;
  }
  let index = firstByName.get(annotations);
  if (!index)
    firstByName.set(annotations, (index = new Map(annotations.toReversed().map((one) => [one.name.name, one]))));
  return index.get(name);
}

/** The annotation on the element itself or before its `export`. */
export function ownAnnotation(element: Element, name: AnnotationName): Annotation | undefined {
  const exported = exportOf(element);
  return (exported && named(exported.annotations, name)) ?? named(element.annotations, name);
}

/** All annotations of that name on the element and before its `export`, in the order of the text. */
export function ownAnnotations(element: Element, name: string): Annotation[] {
  const beforeExport = exportOf(element)?.annotations ?? [];
  spend("item", beforeExport.length + element.annotations.length);
  return [...beforeExport, ...element.annotations].filter((annotation) => annotation.name.name === name);
}

/** The nearest annotation of that name on `element` or on anything around it. */
export function nearestAnnotation(element: Element | undefined, name: string): Annotation | undefined {
  for (let holder = element; holder; holder = holder.parent) {
    const found = named(holder.annotations, name);
    if (found) return found;
  }
  return undefined;
}

/** Whether the annotation applies to the element, as its own or by being transitive. */
export function hasAnnotation(element: Element, name: AnnotationName): boolean {
  const found = ANNOTATIONS[name].transitive ? nearestAnnotation(element, name) : ownAnnotation(element, name);
  return supposition ? supposition(element, name, found !== undefined) : found !== undefined;
}

/** Answers `hasAnnotation` in place of the text. */
export type Supposition = (element: Element, name: AnnotationName, isWritten: boolean) => boolean;

let supposition: Supposition | undefined;

/**
 * Runs `work` as if annotations were written otherwise. As with the limit on work, the state is global because checking
 * is synchronous. A `Hierarchy` caches what annotations say, so `work` needs one of its own.
 */
export function supposing<T>(answer: Supposition, work: () => T): T {
  const outer = supposition;
  return under(
    outer ? (element, name, isWritten) => answer(element, name, outer(element, name, isWritten)) : answer,
    work,
  );
}

/** Gives a function that runs work under the suppositions that are in force now. */
export function presentSuppositions(): <T>(work: () => T) => T {
  const present = supposition;
  return (work) => under(present, work);
}

function under<T>(inForce: Supposition | undefined, work: () => T): T {
  const outer = supposition;
  supposition = inForce;
  try {
    return work();
  } finally {
    supposition = outer;
  }
}

/** The element types, besides its own kind, that an annotation written on `element` is checked against. */
function otherTypesOf(element: Element): ElementType[] {
  const subject = subjectOf(element);
  const types: ElementType[] = subject === element ? [] : [subject.kind];
  if (subject.modifiers.includes("external")) types.push("ExternalDeclaration");
  if (element.kind === "Script" && element.module.kind === "n4jsd") types.push("DefinitionScript");
  return types;
}

/** Whether the module's profile defines the annotation and lets it stand on `element`. */
export function permits(element: Element, name: string): boolean {
  const { profile } = element.module;
  const targets = findAnnotation(name, profile)?.targets[profile];
  return (
    targets !== undefined &&
    (targets.includes(element.kind) || otherTypesOf(element).some((type) => targets.includes(type)))
  );
}
