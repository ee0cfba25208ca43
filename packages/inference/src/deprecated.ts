// The first release of this package had a type of its own for expressions. These adapters keep its shapes and names.
import {
  spell,
  treeOf,
  typeOfMember,
  type Classifier,
  type Element,
  type EnumElement,
  type Hierarchy,
  type Member,
  type Module,
  type StaticType,
  type Tree,
} from "@n4lint/model";
import {
  addedNamed,
  bindingsOf,
  isDynamicAny,
  isReference,
  membersOf,
  UNKNOWN,
  widened,
  type Named,
  type Scope,
} from "@n4lint/model/internal";
import {
  walk,
  type Binding,
  type CallExpression,
  type Expression,
  type Identifier,
  type Node,
  type Script,
  type TypeParameter,
  type TypingStrategy,
} from "@n4lint/parser";
import { Inference } from "./inference.js";
import { typeOfProperty } from "./properties.js";

/** @deprecated Use `StaticType` of `@n4lint/model`. */
export type ExpressionType =
  | { readonly kind: "unknown" }
  | { readonly kind: "primitive"; readonly name: string }
  | Instance
  | { readonly kind: "classifier"; readonly keyword: "type" | "constructor"; readonly of: ExpressionType }
  | Signature
  | { readonly kind: "variable"; readonly parameter: TypeParameter; readonly bound: () => ExpressionType }
  | { readonly kind: "this"; readonly base: Instance | undefined }
  | { readonly kind: "wildcard"; readonly upper: ExpressionType | undefined }
  | { readonly kind: "union" | "intersection"; readonly members: readonly ExpressionType[] }
  | { readonly kind: "scope"; readonly named: Named };

interface Instance {
  readonly kind: "instance";
  readonly declaration: Classifier | EnumElement;
  readonly typeArguments: readonly ExpressionType[];
  readonly strategy?: TypingStrategy | undefined;
  readonly added?: ((name: string) => ExpressionType | undefined) | undefined;
  readonly dynamic?: boolean | undefined;
  readonly alias?: string | undefined;
}

interface Signature {
  readonly kind: "function";
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly { readonly type: ExpressionType; readonly rest: boolean }[];
  readonly returns: ExpressionType;
  readonly declaration: Element | undefined;
}

const originals = new WeakMap<ExpressionType, StaticType>();

function toOld(precise: StaticType): ExpressionType {
  const type =
    precise.kind === "literal" || precise.kind === "instance"
      ? widened(precise)
      : isDynamicAny(precise)
        ? UNKNOWN
        : precise;
  const old = reshape(type);
  originals.set(old, type);
  return old;
}

function reshape(type: StaticType): ExpressionType {
  switch (type.kind) {
    case "primitive":
      return { kind: "primitive", name: type.name };
    case "instance": {
      const { declaration, strategy, dynamic, reference } = type;
      const typeArguments =
        type.typeArguments.length > 0 ? [...bindingsOf(declaration, type.typeArguments).values()].map(toOld) : [];
      const added = (name: string): ExpressionType | undefined => {
        const member = addedNamed(type, name);
        return member && toOld(member.type());
      };
      return {
        kind: "instance",
        declaration,
        typeArguments,
        strategy,
        dynamic,
        added: type.added && added,
        alias: reference?.name,
      };
    }
    case "classifier":
      return { kind: "classifier", keyword: type.keyword, of: toOld(type.of) };
    case "function":
      return {
        kind: "function",
        typeParameters: type.typeParameters.map(({ parameter }) => parameter),
        parameters: type.parameters.map((one) => ({ type: toOld(one.type), rest: one.rest })),
        returns: toOld(type.returns),
        declaration: type.declaration,
      };
    case "variable":
      return { kind: "variable", parameter: type.parameter, bound: () => toOld(type.bound()) };
    case "this":
      return { kind: "this", base: type.base && (toOld(type.base) as Instance) };
    case "wildcard":
      return { kind: "wildcard", upper: type.upper && toOld(type.upper) };
    case "union":
    case "intersection":
      return { kind: type.kind, members: type.members.map(toOld) };
    default:
      return type.kind === "scope" ? { kind: "scope", named: type.named } : { kind: "unknown" };
  }
}

