import type * as ast from "@n4lint/parser";
import type { ElementKind } from "@n4lint/spec";
import type {
  Callable,
  Classifier,
  Element,
  ElementBase,
  EnumLiteral,
  Member,
  Module,
  Parameter,
} from "../elements.js";

const NONE: readonly never[] = [];

const KINDS = {
  FieldDeclaration: "Field",
  MethodDeclaration: "Method",
  GetterDeclaration: "Getter",
  SetterDeclaration: "Setter",
  FunctionDeclaration: "Function",
  FunctionExpression: "FunctionExpression",
  PropertyMethod: "PropertyMethod",
  PropertyGetter: "PropertyGetter",
  PropertySetter: "PropertySetter",
} as const;

export type AnnotatedNode = Exclude<Extract<ast.Node, ast.Annotated>, ast.Member>;

/** Builds the element for a node. Members and declared names are added as the walk reaches them. */
export function createElement(
  node: AnnotatedNode,
  parentNode: ast.Node | undefined,
  parent: Element | undefined,
  module: Module,
): Element {
  const base = <Kind extends ElementKind>(
    kind: Kind,
    name: ast.PropertyName | undefined,
  ): ElementBase & { kind: Kind } => ({
    kind,
    module,
    parent,
    start: node.start,
    end: node.end,
    name: name && plainName(name),
    nameSpan: { start: (name ?? node).start, end: (name ?? node).end },
    annotations: node.annotations,
    modifiers: "modifiers" in node ? node.modifiers : NONE,
    typeParameters:
      "signature" in node ? node.signature.typeParameters : "typeParameters" in node ? node.typeParameters : NONE,
    acceptsAnnotations: acceptsAnnotations(node, parentNode, parent),
  });

  switch (node.type) {
    case "FunctionDeclaration":
    case "FunctionExpression":
      return Object.assign(base(KINDS[node.type], node.name), callable(node));
    case "PropertyMethod":
    case "PropertyGetter":
    case "PropertySetter":
      return Object.assign(base(KINDS[node.type], node.key), callable(node));
    case "ClassDeclaration":
    case "ClassExpression":
    case "InterfaceDeclaration": {
      const kind =
        node.type === "ClassDeclaration" ? "Class" : node.type === "ClassExpression" ? node.type : "Interface";
      const written = node.type === "InterfaceDeclaration" ? undefined : node.superclass;
      const superclass = !written || written.type === "TypeReference" ? written : ("expression" as const);
      const { interfaces, structural, incomplete } = node;
      return Object.assign(base(kind, node.name), { superclass, interfaces, structural, incomplete, members: [] });
    }
    case "EnumDeclaration":
      return Object.assign(base("Enum", node.name), { literals: node.literals.map(enumLiteral) });
    case "TypeAliasDeclaration":
      return Object.assign(base("TypeAlias", node.name), { aliased: node.aliased });
    case "Script":
    case "NamespaceDeclaration": {
      const element = node.type === "Script" ? base("Script", undefined) : base("Namespace", node.name);
      return Object.assign(element, { types: new Map<string, Element>(), values: new Map<string, Element>() });
    }
    case "ExportDeclaration":
      return Object.assign(base("Export", undefined), { declaration: undefined });
    case "ImportDeclaration":
      return base("Import", undefined);
    case "VariableStatement":
      return base("VariableStatement", identifierOf(node.variables[0]!));
    case "Variable":
    case "Parameter":
      return Object.assign(base(node.type, identifierOf(node)), {
        declaredType: node.declaredType,
        constant: undefined,
      });
    case "Property":
      return base("Property", node.key);
    case "PropertySpread":
      return base("PropertySpread", undefined);
  }
}

/** Members far outnumber all other elements, so each is built in one piece. */
export function createMember(node: ast.Member, parent: Classifier): Member {
  const { start, end, key, annotations, modifiers, optional } = node;
  const { parameters, declaredType, async, generator, hasBody } = callable(node);
  return {
    kind: KINDS[node.type],
    module: parent.module,
    parent,
    start,
    end,
    name: key ? plainName(key) : "()",
    nameSpan: key?.type === "Identifier" ? key : { start: (key ?? node).start, end: (key ?? node).end },
    annotations,
    modifiers,
    typeParameters: node.type === "FieldDeclaration" ? NONE : node.signature.typeParameters,
    acceptsAnnotations: !(async && generator),
    parameters,
    declaredType,
    async,
    generator,
    hasBody,
    returnsValue: false,
    optional,
    computedName: undefined,
    initializer: undefined,
    assignments: undefined,
  };
}

function identifierOf({ target }: ast.Binding): ast.Identifier | undefined {
  return target.type === "Identifier" ? target : undefined;
}

function plainName(name: ast.PropertyName): string | undefined {
  if (name.type === "Identifier") return name.name;
  if (name.type === "ComputedName") return undefined;
  return name.kind === "string" ? String(name.value) : name.raw;
}

/** The compiler's grammar leaves annotations out of a few places where the table would permit them. */
function acceptsAnnotations(
  node: AnnotatedNode,
  parent: ast.Node | undefined,
  container: Element | undefined,
): boolean {
  const exported = parent?.type === "ExportDeclaration";
  switch (node.type) {
    case "VariableStatement":
      return exported;
    case "NamespaceDeclaration":
      return false;
    case "ClassExpression":
      return parent?.type !== "ExpressionStatement";
    case "ClassDeclaration":
    case "InterfaceDeclaration":
      return node.name !== undefined;
    case "EnumDeclaration":
      return node.name !== undefined && node.literals.length > 0;
    case "PropertyMethod":
      return !node.signature.async;
    case "FunctionDeclaration":
      return node.body !== undefined || parent?.type !== "NamespaceDeclaration";
    case "TypeAliasDeclaration":
      return (exported ? container?.parent : container)?.kind === "Script";
    case "ExportDeclaration":
      return container?.kind === "Script";
    default:
      return true;
  }
}

function callable(node: ast.Member | ast.FunctionDeclaration | ast.FunctionExpression | ast.PropertyMethod): Callable {
  const isField = node.type === "FieldDeclaration";
  const signature = isField ? undefined : node.signature;
  return {
    parameters: signature?.parameters.map(parameter) ?? NONE,
    declaredType: isField || node.type === "PropertyMethod" ? node.declaredType : node.signature.returnType,
    async: signature?.async ?? false,
    generator: signature?.generator ?? false,
    hasBody: !isField && node.body !== undefined,
    returnsValue: false,
  };
}

function parameter(binding: ast.Binding): Parameter {
  const { annotations, declaredType, rest, optional, target } = binding;
  const identifier = identifierOf(binding);
  const nameSpan = identifier ?? { start: target.start, end: target.end };
  return { name: identifier?.name, nameSpan, annotations, declaredType, rest, optional };
}

function enumLiteral({ name, value }: ast.EnumLiteral): EnumLiteral {
  const signed = value?.type === "UnaryExpression" && (value.operator === "-" || value.operator === "+");
  const literal = signed ? value.argument : value;
  let constant: string | number | undefined;
  if (literal?.type === "Literal" && literal.kind === "number")
    constant = Number(literal.value) * (signed && value.operator === "-" ? -1 : 1);
  else if (literal?.type === "Literal" && literal.kind === "string" && !signed) constant = String(literal.value);
  return {
    name: name.name,
    value: value && constant !== undefined ? { start: value.start, end: value.end, constant } : undefined,
  };
}
