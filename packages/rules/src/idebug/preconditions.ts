// An @IDEBUG stands where the compiler is wrong, so n4lint's idea of the types proves nothing about it. But not even a
// wrong compiler says "Cannot cast…" of code without a cast. These are the constructs that each error needs.
import {
  constructorOf,
  isGap,
  isReference,
  propertyNameOf,
  resolveName,
  withoutParentheses,
  type Element,
  type Parameter,
} from "@n4lint/model";
import { walk, type CallExpression, type Expression, type Identifier, type Node } from "@n4lint/parser";
import type { Context } from "../context.js";
import { ByPosition } from "./by-position.js";
import type { Idebug } from "./collect.js";

/** Whether the node could raise the error. `parts` are what the pattern of the message has captured. */
type MayRaise = (node: Node, parts: (string | undefined)[], code: Code) => boolean;

const isOneOf =
  (...types: Node["type"][]): MayRaise =>
  ({ type }) =>
    types.includes(type);

/** A text may be abbreviated, so each pattern covers enough to tell its message from all others. */
const PRECONDITIONS: [RegExp, MayRaise][] = [
  [/^Incorrect number of arguments:(?: expected (\d+), got (\d+)\.)?/, mayMiscount],
  [
    /^Incorrect number of type arguments.*: expected \d+, got ([1-9]\d*)\./,
    (node, [got]) =>
      "typeArguments" in node
        ? node.typeArguments.length === Number(got)
        : node.type === "ArrayType" || node.type === "TupleType",
  ],
  [/^Not a function or method: /, isOneOf("CallExpression", "NewExpression", "TaggedTemplate")],
  [/^Cannot cast from /, isOneOf("CastExpression")],
  [
    /^\w+ \S+ cannot hold destructured value /,
    isOneOf("ArrayPattern", "ObjectPattern", "ArrayLiteral", "ObjectLiteral"),
  ],
  [/^Return statement must have an expression/, (node) => node.type === "ReturnStatement" && !node.argument],
  [/^Missing return or throw statement/, mayRunOffItsEnd],
  [/^Cannot instantiate (?:interface|abstract class) /, mayInstantiateAbstractType],
  [/^Must explicitly invoke constructor of super class /, mayLackSuperCall],
  [
    /^(?:Variable|Parameter) (\S+) duplicates (?:variable|parameter) /,
    (_, [name], code) => code.mayDeclareTwice(name!),
  ],
  [
    /^The (?:method|field|getter|setter) ([\w$]+) \(line \d+\) duplicates /,
    (_, [name], code) => code.mayDeclareTwice(name!),
  ],
  [/^Const variable \S+ is read-only/, mayAssignConstant],
  [/^The \w+ \S+ cannot reduce the visibility of /, mayReduceVisibility],
];

/** Tells of an @IDEBUG whether its element lacks what the quoted error needs. */
export function impossibilityTest(context: Context): (idebug: Idebug) => boolean {
  let code: Code | undefined;
  return ({ text = "", scope }) =>
    PRECONDITIONS.some(([pattern, mayRaise]) => {
      const parts = pattern.exec(text)?.slice(1);
      if (!parts) return false;
      const known = (code ??= new Code(context));
      return !known.nodes.startingIn(scope).some((node) => mayRaise(node, parts, known));
    });
}

/** What the syntax of a module shows, without any inference. */
class Code {
  readonly context: Context;
  readonly nodes: ByPosition<Node>;
  /** The calls that `await` or `@Promisify` may give one more argument. */
  readonly awaited = new Set<Node>();
  readonly #declarations = new Map<string, number>([["arguments", 1]]);
  #hasComputedName = false;

  constructor(context: Context) {
    const nodes: Node[] = [];
    walk(context.tree.root, (node, parent) => {
      nodes.push(node);
      if (node.type === "ComputedName") this.#hasComputedName = true;
      if (node.type === "Identifier" && mayDeclare(node, parent!)) this.#count(node.name);
      if (node.type === "Literal" && "key" in parent! && parent.key === node) this.#count(String(node.value));
      if (node.type === "PromisifyExpression" || (node.type === "UnaryExpression" && node.operator === "await"))
        this.awaited.add(withoutParentheses(node.argument));
    });
    this.context = context;
    this.nodes = new ByPosition(nodes);
  }

