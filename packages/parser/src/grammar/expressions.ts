import type { TokenType } from "@n4lint/lexer";
import type { Expression } from "../ast/index.js";
import { Failure, type Parser } from "../parser.js";
import { isPromisifyOperator } from "./annotations.js";
import { takeIdentifier } from "./atoms.js";
import { parseBareArrow, parseParenthesizedArrow } from "./functions.js";
import { parseLeftHandSide } from "./operands.js";
import { parseArrayType } from "./types.js";

const OPERATORS_BY_PRECEDENCE: TokenType[][] = [
  ["??"],
  ["||"],
  ["&&"],
  ["|"],
  ["^"],
  ["&"],
  ["==", "!=", "===", "!=="],
  ["<", ">", "<=", ">=", "instanceof", "in"],
  ["<<", ">>", ">>>"],
  ["+", "-"],
  ["*", "/", "%"],
  ["**"],
];
const PRECEDENCE = new Map(OPERATORS_BY_PRECEDENCE.flatMap((types, index) => types.map((type) => [type, index + 1])));
const ASSIGNMENTS = new Set<TokenType>(["=", "+=", "-=", "*=", "/=", "%=", "<<=", ">>=", ">>>=", "&=", "|=", "^="]);
const FOREIGN_ASSIGNMENTS = new Set<TokenType>(["**=", "&&=", "||=", "??="]);
const ENDS_YIELD = new Set<TokenType>([")", "]", ",", ";", ":", "in"]);

/** `noIn`: in the head of a `for`, `in` ends the expression. */
export function parseExpression(p: Parser, noIn = false): Expression {
  const first = parseAssignment(p, noIn);
  if (p.type !== ",") return first;
  const expressions = [first];
  while (p.eat(",")) expressions.push(parseAssignment(p, noIn));
  return { type: "SequenceExpression", start: first.start, end: p.lastEnd, expressions };
}

export function parseAssignment(p: Parser, noIn = false): Expression {
  if (p.remembered.size > 0) {
    const known = p.remembered.get(p.start);
    if (known instanceof Failure) throw known;
    if (known) {
      p.moveTo({
        ...p.checkpoint(),
        start: known.after.start,
        lastEnd: known.after.lastEnd,
        newlineBefore: known.after.newlineBefore,
      });
      for (const error of known.errors) p.record(error);
      return known.node;
    }
  }
  p.descend();
  const node = parsePrefixedAssignment(p, noIn) ?? parsePlainAssignment(p, noIn);
  p.depth--;
  return node;
}

/**
 * In `(a = X)`, X is first read as a parameter's default and then again as the right side of an assignment.
 * Remembering it keeps such parentheses linear however deep they nest.
 */
export function parseRememberedAssignment(p: Parser): Expression {
  if (p.attempts === 0) return parseAssignment(p);
  const { start } = p;
  const errorsBefore = p.errors.length;
  try {
    const node = parseAssignment(p);
    p.remembered.set(start, { node, after: p.checkpoint(), errors: p.errors.slice(errorsBefore) });
    return node;
  } catch (thrown) {
    if (thrown instanceof Failure) p.remembered.set(start, thrown);
    throw thrown;
  }
}

/** The forms that their first token gives away. In N4JS `await` and `@Promisify` bind as loosely as `yield`. */
function parsePrefixedAssignment(p: Parser, noIn: boolean): Expression | undefined {
  const { start, type } = p;
  if (type === "(") return parseParenthesizedArrow(p, noIn);
  if (type === "@" && isPromisifyOperator(p)) {
    p.advance();
    p.advance();
    const operatorEnd = p.lastEnd;
    const argument = parseAssignment(p, noIn);
    return { type: "PromisifyExpression", start, end: p.lastEnd, operatorEnd, argument };
  }
  if (type !== "name" || p.text.length !== 5) return undefined;
  if (p.text === "async") return parseAsyncArrow(p, noIn);
  if (p.eatContextual("await")) {
    const argument = parseAssignment(p, noIn);
    return { type: "UnaryExpression", start, end: p.lastEnd, operator: "await", prefix: true, argument };
  }
  if (!p.inGenerator || !p.eatContextual("yield")) return undefined;
  const delegate = !p.newlineBefore && p.eat("*");
  const bare = ENDS_YIELD.has(p.type) || (delegate ? p.is("}") || p.is("eof") : p.canInsertSemicolon());
  const argument = bare ? undefined : parseAssignment(p, noIn);
  return { type: "YieldExpression", start, end: p.lastEnd, delegate, argument };
}

