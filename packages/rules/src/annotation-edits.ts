import { applyEdits, type Edit } from "@n4lint/diagnostics";
import { firstWhere, exportOf, permits, type Element, type Module } from "@n4lint/model";
import type { Annotation } from "@n4lint/parser";
import { annotationRemovals, commentsIn, insertionAtTop, insertionBefore, inTextOrder } from "./edits.js";

/** What changes among the annotations of one name on an element. */
export interface AnnotationChange {
  readonly element: Element;
  readonly name: string;
  /** Such as `@Timeout(500)`, with one `@` also for a script. */
  readonly added?: string | undefined;
  /** The one in whose place it goes. */
  readonly replaced?: Annotation | undefined;
  readonly removed: readonly Annotation[];
}

/** Where an annotation goes: before the declaration's `export`, if it may stand there. */
export function offsetFor(element: Element, name: string): number {
  const exported = exportOf(element);
  return (exported && permits(exported, name) ? exported : element).start;
}

/** The text of the module after the changes. Removals come first, so that one annotation can take the place of another. */
export function changeAnnotations(module: Module, changes: readonly AnnotationChange[]): string {
  const replacements = changes.flatMap(({ added, replaced }) => {
    const text = replaced && [`${replaced.script ? "@" : ""}${added}`, ...commentsIn(module.text, replaced)].join(" ");
    return replaced ? { start: replaced.start, end: replaced.end, text: text! } : [];
  });
  const removals = inTextOrder([
    ...annotationRemovals(
      module.text,
      changes.flatMap(({ removed }) => removed),
    ),
    ...replacements,
  ]);
  const shorter = { text: applyEdits(module.text, removals) };
  const moved = offsetsAfter(removals);
  const insertions = changes.flatMap(({ element, name, added, replaced }) => {
    if (added === undefined || replaced) return [];
    if (element.kind === "Script") return insertionAtTop(shorter, `@${added}`);
    let offset = moved(offsetFor(element, name));
    while (/\s/.test(shorter.text[offset]!)) offset++;
    return insertionBefore(shorter.text, offset, added);
  });
  return applyEdits(shorter.text, inTextOrder(insertions));
}

/** Tells where an offset lies after the edits, which are in the order of the text. One inside an edit moves to its end. */
export function offsetsAfter(edits: readonly Edit[]): (offset: number) => number {
  const shifts = [0];
  for (const { start, end, text } of edits) shifts.push(shifts.at(-1)! + text.length - (end - start));
  return (offset) => {
    const passed = firstWhere(edits, ({ start }) => start > offset);
    return Math.max(offset, edits[passed - 1]?.end ?? 0) + shifts[passed]!;
  };
}
