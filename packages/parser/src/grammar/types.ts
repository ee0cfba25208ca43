import type {
  ComposedType,
  FunctionType,
  FunctionTypeParameter,
  Identifier,
  StructuralMember,
  TypeNode,
  TypeParameter,
  TypeReference,
  TypingStrategy,
} from "../ast/index.js";
import { append, NONE, type Parser } from "../parser.js";
import { parseIdentifier, parseLiteral, parseWord, takeIdentifier } from "./atoms.js";

const STRATEGY = /~[rwi∅]~|~~?/y;

export function parseType(p: Parser): TypeNode {
  p.descend();
  const { start } = p;
  const first = parseIntersection(p);
  const type = p.type === "|" ? parseComposed(p, start, first, "UnionType", parseIntersection) : first;
  p.depth--;
  return type;
}

/** Parses `: Type` where there is one. */
export function parseTypeAnnotation(p: Parser): TypeNode | undefined {
  return p.eat(":") ? parseType(p) : undefined;
}

function parseIntersection(p: Parser): TypeNode {
  const { start } = p;
  const first = parseArrayType(p);
  return p.type === "&" ? parseComposed(p, start, first, "IntersectionType", parseArrayType) : first;
}

/** The rest of `A | B` or `A & B`, from its first separator. */
function parseComposed(
  p: Parser,
  start: number,
  first: TypeNode,
  type: ComposedType["type"],
  parseMember: (p: Parser) => TypeNode,
): TypeNode {
  const separator = p.type;
  const members = [first];
  while (p.eat(separator)) members.push(parseMember(p));
  return { type, start, end: p.lastEnd, members };
}

/** `A[]`, as against the `[a]() {}` that may follow a field's type on the next line. */
function isArraySuffix(p: Parser): boolean {
  return p.type === "[" && p.peek((next) => next.is("]"));
}

export function parseArrayType(p: Parser): TypeNode {
  const { start, depth } = p;
  let element = parsePrimaryType(p);
  if (element.type === "Wildcard" && !isArraySuffix(p)) p.fail("A wildcard is no type on its own.", start, p.lastEnd);
  while (isArraySuffix(p)) {
    p.descend();
    p.advance();
    p.advance();
    element = { type: "ArrayType", start, end: p.lastEnd, element };
  }
  p.depth = depth;
  return element;
}

/** Leaves out `|`, `&` and `[]`. */
export function parsePrimaryType(p: Parser): TypeNode {
  const { start } = p;
  if (p.type === "(") return parseArrowOrParenthesized(p);
  if (p.type === "?") return parseTypeArgument(p, true);
  const inner = parseTypeWithoutSuffix(p);
  // The compiler takes this `?` greedily, even in `a as B ? c : d`.
  return inner.type !== "LiteralType" && p.eat("?") ? { type: "OptionalType", start, end: p.lastEnd, inner } : inner;
}

function parseTypeWithoutSuffix(p: Parser): TypeNode {
  const { start } = p;
  switch (p.type) {
    case "{":
      return parseBracedFunctionType(p);
    case "[": {
      p.advance();
      const elements = p.list("]", parseTypeArgument, "refused");
      return { type: "TupleType", start, end: p.lastEnd, elements };
    }
    case "-":
    case "+":
    case "number":
    case "string":
    case "true":
    case "false": {
      const negative = p.eat("-");
      if ((negative || p.eat("+")) && !p.is("number")) p.expected("a number");
      const literal = parseLiteral(p)!;
      return { type: "LiteralType", start, end: p.lastEnd, negative, literal };
    }
    case "name":
      return parseKeywordType(p) ?? parseNamedType(p);
    default:
      return parseNamedType(p);
  }
}

