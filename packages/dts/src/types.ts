import type * as ts from "@babel/types";

/** A name that resolves to nothing, so that no rule draws a conclusion from the type. */
export const UNKNOWN = "$unknown";

const KEYWORDS: Partial<Record<ts.TSType["type"], string>> = {
  TSAnyKeyword: "any",
  TSBooleanKeyword: "boolean",
  TSNumberKeyword: "number",
  TSStringKeyword: "string",
  TSVoidKeyword: "void",
  TSThisType: "this",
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

type Annotation = ts.TSTypeAnnotation | ts.TypeAnnotation | ts.Noop | null | undefined;

export function spellAnnotation(annotation: Annotation): string {
  return annotation?.type === "TSTypeAnnotation" ? spellType(annotation.typeAnnotation) : UNKNOWN;
}

/** Only what both languages mean alike is kept. Type arguments and function types are not among that. */
export function spellType(type: ts.TSType): string {
  switch (type.type) {
    case "TSParenthesizedType":
      return spellType(type.typeAnnotation);
    case "TSUnionType": {
      const members = type.types.map(spellType);
      return members.includes(UNKNOWN) || members.includes("void") ? UNKNOWN : `union{${members.join()}}`;
    }
    case "TSArrayType":
      return `Array<${UNKNOWN}>`;
    case "TSTypeReference": {
      const name = spellName(type.typeName);
      return name === "Promise" ? `Promise<${UNKNOWN},${UNKNOWN}>` : type.typeParameters ? UNKNOWN : name;
    }
    default:
      return KEYWORDS[type.type] ?? UNKNOWN;
  }
}

export function spellTypeParameters(list: ts.Node | null | undefined): string {
  if (list?.type !== "TSTypeParameterDeclaration" || list.params.length === 0) return "";
  return `<${list.params.map(({ name }) => safeName(name)).join()}>`;
}

/** The compiler takes these for the type that they wrap. */
const WRAPPERS = new Set(["Omit", "Pick", "Partial", "Required", "Readonly"]);

export function spellSupertype(
  name: ts.TSEntityName | ts.Expression,
  typeArguments: ts.Node | null | undefined,
): string {
  const written = spellName(name);
  const given = typeArguments?.type === "TSTypeParameterInstantiation" ? typeArguments.params : [];
  const [first] = given;
  if (WRAPPERS.has(written))
    return first?.type === "TSTypeReference" ? spellSupertype(first.typeName, first.typeParameters) : UNKNOWN;
  return given.length > 0 ? `${written}<${given.map(spellType).join()}>` : written;
}

export const nameOf = (name: ts.Identifier | ts.StringLiteral): string =>
  name.type === "Identifier" ? safeName(name.name) : UNKNOWN;
