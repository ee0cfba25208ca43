import {
  parse,
  walk,
  type Binding,
  type FieldDeclaration,
  type Identifier,
  type Node,
  type Script,
  type Span,
} from "@n4lint/parser";
import { spend } from "../effort.js";
import type { Element, Module } from "../elements.js";
import { firstWhere } from "../search.js";
import { isBarePrimitive } from "../types/primitives.js";
import { isReference } from "./expressions.js";

/** What a function, block or class declares. The variables of a script or namespace are among its elements instead. */
export interface Scope {
  readonly outer: Scope | undefined;
  names: Map<string, Binding | Element>;
  /** The innermost element, from which the names of types are resolved. */
  readonly element: Element;
  /** The innermost function, field or script. */
  readonly body: Node;
}

/** Where a node stands. For a function or class, the scope is its own. */
interface Link {
  readonly parent: Node;
  readonly scope: Scope;
}

/** Most scopes declare nothing, and share this. */
const NO_NAMES: Scope["names"] = new Map();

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
const BODIES = new Set<Node["type"]>([
  "FunctionDeclaration",
  "FunctionExpression",
  "ArrowFunction",
  "FieldDeclaration",
  "MethodDeclaration",
  "GetterDeclaration",
  "SetterDeclaration",
  "PropertyMethod",
  "PropertyGetter",
  "PropertySetter",
]);
const IN_PATTERN = new Set<Node["type"]>(["ArrayPattern", "ObjectPattern", "PatternProperty", "Variable"]);
const WITH_SCOPE = new Set([...BLOCKS, ...CONTAINERS, ...BODIES]);
/** Elements without a scope. The script of `class A {}` starts where the class does, and must not be taken for it. */
const WITHOUT_SCOPE = new Set<Element["kind"]>([
  "Script",
  "Import",
  "Export",
  "VariableStatement",
  "Variable",
  "Parameter",
  "Property",
  "PropertySpread",
]);

export function isBody(node: Node): boolean {
  return BODIES.has(node.type);
}

/**
 * A module's syntax tree with its parents and scopes. A function or member is linked only when something in it is asked
 * about.
 */
export class Tree {
  readonly module: Module;
  readonly root: Script;
  readonly #links = new Map<Node, Link>();
  /** That of the script, once the outline is linked. */
  #topScope: Scope | undefined;
  readonly #elements = new Map<number, Element>();
  /** Variables, parameters and members, by where their names start. */
  readonly #declarations = new Map<number, Node>();
  /** The outermost functions and members, in the order of the text. */
  readonly #bodies: { readonly node: Node; isLinked: boolean }[] = [];

  /** Without `root`, the module is parsed again. */
  constructor(module: Module, root = parse(module.text, { profile: module.profile }).tree) {
    this.module = module;
    this.root = root;
  }

  /** Where the first statement starts. */
  get bodyStart(): number {
    return this.root.body[0]?.start ?? this.module.text.length;
  }

  /** The `@Promisify` expressions. */
  promisified(): Span[] {
    const found: Span[] = [];
    walk(this.root, ({ type, start, end }) => void (type === "PromisifyExpression" && found.push({ start, end })));
    return found;
  }

  /** Absent for the script, for literals, for types such as `int`, and for the names that read no variable. */
  parentOf(node: Node): Node | undefined {
    return this.#linkOf(node)?.parent;
  }

  /** Visits all that have a parent, in the order of the text. */
  forEachNode(visit: (node: Node, parent: Node) => void): void {
    // Bodies that were linked on demand stand in the order of that demand.
    if (this.#bodies.length > 0) this.#unlink();
    this.#linkOutline(true);
    this.#links.forEach(({ parent }, node) => visit(node, parent));
  }

  /** The scope that a node stands in. For a function or class, that is its own. */
  scopeOf(node: Node): Scope {
    return this.#linkOf(node)?.scope ?? this.#topScope!;
  }

  /** The element that summarises a class, member or function. */
  elementOf(node: Node): Element | undefined {
    this.#linkOutline();
    const hasOne = (isBody(node) && node.type !== "ArrowFunction") || CONTAINERS.has(node.type);
    return hasOne ? this.#elements.get(node.start) : undefined;
  }

  /** The variable, parameter or member whose name starts there, unless it is a field with nothing but that name. */
  declarationAt(offset: number): Node | undefined {
    this.#linkAround(offset);
    return this.#declarations.get(offset);
  }

  /** The local variable, parameter or function that a name means, if it means one. */
  lookUp(identifier: Identifier): Binding | Element | undefined {
    for (let scope: Scope | undefined = this.scopeOf(identifier); scope; scope = scope.outer) {
      const found = scope.names.get(identifier.name);
      if (found) return found;
    }
    return undefined;
  }

  #linkOf(node: Node): Link | undefined {
    const link = this.#links.get(node);
    if (!link) this.#linkAround(node.start);
    return link ?? this.#links.get(node);
  }