/** `union{A, B}`, `intersection{A, B}`, `type{A}` and `constructor{A}`. */
function parseKeywordType(p: Parser): TypeNode | undefined {
  const { start, text: keyword } = p;
  const composed = keyword === "union" || keyword === "intersection";
  if (!composed && keyword !== "type" && keyword !== "constructor") return undefined;
  p.advance();
  p.expect("{");
  if (composed) {
    if (p.is("}")) p.expected("a type");
    const members = p.list("}", parseType, "refused");
    return { type: keyword === "union" ? "UnionType" : "IntersectionType", start, end: p.lastEnd, members };
  }
  const hasVariance = p.is("in") || p.isContextual("out");
  const argument = parseTypeArgument(p);
  if (hasVariance || !isClassifierArgument(argument)) {
    p.report(`${keyword}{…} takes one named type.`, argument.start, argument.end);
  }
  p.expect("}");
  return { type: "ClassifierType", start, end: p.lastEnd, keyword, argument };
}

function isClassifierArgument(node: TypeNode): boolean {
  if (node.type === "ArrayType") return node.element.type !== "OptionalType";
  if (node.type === "TypeReference") return !node.strategy && !node.dynamic;
  return node.type !== "UnionType" && node.type !== "IntersectionType" && node.type !== "OptionalType";
}

function parseNamedType(p: Parser): TypeNode {
  const { start } = p;
  const strategy = p.type === "~" ? parseStrategy(p) : undefined;
  if (p.isContextual("out")) p.expected("a type");
  const node: TypeNode = p.eat("this")
    ? { type: "ThisType", start, end: start, strategy, dynamic: false, members: NONE }
    : parseTypeReference(p);
  node.start = start;
  node.strategy = strategy;
  if (strategy && p.eat("with")) node.members = parseStructuralMembers(p);
  node.dynamic = p.eat("+");
  node.end = p.lastEnd;
  return node;
}

function parseStrategy(p: Parser): TypingStrategy {
  STRATEGY.lastIndex = p.start;
  const strategy = STRATEGY.exec(p.source)![0] as TypingStrategy;
  p.scanFrom((p.lastEnd = p.start + strategy.length));
  return strategy;
}

export function startsTypeName(p: Parser): boolean {
  return (p.type === "name" && p.text !== "yield") || p.type === "void" || p.type === "default";
}

function parseTypeName(p: Parser): Identifier {
  return startsTypeName(p) ? takeIdentifier(p) : p.expected("a type");
}

/** A possibly qualified name with its type arguments. */
export function parseTypeReference(p: Parser): TypeReference {
  const { start } = p;
  const name = [parseTypeName(p)];
  while (p.eat(".")) name.push(parseTypeName(p));
  const typeArguments = p.type === "<" ? parseTypeArguments(p) : NONE;
  const end = p.lastEnd;
  return { type: "TypeReference", start, end, strategy: undefined, dynamic: false, members: NONE, name, typeArguments };
}

export function parseTypeArguments(p: Parser): TypeNode[] {
  p.expect("<");
  if (p.is(">")) p.expected("a type");
  return p.list(">", parseTypeArgument, "refused");
}

/** `out A`, as against a type named `out`. */
function isOutVariance(p: Parser): boolean {
  return p.isContextual("out") && p.peek((next) => !/^(?:[,>.<=|&]|extends)$/.test(next.type));
}

function parseTypeArgument(p: Parser, asElement = false): TypeNode {
  const { start } = p;
  let upperBound: TypeNode | undefined;
  let lowerBound: TypeNode | undefined;
  if (p.is("?") && (asElement || !p.peek((next) => next.is("[")))) {
    p.advance();
    if (p.eat("extends")) upperBound = parseType(p);
    else if (p.eat("super")) lowerBound = parseType(p);
  } else if (p.eat("in")) {
    lowerBound = parseType(p);
  } else if (isOutVariance(p)) {
    p.advance();
    upperBound = parseType(p);
  } else {
    return parseType(p);
  }
  return { type: "Wildcard", start, end: p.lastEnd, upperBound, lowerBound };
}

export function parseTypeParameters(p: Parser): readonly TypeParameter[] {
  if (!p.eat("<")) return NONE;
  if (p.is(">")) p.expected("a type parameter");
  return p.list(">", parseTypeParameter, "refused");
}

