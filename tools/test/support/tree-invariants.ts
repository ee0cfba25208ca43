import { parse, walk } from "@n4lint/parser";

/** Parses the text, and describes the first range that is out of bounds or not inside its parent's. */
export function brokenInvariant(text: string): string | undefined {
  const { tree, errors } = parse(text);
  const stray = errors.find(({ start, end }) => start < 0 || start > end || end > text.length);
  let broken = stray && `the error "${stray.message}" is at ${stray.start}-${stray.end}`;
  walk(tree, {
    enter(node, parent = tree) {
      if (parent.start <= node.start && node.start <= node.end && node.end <= parent.end) return;
      broken ??= `${node.type} ${node.start}-${node.end} is not inside ${parent.type} ${parent.start}-${parent.end}`;
    },
  });
  return broken;
}