function parseAsyncArrow(p: Parser, noIn: boolean): Expression | undefined {
  if (!p.peek((next) => next.is("name") && !next.newlineBefore && next.peek((third) => third.is("=>")))) {
    return parseParenthesizedArrow(p, noIn);
  }
  p.advance();
  p.report("In N4JS the parameter of an async arrow function needs parentheses.");
  return parseBareArrow(p, takeIdentifier(p), noIn);
}

function parsePlainAssignment(p: Parser, noIn: boolean): Expression {
  const { start } = p;
  const left = parseBinary(p, parseCast(p), 0, noIn);
  const operator = p.type;
  if (operator === "=>" && left.type === "Identifier") return parseBareArrow(p, left, noIn);
  if (p.eat("?")) {
    const consequent = parseAssignment(p);
    p.expect(":");
    const alternate = parseAssignment(p, noIn);
    return { type: "ConditionalExpression", start, end: p.lastEnd, test: left, consequent, alternate };
  }
  if (!ASSIGNMENTS.has(operator)) {
    if (!FOREIGN_ASSIGNMENTS.has(operator)) return left;
    p.report(`N4JS has no ${operator} operator.`);
  }
  p.advance();
  const right = parseAssignment(p, noIn);
  return { type: "AssignmentExpression", start, end: p.lastEnd, operator, left, right };
}

/** Loops over operators of one precedence, so that a sum of 100,000 terms needs no deep recursion. */
function parseBinary(p: Parser, left: Expression, minimum: number, noIn: boolean): Expression {
  for (;;) {
    if (p.type === ">") p.rescanGreater();
    const operator = p.type;
    const precedence = PRECEDENCE.get(operator) ?? 0;
    if (precedence <= minimum || (noIn && operator === "in")) return left;
    if (operator === "**") p.report("N4JS has no ** operator; use Math.pow.");
    p.advance();
    p.descend();
    const right = parseBinary(p, parseCast(p), precedence, noIn);
    p.depth--;
    left = { type: "BinaryExpression", start: left.start, end: p.lastEnd, operator, left, right };
  }
}

function parseCast(p: Parser): Expression {
  let expression = parseUnary(p);
  while (p.isContextual("as")) {
    if (expression.type === "CastExpression") p.report("A second cast needs parentheses around the first.");
    p.advance();
    // In `a as int | b`, the bar is an operator.
    const targetType = parseArrayType(p);
    expression = { type: "CastExpression", start: expression.start, end: p.lastEnd, expression, targetType };
  }
  return expression;
}

function parseUnary(p: Parser): Expression {
  const { start, type: operator } = p;
  switch (operator) {
    case "!":
    case "-":
    case "+":
    case "~":
    case "++":
    case "--":
    case "typeof":
    case "void":
    case "delete": {
      p.advance();
      p.descend();
      const argument = parseUnary(p);
      p.depth--;
      return { type: "UnaryExpression", start, end: p.lastEnd, operator, prefix: true, argument };
    }
  }
  const argument = parseLeftHandSide(p);
  const suffix = p.type;
  if ((suffix !== "++" && suffix !== "--") || p.newlineBefore) return argument;
  p.advance();
  return { type: "UnaryExpression", start, end: p.lastEnd, operator: suffix, prefix: false, argument };
}