  #linkOutline(withBodies = false): void {
    if (this.#topScope) return;
    const { elements, script } = this.module;
    for (const element of elements) if (!WITHOUT_SCOPE.has(element.kind)) this.#elements.set(element.start, element);
    this.#topScope = { outer: undefined, names: NO_NAMES, element: script, body: this.root };
    this.#link(this.root, this.#topScope, withBodies);
  }

  #linkAround(offset: number): void {
    this.#linkOutline();
    const body = this.#bodies[firstWhere(this.#bodies, ({ node }) => node.end > offset)];
    if (!body || body.isLinked || body.node.start > offset) return;
    body.isLinked = true;
    this.#link(body.node, this.scopeOf(body.node), true);
  }

  #link(start: Node, outermost: Scope, withBodies: boolean): void {
    try {
      this.#linkBelow(start, outermost, withBodies);
    } catch (error) {
      // The limit on work has ended one file's check, but another may still ask for this tree.
      this.#unlink();
      throw error;
    }
  }

  #unlink(): void {
    this.#links.clear();
    this.#topScope = undefined;
    this.#bodies.length = 0;
  }

  #linkBelow(start: Node, outermost: Scope, withBodies: boolean): void {
    let scope = outermost;
    const opened: Node[] = [];
    walk(start, {
      enter: (node, parent) => {
        if (!parent) return true;
        const { type } = node;
        if (type === "Literal" || (type === "Identifier" && !isReference(node, parent))) return false;
        if (type === "TypeReference" && isBarePrimitive(node)) return false;
        spend("item");
        if (!WITH_SCOPE.has(type) || (type === "FieldDeclaration" && isBareField(node))) {
          this.#links.set(node, { parent, scope });
          if (type === "Variable" || type === "Parameter") this.#noteBinding(node, parent, scope);
          if (type === "TypeReference") return node.typeArguments.length + node.members.length > 0;
          return type !== "Identifier" && type !== "FieldDeclaration";
        }
        const element = this.elementOf(node) ?? scope.element;
        const inner: Scope = { outer: scope, names: NO_NAMES, element, body: isBody(node) ? node : scope.body };
        this.#links.set(node, { parent, scope: inner });
        if ("key" in node) this.#declarations.set((node.key ?? node).start, node);
        if (type === "FunctionDeclaration" && node.name)
          declare(scope.body === this.root ? scope : hoisted(scope), node.name.name, element);
        if (type === "FunctionExpression" && node.name) declare(inner, node.name.name, element);
        if (isBody(node) && !withBodies) {
          this.#bodies.push({ node, isLinked: false });
          return false;
        }
        opened.push(node);
        scope = inner;
        return true;
      },
      leave: (node) => {
        if (opened[opened.length - 1] !== node) return;
        opened.pop();
        scope = scope.outer!;
      },
    });
  }

  #noteBinding(node: Binding, parent: Node, scope: Scope): void {
    const { target } = node;
    if (target.type !== "Identifier") return;
    this.#declarations.set(target.start, node);
    const owner = this.statementOf(parent);
    declare(owner.type === "VariableStatement" && owner.keyword === "var" ? hoisted(scope) : scope, target.name, node);
  }

  /** What holds a variable, beyond the patterns that it stands in. */
  statementOf(part: Node): Node {
    while (IN_PATTERN.has(part.type)) part = this.parentOf(part)!;
    return part;
  }
}

const isTopLevel = ({ outer, element }: Scope): boolean =>
  !outer || (element.kind === "Namespace" && outer.element !== element);

/** As `a` in `class A { a }`, which holds nothing that would need a scope. */
function isBareField({ annotations, key, declaredType, initializer }: FieldDeclaration): boolean {
  return annotations.length === 0 && key.type !== "ComputedName" && !declaredType && !initializer;
}

function hoisted(scope: Scope): Scope {
  while (scope.outer?.body === scope.body && !isTopLevel(scope)) scope = scope.outer;
  return scope;
}

/** Of two declarations of one name, the first counts. */
function declare(scope: Scope, name: string, declaration: Binding | Element): void {
  if (isTopLevel(scope) || scope.names.has(name)) return;
  if (scope.names === NO_NAMES) scope.names = new Map();
  scope.names.set(name, declaration);
}