function parseTypeParameter(p: Parser): TypeParameter {
  const { start } = p;
  const variance = p.is("in") ? "in" : isOutVariance(p) ? "out" : undefined;
  if (variance) p.advance();
  const name = parseIdentifier(p);
  const bound = p.eat("extends") ? parseType(p) : undefined;
  // In `<T=>` the default is left out, and `=>` is two tokens.
  const optional = p.is("=") || p.is("=>");
  if (optional) p.scanFrom((p.lastEnd = p.start + 1));
  const defaultType = optional && !p.is(",") && !p.is(">") ? parseType(p) : undefined;
  return { type: "TypeParameter", start, end: p.lastEnd, variance, name, bound, optional, defaultType };
}

/** `? …`, `in A` or `out A`, as against a parameter named `out`. */
function startsWildcard(p: Parser): boolean {
  return p.is("?") || p.is("in") || (isOutVariance(p) && !p.peek((next) => next.is(":")));
}

/** `(A) => B` or `(A)`. Both start like a parameter list, so no backtracking is needed. */
function parseArrowOrParenthesized(p: Parser): TypeNode {
  const { start } = p;
  if (p.peek(startsWildcard)) {
    p.advance();
    p.descend();
    const wildcard = parseTypeArgument(p);
    p.depth--;
    p.expect(")");
    return wildcard;
  }
  const parameters = parseParameters(p);
  const [only] = parameters;
  if (!p.is("=>") && only && parameters.length === 1 && !only.name && !only.rest && !only.optional) {
    return only.declaredType;
  }
  p.expect("=>");
  p.descend();
  const returnType = parseArrayType(p);
  p.depth--;
  const end = p.lastEnd;
  return { type: "FunctionType", start, end, thisType: undefined, typeParameters: NONE, parameters, returnType };
}

function parseBracedFunctionType(p: Parser): FunctionType {
  const { start } = p;
  p.expect("{");
  let thisType: TypeNode | undefined;
  if (p.eat("@")) {
    p.expectContextual("This");
    p.expect("(");
    thisType = parseType(p);
    p.expect(")");
  }
  p.expect("function");
  const type = parseFunctionTypeRest(p, parseTypeParameters(p), start);
  p.expect("}");
  type.thisType = thisType;
  type.end = p.lastEnd;
  return type;
}

function parseFunctionTypeRest(p: Parser, typeParameters: readonly TypeParameter[], start: number): FunctionType {
  const parameters = parseParameters(p);
  const returnType = parseTypeAnnotation(p);
  return { type: "FunctionType", start, end: p.lastEnd, thisType: undefined, typeParameters, parameters, returnType };
}

function parseParameters(p: Parser): FunctionTypeParameter[] {
  p.expect("(");
  return p.list(")", parseParameter, "refused");
}

function parseParameter(p: Parser): FunctionTypeParameter {
  const { start } = p;
  const rest = p.eat("...");
  const name = p.is("name") && p.peek((next) => next.is(":")) ? takeIdentifier(p) : undefined;
  if (name) p.advance();
  const declaredType = parseType(p);
  const optional = p.eat("=");
  // Any name parses as the default, although only `undefined` is valid.
  if (optional && startsTypeName(p)) p.advance();
  return { type: "FunctionTypeParameter", start, end: p.lastEnd, name, declaredType, rest, optional };
}

function parseStructuralMembers(p: Parser): StructuralMember[] {
  let members: StructuralMember[] | undefined;
  p.expect("{");
  while (!p.eat("}")) {
    members = append(members, parseStructuralMember(p));
    if (!p.eat(";")) p.eat(",");
  }
  return members ?? [];
}

function parseStructuralMember(p: Parser): StructuralMember {
  const { start } = p;
  const accessor = (p.isContextual("get") || p.isContextual("set")) && p.peek((next) => next.isWord()) && p.text;
  if (accessor) p.advance();
  const typeParameters = parseTypeParameters(p);
  const name = p.is("(") ? undefined : parseWord(p);
  const optional = p.eat("?");
  const callable = accessor || typeParameters.length > 0 || (p.is("(") && !optional);
  const kind = accessor ? (accessor === "get" ? "getter" : "setter") : callable ? "method" : "field";
  const declaredType = callable
    ? parseFunctionTypeRest(p, typeParameters, typeParameters.length > 0 ? start : p.start)
    : parseTypeAnnotation(p);
  return { type: "StructuralMember", start, end: p.lastEnd, kind, name, optional, declaredType };
}
