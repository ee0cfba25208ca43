import type { Expression, JsxElement } from "../ast/index.js";
import { NONE, type Parser } from "../parser.js";
import { parseIdentifier, parseString, parseWord, takeIdentifier } from "./atoms.js";
import { parseAssignment } from "./expressions.js";

export function parseJsxElement(p: Parser): JsxElement {
  const { start } = p;
  p.descend();
  p.expect("<");
  const name = parseTagName(p);
  const attributes: JsxElement["attributes"] = [];
  const children: Expression[] = [];
  while (!p.is(">") && !p.is("/")) attributes.push(parseAttribute(p));
  if (!p.eat("/")) {
    p.advance();
    while (!(p.is("<") && p.peek((next) => next.is("/")))) children.push(parseChild(p));
    p.advance();
    p.advance();
    parseTagName(p);
  }
  p.expect(">");
  p.depth--;
  return { type: "JsxElement", start, end: p.lastEnd, name, attributes, children };
}

function parseTagName(p: Parser): Expression | undefined {
  if (p.is(">")) return undefined;
  let object: Expression = parseIdentifier(p);
  while (p.eat(".")) {
    const property = parseWord(p);
    const start: number = object.start;
    object = {
      type: "MemberExpression",
      start,
      end: p.lastEnd,
      object,
      optional: false,
      typeArguments: NONE,
      property,
    };
  }
  return object;
}

function parseAttribute(p: Parser): JsxElement["attributes"][number] {
  const { start } = p;
  if (p.eat("{")) {
    p.expect("...");
    const argument = parseAssignment(p);
    p.expect("}");
    return { type: "SpreadElement", start, end: p.lastEnd, argument };
  }
  if (!p.isWord()) p.expected("an attribute, '>' or '/>'");
  p.rescanJsxName();
  const name = takeIdentifier(p);
  const value = p.eat("=") ? (p.is("string") ? parseString(p) : parseChild(p)) : undefined;
  return { type: "JsxAttribute", start, end: p.lastEnd, name, value };
}

function parseChild(p: Parser): Expression {
  if (p.is("<")) return parseJsxElement(p);
  if (!p.eat("{")) p.expected(`an element or '{' (N4JS writes text as {"text"})`);
  const expression = parseAssignment(p);
  p.expect("}");
  return expression;
}
