// What is particular to a module that was translated from a .d.ts file.
import type { Element, Module, NamespaceElement } from "../elements.js";
import type { Named } from "./names.js";

export function isTypeScript({ place }: Module): boolean {
  return place.translatedNames !== undefined;
}

/** A namespace itself, or the one that shares its name with a type, as in `class A {} namespace A {}`. */
export function namespaceOf(named: Named | undefined): NamespaceElement | undefined {
  if (named?.kind === "Namespace") return named;
  if (!named || !("module" in named) || !("name" in named)) return undefined;
  const names = named.module.place.translatedNames;
  const twin = names && (named.parent!.parent as NamespaceElement).types.get(named.name + names.namespaceSuffix);
  return twin?.kind === "Namespace" ? twin : undefined;
}

/** The namespace that `export =` names. */
export function assignedNamespace(module: Module): NamespaceElement | undefined {
  const { exports, place } = module;
  const assigned = place.translatedNames && exports.get(place.translatedNames.assignedExport);
  return typeof assigned === "string" ? namespaceOf(module.script.types.get(assigned)) : undefined;
}

/** A type that only a `declare module` block in the module's own package adds to it. */
export function addedByBlock(module: Module, name: string): Element | undefined {
  const { typeScript } = module.place.project;
  // A file with nothing but `declare module` blocks is no module that they could add to.
  for (const block of isTypeScript(module) && module.exports.size > 0 ? typeScript!.blocksDeclaring(name) : []) {
    const declared = block !== "unreadable" && block.isSure && block.module.script.types.get(name);
    if (declared && typeScript!.moduleAt(declared.module.place.specifier) === module) return declared;
  }
  return undefined;
}
