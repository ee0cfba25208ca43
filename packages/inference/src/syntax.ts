import { spend, type Element, type Module } from "@n4lint/model";
import { isReference, withoutParentheses } from "@n4lint/model/internal";
import {
  parse,
  walk,
  type Binding,
  type BinaryExpression,
  type Identifier,
  type Node,
  type Script,
} from "@n4lint/parser";

/** What a function or block declares. */
export interface Block {
  readonly outer: Block | undefined;
  names: Map<string, Binding | Element | "unknown"> | undefined;
  /** The innermost element, from which the names of types are resolved. */
  readonly element: Element;
  /** The innermost function, member or script. */
  readonly body: Body;
}

interface Body {
  readonly node: Node;
  /** By variable, its `instanceof` tests and the assignments to it. */
  guards?: Map<string, BinaryExpression[]>;
  assignments?: Map<string, Node[]>;
}

const BLOCKS = new Set<Node["type"]>([
  "BlockStatement",
  "ForStatement",
  "ForInStatement",
  "ForOfStatement",
  "SwitchStatement",
  "CatchClause",
]);
const CONTAINERS = new Set<Node["type"]>([
  "ClassDeclaration",
  "ClassExpression",
  "InterfaceDeclaration",
  "NamespaceDeclaration",
  "TypeAliasDeclaration",
]);
/** A name directly inside these is no variable. */
const NAMING = new Set<Node["type"]>([
  "TypeReference",
  "TypeParameter",
  "FunctionTypeParameter",
  "StructuralMember",
  "Annotation",
  "ImportSpecifier",
]);
/** These may start where a class or function does, and are never asked for. */
const NO_NODE = new Set<Element["kind"]>([
  "Script",
  "Import",
  "Export",
  "VariableStatement",
  "Variable",
  "Parameter",
  "Property",
  "PropertySpread",
]);

/** A module's syntax tree with its parents and scopes. Summaries keep no tree, so it is parsed again. */
export class Syntax {
  readonly module: Module;
  readonly tree: Script;
  /** How many nodes the tree has. */
  size = 0;
  readonly #parents = new Map<Node, Node>();
  readonly #blocks = new Map<Node, Block>();
  readonly #elements = new Map<number, Element>();
  /** Variables, parameters and fields, by where their names start. */
  readonly #declarations = new Map<number, Node>();

  constructor(module: Module) {
    this.module = module;
    this.tree = parse(module.text, { profile: module.profile }).tree;
    for (const element of module.elements) if (!NO_NODE.has(element.kind)) this.#elements.set(element.start, element);
    let block: Block = { outer: undefined, names: undefined, element: module.script, body: { node: this.tree } };
    const opened: Node[] = [];
    walk(this.tree, {
      enter: (node, parent) => {
        spend("node");
        this.size++;
        if (node.type === "Literal") return false;
        if (node.type === "Identifier" && (NAMING.has(parent!.type) || !isReference(node, parent!))) return false;
        if (parent) this.#parents.set(node, parent);
        this.#note(node, parent, block);
        const isBody = "signature" in node || node.type === "FieldDeclaration";
        if (isBody || BLOCKS.has(node.type) || CONTAINERS.has(node.type)) {
          block = {
            outer: block,
            names: undefined,
            element: this.elementOf(node) ?? block.element,
            body: isBody ? { node } : block.body,
          };
          opened.push(node);
          this.#blocks.set(node, block);
          if (node.type === "FunctionExpression" && node.name) declare(block, node.name.name, block.element);
          if (node.type === "ClassExpression" && node.name) declare(block, node.name.name, "unknown");
        }
        // A name may lie at the bottom of a very long sum, so it does not climb to its block.
        if (node.type === "Identifier" || node.type === "ThisExpression" || !parent) this.#blocks.set(node, block);
        return node.type !== "Identifier";
      },
      leave: (node) => {
        if (opened.at(-1) === node) [, block] = [opened.pop(), block.outer!];
      },
    });
  }

  /** Visits parents first. It leaves out the script, literals, and the names that read no variable. */
  forEachNode(visit: (node: Node, parent: Node) => void): void {
    this.#parents.forEach((parent, node) => visit(node, parent));
  }

  parentOf(node: Node): Node | undefined {
    return this.#parents.get(node);
  }

  /** The scope that a name, `this`, a type or a function stands in. For a function, that is its own. */
  blockOf(node: Node): Block {
    for (let current = node; ; current = this.#parents.get(current)!) {
      spend("item");
      const block = this.#blocks.get(current);
      if (block) return block;
    }
  }

  /** The element that summarises a class, member or function. */
  elementOf(node: Node): Element | undefined {
    const hasOne =
      ("signature" in node && node.type !== "ArrowFunction") ||
      node.type === "FieldDeclaration" ||
      CONTAINERS.has(node.type);
    return hasOne ? this.#elements.get(node.start) : undefined;
  }

  /** The variable, parameter or field whose name starts there. */
  declarationAt(offset: number): Node | undefined {
    return this.#declarations.get(offset);
  }

  /** The variable, parameter or local function that a name means. Absent for classes, imports and globals. */
  lookUp(identifier: Identifier): Binding | Element | "unknown" | undefined {
    for (let block: Block | undefined = this.blockOf(identifier); block; block = block.outer) {
      spend("item");
      const found = block.names?.get(identifier.name);
      if (found) return found;
    }
    return undefined;
  }

  #note(node: Node, parent: Node | undefined, block: Block): void {
    if (node.type === "FieldDeclaration") {
      this.#declarations.set(node.key.start, node);
    } else if ((node.type === "Variable" || node.type === "Parameter") && node.target.type === "Identifier") {
      this.#declarations.set(node.target.start, node);
      let owner = parent!;
      while (/Pattern|^Variable$/.test(owner.type)) owner = this.#parents.get(owner)!;
      const isVar = owner.type === "VariableStatement" && owner.keyword === "var";
      declare(isVar ? outermostOf(block) : block, node.target.name, node);
    } else if (node.type === "FunctionDeclaration" && node.name && block.body.node !== this.tree) {
      declare(outermostOf(block), node.name.name, this.elementOf(node) ?? "unknown");
    } else if (node.type === "BinaryExpression" && node.operator === "instanceof") {
      const subject = withoutParentheses(node.left);
      if (subject.type === "Identifier")
        addTo((block.body.guards ??= new Map<string, BinaryExpression[]>()), subject.name, node);
    } else if (node.type === "AssignmentExpression" && node.left.type === "Identifier") {
      addTo((block.body.assignments ??= new Map<string, Node[]>()), node.left.name, node);
    }
  }
}

function outermostOf(block: Block): Block {
  while (block.outer?.body === block.body && block.element.kind !== "Namespace") block = block.outer;
  return block;
}

/** Of two declarations of one name, the first counts. */
function declare(block: Block, name: string, declaration: Binding | Element | "unknown"): void {
  if (!(block.names ??= new Map()).has(name)) block.names.set(name, declaration);
}

function addTo<T>(lists: Map<string, T[]>, name: string, item: T): void {
  if (!lists.get(name)?.push(item)) lists.set(name, [item]);
}
