import { spend } from "../effort.js";
import { enumLiteralsOf } from "../resolution/enum-literals.js";
import { isFinal } from "../traits.js";
import { allOf, anyOf, someOf, type Verdict } from "../verdict.js";
import type { TypeContext } from "./declarations.js";
import { isSurelySame, PLAIN } from "./same.js";
import { fitsClassifier, fitsInstance } from "./subtype-nominal.js";
import { fitsSignature } from "./subtype-signatures.js";
import { ANY, boundOf, erasureOf, isDynamicAny, isNothing, isPrimitive, widened, type StaticType } from "./type.js";

/** How many pairs of types one question may compare. `interface ~A { next: A }` against a twin would never end. */
const MAX_STEPS = 1000;
const MAX_NESTING = 40;
const STRING_LIKE = ["pathSelector", "i18nKey", "typeName"];

/** Whether a value of the type `sub` may stand where `sup` is asked for. */
export function isSubtypeOf(sub: StaticType, sup: StaticType, context: TypeContext): Verdict {
  return new Comparison(context).fits(sub, sup);
}

/** One question of `isSubtypeOf`, with all those that it leads to. */
export class Comparison {
  readonly context: TypeContext;
  #steps = 0;
  #nesting = 0;

  constructor(context: TypeContext) {
    this.context = context;
  }

  fits(left: StaticType, right: StaticType): Verdict {
    spend("lookUp");
    if (isSurelySame(left, right)) return true;
    if (++this.#steps > MAX_STEPS || this.#nesting > MAX_NESTING) return undefined;
    this.#nesting++;
    const verdict = this.#compare(left, right);
    this.#nesting--;
    if (verdict !== false) return verdict;
    // The compiler is lenient with a type variable where a structure is asked for, and lets `A+` stand for subtypes of A.
    const isDynamic = left.kind === "instance" && left.dynamic;
    if (isStructure(right)) return (isDynamic || left.kind === "variable") && undefined;
    return isDynamic === true && this.fits(right, { ...left, dynamic: false }) !== false && undefined;
  }

  #compare(left: StaticType, right: StaticType): Verdict {
    if (left.kind === "union") return allOf(left.members.map((member) => this.fits(member, right)));
    // The compiler refuses a `Promise<undefined>` for the `Promise<void>` of a .d.ts file.
    if (isPrimitive(left, "undefined")) return !isPrimitive(right, "void") || undefined;
    if (isDynamicAny(left)) return true;
    if (isPrimitive(right, "any")) return !isPrimitive(left, "void");
    if (left.kind === "unknown" || right.kind === "unknown") return undefined;
    if (isNothing(left)) return !isPrimitive(right, "undefined", "void");
    if (right.kind === "wildcard")
      return (
        right.lower &&
        (this.fits(left, right.lower) ||
          (widened(left).kind === "instance" && isPrimitive(right.lower, ...PLAIN) ? false : undefined))
      );
    if (right.kind === "intersection") return allOf(right.members.map((member) => this.fits(left, member)));
    if (right.kind === "union") {
      // For an `A` in `~I | A`, the member `A` is tried first, since comparing with a structure takes far longer.
      const namesake = right.members.filter((member) => isAlike(left, member));
      const whole = someOf([...new Set([...namesake, ...right.members])], (member) => this.fits(left, member));
      const parts = whole ? undefined : partsOf(left);
      return parts ? anyOf([whole, allOf(parts.map((part) => this.fits(part, right)))]) : whole;
    }
    switch (left.kind) {
      case "intersection":
        // Together, the parts may have the members that a structure asks for.
        return anyOf([...left.members.map((member) => this.fits(member, right)), isStructure(right) && undefined]);
      case "variable":
        return (right.kind === "variable" && right.parameter === left.parameter) || this.fits(left.bound(), right);
      case "wildcard":
        return this.fits(left.upper ?? ANY, right);
      case "this":
        return right.kind === "this" && !left.strategy
          ? left.base === right.base || this.fits(boundOf(left), boundOf(right))
          : this.fits(boundOf(left), right);
    }
    switch (right.kind) {
      case "primitive":
        return fitsPrimitive(left, right.name);
      case "literal":
        return valuesOf(left)?.every((value) => value === right.value) ?? false;
      case "instance":
        return fitsInstance(left, right, this);
      case "classifier":
        return fitsClassifier(left, right, this);
      case "function":
        return fitsSignature(left, right, this);
      case "this":
        // A `@Final` class has no subclass that its `this` could stand for.
        return right.strategy || (right.base && isFinal(right.base.declaration))
          ? this.fits(left, boundOf(right))
          : false;
      default:
        return false;
    }
  }
}

function isAlike(left: StaticType, right: StaticType): boolean {
  return left.kind === "instance" && right.kind === "instance"
    ? left.declaration === right.declaration
    : left.kind === right.kind;
}

export function isStructure(type: StaticType): boolean {
  if (type.kind !== "instance") return false;
  return type.strategy !== undefined || (type.declaration.kind !== "Enum" && type.declaration.structural);
}

/** The types that `type` consists of, any of which may fit another member of a union. */
function partsOf(type: StaticType): StaticType[] | undefined {
  if (type.kind === "variable") return [type.bound()];
  if (isPrimitive(type, "boolean")) return [true, false].map((value) => ({ kind: "literal", value }));
  if (type.kind !== "instance" || type.declaration.kind !== "Enum" || type.literal !== undefined) return undefined;
  return type.declaration.literals.map(({ name }) => ({ ...type, literal: name }));
}

/** What a literal or an erased enum can be at run time. */
function valuesOf(type: StaticType): (string | number | boolean)[] | undefined {
  if (type.kind === "literal") return [type.value];
  if (type.kind !== "instance" || type.declaration.kind !== "Enum" || !erasureOf(type.declaration)) return undefined;
  const literals = enumLiteralsOf(type.declaration);
  return type.literal === undefined ? [...literals.values()] : [literals.get(type.literal)!];
}

function fitsPrimitive(left: StaticType, wanted: string): Verdict {
  if (left.kind === "instance" && /^N4\w+BasedEnum$/.test(left.declaration.name ?? "")) return undefined;
  const type = widened(left);
  const given =
    type.kind === "primitive" ? type.name : type.kind === "instance" ? erasureOf(type.declaration) : undefined;
  if (given === undefined) return false;
  const family = (name: string): string => (name === "int" ? "number" : STRING_LIKE.includes(name) ? "string" : name);
  return family(given) === family(wanted) && (!STRING_LIKE.includes(wanted) || undefined);
}
