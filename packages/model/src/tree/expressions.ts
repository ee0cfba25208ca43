import type { Expression, Identifier, Node } from "@n4lint/parser";

export function withoutParentheses(expression: Expression): Expression {
  while (expression.type === "ParenthesizedExpression") expression = expression.argument;
  return expression;
}

/** The name in `a.name`, `a["name"]`, `{ name: b }` or `{ name }`. */
export function propertyNameOf(node: Node): string | undefined {
  if (node.type === "MemberExpression") return node.property.name;
  const key =
    node.type === "IndexExpression" ? node.index : "key" in node ? (node.key ?? shorthandIn(node)) : undefined;
  if (key?.type === "TemplateLiteral") return key.expressions.length === 0 ? key.strings[0] : undefined;
  if (key?.type === "Literal")
    return key.kind === "string" || node.type !== "IndexExpression" ? String(key.value) : undefined;
  return key?.type === "Identifier" && node.type !== "IndexExpression" ? key.name : undefined;
}

function shorthandIn(node: Node): Node | undefined {
  return node.type === "PatternProperty" ? node.value.target : node.type === "Property" ? node.value : undefined;
}

/** Whether an identifier reads a variable, as against naming a property, label or declaration. */
export function isReference(identifier: Identifier, parent: Node): boolean {
  switch (parent.type) {
    case "MemberExpression":
      return parent.object === identifier;
    case "ExportDeclaration":
      return true;
    case "Variable":
    case "Parameter":
    case "FieldDeclaration":
      return parent.initializer === identifier;
    case "Property":
    case "EnumLiteral":
    case "JsxAttribute":
      return parent.value === identifier;
    case "ExportSpecifier":
      return parent.local === identifier;
    case "TypeReference":
    case "TypeParameter":
    case "FunctionTypeParameter":
    case "StructuralMember":
    case "Annotation":
    case "ImportSpecifier":
    case "LabeledStatement":
    case "BreakStatement":
    case "ContinueStatement":
    case "PatternProperty":
    case "PropertyMethod":
    case "PropertyGetter":
    case "PropertySetter":
    case "FunctionExpression":
    case "ClassExpression":
      return false;
    default:
      return !parent.type.endsWith("Declaration");
  }
}
