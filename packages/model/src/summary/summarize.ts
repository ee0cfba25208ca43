import {
  parse,
  walk,
  type Binding,
  type Expression,
  type Identifier,
  type Member as MemberNode,
  type Node,
  type Span,
  type Visitor,
} from "@n4lint/parser";
import type { Profile } from "@n4lint/spec";
import {
  isClassifier,
  type Classifier,
  type Element,
  type Module,
  type NamespaceElement,
  type SourceKind,
  type Value,
} from "../elements.js";
import { NOWHERE, type ModulePlace } from "../project.js";
import { isConstructor, isPolyfill } from "../traits.js";
import { createElement, createMember, type AnnotatedNode } from "./create-element.js";
import { collectLinks } from "./links.js";
import { Scope } from "./scope.js";
import { isReference, propertyNameOf, thisMember, toValue, withoutParentheses } from "./values.js";

export interface SummarizeOptions {
  readonly kind?: SourceKind | undefined;
  readonly profile?: Profile | undefined;
  readonly place?: ModulePlace | undefined;
  readonly maxTokens?: number | undefined;
}

/** Parses a file and keeps its elements, imports, exports and uses of names. */
export function summarize(text: string, options: SummarizeOptions = {}): Module {
  const { kind = "n4js", profile = "compiler", place = NOWHERE, maxTokens } = options;
  const { tree, errors } = parse(text, { profile, maxTokens });
  const module = {
    text,
    kind,
    profile,
    place,
    syntaxErrors: errors,
    elements: [] as Element[],
    // The script and the module refer to each other, so this is set after the walk.
    script: undefined as never as NamespaceElement,
    imports: new Map(),
    exports: new Map(),
    reexports: [],
    bodyStart: tree.body[0]?.start ?? text.length,
    looseStatements: [],
    nameUses: [],
    instantiations: [],
    promisified: [],
    accessed: new Set<string>(),
    assigned: new Set<string>(),
  } satisfies Module;
  collectLinks(tree, module);
  const summarizer = new Summarizer(module);
  walk(tree, summarizer);
  module.script = module.elements[0] as NamespaceElement;
  summarizer.finish();
  return module;
}

/** What is in force inside a node. A node that changes none of it shares the frame around it. */
interface Frame {
  readonly node: Node;
  readonly outer: Frame | undefined;
  readonly element: Element;
  readonly scope: Scope | undefined;
  readonly inArrow: boolean;
}

interface Reference {
  readonly identifier: Identifier;
  readonly frame: Frame;
  readonly property: string | undefined;
}

/** An expression whose value goes into `holder[key]`. A closure for each would fill the heap on a dense file. */
interface Deferred {
  readonly expression: Expression;
  readonly site: Frame;
  readonly holder: Partial<Record<Deferred["key"], Value | undefined>>;
  readonly key: "callee" | "computedName" | "initializer" | "constant";
}

class Summarizer implements Visitor {
  readonly #module: Module;
  #frame!: Frame;
  readonly #references: Reference[] = [];
  /** These have to wait until every scope is complete. */
  readonly #deferred: Deferred[] = [];
  readonly #anonymousFunctions = new Map<Node, Element>();
  #accessed: { object: Expression; property: string } | undefined;

  constructor(module: Module) {
    this.#module = module;
  }

  enter(node: Node, parent: Node | undefined): boolean {
    switch (node.type) {
      case "Identifier":
        // A name that is local already stays so, whatever is declared later.
        if (isReference(node, parent!) && !this.#frame.scope?.find(node.name)) {
          const property = this.#accessed?.object === node ? this.#accessed.property : undefined;
          this.#references.push({ identifier: node, frame: this.#frame, property });
        }
        return false;
      // Nothing inside these is annotated or reads a variable.
      case "Literal":
      case "TypeReference":
      case "FunctionType":
      case "ThisType":
      case "TypeParameter":
      case "Annotation":
      case "ImportSpecifier":
        return false;
      case "MemberExpression":
        this.#accessed = { object: withoutParentheses(node.object), property: node.property.name };
        this.#module.accessed.add(node.property.name);
        return true;
      case "IndexExpression":
      case "PatternProperty":
        this.#noteProperty(this.#module.accessed, node);
        return true;
      case "UnaryExpression":
        if (node.operator === "++" || node.operator === "--")
          this.#noteProperty(this.#module.assigned, withoutParentheses(node.argument));
        return true;
      case "BlockStatement":
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement":
      case "SwitchStatement":
      case "CatchClause":
        this.#push(node, this.#frame.element, new Scope(this.#frame.scope, false), this.#frame.inArrow);
        return true;
      case "Variable":
      case "Parameter":
        this.#enterBinding(node, parent!);
        return true;
      case "ArrowFunction":
        this.#push(node, this.#frame.element, new Scope(this.#frame.scope, true), true);
        return true;
      case "ReturnStatement": {
        const { element, inArrow } = this.#frame;
        if (node.argument && !inArrow && "returnsValue" in element) element.returnsValue = true;
        return true;
      }
      case "AssignmentExpression":
        this.#noteAssignment(node.left, node.operator);
        this.#noteProperty(this.#module.assigned, withoutParentheses(node.left));
        if (node.left.type === "ObjectLiteral")
          for (const one of node.left.properties) this.#noteProperty(this.#module.accessed, one);
        return true;
      case "NewExpression":
        this.#noteCallee(this.#module.instantiations, node.callee, node.callee);
        return true;
      case "PromisifyExpression":
        this.#noteCallee(
          this.#module.promisified,
          node,
          node.argument.type === "CallExpression" ? node.argument.callee : undefined,
        );
        return true;
      case "VariableStatement":
        if (node.annotations.length > 0 || !this.#frame.scope) this.#enterElement(node, parent);
        for (const variable of node.variables) this.#declare(variable, node.keyword);
        return true;
      case "Property":
      case "PropertySpread":
        if (node.annotations.length > 0) this.#enterElement(node, parent);
        return true;
      case "ExportSpecifier":
        return parent?.type === "ExportDeclaration" && !parent.source;
      case "FieldDeclaration":
      case "MethodDeclaration":
      case "GetterDeclaration":
      case "SetterDeclaration":
        this.#enterMember(node);
        return true;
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
        return true;
      default:
        return true;
    }
  }