/** A program may also have built a type by hand. */
function fromOld(type: ExpressionType): StaticType {
  const original = originals.get(type);
  if (original) return original;
  switch (type.kind) {
    case "instance": {
      const reference = type.alias === undefined ? undefined : { name: type.alias, typeArguments: [] };
      return { ...type, typeArguments: type.typeArguments.map(fromOld), added: undefined, reference };
    }
    case "classifier":
      return { ...type, of: fromOld(type.of) };
    case "this":
      return { kind: "this", base: type.base && (fromOld(type.base) as StaticType & { kind: "instance" }) };
    case "wildcard":
      return { kind: "wildcard", upper: type.upper && fromOld(type.upper) };
    case "union":
    case "intersection":
      return { kind: type.kind, members: type.members.map(fromOld) };
    default:
      return type.kind === "primitive" || type.kind === "scope" ? type : UNKNOWN;
  }
}

/** @deprecated Use `spell` of `@n4lint/model`. */
export function spellType(type: ExpressionType): string | undefined {
  return spell(fromOld(type));
}

interface Block {
  readonly outer: Block | undefined;
  names: Map<string, Binding | Element | "unknown"> | undefined;
  readonly element: Element;
  readonly body: { readonly node: Node };
}

const trees = new WeakMap<Syntax, Tree>();

/** @deprecated Use `treeOf` of `@n4lint/model`. */
export class Syntax {
  readonly module: Module;
  readonly tree: Script;
  /** How many nodes the tree has. */
  size = 0;
  readonly #tree: Tree;
  readonly #blocks = new Map<Scope, Block>();

  constructor(module: Module, tree = treeOf(module)) {
    this.module = module;
    this.tree = tree.root;
    trees.set(this, (this.#tree = tree));
    walk(this.tree, { enter: () => void this.size++ });
  }

  /** Visits parents first. It leaves out the script, literals, and the names that read no variable. */
  forEachNode(visit: (node: Node, parent: Node) => void): void {
    walk(this.tree, {
      enter(node, parent) {
        if (parent && node.type !== "Literal" && (node.type !== "Identifier" || isReference(node, parent)))
          visit(node, parent);
      },
    });
  }

  parentOf(node: Node): Node | undefined {
    return this.#tree.parentOf(node);
  }

  blockOf(node: Node): Block {
    return this.#blockFor(this.#tree.scopeOf(node));
  }

  elementOf(node: Node): Element | undefined {
    return this.#tree.elementOf(node);
  }

  declarationAt(offset: number): Node | undefined {
    return this.#tree.declarationAt(offset);
  }

  /** The variable, parameter or local function that a name means. Absent for classes, imports and globals. */
  lookUp(identifier: Identifier): Binding | Element | "unknown" | undefined {
    const local = this.#tree.lookUp(identifier);
    if (local) return local;
    for (let around: Element | undefined = this.#tree.scopeOf(identifier).element; around; around = around.parent) {
      const declared = "values" in around ? around.values.get(identifier.name) : undefined;
      if (declared?.kind === "Variable") return this.declarationAt(declared.nameSpan.start) as Binding;
    }
    return undefined;
  }

  #blockFor(scope: Scope): Block {
    const { outer, names, element, body } = scope;
    if (!this.#blocks.has(scope))
      this.#blocks.set(scope, { outer: outer && this.#blockFor(outer), names, element, body: { node: body } });
    return this.#blocks.get(scope)!;
  }
}

/** @deprecated Use `Inference`. */
export class Typer {
  readonly hierarchy: Hierarchy;
  readonly #inference: Inference;
  readonly #syntaxes = new Map<Module, Syntax>();

  constructor(hierarchy: Hierarchy) {
    this.hierarchy = hierarchy;
    this.#inference = new Inference(hierarchy);
  }

  syntaxOf(module: Module): Syntax {
    if (!this.#syntaxes.has(module)) this.#syntaxes.set(module, new Syntax(module, this.#inference.treeOf(module)));
    return this.#syntaxes.get(module)!;
  }

  typeOf(node: Expression | Binding, syntax: Syntax): ExpressionType {
    return toOld(this.#inference.typeOf(node, trees.get(syntax)!));
  }

  membersOf(receiver: ExpressionType, name: string): readonly Member[] {
    return membersOf(fromOld(receiver), name, this.hierarchy);
  }

  typeOfProperty(receiver: ExpressionType, name: string): ExpressionType {
    return toOld(typeOfProperty(fromOld(receiver), name, this.#inference));
  }

  typeOfMember(member: Member, receiver: ExpressionType): ExpressionType {
    return toOld(typeOfMember(member, fromOld(receiver), this.#inference));
  }

  signatureAt(call: CallExpression, syntax: Syntax): Signature | undefined {
    const signature = this.#inference.signatureAt(call, trees.get(syntax)!);
    return signature && (toOld(signature) as Signature);
  }
}
