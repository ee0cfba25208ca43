import * as model from "@n4lint/model";
import type { AnnotationMap, Element } from "@n4lint/model";
import { annotationsWith } from "@n4lint/model/internal";
import { object } from "../arguments.js";
import { UsageError } from "../errors.js";
import { ResolvedElement } from "./element.js";
import { elementsFound, type AnnotatedElement } from "./find.js";
import type { ProjectElement, TypeArgument } from "./types.js";

/** The annotations that apply to an element: its own, and the transitive ones of what encloses it. */
export function annotationsOf(element: ProjectElement): AnnotationMap<TypeArgument>;
export function annotationsOf(element: Element | AnnotatedElement): AnnotationMap;
export function annotationsOf(given: Element | AnnotatedElement | ProjectElement): AnnotationMap<unknown> {
  object(given, "the element");
  if (given instanceof ResolvedElement) {
    const { element, all } = ResolvedElement.inside(given);
    return annotationsWith(element, (type, holder): TypeArgument => {
      const { text, element: named } = all.typeOf(type, holder);
      return { text, element: named };
    });
  }
  if ("module" in given) return model.annotationsOf(given);
  const found = elementsFound.get(given);
  if (!found && !("text" in given && given.text === "@Promisify"))
    throw new UsageError("annotationsOf needs an element or a result of findAnnotated itself, not a copy");
  return found ? model.annotationsOf(found) : {};
}
