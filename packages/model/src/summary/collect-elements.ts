import {
  walk,
  type Binding,
  type Expression,
  type Member as MemberNode,
  type Node,
  type Visitor,
} from "@n4lint/parser";
import {
  isClassifier,
  type Classifier,
  type Element,
  type Module,
  type NamespaceElement,
  type Value,
} from "../elements.js";
import { isConstructor, isPolyfill } from "../traits.js";
import type { Tree } from "../tree/tree.js";
import { createElement, createMember, type AnnotatedNode } from "./create-element.js";
import { thisMember, toValue } from "./values.js";

/** Lists the elements of the tree's module, in the order of the text. */
export function collectElements(tree: Tree, into: Element[]): void {
  new Collector(tree.module, tree, into).collect([tree.root]);
}

/** Lists the elements in a part of an outline: its script, or else statements or members of `owner`. */
export function collectPart(nodes: readonly Node[], module: Module, owner?: Element): Element[] {
  const elements: Element[] = [];
  new Collector(module, undefined, elements).collect(nodes, owner);
  return elements;
}

/** What is in force inside a node. A node that changes none of it shares the frame around it. */
interface Frame {
  readonly node: Node | undefined;
  readonly outer: Frame | undefined;
  readonly element: Element;
  /** Where a declaration would be local to. */
  readonly local: "block" | "function" | "arrow" | undefined;
}

/** An expression whose value goes into `holder[key]`. A closure for each would fill the heap on a dense file. */
interface Deferred {
  readonly expression: Expression;
  readonly site: Frame;
  readonly holder: Partial<Record<Deferred["key"], Value | undefined>>;
  readonly key: "computedName" | "initializer" | "constant";
}

class Collector implements Visitor {
  readonly #module: Module;
  readonly #tree: Tree | undefined;
  readonly #elements: Element[];
  #frame!: Frame;
  /** Values wait until all elements are there, since the `f` of `const a = f` may be declared further down. */
  readonly #deferred: Deferred[] = [];

  constructor(module: Module, tree: Tree | undefined, elements: Element[]) {
    this.#module = module;
    this.#tree = tree;
    this.#elements = elements;
  }

  collect(nodes: readonly Node[], owner?: Element): void {
    if (owner) this.#frame = { node: undefined, outer: undefined, element: owner, local: undefined };
    for (const node of nodes) walk(node, this);
    this.#finish();
  }

