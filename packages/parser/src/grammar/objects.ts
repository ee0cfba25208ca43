import type { TokenType } from "@n4lint/lexer";
import type {
  Annotation,
  Expression,
  ObjectLiteral,
  Property,
  PropertyMethod,
  PropertyName,
  TypeNode,
} from "../ast/index.js";
import type { Parser } from "../parser.js";
import { parseAnnotations, refuseAnnotations } from "./annotations.js";
import { parsePropertyName, startsPropertyName } from "./atoms.js";
import { parseAssignment } from "./expressions.js";
import { parseFunctionBody, parseMethodHead, parseSignature, type FunctionHead } from "./functions.js";
import { parsePrimaryType } from "./types.js";

const CONTINUES_TYPE = new Set<TokenType>([".", "<", "{", "+", "*"]);
const METHOD_TYPES = { get: "PropertyGetter", set: "PropertySetter" } as const;

export function parseObjectLiteral(p: Parser): ObjectLiteral {
  const { start } = p;
  p.expect("{");
  const properties = p.list("}", parseProperty, "allowed");
  return { type: "ObjectLiteral", start, end: p.lastEnd, properties };
}

/** After the `int` of `{ int a: 1 }`, as against the `a` of `{ a: 1 }` or `{ a?: 1 }`. */
function followsType(p: Parser): boolean {
  if (p.type === ":") return false;
  return startsPropertyName(p) || CONTINUES_TYPE.has(p.type) || (p.is("?") && p.peek(startsPropertyName));
}

function parseProperty(p: Parser): ObjectLiteral["properties"][number] {
  const { start } = p;
  const annotations = parseAnnotations(p);
  if (p.eat("...")) {
    const argument = parseAssignment(p);
    return { type: "PropertySpread", start, end: p.lastEnd, annotations, argument };
  }
  let head = parseMethodHead(p);
  const keyIsName = p.type === "name";
  const keyMayBeType = (keyIsName || p.is("void") || p.is("this")) && !head?.accessor;
  let declaredType = p.is("~") || p.is("{") ? parsePrimaryType(p) : undefined;
  let key = parsePropertyName(p);
  if (keyMayBeType && followsType(p)) {
    p.scanFrom(key.start);
    declaredType = parsePrimaryType(p);
    if (p.is("*") || p.isContextual("async")) head = parseMethodHead(p) ?? head;
    key = parsePropertyName(p);
  }
  if (head || p.type === "(") return parseMethod(p, start, annotations, head, declaredType, key);
  return parseValue(p, start, annotations, declaredType, key, keyIsName || declaredType !== undefined);
}

function parseMethod(
  p: Parser,
  start: number,
  annotations: readonly Annotation[],
  head: FunctionHead | undefined,
  declaredType: TypeNode | undefined,
  key: PropertyName,
): PropertyMethod {
  if (head?.async)
    refuseAnnotations(p, annotations, "The compiler allows no annotation on an async method of an object literal.");
  const optional = head?.accessor !== undefined && p.eat("?");
  const signature = parseSignature(p, head);
  const { returnType } = signature;
  if (returnType && !head?.accessor) {
    p.report("In an object literal, a method's return type stands before its name.", returnType.start, returnType.end);
  }
  const body = head?.accessor || p.is("{") ? parseFunctionBody(p, signature) : undefined;
  if (!head?.accessor) p.eat(";");
  const type = head?.accessor ? METHOD_TYPES[head.accessor] : "PropertyMethod";
  return { type, start, end: p.lastEnd, annotations, declaredType, key, optional, signature, body };
}

function parseValue(
  p: Parser,
  start: number,
  annotations: readonly Annotation[],
  declaredType: TypeNode | undefined,
  name: PropertyName,
  mayBeShorthand: boolean,
): Property {
  const optional = p.eat("?");
  let key: PropertyName | undefined;
  let value: Expression;
  if (p.type === ":" || optional || !mayBeShorthand || name.type !== "Identifier") {
    p.expect(":");
    key = name;
    value = parseAssignment(p);
  } else if (p.eat("=")) {
    const right = parseAssignment(p);
    value = { type: "AssignmentExpression", start: name.start, end: p.lastEnd, operator: "=", left: name, right };
  } else {
    value = name;
  }
  return { type: "Property", start, end: p.lastEnd, annotations, declaredType, key, optional, value };
}
