import { addToGroup, createElement, treeOf, type Element, type Module } from "@n4lint/model";
import { walk, type Node } from "@n4lint/parser";

/** The kinds of which a summary has only some, mostly those with an annotation. */
export const PLAIN_KINDS = ["VariableStatement", "Variable", "Parameter", "Property", "PropertySpread"] as const;

function isOfPlainKind(node: Node): node is Extract<Node, { type: (typeof PLAIN_KINDS)[number] }> {
  // The `{ a, b }` of `const { a, b } = c` is no variable itself.
  const isPattern = node.type === "Variable" && node.target.type !== "Identifier";
  return !isPattern && PLAIN_KINDS.some((kind) => kind === node.type);
}

/** The nodes of a module's elements, and the elements that its summary leaves out. */
export class ModuleNodes {
  /** All of the `PLAIN_KINDS`, in the order of the text. */
  readonly plain = new Map<Node, Element>();
  readonly #nodes = new Map<Element, Node>();
  readonly #literals = new Map<Element, Element[]>();

  constructor(module: Module) {
    const byStart = new Map<number, Element[]>();
    const variables = module.elements.flatMap((one) => ("values" in one ? [...one.values.values()] : []));
    for (const one of [...module.elements, ...variables]) addToGroup(byStart, one.start, one);
    const around: Element[] = [];
    walk(treeOf(module).root, {
      enter: (node, parent) => {
        let element = byStart
          .get(node.start)
          ?.find(({ kind }) => node.type === kind || node.type === `${kind}Declaration`);
        if (isOfPlainKind(node)) this.plain.set(node, (element ??= createElement(node, parent, around.at(-1), module)));
        if (!element) return true;
        this.#nodes.set(element, node);
        around.push(element);
        const owner = element;
        if (node.type === "EnumDeclaration")
          this.#literals.set(
            owner,
            node.literals.map((one) => this.#literal(one, owner)),
          );
        return true;
      },
      leave: (node) => void (this.#nodes.get(around.at(-1)!) === node && around.pop()),
    });
  }

  nodeOf(element: Element): Node | undefined {
    return this.#nodes.get(element);
  }

  literalsOf(element: Element): readonly Element[] {
    return this.#literals.get(element) ?? [];
  }

  /** The model has no kind for it, so it is a property whose parent is an enum. */
  #literal(node: Extract<Node, { type: "EnumLiteral" }>, parent: Element): Element {
    const { start, end, name } = node;
    const bare = { annotations: [], modifiers: [], typeParameters: [], acceptsAnnotations: false };
    const element: Element = {
      kind: "Property",
      module: parent.module,
      parent,
      start,
      end,
      name: name.name,
      nameSpan: name,
      ...bare,
    };
    this.#nodes.set(element, node);
    return element;
  }
}
