import type { PassedExport, Statement } from "@n4lint/parser";
import type { Module } from "../elements.js";

/** Fills in a module's imports and exports. */
export function collectLinks(statements: readonly (Statement | PassedExport)[], module: Module): void {
  for (const statement of statements) {
    if (!("type" in statement)) {
      module.exports.set(statement.name, statement.name);
    } else if (statement.type === "ImportDeclaration") {
      const specifier = String(statement.source.value);
      for (const { local, imported, dynamic } of statement.specifiers)
        module.imports.set(local.name, { specifier, name: imported, ...(dynamic && { dynamic }) });
    } else if (statement.type === "ExportDeclaration") {
      collectExports(statement, module);
    }
  }
}

/** What the module imports or re-exports from. */
export function specifiersIn({ imports, exports, reexports }: Module): string[] {
  const links = [...imports.values(), ...exports.values()].filter((link) => typeof link !== "string");
  return [...links.map((link) => link.specifier), ...reexports];
}

function collectExports(node: Extract<Statement, { type: "ExportDeclaration" }>, module: Module): void {
  const { declaration, source } = node;
  if (declaration) {
    const names =
      declaration.type === "VariableStatement"
        ? declaration.variables.flatMap(({ target }) => (target.type === "Identifier" ? target.name : []))
        : [declaration.name?.name ?? "default"];
    for (const name of names) module.exports.set(node.isDefault ? "default" : name, name);
  }
  const specifier = source && String(source.value);
  for (const { local, alias } of node.specifiers) {
    const exported = (alias ?? local)?.name;
    if (exported === undefined) module.reexports.push(specifier!);
    else module.exports.set(exported, specifier === undefined ? local!.name : { specifier, name: local?.name ?? "*" });
  }
}
