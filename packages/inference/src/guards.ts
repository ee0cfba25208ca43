import { firstWhere, isBody, isGap, resolveName, spend, withoutParentheses, type Tree } from "@n4lint/model";
import {
  mayHoldWord,
  walk,
  type BinaryExpression,
  type Expression,
  type ForEachStatement,
  type ForStatement,
  type GuardedStatement,
  type Identifier,
  type Node,
  type Span,
} from "@n4lint/parser";

/** The right sides of the `instanceof` tests that are known to have passed and to have failed. */
export interface Guarded {
  /** Of each list, one has passed, as after `a instanceof A || a instanceof B`. */
  readonly passed: Expression[][];
  readonly failed: Expression[];
}

const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** Each use of a variable passes over these lists again. */
function counted<T>(list: readonly T[]): readonly T[] {
  spend("item", list.length);
  return list;
}

interface VariableFlow {
  /** In the order of the text. */
  readonly tests: BinaryExpression[];
  readonly assignments: Node[];
}

type Flow = Map<string, VariableFlow>;

/** Absent for a tree that has no `instanceof`. */
const flows = new WeakMap<Tree, Map<Node, Flow> | undefined>();

/** By variable, the `instanceof` tests and the assignments of a function or script. */
function flowIn(body: Node, tree: Tree): Flow | undefined {
  if (!flows.has(tree)) flows.set(tree, mayHoldWord(tree.module.text, "instanceof") ? new Map() : undefined);
  const known = flows.get(tree);
  if (!known || known.has(body)) return known?.get(body);
  const flow: Flow = new Map();
  known.set(body, flow);
  walk(body, {
    enter(node) {
      const isTest = node.type === "BinaryExpression" && node.operator === "instanceof";
      const subject = isTest || node.type === "AssignmentExpression" ? withoutParentheses(node.left) : undefined;
      if (subject?.type === "Identifier") {
        if (!flow.has(subject.name)) flow.set(subject.name, { tests: [], assignments: [] });
        flow.get(subject.name)![isTest ? "tests" : "assignments"].push(node as BinaryExpression);
      }
      return node === body || !isBody(node);
    },
  });
  return flow;
}

function alwaysLeaves(statement: Node | undefined): boolean {
  if (statement?.type === "BlockStatement") return alwaysLeaves(statement.body.at(-1));
  return /^(?:Return|Throw|Break|Continue)Statement$/.test(statement?.type ?? "");
}

/** Whether control may leave a statement other than at its end, in a way that `alwaysLeaves` does not see. */
function mayEndInJump(statement: Node | undefined): boolean {
  const last = statement?.type === "BlockStatement" ? statement.body.at(-1) : statement;
  return (
    (last?.type === "IfStatement" && last.alternate !== undefined) ||
    last?.type === "TryStatement" ||
    last?.type === "SwitchStatement"
  );
}

/**
 * What the tests before a use of a variable say of it. Tests outside its function do not count.
 * Absent where the flow of control is more than this follows.
 */
export function guardsAt(use: Identifier, tree: Tree): Guarded | undefined {
  const { body } = tree.scopeOf(use);
  const flow = flowIn(body, tree)?.get(use.name);
  return flow?.tests.length ? guardsIn(flow, use, body, tree) : { passed: [], failed: [] };
}

