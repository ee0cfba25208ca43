import { takesShortcuts } from "@n4lint/parser";
import { isClassifier } from "../elements.js";
import { builtInType, isBuiltIn } from "../resolution/built-ins.js";
import { allOf, anyOf, type Verdict } from "../verdict.js";
import { addedNamed, asSupertype, holderOf, membersOf, typeOfMember } from "./members.js";
import { bindingsOf } from "./resolve.js";
import { fitsStructure } from "./subtype-structural.js";
import { isStructure, type Comparison } from "./subtype.js";
import {
  ANY,
  boundOf,
  classifierIn,
  erasureOf,
  instanceOf,
  primitive,
  type Instance,
  type StaticType,
} from "./type.js";

const ERASED_BASES = { string: ["N4StringBasedEnum", "String"], number: ["N4NumberBasedEnum", "Number"] };

export function fitsInstance(left: StaticType, right: Instance, comparison: Comparison): Verdict {
  const nominal = fitsByName(left, right, comparison);
  // Two of one shape, such as `Iterator<A>` and `Iterator<B>`, are compared by their type arguments alone.
  const isSameShape =
    left.kind === "instance" && left.declaration === right.declaration && !left.strategy && !right.strategy;
  if (!isStructure(right) || isSameShape || (nominal && !right.added)) return nominal;
  if (takesShortcuts() && isArrayAsIterable(left, right, comparison)) return true;
  return anyOf([nominal === undefined ? undefined : false, fitsStructure(left, right, comparison)]);
}

/** Each `for (const one of list)` asks this, and needs no comparison of members. */
function isArrayAsIterable(left: StaticType, right: Instance, comparison: Comparison): boolean {
  const iterable = builtInType("Iterable")!;
  if (right.declaration !== iterable || right.strategy || classifierIn(left) !== builtInType("Array")) return false;
  const { strategy, typeArguments } = left as Instance;
  const isPlain = !strategy && comparison.context.hierarchy.polyfillsOf(iterable).length === 0;
  return isPlain && comparison.fits(instanceOf(iterable, typeArguments), right) === true;
}

function fitsByName(left: StaticType, right: Instance, comparison: Comparison): Verdict {
  const { hierarchy } = comparison.context;
  const target = right.declaration;
  if (!isClassifier(target)) {
    if (left.kind !== "instance" || left.declaration !== target) return false;
    return right.literal === undefined || right.literal === left.literal || target.literals.length === 1;
  }
  const is = (name: string): boolean => isBuiltIn(target) && target.name === name;
  if (left.kind === "classifier")
    return (is("Object") && !right.strategy) || (is("Function") && left.keyword === "constructor");
  if (left.kind === "function") return is("Object") || is("Function");
  if (left.kind !== "instance") return false;
  const erasure = erasureOf(left.declaration);
  if (erasure) return ERASED_BASES[erasure].some(is);
  if (is("Object")) return true;

  const source = holderOf(left)!.classifier;
  // Inheritance does not decide whether a type with a call or construct signature is a `Function`.
  const hasSignature = (name: string): boolean =>
    addedNamed(left, name) !== undefined || hierarchy.findMembers(source, name, false).some((one) => !isBuiltIn(one));
  if (is("Function") && ["()", "new"].some(hasSignature)) return undefined;
  if (isBuiltIn(source) && /Enum$/.test(source.name!))
    return source === target || (source.name !== "N4Enum" && undefined);
  if (left.strategy && (left.strategy !== "~" || !isStructure(right)) && left.strategy !== right.strategy)
    return is("N4Object") && undefined;
  const above = asSupertype(source === left.declaration ? left : instanceOf(source), target, hierarchy);
  if (above) return allOf(argumentPairsOf(above, right).map((pair) => comparison.fits(...pair)));
  // Inheritance alone does not decide these, such as an interface as an `N4Object`.
  const isSpecial =
    (is("N4Object") && source.kind === "Interface") ||
    (isBuiltIn(target) && /^(?:Array|Iterable)\d$/.test(target.name!));
  return isSpecial ? undefined : hierarchy.descendsFrom(source, target);
}

const upperOf = (type: StaticType): StaticType => (type.kind === "wildcard" ? (type.upper ?? ANY) : type);
const lowerOf = (type: StaticType): StaticType =>
  type.kind === "wildcard" ? (type.lower ?? primitive("undefined")) : type;

/** The type arguments of one generic type, in pairs of which the first must be a subtype of the second. */
export function argumentPairsOf(left: Instance, right: Instance): [StaticType, StaticType][] {
  const { declaration } = right;
  const pairs: [StaticType, StaticType][] = [];
  if (declaration.typeParameters.length === 0) return pairs;
  const [given, wanted] = [bindingsOf(declaration, left.typeArguments), bindingsOf(declaration, right.typeArguments)];
  declaration.typeParameters.forEach((parameter, index) => {
    // A bare name asks for no type arguments.
    if (!right.typeArguments[index] && (!parameter.optional || !left.typeArguments[index])) return;
    const [ours, theirs] = [given.get(parameter)!, wanted.get(parameter)!];
    if (parameter.variance !== "in") pairs.push([upperOf(ours), upperOf(theirs)]);
    if (parameter.variance !== "out") pairs.push([lowerOf(theirs), lowerOf(ours)]);
  });
  return pairs;
}

export function fitsClassifier(
  left: StaticType,
  right: StaticType & { kind: "classifier" },
  comparison: Comparison,
): Verdict {
  if (left.kind !== "classifier" || (left.keyword === "type" && right.keyword === "constructor")) return false;
  const { context } = comparison;
  const isOpen = ({ kind }: StaticType): boolean => kind === "wildcard" || kind === "this";
  const [ours, theirs] = [boundOf(left.of), right.of.kind === "wildcard" ? (right.of.upper ?? ANY) : right.of];
  if (ours.kind === "instance" && erasureOf(ours.declaration)) return undefined;
  const descends = comparison.fits(theirs.kind === "instance" ? ours : left.of, theirs);
  if (!descends || right.keyword === "type" || right.of.kind !== "instance") return descends;

  const { classifier } = holderOf(theirs)!;
  if (isOpen(left.of)) {
    const { hasCovariantConstructor, gap } = context.hierarchy.lineageOf(holderOf(ours)?.classifier ?? classifier);
    if (!hasCovariantConstructor) return gap || classifier === builtInType("Object") ? undefined : false;
  }
  const [given, wanted] = [ours, theirs].map((type) => {
    const [constructor] = membersOf(type, "constructor", context.hierarchy);
    const signature = constructor && typeOfMember(constructor, type, context);
    return signature?.kind === "function" ? { ...signature, returns: primitive("void") } : undefined;
  });
  return given && wanted && comparison.fits(given, wanted);
}
