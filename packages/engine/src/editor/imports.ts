// How a module can name a declaration: as it is, or after an import.
import type { Edit } from "@n4lint/diagnostics";
import {
  declarationVisibility,
  isGap,
  resolveModule,
  resolveName,
  treeOf,
  type Element,
  type Module,
} from "@n4lint/model";
import type { Statement } from "@n4lint/parser";
import { insertionAtTop, internalBarrierOf } from "@n4lint/rules";

/** The name that means the type inside `from`, if there is one. */
export function localNameOf(type: Element, from: Element): string | undefined {
  const aliases = [...from.module.imports].flatMap(([local, { name }]) => (name === type.name ? local : []));
  return [type.name ?? "", ...aliases].find((name) => resolveName(name, from, "types") === type);
}

/** The import that makes the type's name mean it inside `from`, if the name is free and the type visible there. */
export function importOf(type: Element, from: Element): { specifier: string; statement: string } | undefined {
  const { name = "", module } = type;
  const [{ project }, { place }] = [from.module.place, module];
  const isExported = module.exports.get(name) === name && module.script.types.get(name) === type;
  if (!isExported || from.module.imports.has(name) || !isGap(resolveName(name, from, "types"))) return undefined;
  const isOwn = place.project === project;
  if (!isOwn && (!declarationVisibility(type).endsWith("public") || internalBarrierOf(type, from.module)))
    return undefined;
  const specifier = isOwn ? place.specifier : `${place.project.manifest!.name}/${place.specifier}`;
  // The type may come from a dependency of a dependency.
  if (resolveModule(specifier, project) !== module) return undefined;
  return { specifier, statement: `import { ${name} } from ${JSON.stringify(specifier)};` };
}

/** Before the first import, or else at the top, but below any script annotation and any `"use strict"`. */
export function importEdit(module: Module, statements: readonly string[]): Edit {
  const { annotations, body } = treeOf(module).root;
  const { text: lineBreak, ...top } = insertionAtTop(module, "");
  const text = statements.join(lineBreak);
  const first = body.find(({ type }) => type === "ImportDeclaration");
  let last: { end: number } | undefined = annotations.at(-1);
  for (let index = 0; isDirective(body[index]); index++) last = body[index];
  if (first) return { start: first.start, end: first.start, text: text + lineBreak };
  return last ? { start: last.end, end: last.end, text: lineBreak + text } : { ...top, text: text + lineBreak };
}

function isDirective(statement: Statement | undefined): boolean {
  return statement?.type === "ExpressionStatement" && statement.expression.type === "Literal";
}
