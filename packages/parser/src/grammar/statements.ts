import type {
  BlockStatement,
  CatchClause,
  Expression,
  IfStatement,
  Modifier,
  Statement,
  SwitchCase,
  VariableStatement,
} from "../ast/index.js";
import { NONE, type Parser } from "../parser.js";
import { closeBrace, parseItems } from "../recovery.js";
import { isPromisifyOperator, parseAnnotations, refuseAnnotations } from "./annotations.js";
import { takeIdentifier } from "./atoms.js";
import { parseCatchParameter } from "./bindings.js";
import { parseVariables, parseVariableStatement, startsVariables } from "./declarations.js";
import { parseExpression } from "./expressions.js";
import { parseFunctionDeclaration, startsFunction } from "./functions.js";
import { isModifierWord, parseModifiers } from "./modifiers.js";
import { ANNOTATED_VARIABLES, startsImport } from "./modules.js";

export function parseBlock(p: Parser): BlockStatement {
  const { start } = p;
  p.expect("{");
  const body = parseItems(p, start, parseStatement).items;
  closeBrace(p);
  return { type: "BlockStatement", start, end: p.lastEnd, body };
}

export function parseStatement(p: Parser): Statement {
  p.descend();
  const statement = parseStatementByKeyword(p);
  p.depth--;
  return statement;
}

function parseStatementByKeyword(p: Parser): Statement {
  const { start, type } = p;
  switch (type) {
    case "name":
      return p.text === "let" || p.text === "async" || isModifierWord(p) ? parseLocal(p) : parseExpressionStatement(p);
    case "var":
    case "const":
      return parseVariableStatement(p, start, NONE, NONE);
    case "if":
      return parseIf(p);
    case "{":
      return parseBlock(p);
    case "return":
    case "throw": {
      p.advance();
      if (type === "throw" && p.newlineBefore) p.report("What is thrown must start on the line of 'throw'.");
      const argument = type === "return" && (p.is(";") || p.canInsertSemicolon()) ? undefined : parseExpression(p);
      p.semicolon();
      return { type: type === "return" ? "ReturnStatement" : "ThrowStatement", start, end: p.lastEnd, argument };
    }
    case "for":
      return parseFor(p);
    case "function":
      return parseFunctionDeclaration(p, start, NONE, NONE);
    case "break":
    case "continue": {
      p.advance();
      const label = p.is("name") && !p.newlineBefore ? takeIdentifier(p) : undefined;
      p.semicolon();
      return { type: type === "break" ? "BreakStatement" : "ContinueStatement", start, end: p.lastEnd, label };
    }
    case "while":
    case "with": {
      p.advance();
      const expression = parseCondition(p);
      const body = parseStatement(p);
      return { type: type === "while" ? "WhileStatement" : "WithStatement", start, end: p.lastEnd, expression, body };
    }
    case "do": {
      p.advance();
      const body = parseStatement(p);
      p.expect("while");
      const expression = parseCondition(p);
      p.eat(";");
      return { type: "DoWhileStatement", start, end: p.lastEnd, expression, body };
    }
    case "switch":
      return parseSwitch(p);
    case "try":
      return parseTry(p);
    case ";":
      p.advance();
      return { type: "EmptyStatement", start, end: p.lastEnd };
    case "debugger":
      p.advance();
      p.semicolon();
      return { type: "DebuggerStatement", start, end: p.lastEnd };
    case "@":
      return isPromisifyOperator(p) ? parseExpressionStatement(p) : parseLocal(p);
    case "@@":
      return p.fail("A script annotation (@@) can only stand at the top of the file.");
    case "enum":
    case "export":
      return p.fail(`'${type}' can only stand at the top level or in a namespace.`);
    default:
      return startsImport(p) ? p.fail("An import can only stand at the top level.") : parseExpressionStatement(p);
  }
}

function startsLocalRest(next: Parser, word: Modifier): boolean {
  return (
    word !== "const" && !next.newlineBefore && (startsFunction(next) || startsVariables(next) || isModifierWord(next))
  );
}

/** Inside a block only functions and variables are declarations; a class there is an expression. */
function parseLocal(p: Parser): Statement {
  const { start } = p;
  const annotations = parseAnnotations(p);
  const modifiers = parseModifiers(p, startsLocalRest);
  if (startsFunction(p)) return parseFunctionDeclaration(p, start, annotations, modifiers);
  if (startsVariables(p)) {
    refuseAnnotations(p, annotations, ANNOTATED_VARIABLES);
    return parseVariableStatement(p, start, annotations, modifiers);
  }
  return p.start === start ? parseExpressionStatement(p) : p.expected("a function");
}

