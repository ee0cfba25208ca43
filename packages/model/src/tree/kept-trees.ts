import { isMember, type Element, type Module } from "../elements.js";
import { Tree } from "./tree.js";

/** In characters. A tree takes some twenty times the memory of its text, so only the latest are kept. */
const MAX_KEPT_TEXT = 2_000_000;

const trees = new Map<Module, Tree>();
let keptText = 0;

export function keepTree(tree: Tree): Tree {
  keptText += tree.module.text.length;
  for (const oldest of trees.keys()) {
    if (keptText <= MAX_KEPT_TEXT) break;
    dropTree(oldest);
  }
  trees.set(tree.module, tree);
  return tree;
}

export function dropTree(module: Module): void {
  if (trees.delete(module)) keptText -= module.text.length;
}

/** Drops the tree of a module that has been checked, unless another module may need a type that is inferred from it. */
export function releaseTree(module: Module): void {
  const values = module.declarations.flatMap((one) => ("values" in one ? [...one.values.values()] : []));
  if (!values.some(hasInferredType) && !module.elements.some((one) => isMember(one) && hasInferredType(one)))
    dropTree(module);
}

function hasInferredType(element: Element): boolean {
  if (element.kind === "Variable") return !element.declaredType;
  if (element.kind === "Field")
    return !element.declaredType && (element.initializer?.kind ?? "constant") !== "constant";
  return "parameters" in element && element.parameters.some(({ optional, declaredType }) => optional && !declaredType);
}

/** The tree that the module was summarised from, or else a new one. */
export function treeOf(module: Module): Tree {
  return trees.get(module) ?? keepTree(new Tree(module));
}
