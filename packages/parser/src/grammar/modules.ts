import type {
  Node,
  TypeAliasDeclaration,
  Annotation,
  Declaration,
  ExportDeclaration,
  ExportSpecifier,
  ImportDeclaration,
  ImportSpecifier,
  Script,
  Statement,
} from "../ast/index.js";
import { NONE, type Parser } from "../parser.js";
import { parseItems } from "../recovery.js";
import { noteExport } from "../written-annotations.js";
import { isPromisifyOperator, parseAnnotation, parseAnnotations, refuseAnnotations } from "./annotations.js";
import { parseIdentifier, parseString, parseWord } from "./atoms.js";
import { parseDeclaration } from "./declarations.js";
import { parseAssignment } from "./expressions.js";
import { parseStatement } from "./statements.js";

export function parseScript(p: Parser, parseItem: (p: Parser) => Statement | undefined = parseScriptItem): Script {
  const annotations: Annotation[] = [];
  const body = parseItems(p, undefined, () => {
    if (!p.is("@@")) return parseItem(p);
    annotations.push(parseAnnotation(p));
    return undefined;
  }).items;
  return { type: "Script", start: 0, end: p.source.length, annotations, body };
}

/** `import a from "a"`, as against the expressions `import("a")` and `import.meta`. */
export function startsImport(p: Parser): boolean {
  return p.is("import") && p.peek((next) => next.is("name") || next.is("string") || next.is("{") || next.is("*"));
}

export function parseScriptItem(p: Parser): Statement {
  return parseModuleItem(p, false);
}

function parseNamespaceItem(p: Parser): Statement {
  return parseModuleItem(p, true);
}

function parseModuleItem(p: Parser, inNamespace: boolean): Statement {
  const { start } = p;
  const annotations = isPromisifyOperator(p) ? NONE : parseAnnotations(p);
  const refuse = (message: string): void => refuseAnnotations(p, annotations, message);
  if (p.is("export")) {
    if (inNamespace) refuse("Inside a namespace, annotations stand after 'export'.");
    const node = parseExport(p, start, annotations);
    noteExport(node);
    if (inNamespace && isClosedAlias(p, node.declaration))
      refuseAnnotations(p, node.declaration.annotations, ANNOTATED_ALIAS);
    return node;
  }
  if (!inNamespace && startsImport(p)) return parseImport(p, start, annotations);
  const declaration = parseDeclaration(p, start, annotations, parseNamespaceItem);
  if (declaration?.type === "VariableStatement") refuse(ANNOTATED_VARIABLES);
  if (declaration?.type === "NamespaceDeclaration") refuse(ANNOTATED_NAMESPACE);
  if (inNamespace && isClosedAlias(p, declaration)) refuse(ANNOTATED_ALIAS);
  if (declaration) return declaration;
  if (annotations !== NONE) p.expected("a declaration after the annotation");
  return inNamespace ? p.expected("a declaration") : parseStatement(p);
}

function isClosedAlias(p: Parser, node: Node | undefined): node is TypeAliasDeclaration {
  return node?.type === "TypeAliasDeclaration" && p.source[node.end - 1] === ";";
}

const ANNOTATED_NAMESPACE = "A namespace takes annotations only before its 'export'.";
const ANNOTATED_ALIAS = "Inside a namespace, an annotated type alias takes no semicolon.";
export const ANNOTATED_VARIABLES = "A variable's annotation stands before its name, as in 'let @Name a'.";

function parseImport(p: Parser, start: number, annotations: readonly Annotation[]): ImportDeclaration {
  p.expect("import");
  let specifiers: ImportSpecifier[] = [];
  if (!p.is("string")) {
    if (p.is("name")) specifiers.push(parseImportedAs(p, p.start, "default"));
    if (specifiers.length === 0 || p.eat(",")) specifiers = specifiers.concat(parseImportList(p));
    p.expectContextual("from");
  }
  const source = parseString(p);
  p.semicolon();
  return { type: "ImportDeclaration", start, end: p.lastEnd, annotations, specifiers, source };
}

function parseImportList(p: Parser): ImportSpecifier[] {
  const { start } = p;
  if (p.eat("{")) return p.list("}", parseNamedImport, "allowed");
  if (!p.eat("*")) p.expected("'{' or '*'");
  p.expectContextual("as");
  return [parseImportedAs(p, start, "*")];
}

function parseNamedImport(p: Parser): ImportSpecifier {
  const { start } = p;
  if (!p.peek((next) => next.isContextual("as"))) return parseImportedAs(p, start, undefined);
  const imported = parseWord(p).name;
  p.advance();
  return parseImportedAs(p, start, imported);
}

function parseImportedAs(p: Parser, start: number, imported: string | undefined): ImportSpecifier {
  const local = parseIdentifier(p);
  const dynamic = p.eat("+");
  return { type: "ImportSpecifier", start, end: p.lastEnd, imported: imported ?? local.name, local, dynamic };
}

function parseExport(p: Parser, start: number, annotations: readonly Annotation[]): ExportDeclaration {
  p.expect("export");
  const node: ExportDeclaration = {
    type: "ExportDeclaration",
    start,
    end: start,
    annotations,
    isDefault: p.eat("default"),
    declaration: undefined,
    expression: undefined,
    specifiers: [],
    source: undefined,
  };
  if (!node.isDefault && (p.is("{") || p.is("*"))) {
    const star = p.is("*");
    node.specifiers = p.eat("{") ? p.list("}", parseExportSpecifier, "allowed") : [parseExportSpecifier(p, true)];
    if (star || p.isContextual("from")) {
      p.expectContextual("from");
      node.source = parseString(p);
    }
  } else {
    node.declaration = parseExported(p);
    if (!node.declaration)
      node.expression = node.isDefault ? parseAssignment(p) : p.expected("a declaration, '{' or '*'");
  }
  if (!node.declaration) p.semicolon();
  node.end = p.lastEnd;
  return node;
}

function parseExported(p: Parser): Declaration | undefined {
  const { start } = p;
  const annotations = isPromisifyOperator(p) ? NONE : parseAnnotations(p);
  const declaration = parseDeclaration(p, start, annotations, parseNamespaceItem);
  if (annotations === NONE) return declaration;
  if (declaration?.type === "NamespaceDeclaration") refuseAnnotations(p, annotations, ANNOTATED_NAMESPACE);
  return declaration ?? p.expected("a declaration after the annotation");
}

function parseExportSpecifier(p: Parser, star = false): ExportSpecifier {
  const { start } = p;
  if (star) p.expect("*");
  const local = star ? undefined : p.is("default") ? parseWord(p) : parseIdentifier(p);
  const alias = p.eatContextual("as") ? parseWord(p) : undefined;
  return { type: "ExportSpecifier", start, end: p.lastEnd, local, alias };
}