function parseExpressionStatement(p: Parser): Statement {
  const { start } = p;
  const expression = parseExpression(p);
  if (expression.type === "Identifier" && p.eat(":")) {
    const body = parseStatement(p);
    return { type: "LabeledStatement", start, end: p.lastEnd, label: expression, body };
  }
  p.semicolon();
  return { type: "ExpressionStatement", start, end: p.lastEnd, expression };
}

function parseCondition(p: Parser): Expression {
  p.expect("(");
  const expression = parseExpression(p);
  p.expect(")");
  return expression;
}

/** Loops over `else if`, so that a long chain does not count as nesting. */
function parseIf(p: Parser): IfStatement {
  const first = parseBranch(p);
  let last = first;
  while (!last.alternate && p.eat("else")) {
    if (p.is("if")) last = last.alternate = parseBranch(p);
    else last.alternate = parseStatement(p);
  }
  for (let branch = first; branch !== last; branch = branch.alternate as IfStatement) branch.end = p.lastEnd;
  last.end = p.lastEnd;
  return first;
}

function parseBranch(p: Parser): IfStatement {
  const { start } = p;
  p.expect("if");
  const test = parseCondition(p);
  const consequent = parseStatement(p);
  return { type: "IfStatement", start, end: p.lastEnd, test, consequent, alternate: undefined };
}

function parseFor(p: Parser): Statement {
  const { start } = p;
  p.expect("for");
  const isAwait = p.eatContextual("await");
  p.expect("(");
  let init: VariableStatement | Expression | undefined;
  // In `for (let in a)`, `let` is a variable.
  if (startsVariables(p) && !p.peek((next) => next.is("in"))) init = parseVariables(p, true);
  else if (!p.is(";")) init = parseExpression(p, true);

  const single = init?.type !== "VariableStatement" || init.variables.length === 1;
  if (init && single && (p.is("in") || p.isContextual("of"))) {
    const type = p.is("in") ? "ForInStatement" : "ForOfStatement";
    p.advance();
    const right = parseExpression(p);
    if (type === "ForOfStatement" && right.type === "SequenceExpression") {
      p.report("After 'of', a comma expression needs parentheses.", right.start, right.end);
    }
    p.expect(")");
    const body = parseStatement(p);
    return { type, start, end: p.lastEnd, await: isAwait, left: init, right, body };
  }
  p.expect(";");
  const test = p.is(";") ? undefined : parseExpression(p);
  p.expect(";");
  const update = p.is(")") ? undefined : parseExpression(p);
  p.expect(")");
  const body = parseStatement(p);
  return { type: "ForStatement", start, end: p.lastEnd, init, test, update, body };
}

function startsCase(p: Parser): boolean {
  return p.is("case") || p.is("default");
}

function parseSwitch(p: Parser): Statement {
  const { start } = p;
  p.expect("switch");
  const discriminant = parseCondition(p);
  const opener = p.start;
  p.expect("{");
  const cases: SwitchCase[] = [];
  let hasDefault = false;
  while (startsCase(p)) {
    const caseStart = p.start;
    if (p.is("default") && hasDefault) p.report("A switch has only one 'default'.");
    const test = p.eat("default") ? undefined : (p.advance(), parseExpression(p));
    hasDefault ||= !test;
    p.expect(":");
    const body = parseItems(p, opener, parseStatement, startsCase).items;
    cases.push({ type: "SwitchCase", start: caseStart, end: p.lastEnd, test, body });
  }
  if (cases.length === 0 && !p.is("}")) p.expected("'case', 'default' or '}'");
  closeBrace(p);
  return { type: "SwitchStatement", start, end: p.lastEnd, discriminant, cases };
}

function parseTry(p: Parser): Statement {
  const { start } = p;
  p.expect("try");
  const block = parseBlock(p);
  const handler = p.is("catch") ? parseCatch(p) : undefined;
  const finalizer = p.eat("finally") ? parseBlock(p) : undefined;
  if (!handler && !finalizer) p.record(p.expectation("'catch' or 'finally'"));
  return { type: "TryStatement", start, end: p.lastEnd, block, handler, finalizer };
}

function parseCatch(p: Parser): CatchClause {
  const { start } = p;
  p.expect("catch");
  const parameter = p.eat("(") ? parseCatchParameter(p) : undefined;
  if (parameter) p.expect(")");
  else p.report("In N4JS 'catch' needs a variable, as in 'catch (e)'.");
  const body = parseBlock(p);
  return { type: "CatchClause", start, end: p.lastEnd, parameter, body };
}