  enter(node: Node, parent: Node | undefined): boolean {
    switch (node.type) {
      // Nothing inside these is annotated.
      case "Identifier":
      case "Literal":
      case "TypeReference":
      case "FunctionType":
      case "ThisType":
      case "TypeParameter":
      case "Annotation":
      case "ImportSpecifier":
        return false;
      case "BlockStatement":
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement":
      case "SwitchStatement":
        if (!this.#frame.local) this.#push(node, this.#frame.element, "block");
        break;
      case "ArrowFunction":
        this.#push(node, this.#frame.element, "arrow");
        break;
      case "ReturnStatement": {
        const { element, local } = this.#frame;
        if (node.argument && local !== "arrow" && "returnsValue" in element) element.returnsValue = true;
        break;
      }
      case "AssignmentExpression":
        this.#noteAssignment(node.left, node.operator);
        break;
      case "VariableStatement": {
        const { local } = this.#frame;
        if (node.annotations.length > 0 || !local) this.#enterElement(node, parent);
        if (!local || (local === "block" && node.keyword === "var"))
          for (const variable of node.variables) this.#declare(variable, node.keyword === "const");
        break;
      }
      case "Variable":
      case "Parameter":
      case "Property":
      case "PropertySpread":
        if (node.annotations.length > 0) this.#enterElement(node, parent);
        break;
      case "FieldDeclaration":
      case "MethodDeclaration":
      case "GetterDeclaration":
      case "SetterDeclaration":
        this.#enterMember(node);
        break;
      case "Script":
      case "ImportDeclaration":
      case "ExportDeclaration":
      case "ClassDeclaration":
      case "ClassExpression":
      case "InterfaceDeclaration":
      case "EnumDeclaration":
      case "TypeAliasDeclaration":
      case "NamespaceDeclaration":
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "PropertyMethod":
      case "PropertyGetter":
      case "PropertySetter":
        this.#enterElement(node, parent);
    }
    return true;
  }

  leave(node: Node): void {
    if (this.#frame.node === node) this.#frame = this.#frame.outer!;
  }

  #finish(): void {
    for (const { expression, site, holder, key } of this.#deferred) {
      const needsTree = site.outer!.local !== undefined || expression.type === "FunctionExpression";
      holder[key] = toValue(expression, { element: site.element, tree: needsTree ? this.#tree : undefined });
    }
  }

  #push(node: Node, element: Element, local: Frame["local"]): void {
    this.#frame = { node, outer: this.#frame, element, local };
  }

  #later(expression: Expression, holder: Deferred["holder"], key: Deferred["key"]): void {
    this.#deferred.push({ expression, site: this.#frame, holder, key });
  }

  #enterElement(node: AnnotatedNode, parentNode: Node | undefined): void {
    const outer = this.#frame as Frame | undefined;
    const element = createElement(node, parentNode, outer?.element, this.#module);
    this.#elements.push(element);
    if (parentNode?.type === "ExportDeclaration" && parentNode.declaration === node && outer?.element.kind === "Export")
      outer.element.declaration = element;
    if (node.type.endsWith("Declaration") && !outer!.local) this.#register(element);
    this.#push(node, element, "signature" in node ? "function" : outer?.local);
  }

  #enterMember(node: MemberNode): void {
    const member = createMember(node, this.#frame.element as Classifier);
    this.#elements.push(member);
    member.parent.members.push(member);
    this.#push(node, member, "function");
    if (node.key?.type === "ComputedName") this.#later(node.key.expression, member, "computedName");
    if (node.type === "FieldDeclaration" && node.initializer) this.#later(node.initializer, member, "initializer");
  }

  /** Makes a declaration findable by name. In `@Polyfill class A extends A`, the name `A` keeps meaning the filled type. */
  #register(element: Element): void {
    const { kind, name = "default" } = element;
    if (kind === "Import" || kind === "Export" || (isClassifier(element) && isPolyfill(element))) return;
    const { types, values } = this.#container();
    if (kind !== "Function") keepFirst(types, name, element);
    if (kind !== "TypeAlias") keepFirst(values, name, element);
  }

  #container(): NamespaceElement {
    let element = this.#frame.element;
    while (element.kind !== "Script" && element.kind !== "Namespace") element = element.parent!;
    return element;
  }

  #declare(binding: Binding, isConstant: boolean): void {
    const { target } = binding;
    if (target.type !== "Identifier") {
      const parts = target.type === "ArrayPattern" ? target.elements : target.properties.map(({ value }) => value);
      for (const part of parts) if (part) this.#declare(part, false);
      return;
    }
    const element = createElement(binding, undefined, this.#frame.element, this.#module);
    keepFirst(this.#container().values, target.name, element);
    if (isConstant && binding.initializer && element.kind === "Variable")
      this.#later(binding.initializer, element, "constant");
  }

  #noteAssignment(left: Expression, operator: string): void {
    if (left.type !== "MemberExpression" || left.object.type !== "ThisExpression") return;
    const member = thisMember(this.#frame.element);
    if (!member || !isConstructor(member)) return;
    const { name, start, end } = left.property;
    (member.assignments ??= []).push({ start, end, name, direct: operator === "=" && this.#frame.local !== "arrow" });
  }
}

/** Of two declarations of one name, the first in the text counts. The parts of an outline come in any order. */
function keepFirst(declared: Map<string, Element>, name: string, element: Element): void {
  const other = declared.get(name);
  if (!other || element.start < other.start) declared.set(name, element);
}
