import { applyEdits, type Edit } from "@n4lint/diagnostics";
import { ownAnnotations, permits, type Element, type Module } from "@n4lint/model";
import { exportOf } from "@n4lint/model/internal";
import { annotationRemovals, insertionAtTop, insertionBefore, inTextOrder } from "./edits.js";

/** An annotation to write on an element, or else the name of those to take from it. */
export interface AnnotationChange {
  readonly element: Element;
  readonly name: string;
  /** Such as `@Timeout(500)`, with one `@` also for a script. */
  readonly added?: string | undefined;
}

/** Where an annotation goes: before the declaration's `export`, if it may stand there. */
export function offsetFor(element: Element, name: string): number {
  const exported = exportOf(element);
  return (exported && permits(exported, name) ? exported : element).start;
}

/** The text of the module after the changes. Removals come first, so that one annotation can take the place of another. */
export function changeAnnotations(module: Module, changes: readonly AnnotationChange[]): string {
  const removed = new Set(changes.flatMap(({ element, name, added }) => (added ? [] : ownAnnotations(element, name))));
  const removals = annotationRemovals(module.text, [...removed]);
  const shorter = { text: applyEdits(module.text, removals) };
  const insertions = changes.flatMap(({ element, name, added }) => {
    if (added === undefined) return [];
    if (element.kind === "Script") return insertionAtTop(shorter, `@${added}`);
    let offset = offsetAfter(removals, offsetFor(element, name));
    while (/\s/.test(shorter.text[offset]!)) offset++;
    return insertionBefore(shorter.text, offset, added);
  });
  return applyEdits(shorter.text, inTextOrder(insertions));
}

/** Where an offset lies after the edits. One inside an edit moves to its end. */
export function offsetAfter(edits: readonly Edit[], offset: number): number {
  const earlier = edits.filter(({ start }) => start <= offset);
  return earlier.reduce((sum, { start, end, text }) => sum + text.length - (Math.min(end, offset) - start), offset);
}
