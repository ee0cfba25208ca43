import type * as ts from "@babel/types";
import { spellMembers } from "./members.js";
import { originMark } from "./origins.js";
import { nameOf, spellReference, spellType, spellTypeParameters, UNKNOWN } from "./types.js";
import { TRANSLATED_NAMES } from "./translated-names.js";

interface Namesakes {
  readonly classes: ts.ClassDeclaration[];
  readonly interfaces: ts.TSInterfaceDeclaration[];
  readonly aliases: (ts.TSTypeAliasDeclaration | ts.TSImportEqualsDeclaration)[];
  readonly blocks: ts.TSModuleBlock[];
}

/** The statements that declare no type for the compiler, or that links.ts and translate.ts deal with. */
const WITHOUT_TYPES =
  /^(?:(?:Import|Export\w+|Variable|Function|Class|TSEnum|TSModule|TSImportEquals|TSNamespaceExport)Declaration|TSDeclareFunction|TSExportAssignment|EmptyStatement)$/;

/** Throws at a statement of any other kind, so that what is not modelled leaves a gap and no wrong type. */
export function declaredIn(statements: readonly ts.Statement[]): Map<string, Namesakes> {
  const declared = new Map<string, Namesakes>();
  const entry = (id: ts.Identifier): Namesakes => {
    if (!declared.has(nameOf(id))) declared.set(nameOf(id), { classes: [], interfaces: [], aliases: [], blocks: [] });
    return declared.get(nameOf(id))!;
  };
  for (const statement of statements) {
    const isExport = statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration";
    const node: ts.Node | null | undefined = isExport ? statement.declaration : statement;
    if (node?.type === "ClassDeclaration" && node.id) entry(node.id).classes.push(node);
    else if (node?.type === "TSInterfaceDeclaration") entry(node.id).interfaces.push(node);
    else if (node?.type === "TSTypeAliasDeclaration") entry(node.id).aliases.push(node);
    else if (node?.type === "TSImportEqualsDeclaration" && node.moduleReference.type !== "TSExternalModuleReference")
      entry(node.id).aliases.push(node);
    // The compiler does not follow `namespace A.B`.
    else if (
      node?.type === "TSModuleDeclaration" &&
      node.kind !== "global" &&
      node.id.type === "Identifier" &&
      node.body?.type === "TSModuleBlock"
    )
      entry(node.id).blocks.push(node.body);
    else if (!WITHOUT_TYPES.test(statement.type)) throw new Error(`a ${statement.type} is not modelled`);
  }
  return declared;
}

/** The compiler lets every declaration be imported, exported or not. */
export function spellScope(statements: readonly ts.Statement[], isNested = false): string {
  const lead = "export external public";
  const lines = [...declaredIn(statements)].flatMap(([name, { classes, interfaces, aliases, blocks }]) => {
    const [[declaration], [alias]] = [classes, aliases];
    const merged = declaration ? name + TRANSLATED_NAMES.interfaceSuffix : name;
    const hasType = declaration ?? alias ?? interfaces[0];
    return [
      declaration &&
        `export @EcmaScript external public ${spellClass(declaration, name, interfaces.length > 0 ? [merged] : [])}`,
      interfaces.length > 0 && `${lead} ${spellInterface(interfaces, merged)}`,
      alias && `${lead} type ${name}${spellAlias(alias, isNested)};`,
      blocks.length > 0 &&
        `${lead} namespace ${hasType ? name + TRANSLATED_NAMES.namespaceSuffix : name} {\n${spellScope(
          blocks.flatMap(({ body }) => body),
          true,
        )}}`,
    ];
  });
  return `${lines.filter(Boolean).join("\n")}\n`;
}

function spellAlias(alias: Namesakes["aliases"][number], isNested: boolean): string {
  if (alias.type === "TSTypeAliasDeclaration")
    return `${spellTypeParameters(alias.typeParameters)} = ${spellType(alias.typeAnnotation)}`;
  // The compiler follows `import Error = own.Error` at the top of a file, and only without `export`.
  const isFollowed = !isNested && !alias.isExport;
  return ` = ${isFollowed ? spellReference(alias.moduleReference as ts.TSEntityName, undefined) : UNKNOWN}`;
}

function spellClause(keyword: string, written: readonly ts.Node[], more: readonly string[] = []): string {
  const types = written.map((one) =>
    one.type === "TSExpressionWithTypeArguments" ? spellReference(one.expression, one.typeParameters) : UNKNOWN,
  );
  return types.length + more.length > 0 ? ` ${keyword} ${[...types, ...more].join()}` : "";
}

function spellClass(node: ts.ClassDeclaration, name: string, merged: readonly string[]): string {
  const superclass = node.superClass ? ` extends ${spellReference(node.superClass, node.superTypeParameters)}` : "";
  const clauses = superclass + spellClause("implements", node.implements ?? [], merged);
  return `${node.abstract ? "abstract " : ""}class ${originMark(node.id!)}${name}${spellTypeParameters(node.typeParameters)}${clauses} {\n${spellMembers(node.body.body)}\n}`;
}

function spellInterface(parts: readonly ts.TSInterfaceDeclaration[], name: string): string {
  const clause = spellClause(
    "extends",
    parts.flatMap((part) => part.extends ?? []),
  );
  return `interface ~${originMark(parts[0]!.id)}${name}${spellTypeParameters(parts[0]!.typeParameters)}${clause} {\n${spellMembers(parts.flatMap(({ body }) => body.body))}\n}`;
}
