import {
  boundOf,
  DYNAMIC,
  inferredFrom,
  instanceOf,
  isConst,
  isDynamicAny,
  primitive,
  spend,
  treeOf,
  UNKNOWN,
  widened,
  type Element,
  type Hierarchy,
  type Member,
  type Module,
  type Parameter,
  type Signature,
  type StaticType,
  type Tree,
  type TypeContext,
  type Verdict,
} from "@n4lint/model";
import type { Binding, CallExpression, Expression, Node } from "@n4lint/parser";
import { promisified, resultOfCall, signatureAt, typeOfAwait } from "./calls.js";
import { expectedSignatureOf } from "./expected.js";
import type { FunctionLiteral } from "./functions.js";
import { arrayOf, itemsOf, typeOfArrow, typeOfLiteral, typeOfObject } from "./literals.js";
import { typeOfName, typeOfNamed, typeOfThis } from "./names.js";
import { typeOfBinary, typeOfEither, typeOfUnary } from "./operators.js";
import { typeOfAccess } from "./properties.js";
import { fitsAgainst } from "./target-typing.js";
import { typeOfBinding, typeWrittenAt } from "./variables.js";

/** How many expressions may wait for each other's types. Chains of calls and properties do not count. */
const MAX_WAITING = 100;

/**
 * Gives the type of an expression on demand. It reports nothing, and answers `unknown` wherever it is not sure of the
 * compiler's answer. It caches, so make a new one after a module has changed.
 */
export class Inference implements TypeContext {
  readonly hierarchy: Hierarchy;
  readonly #trees = new Map<Module, Tree>();
  readonly #types = new Map<Node, StaticType>();
  readonly #signatures = new Map<Node, Signature | undefined>();
  readonly #expected = new Map<Node, StaticType | undefined>();
  readonly #fits = new Map<Node, Verdict>();
  #waiting = 0;

  constructor(hierarchy: Hierarchy) {
    this.hierarchy = hierarchy;
  }

  /** The same tree each time, since types are cached by node. */
  treeOf(module: Module): Tree {
    let tree = this.#trees.get(module);
    if (!tree) this.#trees.set(module, (tree = treeOf(module)));
    return tree;
  }

  /** `node` is part of `tree`. */
  typeOf(node: Expression | Binding, tree: Tree): StaticType {
    if (node.type === "Literal") return typeOfLiteral(node);
    const known = this.#types.get(node);
    if (known || this.#waiting >= MAX_WAITING) return known ?? UNKNOWN;
    // A chain is typed from its inner end, so that its length needs no recursion.
    const chain = [];
    for (let link = innerLinkOf(node); link && !this.#types.has(link); link = innerLinkOf(link)) chain.push(link);
    for (let link = chain.pop(); link; link = chain.pop()) this.typeOf(link, tree);
    spend("lookUp");
    this.#waiting++;
    // A circular reference, as in `const a = b; const b = a;`, finds this entry and ends.
    this.#types.set(node, UNKNOWN);
    const type = this.#compute(node, tree);
    this.#types.set(node, type);
    this.#waiting--;
    return type;
  }

  /** What a call or a `new` calls, with its type parameters filled in. */
  signatureAt(call: CallExpression, tree: Tree): Signature | undefined {
    if (!this.#signatures.has(call)) this.#signatures.set(call, undefined).set(call, signatureAt(call, tree, this));
    return this.#signatures.get(call);
  }

  expectedSignatureOf(node: FunctionLiteral, tree: Tree): StaticType | undefined {
    if (!this.#expected.has(node)) this.#expected.set(node, UNKNOWN).set(node, expectedSignatureOf(node, tree, this));
    return this.#expected.get(node);
  }

  /** Each function in a literal asks this of the whole literal. `wanted` is what its place asks for. */
  fitsItsPlace(value: Expression, wanted: StaticType, tree: Tree): Verdict {
    if (!this.#fits.has(value)) this.#fits.set(value, undefined).set(value, fitsAgainst(value, wanted, tree, this));
    return this.#fits.get(value);
  }

  typeOfInitializer(field: Member): StaticType {
    const tree = this.treeOf(field.module);
    const node = tree.declarationAt(field.nameSpan.start);
    const type = node?.type === "FieldDeclaration" ? this.typeOf(node.initializer!, tree) : UNKNOWN;
    return type.kind === "this" ? boundOf(type) : isConst(field) ? type : inferredFrom(type);
  }

  typeOfDefault({ nameSpan }: Parameter, { module }: Element): StaticType {
    const tree = this.treeOf(module);
    const binding = tree.declarationAt(nameSpan.start);
    return binding ? this.typeOf(binding as Binding, tree) : UNKNOWN;
  }

  #compute(node: Expression | Binding, tree: Tree): StaticType {
    const inner = (child: Expression): StaticType => this.typeOf(child, tree);
    switch (node.type) {
      case "Variable":
      case "Parameter":
        return typeOfBinding(node, tree, this);
      case "Identifier":
        return typeOfName(node, tree, this);
      case "ThisExpression":
      case "SuperExpression":
        return typeOfThis(node, tree, this);
      case "MemberExpression":
      case "IndexExpression":
        return typeOfAccess(node, tree, this);
      case "CallExpression":
        if (node.callee.type === "SuperExpression") return UNKNOWN;
        return isDynamicAny(inner(node.callee)) ? DYNAMIC : resultOfCall(this.signatureAt(node, tree));
      case "TaggedTemplate": {
        const tag = inner(node.tag);
        return tag.kind === "function" && tag.typeParameters.length === 0 ? tag.returns : UNKNOWN;
      }
      case "NewExpression": {
        const callee = boundOf(inner(node.callee));
        const created =
          callee.kind !== "classifier"
            ? UNKNOWN
            : widened(callee.of).kind === "variable"
              ? widened(callee.of)
              : boundOf(callee.of);
        const typeArguments = node.typeArguments.map((one) => typeWrittenAt(one, node, tree));
        return created.kind === "instance" ? instanceOf(created.declaration, typeArguments) : created;
      }
      case "PromisifyExpression":
        return promisified(
          node.argument.type === "CallExpression" ? this.signatureAt(node.argument, tree) : undefined,
          this,
        );
      case "ParenthesizedExpression":
        return inner(node.argument);
      case "CastExpression":
        return typeWrittenAt(node.targetType, node, tree);
      case "UnaryExpression":
        return node.operator === "await" ? typeOfAwait(node.argument, tree, this) : typeOfUnary(node, inner);
      case "BinaryExpression":
        return typeOfBinary(node, inner, this);
      case "AssignmentExpression":
        return node.operator === "=" ? inner(node.right) : UNKNOWN;
      case "ConditionalExpression":
        return typeOfEither([node.consequent, node.alternate], inner, this);
      case "SequenceExpression":
        return inner(node.expressions.at(-1)!);
      case "TemplateLiteral":
        return node.expressions.length === 0 ? { kind: "literal", value: node.strings[0]! } : primitive("string");
      case "ArrayLiteral":
        return arrayOf(itemsOf(node, tree, this), this);
      case "ObjectLiteral":
        return typeOfObject(node, tree, this);
      case "ArrowFunction":
        return typeOfArrow(node, tree);
      case "FunctionExpression":
        return typeOfNamed(tree.elementOf(node)!, this);
      default:
        return UNKNOWN;
    }
  }
}

function innerLinkOf(node: Expression | Binding): Expression | undefined {
  switch (node.type) {
    case "MemberExpression":
    case "IndexExpression":
      return node.object;
    case "CallExpression":
      return node.callee;
    default:
      return undefined;
  }
}
