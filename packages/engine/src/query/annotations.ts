import * as model from "@n4lint/model";
import type { AnnotationMap, Element } from "@n4lint/model";
import { object } from "../arguments.js";
import { UsageError } from "../errors.js";
import type { AnnotatedElement } from "./find.js";
import type { ProjectElement, TypeArgument } from "./types.js";

/** Beside the results of queries rather than in them, so that those stay plain data. */
const readers = new WeakMap<object, () => AnnotationMap<unknown>>();

/** Says what `annotationsOf` is to give for a result of a query. */
export function withAnnotations<Result extends object>(result: Result, read: () => AnnotationMap<unknown>): Result {
  readers.set(result, read);
  return result;
}

/** The annotations that apply to an element: its own, and the transitive ones of what encloses it. */
export function annotationsOf(element: ProjectElement): AnnotationMap<TypeArgument>;
export function annotationsOf(element: Element | AnnotatedElement): AnnotationMap;
export function annotationsOf(given: Element | AnnotatedElement | ProjectElement): AnnotationMap<unknown> {
  object(given, "the element");
  if ("module" in given) return model.annotationsOf(given);
  const read = readers.get(given);
  if (!read) throw new UsageError("annotationsOf needs an element or a result of findAnnotated itself, not a copy");
  return read();
}
