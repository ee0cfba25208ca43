import { builtInType } from "../resolution/built-ins.js";
import { enumLiteralsOf } from "../resolution/enum-literals.js";
import { isFinal } from "../traits.js";
import { anyOf, type Verdict } from "../verdict.js";
import type { TypeContext } from "./declarations.js";
import { isStructure, isSubtypeOf } from "./subtype.js";
import { classifierIn, erasureOf, isPrimitive, type StaticType } from "./type.js";

/** Whether the compiler allows `value as to`, for a value of the type `from`. */
export function mayCast(from: StaticType, to: StaticType, context: TypeContext): Verdict {
  if (to.kind === "union") return anyOf(to.members.map((member) => mayCast(from, member, context)));
  if (from.kind === "union") return anyOf(from.members.map((member) => mayCast(member, to, context)));
  const [literal, other] = from.kind === "literal" ? [from, to] : [to, from];
  if (literal.kind === "literal" && other.kind === "instance" && !other.literal && other.declaration.kind === "Enum")
    return (
      erasureOf(other.declaration) !== undefined &&
      [...enumLiteralsOf(other.declaration).values()].some((value) => value === literal.value)
    );
  const isRelated = anyOf([isSubtypeOf(from, to, context), isSubtypeOf(to, from, context)]);
  if (isRelated !== false) return isRelated;

  // Unrelated types may still share a subtype, unless one of them has no subtypes.
  const sides = [from, to];
  const isPlain = (type: StaticType): boolean =>
    type.kind === "instance"
      ? !type.dynamic
      : type.kind === "literal" || isPrimitive(type, "string", "number", "int", "boolean");
  if (!sides.every(isPlain)) return undefined;
  if (sides.some((type) => !classifierIn(type))) return false;
  // Whatever stands after `~Object with`, the compiler takes it for an `Object`, which may be of any class.
  if (classifierIn(from) === builtInType("Object") && classifierIn(to) !== classifierIn(from)) return true;
  if (from.kind === "instance" && to.kind === "instance" && from.declaration === to.declaration) {
    const [ours, theirs] = sides.map((type) =>
      type.kind === "instance" && !isStructure(type) ? type.typeArguments : [],
    );
    return ours!.length === 1 && theirs!.length === 1 ? mayCastArgument(ours![0]!, theirs![0]!, context) : undefined;
  }
  const classes = sides.filter((type) => classifierIn(type)!.kind === "Class" && !isStructure(type));
  if (sides.some((type) => classifierIn(type)!.typeParameters.length > 0)) return undefined;
  return classes.length < 2 && !classes.some((type) => isFinal(classifierIn(type)!));
}

function mayCastArgument(from: StaticType, to: StaticType, context: TypeContext): Verdict {
  const isEnum = (type: StaticType): boolean => type.kind === "instance" && type.declaration.kind === "Enum";
  return isEnum(from) || isEnum(to) ? mayCast(from, to, context) : undefined;
}
