import type { Edit, Fix, Span } from "@n4lint/diagnostics";
import { parse, triviaAt, type Annotation, type ParseError } from "@n4lint/parser";

/** After any syntax error but this one, part of the file may have gone unchecked, so no fix is trusted. */
export function isBroken(errors: readonly ParseError[]): boolean {
  return errors.some(({ reason }) => reason !== "space-before-arguments");
}

/** Sorts edits. A script annotation that goes to the top must land before an annotation inserted at the same offset. */
export function inTextOrder(edits: readonly Edit[]): Edit[] {
  const rank = ({ text }: Edit): number => (text.startsWith("@@") ? 0 : 1);
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end || rank(a) - rank(b));
}

const isBlank = (character: string | undefined): boolean => character !== undefined && /[\t \u00a0]/.test(character);
const isBreak = (character: string | undefined): boolean => character === "\n" || character === "\r";

function skipBlanks(text: string, offset: number, step: 1 | -1): number {
  while (isBlank(text[step === 1 ? offset : offset - 1])) offset += step;
  return offset;
}

function afterLineBreak(text: string, lineEnd: number): number {
  return text.startsWith("\r\n", lineEnd) ? lineEnd + 2 : Math.min(lineEnd + 1, text.length);
}

function startsLine(text: string, offset: number): boolean {
  return offset === 0 || isBreak(text[offset - 1]) || (offset === 1 && text[0] === "\ufeff");
}

/** The line break that ends the line before `lineStart`, or else the file's first. */
function lineBreakAt(text: string, lineStart: number): string {
  if (text.endsWith("\r\n", lineStart)) return "\r\n";
  return isBreak(text[lineStart - 1]) ? text[lineStart - 1]! : (/\r\n?|\n/.exec(text)?.[0] ?? "\n");
}

/** Puts an annotation before an element: on a line of its own if the element starts its line. `removal` undoes it. */
export function insertionBefore(text: string, offset: number, annotation: string): Edit {
  const lineStart = skipBlanks(text, offset, -1);
  const gap = startsLine(text, lineStart) ? lineBreakAt(text, lineStart) + text.slice(lineStart, offset) : " ";
  return { start: offset, end: offset, text: annotation + gap };
}

const tops = new WeakMap<object, Edit>();

/** Puts a script annotation at the top: below a hashbang and a detached header comment, above a doc comment. */
export function insertionAtTop(module: { readonly text: string }, annotation: string): Edit {
  if (!tops.has(module)) tops.set(module, newLineAtTop(module.text));
  const top = tops.get(module)!;
  return { ...top, text: annotation + top.text };
}

function newLineAtTop(text: string): Edit {
  let offset = text.startsWith("\ufeff") ? 1 : 0;
  for (const { type, text: trivia, start, end } of triviaAt(text, 0)) {
    if (type === "hashbang") offset = afterLineBreak(text, end);
    else if (type === "whitespace" && start > offset && trivia.split(/\r\n?|\n/).length > 2)
      offset = skipBlanks(text, end, -1);
  }
  return { start: offset, end: offset, text: lineBreakAt(text, offset) };
}

/** Removes an annotation with the blanks after it, or with its whole line if it stands alone there. */
export function removal(text: string, { start, end }: Span): Edit {
  const [before, after] = [skipBlanks(text, start, -1), skipBlanks(text, end, 1)];
  if (after < text.length && !isBreak(text[after])) {
    // `let@Name a` must not become `leta`.
    return { start, end: after, text: /[\w$]/.test(text[start - 1] ?? "") ? " " : "" };
  }
  return { start: before, end: startsLine(text, before) ? afterLineBreak(text, after) : after, text: "" };
}

/** Removes annotations, but keeps the comments between their arguments. Neighbours on one line go as one. */
export function annotationRemovals(text: string, annotations: readonly Annotation[]): Edit[] {
  const runs: Edit[] = [];
  for (const annotation of annotations.toSorted((a, b) => a.start - b.start)) {
    const previous = runs.at(-1);
    const joined = previous && skipBlanks(text, previous.end, 1) === annotation.start ? runs.pop() : undefined;
    runs.push({
      start: (joined ?? annotation).start,
      end: annotation.end,
      text: (joined?.text ?? "") + commentsIn(text, annotation).join(" "),
    });
  }
  return runs.map((run) => (run.text ? run : removal(text, run)));
}

/** Absent for an @IDEBUG, which only proof of staleness may remove. */
export function removalFix(text: string, annotation: Annotation, safe: boolean): Fix | undefined {
  const { name, script } = annotation;
  if (name.name === "IDEBUG") return undefined;
  return { title: `Remove ${script ? "@@" : "@"}${name.name}`, safe, edits: annotationRemovals(text, [annotation]) };
}

/** A line comment keeps its line break. */
export function commentsIn(text: string, annotation: Annotation): string[] {
  const written = text.slice(annotation.start, annotation.end);
  if (!written.includes("/")) return [];
  return parse(written, { comments: true }).comments.map(({ type, start, end }) =>
    written.slice(start, type === "LineComment" ? afterLineBreak(written, end) : end),
  );
}
