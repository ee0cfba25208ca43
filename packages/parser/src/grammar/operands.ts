import { decodeEscapes } from "@n4lint/lexer";
import type { Expression, TemplateLiteral, TypeNode } from "../ast/index.js";
import { append, NONE, type Parser } from "../parser.js";
import { isPromisifyOperator, parseAnnotations } from "./annotations.js";
import { parseLiteral, parseWord, takeIdentifier } from "./atoms.js";
import { parseClassExpression } from "./classifiers.js";
import { parseAssignment, parseExpression } from "./expressions.js";
import { parseFunctionExpression, startsFunction } from "./functions.js";
import { parseJsxElement } from "./jsx.js";
import { parseObjectLiteral } from "./objects.js";
import { parseTypeArguments } from "./types.js";

export function parseLeftHandSide(p: Parser): Expression {
  return parseSuffixes(p, p.start, parsePrimary(p), true);
}

/** `withCalls` is false for the operand of `new`, whose parentheses hold the constructor's arguments. */
function parseSuffixes(p: Parser, start: number, object: Expression, withCalls: boolean): Expression {
  for (;;) {
    const optional = p.eat("?.");
    if (p.type === "(" && withCalls) {
      object = parseCall(p, start, object, optional, NONE);
    } else if (p.eat("[")) {
      const index = parseExpression(p);
      p.expect("]");
      object = { type: "IndexExpression", start, end: p.lastEnd, object, optional, index };
    } else if (p.type === "template" || p.type === "templateHead") {
      const template = parseTemplate(p);
      object = { type: "TaggedTemplate", start, end: p.lastEnd, tag: object, template };
    } else if (optional || p.eat(".")) {
      const typeArguments = p.type === "<" ? parseCallTypeArguments(p) : NONE;
      const property = parseWord(p);
      object = { type: "MemberExpression", start, end: p.lastEnd, object, optional, typeArguments, property };
    } else {
      break;
    }
  }
  return object;
}

function parseCallTypeArguments(p: Parser): TypeNode[] {
  const typeArguments = parseTypeArguments(p);
  const wildcard = typeArguments.find(({ type }) => type === "Wildcard");
  if (wildcard) p.report("A wildcard cannot be the type argument of a call.", wildcard.start, wildcard.end);
  return typeArguments;
}

function parseCall(
  p: Parser,
  start: number,
  callee: Expression,
  optional: boolean,
  typeArguments: readonly TypeNode[],
): Expression {
  p.expect("(");
  const parsed = p.list(")", parseSpreadable, "refused");
  return { type: "CallExpression", start, end: p.lastEnd, callee, optional, typeArguments, arguments: parsed };
}

function parseSpreadable(p: Parser): Expression {
  const { start } = p;
  if (!p.eat("...")) return parseAssignment(p);
  const argument = parseAssignment(p);
  return { type: "SpreadElement", start, end: p.lastEnd, argument };
}

function parseArrayElement(p: Parser): Expression | undefined {
  return p.is(",") ? undefined : parseSpreadable(p);
}

function parsePrimary(p: Parser): Expression {
  const { start } = p;
  switch (p.type) {
    case "name":
      if (p.text.length !== 5) return takeIdentifier(p);
      if (p.text === "await") p.fail("In N4JS an await expression needs parentheses to be an operand.");
      return startsFunction(p) ? parseFunctionExpression(p, start, NONE) : takeIdentifier(p);
    case "this":
      p.advance();
      return { type: "ThisExpression", start, end: p.lastEnd };
    case "(": {
      p.advance();
      const argument = parseExpression(p);
      p.expect(")");
      return { type: "ParenthesizedExpression", start, end: p.lastEnd, argument };
    }
    case "[": {
      p.advance();
      const elements = p.list("]", parseArrayElement, "allowed");
      return { type: "ArrayLiteral", start, end: p.lastEnd, elements };
    }
    case "{":
      return parseObjectLiteral(p);
    case "function":
      return parseFunctionExpression(p, start, NONE);
    case "new":
      return parseNew(p);
    case "template":
    case "templateHead":
      return parseTemplate(p);
    case "super":
      p.advance();
      return { type: "SuperExpression", start, end: p.lastEnd };
    case "import":
      return takeIdentifier(p);
    case "class":
      return parseClassExpression(p, start, NONE);
    case "<":
      return parseGenericCall(p) ?? parseJsxElement(p);
    case "@":
      return parseAnnotatedExpression(p);
    default:
      return parseLiteral(p) ?? p.expected("an expression");
  }
}

function parseAnnotatedExpression(p: Parser): Expression {
  const { start } = p;
  if (isPromisifyOperator(p)) p.fail("@Promisify needs parentheses to be an operand.");
  const annotations = parseAnnotations(p);
  if (p.is("class")) return parseClassExpression(p, start, annotations);
  if (startsFunction(p)) return parseFunctionExpression(p, start, annotations);
  return p.expected("'function' or 'class' after the annotation");
}

/** `<int>f(1)`, as against the JSX element `<int>{1}</int>`. */
function parseGenericCall(p: Parser): Expression | undefined {
  const { start } = p;
  const typeArguments = p.attempt(() => {
    const parsed = parseCallTypeArguments(p);
    return p.is("name") && p.peek((next) => next.is("(")) ? parsed : undefined;
  });
  return typeArguments && parseCall(p, start, takeIdentifier(p), false, typeArguments);
}

function parseNew(p: Parser): Expression {
  const { start } = p;
  p.advance();
  if (p.eat(".")) {
    p.expectContextual("target");
    return { type: "NewTarget", start, end: p.lastEnd };
  }
  p.descend();
  const callee = parseSuffixes(p, p.start, parsePrimary(p), false);
  p.depth--;
  const typeArguments = p.is("<") ? parseCallTypeArguments(p) : NONE;
  const parsed = p.eat("(") ? p.list(")", parseSpreadable, "refused") : [];
  return { type: "NewExpression", start, end: p.lastEnd, callee, optional: false, typeArguments, arguments: parsed };
}

function parseTemplate(p: Parser): TemplateLiteral {
  const { start } = p;
  let strings: string[] | undefined;
  let expressions: TemplateLiteral["expressions"] | undefined;
  while (p.is("templateHead")) {
    strings = append(strings, decodeEscapes(p.text.slice(1, -2)));
    p.templates.push(++p.braces);
    p.advance();
    expressions = append(expressions, p.is("}") ? undefined : parseExpression(p));
    if (!p.is("}")) p.expected("'}'");
    p.templates.pop();
    p.braces--;
    p.rescanTemplate();
  }
  strings = append(strings, decodeEscapes(p.text.slice(1, -1)));
  p.expect("template");
  return { type: "TemplateLiteral", start, end: p.lastEnd, strings, expressions: expressions ?? [] };
}