function guardsIn({ tests, assignments }: VariableFlow, use: Identifier, body: Node, tree: Tree): Guarded | undefined {
  const guarded: Guarded = { passed: [], failed: [] };
  const guards = counted(tests).filter(({ end }) => end <= use.start);
  const firstFrom = (node: Node): Node | undefined => guards[firstWhere(guards, ({ start }) => start >= node.start)];
  const isGuard = (node: Node): boolean => firstFrom(node) === node;
  const hasGuard = (node: Node): boolean => (firstFrom(node)?.end ?? Infinity) <= node.end;
  let isSure = true;
  let first = Infinity;

  /** The types of which the variable has one if the condition has that outcome. Absent if it may have none of them. */
  const choicesIn = (condition: Expression, outcome: boolean): Expression[] | undefined => {
    const choices: Expression[] = [];
    const pending: [Expression, boolean][] = [[condition, outcome]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [test, holds] = [withoutParentheses(next[0]), next[1]];
      if (test.type === "UnaryExpression" && test.operator === "!") pending.push([test.argument, !holds]);
      else if (test.type !== "BinaryExpression") return undefined;
      else if (test.operator === (holds ? "||" : "&&")) pending.push([test.right, holds], [test.left, holds]);
      else if (holds && isGuard(test)) choices.push(test.right);
      else return undefined;
    }
    return choices;
  };
  const assume = (condition: Expression, outcome: boolean): void => {
    const pending: [Expression, boolean][] = [[condition, outcome]];
    for (const [written, holds] of pending) {
      const test = withoutParentheses(written);
      if (!hasGuard(test)) continue;
      if (isGuard(test)) {
        const { right } = test as BinaryExpression;
        if (holds) guarded.passed.push([right]);
        else guarded.failed.push(right);
        first = Math.min(first, test.start);
      } else if (test.type === "UnaryExpression" && test.operator === "!") {
        pending.push([test.argument, !holds]);
      } else if (test.type === "BinaryExpression" && (test.operator === "&&" || test.operator === "||")) {
        if (holds === (test.operator === "&&")) pending.push([test.left, holds], [test.right, holds]);
        else if (hasGuard(test.left) && hasGuard(test.right)) {
          const choices = choicesIn(test, holds);
          if (choices) guarded.passed.push(choices);
          else isSure = false;
          first = Math.min(first, test.start);
        }
      } else if (test.type !== "BinaryExpression") {
        // The compiler also narrows `a` after `if (log(a instanceof B))`.
        isSure = false;
      }
    }
  };
  const pass = (statement: Node): void => {
    if (statement.type === "IfStatement") {
      const { test, consequent, alternate } = statement;
      if (alwaysLeaves(consequent) !== alwaysLeaves(alternate)) assume(test, alwaysLeaves(alternate));
      if (mayEndInJump(consequent) || (alternate && (mayEndInJump(alternate) || hasGuard(alternate)))) isSure = false;
    } else if (
      statement.type !== "ExpressionStatement" &&
      statement.type !== "VariableStatement" &&
      statement.type !== "FunctionDeclaration"
    ) {
      isSure = false;
    }
  };

  const loops: Node[] = [];
  for (let child: Node = use; child !== body; child = tree.parentOf(child)!) {
    const parent: Node = tree.parentOf(child)!;
    if ((parent.type === "IfStatement" || parent.type === "ConditionalExpression") && child !== parent.test) {
      assume(parent.test, child === parent.consequent);
    } else if (parent.type === "BinaryExpression" && child === parent.right && /^(?:&&|\|\|)$/.test(parent.operator)) {
      assume(parent.left, parent.operator === "&&");
    } else if (/^(?:For|While|DoWhile)/.test(parent.type)) {
      loops.push(parent);
      const loop = parent as ForStatement | ForEachStatement | GuardedStatement;
      const head = "test" in loop ? loop.test : "right" in loop ? loop.right : loop.expression;
      if (!head || child !== loop.body) continue;
      if (loop.type === "WhileStatement" || loop.type === "ForStatement") assume(head, true);
      // The compiler even narrows `a` in `do { a; } while (a instanceof B)`.
      else if (counted(tests).some((test) => contains(head, test))) isSure = false;
    } else if ("body" in parent && Array.isArray(parent.body)) {
      for (const statement of counted(parent.body))
        if (statement.end <= child.start && hasGuard(statement)) pass(statement);
    }
  }
  const undoes = (one: Node): boolean =>
    one.start > first &&
    (one.end <= use.start || counted(loops).some((loop) => loop.start > first && contains(loop, one)));
  if (!isSure || counted(assignments).some(undoes)) return undefined;
  return first < Infinity && isShared(use, tree) ? undefined : guarded;
}

const writers = new WeakMap<Tree, Map<object | string, Set<Node>>>();

/**
 * Whether another function or module may assign the variable. The compiler then forgets `a instanceof A` at the next
 * call.
 */
function isShared(use: Identifier, tree: Tree): boolean {
  const local = tree.lookUp(use);
  const named = local ? undefined : resolveName(use.name, tree.scopeOf(use).element, "values");
  if (named && !isGap(named) && named.kind === "Variable" && !named.constant && named.module.exports.has(named.name!))
    return true;
  const home = local && "type" in local ? tree.scopeOf(local).body : tree.root;
  const bodies = writersIn(tree).get(local ?? use.name);
  return bodies !== undefined && (bodies.size > 1 || !bodies.has(home));
}

/** The functions that assign a variable, by its binding or, at the top level, by its name. */
function writersIn(tree: Tree): Map<object | string, Set<Node>> {
  if (writers.has(tree)) return writers.get(tree)!;
  const found = new Map<object | string, Set<Node>>();
  walk(tree.root, (node) => {
    if (node.type !== "AssignmentExpression" || node.left.type !== "Identifier") return;
    const variable = tree.lookUp(node.left) ?? node.left.name;
    found.set(variable, (found.get(variable) ?? new Set<Node>()).add(tree.scopeOf(node.left).body));
  });
  writers.set(tree, found);
  return found;
}
