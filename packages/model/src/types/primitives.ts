import type { TypeReference } from "@n4lint/parser";

export const PRIMITIVES = new Set(
  "any void undefined boolean number int string symbol pathSelector i18nKey typeName".split(" "),
);

/** A single name, as `A` is and `N.A`, `A<B>`, `~A` and `A+` are not. */
export function isBare({ name, typeArguments, members, strategy, dynamic }: TypeReference): boolean {
  return name.length === 1 && typeArguments.length + members.length === 0 && !strategy && !dynamic;
}

export function isBarePrimitive(node: TypeReference): boolean {
  return isBare(node) && PRIMITIVES.has(node.name[0]!.name);
}
