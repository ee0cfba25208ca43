import { findAnnotation, type AnnotationName } from "@n4lint/spec";

/** What the table says that the annotation does. It completes "@Name on class A …". */
export function effectOf(name: AnnotationName): string {
  return findAnnotation(name)?.effects?.written ?? "changes what other code may do with it";
}

/** Whether the search for a cause tries to take a written one away, or to add a missing one. */
export function isTried(name: AnnotationName, isWritten: boolean): boolean {
  return findAnnotation(name)?.effects?.tried.includes(isWritten ? "written" : "missing") ?? false;
}
