import type {
  Annotation,
  ClassDeclaration,
  ClassExpression,
  ClassParts,
  InterfaceDeclaration,
  Member,
  Modifier,
  TypeReference,
} from "../ast/index.js";
import { NONE, type Parser } from "../parser.js";
import { closeBrace, parseItems } from "../recovery.js";
import { parseAnnotations, refuseAnnotations } from "./annotations.js";
import { parsePropertyName, startsPropertyName, takeIdentifier } from "./atoms.js";
import { parseExpression } from "./expressions.js";
import { parseFunctionBody, parseMethodHead, parseSignature } from "./functions.js";
import { parseModifiers } from "./modifiers.js";
import { parseLeftHandSide } from "./operands.js";
import { parseTypeAnnotation, parseTypeParameters, parseTypeReference, startsTypeName } from "./types.js";

const ACCESSOR_TYPES = { get: "GetterDeclaration", set: "SetterDeclaration" } as const;

export function parseClassDeclaration(
  p: Parser,
  start: number,
  annotations: readonly Annotation[],
  modifiers: readonly Modifier[],
): ClassDeclaration {
  return parseClass(p, "ClassDeclaration", start, annotations, modifiers);
}

export function parseClassExpression(p: Parser, start: number, annotations: readonly Annotation[]): ClassExpression {
  p.descend();
  const node = parseClass(p, "ClassExpression", start, annotations, NONE);
  p.depth--;
  const [generic] = node.typeParameters;
  if (generic) p.report("A class expression cannot have type parameters.", generic.start, generic.end);
  return node;
}

function parseClass<Type extends "ClassDeclaration" | "ClassExpression">(
  p: Parser,
  type: Type,
  start: number,
  annotations: readonly Annotation[],
  modifiers: readonly Modifier[],
): ClassParts & { type: Type } {
  const { structural, name, typeParameters } = parseHead(p);
  let superclass = parseSuperclass(p);
  // `with` is the old spelling of `implements`, which the chapter still uses.
  const interfaces = p.eatContextual("implements") || p.eat("with") ? parseTypeList(p) : NONE;
  superclass ??= parseSuperclass(p);
  const { members, incomplete, end } = parseBody(p);
  return {
    type,
    start,
    end,
    annotations,
    modifiers,
    structural,
    name,
    typeParameters,
    superclass,
    interfaces,
    members,
    incomplete,
  };
}

export function parseInterface(
  p: Parser,
  start: number,
  annotations: readonly Annotation[],
  modifiers: readonly Modifier[],
): InterfaceDeclaration {
  const head = parseHead(p);
  const interfaces = p.eat("extends") || p.eatContextual("implements") ? parseTypeList(p) : NONE;
  return { type: "InterfaceDeclaration", start, annotations, modifiers, ...head, interfaces, ...parseBody(p) };
}

function parseHead(p: Parser): Pick<ClassParts, "structural" | "name" | "typeParameters"> {
  p.advance();
  const structural = p.eat("~");
  const name = p.is("name") && !p.isContextual("implements") ? takeIdentifier(p) : undefined;
  return { structural, name, typeParameters: parseTypeParameters(p) };
}

function parseSuperclass(p: Parser): ClassParts["superclass"] {
  if (!p.eat("extends")) return undefined;
  if (p.is("{")) p.expected("a type");
  return startsTypeName(p) ? parseTypeReference(p) : parseLeftHandSide(p);
}

function parseTypeList(p: Parser): TypeReference[] {
  const types = [parseTypeReference(p)];
  while (p.eat(",")) types.push(parseTypeReference(p));
  return types;
}

export function parseBody(p: Parser): Pick<ClassParts, "members" | "incomplete" | "end"> {
  const opener = p.start;
  const end = p.skippedBodies && p.is("{") ? p.endOfBlock() : undefined;
  if (end !== undefined) {
    p.skippedBodies!.set(end, opener);
    p.scanFrom((p.lastEnd = end));
    return { members: [], incomplete: false, end };
  }
  p.expect("{");
  const { items: members, incomplete } = parseItems(p, opener, parseMember);
  closeBrace(p);
  return { members, incomplete, end: p.lastEnd };
}

/** `static a`, as against a field named `static`. To the compiler, `static() {}` is a call signature with a modifier. */
function startsMemberRest(p: Parser): boolean {
  return startsPropertyName(p) || p.is("(") || p.is("*") || p.is("<");
}

function parseMember(p: Parser): Member {
  const { start } = p;
  const annotations = parseAnnotations(p, true);
  const modifiers = parseModifiers(p, startsMemberRest);
  const head = parseMethodHead(p);
  if (head?.async && head.generator)
    refuseAnnotations(p, annotations, "The compiler allows no annotation on an async generator method.");
  const key = p.is("(") && !head?.accessor ? undefined : parsePropertyName(p);

  if (key && !head && !p.is("(")) {
    const optional = p.eat("?");
    const declaredType = parseTypeAnnotation(p);
    const initializer = p.eat("=") ? parseExpression(p) : undefined;
    if (p.is("@") && !p.newlineBefore && modifiers === NONE && !declaredType && !initializer) {
      p.fail("Annotations stand before a member's modifiers and name.");
    }
    p.semicolon();
    const end = p.lastEnd;
    return { type: "FieldDeclaration", start, end, annotations, modifiers, key, optional, declaredType, initializer };
  }

  const optional = head?.accessor !== undefined && p.eat("?");
  const signature = parseSignature(p, head);
  const body = p.is("{") ? parseFunctionBody(p, signature) : undefined;
  p.eat(";");
  const type = head?.accessor ? ACCESSOR_TYPES[head.accessor] : "MethodDeclaration";
  return { type, start, end: p.lastEnd, annotations, modifiers, key, optional, signature, body };
}
