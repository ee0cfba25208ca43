import type { Edit, Fix } from "./diagnostic.js";

/** Applies edits whose offsets all refer to `text`. Insertions at one offset keep their order. Overlaps throw. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const pieces: string[] = [];
  let offset = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < offset || edit.end < edit.start || edit.end > text.length) {
      throw new RangeError(`The edit at ${edit.start}-${edit.end} overlaps another or lies outside the text.`);
    }
    pieces.push(text.slice(offset, edit.start), edit.text);
    offset = edit.end;
  }
  return pieces.join("") + text.slice(offset);
}

/** Keeps the fixes that can be applied together; of two that overlap, the earlier in the text stays. */
export function compatibleFixes(fixes: readonly Fix[]): Fix[] {
  const entries = fixes.flatMap((fix) => fix.edits.map((edit) => ({ fix, edit })));
  entries.sort((a, b) => a.edit.start - b.edit.start || a.edit.end - b.edit.end);
  const dropped = new Set<Fix>();
  let end = 0;
  for (const { fix, edit } of entries) {
    if (edit.start < end) dropped.add(fix);
    else if (!dropped.has(fix)) end = edit.end;
  }
  return fixes.filter((fix) => !dropped.has(fix));
}
