import { isGap, isMember, named, resolveModule, type Element, type Module } from "@n4lint/model";
import { mayHoldAnnotation, mayHoldWord } from "@n4lint/parser/internal";

const known = new WeakMap<Module, boolean>();

/**
 * Whether the types in a module are compared at all. Comparing everywhere would be a type checker's work, so it is
 * done where the module, or one that it imports, declares something that an annotation turns into another type.
 */
export function isExposed(module: Module): boolean {
  if (exposes(module) || module.elements.some((one) => isMember(one) && one.optional)) return true;
  return [...module.imports.values()].some(({ specifier, name }) => {
    const other = resolveModule(specifier, module.place.project);
    if (isGap(other)) return false;
    const imported = other.exports.get(name);
    return exposes(other) || enumsOf(other).some((one) => name === "*" || one.name === imported);
  });
}

function exposes(module: Module): boolean {
  if (!known.has(module))
    known.set(module, enumsOf(module).some(isNamedAgain) || ["This", "Internal"].some((name) => holds(module, name)));
  return known.get(module)!;
}

function enumsOf(module: Module): Element[] {
  if (!mayHoldWord(module.text, "enum")) return [];
  return module.declarations.filter(({ kind, name }) => kind === "Enum" && name !== undefined);
}

function isNamedAgain({ module: { text }, name, nameSpan }: Element): boolean {
  return text.indexOf(name!) < nameSpan.start || text.includes(name!, nameSpan.end);
}

function holds(module: Module, name: string): boolean {
  return mayHoldAnnotation(module.text, name) && module.elements.some(({ annotations }) => named(annotations, name));
}
