import { isClassifier } from "../elements.js";
import { builtInType } from "../resolution/built-ins.js";
import { isFinal } from "../traits.js";
import type { TypeContext } from "./declarations.js";
import { asSupertype } from "./members.js";
import type { Slot } from "./slots.js";
import { spell } from "./spell.js";
import { argumentPairsOf } from "./subtype-nominal.js";
import { demandsOn, lackingIn, type Demand } from "./subtype-structural.js";
import { Comparison, isStructure, isSubtypeOf } from "./subtype.js";
import { boundOf, classifierIn, erasureOf, widened, type Instance, type StaticType } from "./type.js";

/** Fills a sentence with types, and gives nothing if one of them, or another part, has no sure spelling. */
function sentence(pieces: TemplateStringsArray, ...parts: (StaticType | string | undefined)[]): string | undefined {
  const texts = parts.map((part) => (typeof part === "object" ? spell(part) : part));
  return texts.includes(undefined) ? undefined : String.raw({ raw: pieces }, ...texts);
}

/** The compiler's sentence for a value that does not fit. Absent where its words are not sure. */
export function describeMismatch(given: StaticType, written: StaticType, context: TypeContext): string | undefined {
  const wanted = written.kind === "this" && written.strategy ? boundOf(written) : written;
  if ("members" in given || "members" in wanted) return plain(given, wanted);
  if (wanted.kind === "instance" && isStructure(wanted)) return againstStructure(given, wanted, context);
  const value = given.kind === "this" ? boundOf(given) : given;
  // A `T extends ~A` is named by its bound.
  const bound = boundOf(value);
  if (bound !== value && bound.kind === "instance" && !bound.strategy && isStructure(bound)) return undefined;
  if (bound.kind === "instance" && bound.strategy) {
    if (wanted.kind === "instance" && wanted.literal !== undefined) return plain(given, wanted);
    const isNamed =
      given === value && (wanted.kind === "instance" || (wanted.kind === "primitive" && !wanted.reference?.strategy));
    return isNamed ? sentence`Structural type ${bound} is not a subtype of non-structural type ${wanted}.` : undefined;
  }
  const pair = value.kind === "instance" && wanted.kind === "instance" && failingArguments(value, wanted, context);
  if (!pair) return plain(given, wanted);
  const inner = describeMismatch(...pair, context);
  const isSameType = value.declaration === wanted.declaration;
  if (inner === plain(...pair) && !(isSameType && isStructure(pair[1]))) return plain(given, wanted);
  // The compiler's message names a failing type argument only if that is structural, as in `Array<~A>`.
  return isSameType
    ? sentence`${given} is not a subtype of ${wanted} due to incompatible type arguments: ${inner}`
    : undefined;
}

const plain = (given: StaticType, wanted: StaticType): string | undefined =>
  sentence`${given} is not a subtype of ${wanted}.`;

function failingArguments(
  given: Instance,
  wanted: Instance,
  context: TypeContext,
): [StaticType, StaticType] | undefined {
  const above = isClassifier(wanted.declaration) && asSupertype(given, wanted.declaration, context.hierarchy);
  return above ? argumentPairsOf(above, wanted).find((pair) => isSubtypeOf(...pair, context) === false) : undefined;
}

function againstStructure(value: StaticType, wanted: Instance, context: TypeContext): string | undefined {
  const given = value.kind === "this" && !value.strategy ? boundOf(value) : value;
  if (given.kind === "primitive" || given.kind === "literal") return plain(widened(given), wanted);
  if (given.kind !== "instance" || (given.strategy ?? "~") !== "~") return undefined;
  const isBare = wanted.declaration === builtInType("Object");
  if (erasureOf(given.declaration)) return plain(isBare ? given : widened(given), wanted);
  const pair = failingArguments(given, wanted, context);
  if (pair && isStructure(given)) {
    if (given.strategy || wanted.strategy) return undefined;
    const above = asSupertype(given, classifierIn(wanted)!, context.hierarchy)!;
    const inner = above === given ? plain(...pair) : describeMismatch(above, wanted, context);
    return sentence`${given} is not a structural subtype of ${wanted} due to incompatible type arguments: ${inner}`;
  }
  return sentence`${given} is not a structural subtype of ${wanted}: ${listUnmet(given, wanted, context)}`;
}

/** Such as `missing field a and 1 more; c failed: int is not equal to string.` */
function listUnmet(given: Instance, wanted: Instance, context: TypeContext): string | undefined {
  const unmet = demandsOn(given, wanted, new Comparison(context)).filter(({ isMet }) => !isMet);
  if (unmet.some(({ isMet }) => isMet === undefined)) return undefined;
  unmet.sort((a, b) => Number(a.asked.name > b.asked.name) - Number(a.asked.name < b.asked.name));
  const isMissing = ({ kind }: Demand): boolean => kind === "present" || kind === "mandatory";
  const summary = ([first, ...others]: Demand[], start: string, more: string): (string | undefined)[] =>
    first
      ? [sentence`${start}${describe(first, given, wanted)}${others.length > 0 ? ` and ${others.length} ${more}` : ""}`]
      : [];
  const parts = [
    ...summary(unmet.filter(isMissing), "missing ", "more"),
    ...summary(
      unmet.filter((one) => !isMissing(one)),
      "",
      "more problems",
    ),
  ];
  return parts.length === 0 || parts.includes(undefined) ? undefined : parts.join("; ").replace(/\.?$/, ".");
}

const SIGNATURES = new Map([
  ["()", "call signature"],
  ["new", "construct signature"],
]);
const RELATIONS = { equal: "equal to", subtype: "a subtype of", supertype: "a super type of" };

function describe({ kind, asked, own }: Demand, given: Instance, { strategy }: Instance): string | undefined {
  const signature = asked.kind === "method" ? SIGNATURES.get(asked.name) : undefined;
  const failed = `${signature ?? asked.name} failed:`;
  switch (kind) {
    case "present": {
      if (signature) return undefined;
      if (asked.kind === "field" && lackingIn(given) === "getters") return `setter or field ${asked.name}`;
      const isAdded = !asked.member && asked.kind !== "method";
      const keyword = asked.kind === "setter" && strategy === "~i~" ? "getter" : asked.kind;
      return asked.kind === "field" && !lackingIn(given) && isFinal(given.declaration)
        ? undefined
        : `${isAdded ? "structural " : ""}${keyword} ${asked.name}`;
    }
    case "mandatory":
      return `${failed} non-optional member requires a corresponding non-optional member in the structural subtype.`;
    case "readable":
      return `${failed} ${strategy === "~i~" ? "non-optional writable" : "readable"} field requires a readable field or a getter in subtype.`;
    case "writable":
      return `${failed} writable field requires a writable field or a setter in subtype.`;
    case "not final":
      return `${failed} field is read-only.`;
    case "pair":
      return asked.optional && own!.kind === "getter"
        ? `${failed} optional writable field requires at least a setter in subtype.`
        : `${failed} writable field requires a field or a getter/setter pair in subtype.`;
    default:
      return sentence`${failed} ${typeIn(own!)} is not ${RELATIONS[kind]} ${typeIn(asked)}`;
  }
}

/** A method is spelt with its result, even if it is written `m(x: int)`. */
function typeIn({ kind, type: typeOf }: Slot): StaticType {
  const type = typeOf();
  return kind === "method" && type.kind === "function" ? { ...type, written: undefined } : type;
}