  leave(node: Node): void {
    if (this.#frame.node === node) this.#frame = this.#frame.outer!;
  }

  finish(): void {
    for (const { expression, site, holder, key } of this.#deferred) {
      const element = this.#anonymousFunctions.get(withoutParentheses(expression));
      holder[key] = element ? { kind: "declared", element } : toValue(expression, site);
    }
    const { nameUses, script } = this.#module;
    for (const { identifier, frame, property } of this.#references) {
      const { name, start, end } = identifier;
      if (frame.scope?.find(name)) continue;
      // Only the uses of enums are checked, so a name that the module gives to something else need not be kept.
      if ((script.values.get(name)?.kind ?? "Enum") !== "Enum") continue;
      nameUses.push({ start, end, name, from: frame.element, property });
    }
  }

  #push(node: Node, element: Element, scope: Scope | undefined, inArrow: boolean): void {
    this.#frame = { node, outer: this.#frame, element, scope, inArrow };
  }

  #later(expression: Expression, holder: Deferred["holder"], key: Deferred["key"]): void {
    this.#deferred.push({ expression, site: this.#frame, holder, key });
  }

  #noteCallee(uses: Module["promisified"], { start, end }: Span, written: Expression | undefined): void {
    const use = { start, end, callee: undefined };
    uses.push(use);
    if (written) this.#later(written, use, "callee");
  }

  #enterElement(node: AnnotatedNode, parentNode: Node | undefined): void {
    const outer = this.#frame as Frame | undefined;
    const element = createElement(node, parentNode, outer?.element, this.#module);
    this.#module.elements.push(element);
    if (
      parentNode?.type === "ExportDeclaration" &&
      parentNode.declaration === node &&
      outer?.element.kind === "Export"
    ) {
      outer.element.declaration = element;
    }
    if (node.type.endsWith("Declaration")) this.#register(element);

    if ("signature" in node) this.#push(node, element, new Scope(outer?.scope, true), false);
    else this.#push(node, element, outer?.scope, outer?.inArrow ?? false);

    if (node.type === "FunctionExpression") {
      this.#anonymousFunctions.set(node, element);
      if (node.name) this.#frame.scope!.declare(node.name.name, element);
    }
  }

  #enterMember(node: MemberNode): void {
    const { element, scope } = this.#frame;
    const member = createMember(node, element as Classifier);
    this.#module.elements.push(member);
    member.parent.members.push(member);
    this.#push(node, member, new Scope(scope, true), false);
    if (node.key?.type === "ComputedName") this.#later(node.key.expression, member, "computedName");
    if (node.type === "FieldDeclaration" && node.initializer) this.#later(node.initializer, member, "initializer");
  }

  /** Makes a declaration findable by name. A polyfill's name goes on meaning the filled type. */
  #register(element: Element): void {
    const { kind, name = "default" } = element;
    if (kind === "Import" || kind === "Export" || (isClassifier(element) && isPolyfill(element))) return;
    if (this.#frame.scope) return (this.#frame.scope.functionScope() ?? this.#frame.scope).declare(name, element);
    const { types, values } = this.#container();
    if (kind !== "Function" && !types.has(name)) types.set(name, element);
    if (kind !== "TypeAlias" && !values.has(name)) values.set(name, element);
  }

  #container(): NamespaceElement {
    let element = this.#frame.element;
    while (element.kind !== "Script" && element.kind !== "Namespace") element = element.parent!;
    return element;
  }

  #enterBinding(binding: Binding, parent: Node): void {
    if (parent.type === "Signature" || parent.type === "CatchClause") this.#declare(binding, "let");
    if (binding.annotations.length > 0) this.#enterElement(binding, parent);
  }

  #declare(binding: Binding, keyword: "var" | "let" | "const"): void {
    const { target } = binding;
    if (target.type !== "Identifier") {
      const parts = target.type === "ArrayPattern" ? target.elements : target.properties.map(({ value }) => value);
      for (const part of parts) if (part) this.#declare(part, keyword === "var" ? "var" : "let");
      return;
    }
    const scope = keyword === "var" ? this.#frame.scope?.functionScope() : this.#frame.scope;
    if (scope) return scope.declare(target.name, binding);
    const element = createElement(binding, undefined, this.#frame.element, this.#module);
    const { values } = this.#container();
    if (!values.has(target.name)) values.set(target.name, element);
    if (keyword === "const" && binding.initializer && element.kind === "Variable") {
      this.#later(binding.initializer, element, "constant");
    }
  }

  #noteProperty(names: Set<string>, node: Node): void {
    const name = propertyNameOf(node);
    if (name !== undefined) names.add(name);
  }

  #noteAssignment(left: Expression, operator: string): void {
    if (left.type !== "MemberExpression" || left.object.type !== "ThisExpression") return;
    const member = thisMember(this.#frame.element);
    if (!member || !isConstructor(member)) return;
    const { name, start, end } = left.property;
    (member.assignments ??= []).push({ start, end, name, direct: operator === "=" && !this.#frame.inArrow });
  }
}
