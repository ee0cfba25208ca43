import type { TypeContext } from "./declarations.js";
import { isSubtypeOf } from "./subtype.js";
import { isDynamicAny, UNKNOWN, type StaticType } from "./type.js";

/** The type of a value that may come from any of these. */
export function join(types: readonly StaticType[], context: TypeContext): StaticType {
  let members: StaticType[] = [];
  for (const type of types.flatMap((one) => (one.kind === "union" ? one.members : one))) {
    // In `options || {}`, the empty literal takes the type of the other side.
    const isEmpty = type.kind === "instance" && type.added?.length === 0;
    if (type.kind === "unknown" || ((isDynamicAny(type) || isEmpty) && types.length > 1)) return UNKNOWN;
    const covered = members.map((one) => isSubtypeOf(type, one, context));
    if (covered.includes(true)) continue;
    const covers = members.map((one) => isSubtypeOf(one, type, context));
    if (!covers.includes(true) && [...covered, ...covers].includes(undefined)) return UNKNOWN;
    members = [...members.filter((_, index) => !covers[index]), type];
  }
  return members.length > 1 ? { kind: "union", members } : (members[0] ?? UNKNOWN);
}
