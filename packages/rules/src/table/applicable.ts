import { named, permits, subjectOf, type Element } from "@n4lint/model";
import type { Annotation } from "@n4lint/parser";
import { ANNOTATIONS, listAnnotations, type AnnotationDefinition, type Constraint } from "@n4lint/spec";
import { breaks, type AnnotationUse } from "./conditions.js";

const TABLE: Readonly<Record<string, AnnotationDefinition>> = ANNOTATIONS;

export function rowOf(name: string): AnnotationDefinition | undefined {
  return Object.hasOwn(TABLE, name) ? TABLE[name] : undefined;
}

/** The annotations that could be added to an element without an error that only their removal would mend. */
export function applicableAnnotations(element: Element): AnnotationDefinition[] {
  const { profile, kind } = element.module;
  const use = useOf(element, undefined);
  const present = [element, use.element].flatMap(({ annotations }) => annotations.map(({ name }) => name.name));
  const excluded = present.flatMap((name) => rowOf(name)?.constraints ?? []).map(({ excludes }) => excludes);
  // The author may be about to write the second of a pair such as `@Ignore @Test`, or a first modifier.
  const mayFollow = ({ needs, code, visibility }: Constraint): boolean =>
    needs
      ? code !== undefined && permits(element, needs)
      : visibility !== undefined && use.element.modifiers.length === 0;
  const blocks = (one: Constraint): boolean => breaks(use, one) && !mayFollow(one);
  return listAnnotations(profile).filter(
    ({ name, fileKinds, constraints, repeatable }) =>
      permits(element, name) &&
      fileKinds.includes(kind) &&
      !constraints?.some(blocks) &&
      !excluded.includes(name) &&
      (repeatable || !named(element.annotations, name)),
  );
}

export function useOf(element: Element, annotation: Annotation | undefined): AnnotationUse {
  return { element: subjectOf(element), annotation, beforeExport: element.kind === "Export" };
}
