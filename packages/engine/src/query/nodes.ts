import { addToGroup, createElement, treeOf, type Element, type Module } from "@n4lint/model";
import { walk, type Binding, type Node } from "@n4lint/parser";

/** The nodes of a module's elements, and the elements that its summary leaves out: plain parameters and enum literals. */
export class ModuleNodes {
  /** In the order of the text. */
  readonly parameters = new Map<Binding, Element>();
  readonly #nodes = new Map<Element, Node>();
  readonly #literals = new Map<Element, Element[]>();

  constructor(module: Module) {
    const tree = treeOf(module);
    const byStart = new Map<number, Element[]>();
    for (const one of module.elements) addToGroup(byStart, one.start, one);
    walk(tree.root, (node) => {
      let element = byStart
        .get(node.start)
        ?.find(({ kind }) => node.type === kind || node.type === `${kind}Declaration`);
      if (node.type === "Parameter")
        this.parameters.set(node, (element ??= createElement(node, undefined, tree.scopeOf(node).element, module)));
      if (element) this.#nodes.set(element, node);
      if (element && node.type === "EnumDeclaration")
        this.#literals.set(
          element,
          node.literals.map((one) => this.#literal(one, element)),
        );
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
