import { hasAnnotation } from "../annotations.js";
import type { EnumElement } from "../elements.js";

const numbers = new WeakMap<EnumElement, Map<string, string | number>>();
const strings = new WeakMap<EnumElement, Map<string, string | number>>();

/**
 * The values of an enum's literals, by name. One without a value has its name, or in a number-based enum the next
 * number.
 */
export function enumLiteralsOf(declaration: EnumElement): ReadonlyMap<string, string | number> {
  const isNumeric = hasAnnotation(declaration, "NumberBased");
  const known = isNumeric ? numbers : strings;
  let literals = known.get(declaration);
  if (!literals) {
    const taken = new Set(declaration.literals.map(({ value }) => value?.constant));
    let next = 0;
    known.set(declaration, (literals = new Map<string, string | number>()));
    for (const { name, value } of declaration.literals) {
      while (taken.has(next)) next++;
      const fallback = isNumeric ? next : name;
      const constant = typeof value?.constant === typeof fallback ? value!.constant : fallback;
      literals.set(name, constant);
      taken.add(constant);
      if (typeof constant === "number") next = constant + 1;
    }
  }
  return literals;
}
