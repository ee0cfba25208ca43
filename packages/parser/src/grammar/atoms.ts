import { decodeEscapes } from "@n4lint/lexer";
import type { Identifier, Literal, PropertyName } from "../ast/index.js";
import type { Parser } from "../parser.js";
import { parseRememberedAssignment } from "./expressions.js";

const LEGACY_OCTAL = /^0[0-7]+$/;

/** Consumes the current token as an identifier, whatever it is. */
export function takeIdentifier(p: Parser): Identifier {
  const node: Identifier = { type: "Identifier", start: p.start, end: p.end, name: decodeEscapes(p.text) };
  p.advance();
  return node;
}

export function isIdentifier(p: Parser): boolean {
  // `import("a")` and `import.meta` make `import` an ordinary name to the compiler's grammar.
  return p.type === "name" || p.type === "import";
}

export function parseIdentifier(p: Parser): Identifier {
  return isIdentifier(p) ? takeIdentifier(p) : p.expected("a name");
}

export function parseWord(p: Parser): Identifier {
  return p.isWord() ? takeIdentifier(p) : p.expected("a name");
}

export function parseString(p: Parser): Literal {
  return p.is("string") ? parseLiteral(p)! : p.expected("a string");
}

/** Returns nothing when the current token starts no literal. */
export function parseLiteral(p: Parser): Literal | undefined {
  switch (p.type) {
    case "string":
      return takeLiteral(p, "string", decodeEscapes(p.text.slice(1, -1)));
    case "number": {
      const literal = takeLiteral(
        p,
        "number",
        p.text.length > 1 && LEGACY_OCTAL.test(p.text) ? parseInt(p.text, 8) : Number(p.text),
      );
      if (p.start === literal.end && p.isWord()) p.fail("A number must not run into a name.", literal.start);
      return literal;
    }
    case "true":
    case "false":
      return takeLiteral(p, "boolean", p.is("true"));
    case "null":
      return takeLiteral(p, "null", null);
    case "/":
    case "/=":
      p.rescanRegex();
      return p.is("regex") ? takeLiteral(p, "regex", p.text) : p.expected("a regular expression");
    default:
      return undefined;
  }
}

function takeLiteral(p: Parser, kind: Literal["kind"], value: Literal["value"]): Literal {
  const node: Literal = { type: "Literal", start: p.start, end: p.end, kind, value, raw: p.text };
  p.advance();
  return node;
}

export function startsPropertyName(p: Parser): boolean {
  return p.isWord() || p.is("string") || p.is("number") || p.is("[");
}

export function parsePropertyName(p: Parser): PropertyName {
  if (p.isWord()) return takeIdentifier(p);
  if (p.is("string") || p.is("number")) return parseLiteral(p)!;
  const { start } = p;
  if (!p.eat("[")) p.expected("a member name");
  const expression = parseRememberedAssignment(p);
  p.expect("]");
  return { type: "ComputedName", start, end: p.lastEnd, expression };
}
