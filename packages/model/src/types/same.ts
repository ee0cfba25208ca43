import type { AddedMember, Instance, StaticType } from "./type.js";

/** Larger types are left to the full comparison. An object literal may even hold itself. */
const MAX_SAME_PARTS = 8;
export const PLAIN = new Set(["string", "number", "int", "boolean"]);

interface Budget {
  parts: number;
}

/** Most comparisons are of a type with itself, such as `int` or `Array<~Object with { id: int }>`. */
export function isSurelySame(left: StaticType, right: StaticType, budget?: Budget): boolean {
  if (left.kind === "primitive") return right.kind === "primitive" && left.name === right.name && PLAIN.has(left.name);
  if (left.kind !== "instance" || right.kind !== "instance") return false;
  if (left.declaration !== right.declaration || left.strategy !== right.strategy) return false;
  if (left.literal !== undefined || right.literal !== undefined) return false;
  return haveSameParts(left, right, budget ?? { parts: MAX_SAME_PARTS });
}

function haveSameParts(left: Instance, right: Instance, budget: Budget): boolean {
  const areSame = (one: StaticType, other: StaticType): boolean =>
    budget.parts-- > 0 && isSurelySame(one, other, budget);
  const isSameField = (one: AddedMember, other: AddedMember): boolean =>
    one.name === other.name && isPlainField(one) && isPlainField(other) && areSame(one.type(), other.type());
  return inPairs(left.typeArguments, right.typeArguments, areSame) && inPairs(left.added, right.added, isSameField);
}

function isPlainField({ kind, optional }: AddedMember): boolean {
  return kind === "field" && !optional;
}

function inPairs<T>(ours: readonly T[] = [], theirs: readonly T[] = [], holds: (a: T, b: T) => boolean): boolean {
  return ours.length === theirs.length && ours.every((one, index) => holds(one, theirs[index]!));
}
