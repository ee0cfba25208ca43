import { spend } from "@n4lint/model";
import { withoutParentheses } from "@n4lint/model/internal";
import type { BinaryExpression, Expression, Identifier, Node, Span } from "@n4lint/parser";
import type { Syntax } from "./syntax.js";

/** The right sides of the `instanceof` tests that are known to have passed and to have failed. */
export interface Guarded {
  readonly passed: Expression[];
  readonly failed: Expression[];
}

const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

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
export function guardsAt(use: Identifier, syntax: Syntax): Guarded | undefined {
  const { body } = syntax.blockOf(use);
  const guarded: Guarded = { passed: [], failed: [] };
  const all = body.guards?.get(use.name) ?? [];
  spend("item", all.length);
  const guards = all.filter(({ end }) => end <= use.start);
  if (guards.length === 0) return guarded;
  const hasGuard = (node: Node): boolean => (
    spend("item", guards.length),
    guards.some((guard) => contains(node, guard))
  );
  let isSure = true;
  let first = Infinity;

  const assume = (condition: Expression, outcome: boolean): void => {
    const pending: [Expression, boolean][] = [[condition, outcome]];
    for (const [written, holds] of pending) {
      const test = withoutParentheses(written);
      if (!hasGuard(test)) continue;
      if (guards.includes(test as BinaryExpression)) {
        guarded[holds ? "passed" : "failed"].push((test as BinaryExpression).right);
        first = Math.min(first, test.start);
      } else if (test.type === "UnaryExpression" && test.operator === "!") {
        pending.push([test.argument, !holds]);
      } else if (test.type === "BinaryExpression" && (test.operator === "&&" || test.operator === "||")) {
        if (holds === (test.operator === "&&")) pending.push([test.left, holds], [test.right, holds]);
        else if (hasGuard(test.left) && hasGuard(test.right)) isSure = false;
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
  for (let child: Node = use; child !== body.node; child = syntax.parentOf(child)!) {
    spend("item");
    const parent: Node = syntax.parentOf(child)!;
    if ((parent.type === "IfStatement" || parent.type === "ConditionalExpression") && child !== parent.test) {
      assume(parent.test, child === parent.consequent);
    } else if (parent.type === "BinaryExpression" && child === parent.right && /^(?:&&|\|\|)$/.test(parent.operator)) {
      assume(parent.left, parent.operator === "&&");
    } else if (/^(?:For|While|DoWhile)/.test(parent.type)) {
      loops.push(parent);
      const test =
        parent.type === "WhileStatement" ? parent.expression : parent.type === "ForStatement" ? parent.test : undefined;
      if (test && "body" in parent && child === parent.body) assume(test, true);
    } else if ("body" in parent && Array.isArray(parent.body)) {
      spend("item", parent.body.length);
      for (const statement of parent.body) if (statement.end <= child.start && hasGuard(statement)) pass(statement);
    }
  }
  const assignments = body.assignments?.get(use.name) ?? [];
  spend("item", assignments.length * (1 + loops.length));
  const undoes = (one: Node): boolean =>
    one.start > first && (one.end <= use.start || loops.some((loop) => loop.start > first && contains(loop, one)));
  return isSure && !assignments.some(undoes) ? guarded : undefined;
}
