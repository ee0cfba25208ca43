import { isClassifier, type Module } from "../elements.js";

/** They say where something stands, not what it is. */
const LEFT_OUT = new Set(["start", "end", "nameSpan", "module"]);

/**
 * All that other modules can learn from a summary without its text, tree or positions. It spells whatever can be reached
 * from the script's names and from the classes, so that a new field of an element counts without a change here.
 */
export function spellDeclarations(module: Module): string {
  const { kind, profile, place, imports, exports, reexports } = module;
  const head = JSON.stringify([kind, profile, { ...place, project: undefined }, module.syntaxErrors.length > 0]);
  // A definition file is nothing but declarations, and may not be parsed yet.
  if (kind === "n4jsd") return head + module.text;

  let spelling = head;
  const numbers = new Map<object, number>();
  const spell = (value: unknown): void => {
    if (typeof value === "string") {
      spelling += `${value.length}"${value}`;
    } else if (typeof value !== "object" || value === null) {
      spelling += `${String(value)},`;
    } else if (Array.isArray(value) || value instanceof Map) {
      spelling += "[";
      for (const item of value) spell(item);
      spelling += "]";
    } else if ("module" in value) {
      // Elements refer to each other, so each is spelt once, in its turn, and else stands as its number.
      spelling += `#${numbers.get(value) ?? numbers.set(value, numbers.size).size - 1},`;
    } else {
      spellFields(value);
    }
  };
  const spellFields = (fields: object): void => {
    spelling += "{";
    for (const key in fields) if (!LEFT_OUT.has(key)) spell(fields[key as keyof object]);
    spelling += "}";
  };
  spell([imports, exports, reexports, module.script, module.elements.filter(isClassifier)]);
  for (const element of numbers.keys()) spellFields(element);
  return spelling;
}
