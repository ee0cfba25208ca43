import type { Annotation, Declaration, EnumLiteral, Modifier, Statement, VariableStatement } from "../ast/index.js";
import { NONE, type Parser } from "../parser.js";
import { closeBrace, parseItems } from "../recovery.js";
import { isIdentifier, parseIdentifier, parseWord, takeIdentifier } from "./atoms.js";
import { parseVariable } from "./bindings.js";
import { parseClassDeclaration, parseInterface } from "./classifiers.js";
import { parseAssignment } from "./expressions.js";
import { parseFunctionDeclaration, startsFunction } from "./functions.js";
import { isModifierWord, parseModifiers } from "./modifiers.js";
import { parseType, parseTypeParameters } from "./types.js";

const DECLARATION_WORDS = new Set([
  "class",
  "interface",
  "enum",
  "function",
  "async",
  "namespace",
  "type",
  "var",
  "let",
  "const",
]);

/** `public class`, as against a variable named `public`. `const` modifies only an enum or a class. */
function startsDeclarationRest(next: Parser, word: Modifier): boolean {
  if (word === "const") return next.is("enum") || next.is("class");
  // `project` on one line and `let a` on the next are two statements.
  if (next.newlineBefore && word === "project") return false;
  return DECLARATION_WORDS.has(next.text) || isModifierWord(next);
}

/** `type A`, `namespace A` and `interface A`, as against variables of those names. */
function isNameOnSameLine(next: Parser): boolean {
  return next.is("name") && !next.newlineBefore && !(next.text === "as" && !next.peek((third) => third.is("=")));
}

/** Returns nothing, and consumes nothing, when no declaration starts here. */
export function parseDeclaration(
  p: Parser,
  start: number,
  annotations: readonly Annotation[],
  parseNamespaceItem: (p: Parser) => Statement | undefined,
): Declaration | undefined {
  const modifiers = parseModifiers(p, startsDeclarationRest);
  if (p.is("class")) return parseClassDeclaration(p, start, annotations, modifiers);
  if (startsFunction(p)) return parseFunctionDeclaration(p, start, annotations, modifiers);
  if (startsVariables(p)) return parseVariableStatement(p, start, annotations, modifiers);
  if (p.isContextual("interface") && p.peek((next) => next.is("name") || next.is("~") || next.is("{"))) {
    return parseInterface(p, start, annotations, modifiers);
  }
  if (p.eat("enum")) {
    const name = p.is("name") ? takeIdentifier(p) : undefined;
    p.expect("{");
    const literals = p.list("}", parseEnumLiteral, "refused");
    return { type: "EnumDeclaration", start, end: p.lastEnd, annotations, modifiers, name, literals };
  }
  if (p.isContextual("type") && p.peek(isNameOnSameLine)) {
    p.advance();
    const name = parseIdentifier(p);
    const typeParameters = parseTypeParameters(p);
    p.expect("=");
    const aliased = parseType(p);
    p.semicolon();
    return {
      type: "TypeAliasDeclaration",
      start,
      end: p.lastEnd,
      annotations,
      modifiers,
      name,
      typeParameters,
      aliased,
    };
  }
  if (p.isContextual("namespace") && p.peek(isNameOnSameLine)) {
    p.advance();
    const name = parseIdentifier(p);
    const opener = p.start;
    p.expect("{");
    p.descend();
    const body = parseItems(p, opener, parseNamespaceItem).items;
    p.depth--;
    closeBrace(p);
    return { type: "NamespaceDeclaration", start, end: p.lastEnd, annotations, modifiers, name, body };
  }
  return modifiers === NONE ? undefined : p.expected("a declaration");
}

function parseEnumLiteral(p: Parser): EnumLiteral {
  const { start } = p;
  const name = parseWord(p);
  const value = p.eat(":") ? parseAssignment(p) : undefined;
  return { type: "EnumLiteral", start, end: p.lastEnd, name, value };
}

export function startsVariables(p: Parser): boolean {
  return p.type === "var" || p.type === "const" || p.isContextual("let");
}

export function parseVariableStatement(
  p: Parser,
  start: number,
  annotations: readonly Annotation[],
  modifiers: readonly Modifier[],
): VariableStatement {
  const statement = parseVariables(p, false);
  const uninitialized = statement.variables.find(
    ({ target, initializer }) => target.type !== "Identifier" && !initializer,
  );
  if (uninitialized) p.report("A pattern needs an initializer.", uninitialized.start, uninitialized.end);
  p.semicolon();
  statement.start = start;
  statement.end = p.lastEnd;
  statement.annotations = annotations;
  statement.modifiers = modifiers;
  return statement;
}

/** `let a, b` without its semicolon. */
export function parseVariables(p: Parser, noIn: boolean): VariableStatement {
  const { start } = p;
  const keyword = p.type === "var" || p.type === "const" ? p.type : "let";
  p.advance();
  if (p.newlineBefore && (p.is("number") || p.is("string") || p.is("eof") || (p.isWord() && !isIdentifier(p)))) {
    p.fail(`Expected a name after '${keyword}'.`, start, p.lastEnd);
  }
  const variables = [parseVariable(p, noIn)];
  while (p.eat(",")) variables.push(parseVariable(p, noIn));
  return { type: "VariableStatement", start, end: p.lastEnd, annotations: NONE, modifiers: NONE, keyword, variables };
}