  #count(name: string): void {
    this.#declarations.set(name, (this.#declarations.get(name) ?? 0) + 1);
  }

  mayDeclareTwice(name: string): boolean {
    const isMerged = this.context.has("Polyfill", "StaticPolyfill", "StaticPolyfillAware", "Global");
    return isMerged || this.#hasComputedName || (this.#declarations.get(name) ?? 0) > 1;
  }

  /** The declaration that a bare name such as `f` in `f(1)` means, unless that is a local variable. */
  named(callee: Expression): Element | undefined {
    const { tree } = this.context;
    if (callee.type !== "Identifier" || tree.lookUp(callee)) return undefined;
    const found = resolveName(callee.name, tree.scopeOf(callee).element, "values");
    return isGap(found) || found.kind === "TypeVariable" || found.kind === "ModuleObject" ? undefined : found;
  }
}

function mayDeclare(name: Identifier, parent: Node): boolean {
  return parent.type !== "MemberExpression" && !isReference(name, parent);
}

/** "expected 1, got 2" needs a call with two arguments of something that takes one. */
function mayMiscount(node: Node, [expected, got]: (string | undefined)[], code: Code): boolean {
  if (node.type !== "CallExpression" && node.type !== "NewExpression") return node.type === "TaggedTemplate";
  if (!got || code.awaited.has(node) || node.arguments.some(({ type }) => type === "SpreadElement")) return true;
  if (node.arguments.length !== Number(got)) return false;
  const parameters = declaredParameters(node, code);
  if (!parameters) return true;
  const required = parameters.filter(({ optional, rest }) => !optional && !rest).length;
  return required <= Number(expected) && Number(expected) <= parameters.length;
}

function declaredParameters({ type, callee }: CallExpression, code: Code): readonly Parameter[] | undefined {
  const called = code.named(callee);
  if (type === "CallExpression") return called?.kind === "Function" ? called.parameters : undefined;
  const { hierarchy } = code.context;
  if (called?.kind !== "Class" || hierarchy.polyfillsOf(called).length > 0) return undefined;
  return constructorOf(called)?.parameters;
}

function mayRunOffItsEnd(node: Node): boolean {
  if (!("signature" in node) || !node.body) return false;
  const last = node.body.type === "BlockStatement" ? node.body.body.at(-1) : undefined;
  return last?.type !== "ThrowStatement" && !(last?.type === "ReturnStatement" && last.argument);
}

function mayInstantiateAbstractType(node: Node, _: unknown, code: Code): boolean {
  if (node.type !== "NewExpression") return false;
  const created = code.named(node.callee);
  return created?.kind !== "Class" || created.modifiers.includes("abstract");
}

function mayLackSuperCall(node: Node): boolean {
  if (node.type !== "MethodDeclaration") return false;
  const isSuperCall = (one: Node): boolean =>
    one.type === "ExpressionStatement" &&
    one.expression.type === "CallExpression" &&
    one.expression.callee.type === "SuperExpression";
  const mayBeConstructor = node.key?.type === "ComputedName" || propertyNameOf(node) === "constructor";
  return mayBeConstructor && !node.body?.body.some(isSuperCall);
}

function mayAssignConstant(node: Node, _: unknown, { context: { tree } }: Code): boolean {
  const target = assignedBy(node);
  if (target?.type !== "Identifier") return target !== undefined;
  const local = tree.lookUp(target);
  if (!local || !("target" in local)) return true;
  const statement = tree.statementOf(local);
  return statement.type === "VariableStatement" && statement.keyword === "const";
}

function assignedBy(node: Node): Node | undefined {
  if (node.type === "UnaryExpression") return ["++", "--"].includes(node.operator) ? node.argument : undefined;
  return "left" in node && node.type !== "BinaryExpression" ? node.left : undefined;
}

/** A class also redefines members by consuming those of its interfaces, as in `class C extends B implements I {}`. */
function mayReduceVisibility(node: Node, _: unknown, { context }: Code): boolean {
  if ("interfaces" in node) return node.interfaces.length > 0;
  return "key" in node && "modifiers" in node && (!node.modifiers.includes("public") || context.has("Internal"));
}
