import { resolveName, type Element } from "@n4lint/model";
import { PRIMITIVES } from "@n4lint/model/internal";
import type { TypeNode } from "@n4lint/parser";

/** Whether a type is a plain name that nothing declares, not even a file that n4lint does not read. */
export function isUndeclared(type: TypeNode, from: Element): boolean {
  const name = type.type === "TypeReference" && type.name.length === 1 ? type.name[0]!.name : undefined;
  const { imports, place, syntaxErrors, elements } = from.module;
  if (name === undefined || PRIMITIVES.has(name) || resolveName(name, from, "types") !== "unresolved") return false;
  // A class inside a function is not found by name.
  const isNear =
    imports.has(name) || syntaxErrors.length > 0 || elements.some((one) => one.name === name && "members" in one);
  if (isNear || !place.project.seesAllGlobals?.()) return false;
  return !place.project.modulesThatCouldDeclare!(name).some(({ script }) => script.annotations.length > 0);
}
