import type { Annotation, ExportDeclaration, Node } from "./ast/index.js";

/** Beside the tree, which has no links upwards. */
const beforeExport = new WeakMap<Node, readonly Annotation[]>();

export function noteExport({ declaration, annotations }: ExportDeclaration): void {
  if (declaration && annotations.length > 0) beforeExport.set(declaration, annotations);
}

/**
 * All annotations that are written on a node, in the order of the text. Those before an `export` count for what it
 * declares, and not for the `export`, so a walk meets each annotation once.
 */
export function writtenAnnotations(node: Node): Annotation[] {
  if (!("annotations" in node) || (node.type === "ExportDeclaration" && node.declaration)) return [];
  return [...(beforeExport.get(node) ?? []), ...node.annotations];
}
