import { isMember, spend, type Hierarchy, type Member, type Module } from "@n4lint/model";
import { propertyNameOf, resolveInside } from "@n4lint/model/internal";
import type { Binding, CallExpression, Expression, Node } from "@n4lint/parser";
import { instantiate, promisified } from "./calls.js";
import { awaitedOf, indexedOf, tupleItemOf } from "./containers.js";
import { typeOfArray, typeOfArrow, typeOfLiteral, typeOfObject } from "./literals.js";
import { holderOf, join, typeOfMember } from "./members.js";
import { typeOfName, typeOfNamed, typeOfThis } from "./names.js";
import { Syntax } from "./syntax.js";
import {
  bindingsOf,
  boundOf,
  builtIn,
  instanceOf,
  primitive,
  substitute,
  UNKNOWN,
  type ExpressionType as Type,
  type Signature,
} from "./types.js";
import { typeOfBinding, typeWrittenAt, widened } from "./variables.js";
import { ownInstance } from "./written.js";

/** How many expressions may wait for each other's types. Chains of calls and properties do not count. */
const MAX_WAITING = 100;

/** Many files ask for the inferred types of the same few, so the latest small trees are kept. */
const recent = new Map<Module, Syntax>();
const MAX_RECENT = 16;
const MAX_RECENT_LENGTH = 100_000;

/**
 * Gives the type of an expression on demand. It reports nothing, and answers `unknown` wherever it is not sure of the
 * compiler's answer. It caches, so make a new one after a module has changed.
 */
export class Typer {
  readonly hierarchy: Hierarchy;
  readonly #syntaxes = new Map<Module, Syntax>();
  readonly #types = new Map<Node, Type>();
  readonly #signatures = new Map<Node, Signature | undefined>();
  #waiting = 0;

  constructor(hierarchy: Hierarchy) {
    this.hierarchy = hierarchy;
  }

  syntaxOf(module: Module): Syntax {
    let syntax = this.#syntaxes.get(module);
    if (syntax) return syntax;
    syntax = recent.get(module);
    // The work counts even when it is spared, so that a limit does not depend on which files came before.
    if (syntax) spend("node", syntax.size);
    else syntax = new Syntax(module);
    this.#syntaxes.set(module, syntax);
    recent.delete(module);
    if (module.text.length <= MAX_RECENT_LENGTH) recent.set(module, syntax);
    if (recent.size > MAX_RECENT) recent.delete(recent.keys().next().value!);
    return syntax;
  }

