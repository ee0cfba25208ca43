import type { Edit, Span } from "@n4lint/diagnostics";
import { parse, walk, type Node, type ParseError } from "@n4lint/parser";
import type { Profile } from "@n4lint/spec";
import { isBroken } from "./edits.js";

/** Why the text may not become `after`, if it may not. `edits` lead there, in the order of the text. */
export type EditGuard = (after: string, edits?: readonly Edit[]) => string | undefined;

/**
 * An edit may change annotations, and remove or insert whole nodes. All else must keep its shape: without its annotation,
 * `return @This(A) ⏎ function () {}` would be a bare `return`.
 */
export function guardFor(text: string, profile: Profile): EditGuard {
  const before = parse(text, { profile });
  return (after, edits = []) => {
    const { tree, errors } = parse(after, { profile });
    if (countBreaks(errors) > countBreaks(before.errors)) return "would add a syntax error";
    return shapeOf(before.tree, edits) === shapeOf(tree, insertedBy(edits)) ? undefined : "would alter other code";
  };
}

const countBreaks = (errors: readonly ParseError[]): number => errors.filter((one) => isBroken([one])).length;

function insertedBy(edits: readonly Edit[]): Span[] {
  let shift = 0;
  return edits.map(({ start, end, text }) => {
    const inserted = { start: start + shift, end: start + shift + text.length };
    shift += text.length - (end - start);
    return inserted;
  });
}

/** The tree's nodes and names in brackets, without annotations and without the nodes inside the sorted `spans`. */
function shapeOf(root: Node, spans: readonly Span[]): string {
  let [shape, index] = ["", 0];
  walk(root, {
    enter: (node) => {
      while (index < spans.length && spans[index]!.end <= node.start) index++;
      const span = node === root ? undefined : spans[index];
      if (node.type === "Annotation" || (span && span.start <= node.start && node.end <= span.end)) return false;
      shape += `(${node.type === "Identifier" ? node.name : node.type}`;
      return true;
    },
    leave: () => void (shape += ")"),
  });
  return shape;
}
