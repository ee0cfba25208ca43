import type * as ts from "@babel/types";
import { nameOf, safeName } from "./types.js";
import { TRANSLATED_NAMES } from "./translated-names.js";

export function spellImports(statements: readonly ts.Statement[], resolve: (specifier: string) => string): string {
  const lines = statements.flatMap((node) =>
    node.type !== "ImportDeclaration"
      ? []
      : node.specifiers.map((one) => {
          const local = nameOf(one.local);
          const imported = one.type === "ImportSpecifier" ? nameOf(one.imported) : "default";
          const clause = one.type === "ImportNamespaceSpecifier" ? `* as ${local}` : `{ ${imported} as ${local} }`;
          return `import ${clause} from ${JSON.stringify(resolve(node.source.value))};\n`;
        }),
  );
  return lines.join("");
}

export function spellLinks(statements: readonly ts.Statement[], resolve: (specifier: string) => string): string {
  const from = (source: ts.StringLiteral | null | undefined): string =>
    source ? ` from ${JSON.stringify(resolve(source.value))}` : "";
  const lines = statements.flatMap((node): string | string[] => {
    switch (node.type) {
      case "ExportAllDeclaration":
        return `export *${from(node.source)};`;
      case "ExportNamedDeclaration":
        return node.specifiers.map((one) =>
          one.type === "ExportSpecifier"
            ? `export { ${nameOf(one.local)} as ${nameOf(one.exported)} }${from(node.source)};`
            : `export * as ${nameOf(one.exported)}${from(node.source)};`,
        );
      case "ExportDefaultDeclaration": {
        const name = "id" in node.declaration ? node.declaration.id : node.declaration;
        return name?.type === "Identifier" ? `export { ${nameOf(name)} as default };` : [];
      }
      case "TSExportAssignment":
        return node.expression.type === "Identifier" ? spellExportEquals(node.expression.name, statements, from) : [];
      default:
        return [];
    }
  });
  return `${spellImports(statements, resolve)}${lines.join("\n")}\n`;
}

/** `export = N` exports what N holds. As in the compiler, it gives no default export. */
function spellExportEquals(
  name: string,
  statements: readonly ts.Statement[],
  from: (source: ts.StringLiteral) => string,
): string[] {
  const required = statements.flatMap((node) =>
    node.type === "TSImportEqualsDeclaration" &&
    node.id.name === name &&
    node.moduleReference.type === "TSExternalModuleReference"
      ? `export *${from(node.moduleReference.expression)};`
      : [],
  );
  return [...required, `export { ${safeName(name)} as ${TRANSLATED_NAMES.assignedExport} };`];
}

export function importsNameFrom(node: ts.Statement, specifier: string): boolean {
  if (node.type === "ImportDeclaration") return node.source.value === specifier && node.specifiers.length > 0;
  const reference = node.type === "TSImportEqualsDeclaration" ? node.moduleReference : undefined;
  return reference?.type === "TSExternalModuleReference" && reference.expression.value === specifier;
}