  /** `node` is part of `syntax.tree`. */
  typeOf(node: Expression | Binding, syntax: Syntax): Type {
    const known = this.#types.get(node);
    if (known || this.#waiting >= MAX_WAITING) return known ?? UNKNOWN;
    // A chain is typed from its inner end, so that its length needs no recursion.
    const chain = [node];
    for (let link = innerLinkOf(node); link && !this.#types.has(link); link = innerLinkOf(link)) chain.push(link);
    this.#waiting++;
    for (const link of chain.reverse()) {
      if (this.#types.has(link)) continue;
      spend("lookUp");
      // What needs its own type has none.
      this.#types.set(link, UNKNOWN);
      this.#types.set(link, this.#compute(link, syntax));
    }
    this.#waiting--;
    return this.#types.get(node)!;
  }

  /** The members that `receiver.name` may mean: one, or a getter and a setter. */
  membersOf(receiver: Type, name: string): readonly Member[] {
    const holder = holderOf(receiver);
    if (!holder || (!holder.isStatic && holder.instance.added?.(name))) return [];
    const { classifier, isStatic } = holder;
    const members = this.hierarchy.findMembers(classifier, name, isStatic);
    if (classifier.kind !== "Interface" || members.length > 0)
      return members.filter(({ parent }) => !isStatic || classifier.kind !== "Interface" || parent === classifier);
    return isStatic ? [] : this.membersOf(builtIn("Object"), name);
  }

  typeOfProperty(receiver: Type, name: string): Type {
    const bound = boundOf(receiver);
    if (bound.kind === "scope") return typeOfNamed(resolveInside(bound.named, name, "values"), this);
    if (bound.kind === "union")
      return join(
        bound.members.map((member) => this.typeOfProperty(member, name)),
        this.hierarchy,
      );
    if (bound.kind === "intersection") {
      const [only, other] = bound.members.filter(
        (member) => member.kind === "unknown" || this.membersOf(member, name).length > 0,
      );
      return only && !other ? this.typeOfProperty(only, name) : UNKNOWN;
    }
    const holder = holderOf(receiver);
    if (!holder) return UNKNOWN;
    const { instance, isStatic } = holder;
    const { declaration } = instance;
    const added = isStatic ? undefined : instance.added?.(name);
    if (added) return added;
    if (isStatic && declaration.kind === "Enum") {
      spend("item", declaration.literals.length);
      return declaration.literals.some((one) => one.name === name) ? instanceOf(declaration) : UNKNOWN;
    }
    if (name === "constructor" && !isStatic)
      return declaration.kind === "Class"
        ? { kind: "classifier", keyword: "constructor", of: { kind: "wildcard", upper: instanceOf(declaration) } }
        : UNKNOWN;
    const member = this.membersOf(receiver, name).toSorted(
      (a, b) => Number(a.kind === "Setter") - Number(b.kind === "Setter"),
    )[0];
    return member ? this.typeOfMember(member, receiver) : UNKNOWN;
  }

  typeOfMember(member: Member, receiver: Type): Type {
    return typeOfMember(member, receiver, this.hierarchy, (field) => this.#typeOfInitializer(field));
  }

  /** What a call or a `new` calls, with its type parameters filled in. */
  signatureAt(call: CallExpression, syntax: Syntax): Signature | undefined {
    if (!this.#signatures.has(call)) this.#signatures.set(call, undefined).set(call, this.#signatureAt(call, syntax));
    return this.#signatures.get(call);
  }

  #signatureAt(call: CallExpression, syntax: Syntax): Signature | undefined {
    const { callee } = call;
    const isConstruction = call.type === "NewExpression" || callee.type === "SuperExpression";
    const created = isConstruction ? this.typeOf(call.type === "NewExpression" ? call : callee, syntax) : undefined;
    const [constructor] = created ? this.membersOf(created, "constructor") : [];
    const signature = created
      ? constructor && this.typeOfMember(constructor, created)
      : boundOf(this.typeOf(callee, syntax));
    if (signature?.kind !== "function") return undefined;
    if (signature.typeParameters.length === 0) return signature;
    const written =
      callee.type === "MemberExpression" && callee.typeArguments.length > 0 ? callee.typeArguments : call.typeArguments;
    if (written.length > 0) {
      const bindings = bindingsOf(
        signature.typeParameters,
        written.map((one) => typeWrittenAt(one, call, syntax)),
      );
      return substitute({ ...signature, typeParameters: [] }, bindings) as Signature;
    }
    return instantiate(
      signature,
      call.arguments.map((argument) => () => this.typeOf(argument, syntax)),
      this.hierarchy,
    );
  }

  #typeOfInitializer(field: Member): Type {
    if (!field.initializer) return primitive("any");
    const syntax = this.syntaxOf(field.module);
    const node = syntax.declarationAt(field.nameSpan.start);
    const type =
      node?.type === "FieldDeclaration" && node.initializer ? this.typeOf(node.initializer, syntax) : UNKNOWN;
    return type.kind === "this" ? boundOf(type) : widened(type);
  }

  #compute(node: Expression | Binding, syntax: Syntax): Type {
    const { hierarchy } = this;
    const inner = (child: Expression): Type => this.typeOf(child, syntax);
    switch (node.type) {
      case "Variable":
      case "Parameter":
        return typeOfBinding(node, syntax, this);
      case "Identifier":
        return typeOfName(node, syntax, this);
      case "ThisExpression":
      case "SuperExpression":
        return typeOfThis(node, syntax, this);
      case "MemberExpression":
        return this.#typeOfAccess(node.object, node.property.name, syntax);
      case "IndexExpression": {
        const name = propertyNameOf(node);
        if (name !== undefined) return this.#typeOfAccess(node.object, name, syntax);
        const { index } = node;
        const key = inner(index);
        if (key.kind === "primitive" && key.name !== "int" && key.name !== "number") return UNKNOWN;
        if (isString(inner(node.object))) return primitive("string");
        return (
          tupleItemOf(inner(node.object), index.type === "Literal" ? Number(index.value) : -1) ??
          indexedOf(inner(node.object), hierarchy)
        );
      }
      case "CallExpression":
        return node.callee.type === "SuperExpression" ? UNKNOWN : (this.signatureAt(node, syntax)?.returns ?? UNKNOWN);
      case "TaggedTemplate": {
        const tag = inner(node.tag);
        return tag.kind === "function" && tag.typeParameters.length === 0 ? tag.returns : UNKNOWN;
      }
      case "NewExpression": {
        const callee = boundOf(inner(node.callee));
        const created =
          callee.kind !== "classifier" ? UNKNOWN : callee.of.kind === "wildcard" ? boundOf(callee.of) : callee.of;
        return created.kind === "instance"
          ? instanceOf(
              created.declaration,
              node.typeArguments.map((one) => typeWrittenAt(one, node, syntax)),
            )
          : created;
      }
      case "PromisifyExpression": {
        const signature = node.argument.type === "CallExpression" ? this.signatureAt(node.argument, syntax) : undefined;
        return signature ? promisified(signature) : UNKNOWN;
      }
      case "ParenthesizedExpression":
        return inner(node.argument);
      case "CastExpression":
        return typeWrittenAt(node.targetType, node, syntax);
      case "UnaryExpression":
        return node.operator === "await" ? awaitedOf(inner(node.argument), hierarchy) : UNKNOWN;
      case "BinaryExpression":
        if (node.operator === "+")
          return [node.right, node.left].some((one) => isString(inner(one))) ? primitive("string") : UNKNOWN;
        return /^(?:&&|\|\||\?\?)$/.test(node.operator)
          ? join([inner(node.left), inner(node.right)], hierarchy)
          : UNKNOWN;
      case "AssignmentExpression":
        return node.operator === "=" ? inner(node.right) : UNKNOWN;
      case "ConditionalExpression":
        return join([inner(node.consequent), inner(node.alternate)], hierarchy);
      case "SequenceExpression":
        return inner(node.expressions.at(-1)!);
      case "Literal":
        return typeOfLiteral(node);
      case "TemplateLiteral":
        return primitive("string");
      case "ArrayLiteral":
        return typeOfArray(node, syntax, this);
      case "ObjectLiteral":
        return typeOfObject(node, syntax, this);
      case "ArrowFunction":
        return typeOfArrow(node, syntax);
      case "FunctionExpression":
        return typeOfNamed(syntax.elementOf(node) ?? "unresolved", this);
      default:
        return UNKNOWN;
    }
  }

  #typeOfAccess(object: Expression, name: string, syntax: Syntax): Type {
    const receiver = this.typeOf(object, syntax);
    if (object.type !== "SuperExpression") return this.typeOfProperty(receiver, name);
    // A member of the superclass is still called on this object, so its `this` is ours.
    const { element } = syntax.blockOf(object);
    const [member] = this.membersOf(receiver, name);
    const isInstance = isMember(element) && receiver.kind === "instance";
    return member
      ? this.typeOfMember(member, isInstance ? { kind: "this", base: ownInstance(element.parent) } : receiver)
      : UNKNOWN;
  }
}

function isString(type: Type): boolean {
  return type.kind === "primitive" && type.name === "string";
}

function innerLinkOf(node: Expression | Binding): Expression | undefined {
  if (node.type === "MemberExpression" || node.type === "IndexExpression") return node.object;
  return node.type === "CallExpression" ? node.callee : undefined;
}
