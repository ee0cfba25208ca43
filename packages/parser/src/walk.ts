import type { Node } from "./ast/index.js";
import { CHILD_KEYS } from "./children.js";

export interface Visitor {
  /** Returning `false` skips the node's children and its `leave`. */
  enter?(node: Node, parent: Node | undefined): boolean | void;
  leave?(node: Node, parent: Node | undefined): void;
}

/**
 * Visits every node of a tree, or of the result of a parse, parents first. A function stands for `enter`.
 * It uses no recursion, since a long sum or call chain is a very deep tree.
 */
export function walk(
  from: Node | { readonly tree: Node | undefined },
  given: Visitor | Required<Visitor>["enter"],
): void {
  const root = "type" in from ? from : from.tree;
  const visitor: Visitor = typeof given === "function" ? { enter: given } : given;
  // `undefined` in `pending` marks where the children of the last node of `path` end.
  const pending: (Node | undefined)[] = root ? [root] : [];
  const path: Node[] = [];
  let parent: Node | undefined;
  while (pending.length > 0) {
    const node = pending.pop();
    if (node === undefined) {
      const finished = parent!;
      parent = path.pop();
      visitor.leave?.(finished, parent);
    } else if (visitor.enter?.(node, parent) !== false) {
      if (parent) path.push(parent);
      parent = node;
      pending.push(undefined);
      pushChildren(node, pending);
    }
  }
}

type Child = Node | undefined;

/** The last comes first, so that they leave the stack in the order of the text. */
function pushChildren(node: Node, pending: Child[]): void {
  const keys: readonly string[] = CHILD_KEYS[node.type];
  for (let at = keys.length - 1; at >= 0; at--) {
    const held = (node as unknown as Record<string, Child | Child[]>)[keys[at]!];
    if (!Array.isArray(held)) {
      if (held) pending.push(held);
    } else {
      for (let index = held.length - 1; index >= 0; index--) if (held[index]) pending.push(held[index]);
    }
  }
}
