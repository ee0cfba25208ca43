import type * as ts from "@babel/types";

/** A name that resolves to nothing, so that no rule draws a conclusion from the type. */
export const UNKNOWN = "$unknown";

/** What the compiler takes for a type that it does not translate. It fits every other type, either way. */
export const DYNAMIC = "any+";

const KEYWORDS: Partial<Record<ts.TSType["type"], string>> = {
  TSAnyKeyword: "any",
  TSObjectKeyword: "any",
  TSBooleanKeyword: "boolean",
  TSNumberKeyword: "number",
  TSStringKeyword: "string",
  TSSymbolKeyword: "symbol",
  TSUndefinedKeyword: "undefined",
  TSVoidKeyword: "void",
  TSThisType: "this",
  TSUnknownKeyword: DYNAMIC,
  TSNeverKeyword: DYNAMIC,
  TSNullKeyword: DYNAMIC,
  TSBigIntKeyword: DYNAMIC,
  TSIndexedAccessType: DYNAMIC,
  TSImportType: DYNAMIC,
  TSTypePredicate: DYNAMIC,
};

/** Words that TypeScript allows as the name of a type, and N4JS does not or takes for a type of its own. */
const RESERVED = /^(?:union|intersection|type|constructor|out|yield|int|pathSelector|i18nKey|typeName)$/;

export function safeName(name: string): string {
  return RESERVED.test(name) ? `${name}$` : name;
}

function spellName(name: ts.TSEntityName | ts.Expression): string {
  if (name.type === "Identifier") return safeName(name.name);
  if (name.type === "TSQualifiedName") return `${spellName(name.left)}.${spellName(name.right)}`;
  const isPath = name.type === "MemberExpression" && !name.computed && name.property.type === "Identifier";
  return isPath ? `${spellName(name.object)}.${spellName(name.property as ts.Identifier)}` : UNKNOWN;
}

export type Annotation = ts.TSTypeAnnotation | ts.TypeAnnotation | ts.Noop | null | undefined;

export function spellAnnotation(annotation: Annotation): string {
  return annotation?.type === "TSTypeAnnotation" ? spellType(annotation.typeAnnotation) : DYNAMIC;
}

/** The type as the compiler translates it, where that is known. */
export function spellType(type: ts.TSType): string {
  switch (type.type) {
    case "TSParenthesizedType":
    case "TSTypeOperator":
      return spellType(type.typeAnnotation);
    case "TSUnionType": {
      const members = type.types.filter((one) => one.type !== "TSNullKeyword").map(spellType);
      if (members.length === 0) return UNKNOWN;
      return members.length === 1 ? members[0]! : `union{${members.join()}}`;
    }
    case "TSIntersectionType":
      return `intersection{${type.types.map(spellType).join()}}`;
    case "TSArrayType":
      return `Array<${spellType(type.elementType)}>`;
    case "TSFunctionType":
      return type.typeParameters
        ? UNKNOWN
        : `{function(${spellParameters(type.parameters)}): ${spellAnnotation(type.typeAnnotation)}}`;
    case "TSLiteralType":
      if (type.literal.type === "TemplateLiteral") return DYNAMIC;
      return "value" in type.literal && type.literal.type !== "BigIntLiteral"
        ? JSON.stringify(type.literal.value)
        : UNKNOWN;
    case "TSTypeReference":
      return spellReference(type.typeName, type.typeParameters);
    default:
      return KEYWORDS[type.type] ?? UNKNOWN;
  }
}

export interface SpeltParameter {
  readonly type: string;
  readonly isRest: boolean;
  readonly isOptional: boolean;
}

/** The compiler leaves out `this`, and those that are destructured. */
export function parametersOf(nodes: readonly ts.Node[]): SpeltParameter[] {
  return nodes.flatMap((node): SpeltParameter | [] => {
    if (node.type === "RestElement") {
      const type = spellAnnotation(node.typeAnnotation);
      return {
        type: /^Array<(.*)>$/s.exec(type)?.[1] ?? (type.startsWith("any") ? type : UNKNOWN),
        isRest: true,
        isOptional: false,
      };
    }
    if (node.type === "ObjectPattern" || node.type === "ArrayPattern") return [];
    if (node.type !== "Identifier") return { type: UNKNOWN, isRest: false, isOptional: true };
    const isOptional = node.optional === true;
    return node.name === "this" ? [] : { type: spellAnnotation(node.typeAnnotation), isRest: false, isOptional };
  });
}

export function spellParameter({ type, isRest, isOptional }: SpeltParameter): string {
  return `${isRest ? "..." : ""}p: ${type}${isOptional ? " =" : ""}`;
}

export function spellParameters(nodes: readonly ts.Node[]): string {
  return parametersOf(nodes).map(spellParameter).join();
}

export function spellTypeParameters(list: ts.Node | null | undefined): string {
  if (list?.type !== "TSTypeParameterDeclaration" || list.params.length === 0) return "";
  const spell = ({ name, constraint }: ts.TSTypeParameter): string =>
    safeName(name) + (constraint ? ` extends ${spellType(constraint)}` : "");
  return `<${list.params.map(spell).join()} >`;
}

/** The compiler takes these for the type that they wrap. */
const WRAPPERS = new Set([
  "Omit",
  "Pick",
  "Partial",
  "Required",
  "Readonly",
  "Exclude",
  "Extract",
  "NonNullable",
  "Awaited",
]);

export function spellReference(
  name: ts.TSEntityName | ts.Expression,
  typeArguments: ts.Node | null | undefined,
): string {
  const written = spellName(name);
  const given = typeArguments?.type === "TSTypeParameterInstantiation" ? typeArguments.params : [];
  const [first] = given;
  if (WRAPPERS.has(written))
    return first?.type === "TSTypeReference" ? spellReference(first.typeName, first.typeParameters) : UNKNOWN;
  return given.length > 0 ? `${written}<${given.map(spellType).join()}>` : written;
}

export const nameOf = (name: ts.Identifier | ts.StringLiteral): string =>
  name.type === "Identifier" ? safeName(name.name) : UNKNOWN;
