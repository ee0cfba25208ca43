// A literal, a function and a generic call take their types partly from the place where they stand.
import {
  allOf,
  ANY,
  boundOf,
  isBuiltIn,
  isNothing,
  isStructure,
  isSubtypeOf,
  slotsAskedBy,
  UNKNOWN,
  widened,
  withoutParentheses,
  type AddedMember,
  type Instance,
  type StaticType,
  type Tree,
  type Verdict,
} from "@n4lint/model";
import type { ArrayLiteral, Expression, Node, ObjectLiteral } from "@n4lint/parser";
import { genericAt } from "./calls.js";
import { functionAgainst, isFunctionLiteral } from "./functions.js";
import { whatMayLack } from "./freshness.js";
import type { Inference } from "./inference.js";
import { arrayOf, itemsOf } from "./literals.js";

/**
 * The type that the compiler gives a value where `wanted` is asked for. If the value does not fit, it is the one in the
 * message.
 */
export function typeAgainst(written: Expression, wanted: StaticType, tree: Tree, inference: Inference): StaticType {
  const value = withoutParentheses(written);
  if (value.type === "ArrayLiteral") return arrayAgainst(value, offeredTo(value, wanted, tree), tree, inference);
  if (value.type === "ObjectLiteral") return objectAgainst(value, offeredTo(value, wanted, tree), tree, inference);
  if (isFunctionLiteral(value)) return functionAgainst(value, offeredTo(value, wanted, tree), tree, inference);
  if (value.type === "ConditionalExpression") {
    // In `c ? [a] : null` the array takes its type from the place. In `c ? [a] : [b]` neither does.
    const [only, other] = [value.consequent, value.alternate].filter((one) => !isNothing(inference.typeOf(one, tree)));
    if (only && !other) return typeAgainst(only, wanted, tree, inference);
  }
  const type = inference.typeOf(value, tree);
  // Other type arguments than those that were inferred may fit.
  if (genericAt(value, tree, inference) && offeredTo(value, wanted, tree) === wanted)
    return isSubtypeOf(type, wanted, inference) ? type : UNKNOWN;
  if (type.kind !== "instance" || !isStructure(boundOf(wanted))) return type;
  return { ...type, mayLack: whatMayLack(value, tree, inference) };
}

/** Whether `typeAgainst` may differ from the value's own type. */
export function takesTypeFromPlace(written: Expression, tree: Tree, inference: Inference): boolean {
  const value = withoutParentheses(written);
  if (value.type === "ConditionalExpression")
    return [value.consequent, value.alternate].some((one) => takesTypeFromPlace(one, tree, inference));
  return (
    /^(?:Array|Object)Literal$/.test(value.type) || isFunctionLiteral(value) || !!genericAt(value, tree, inference)
  );
}

/** What is yielded takes no type from its place, so `yield* []` gives an `Array<any>`. */
function offeredTo(value: Expression, wanted: StaticType, tree: Tree): StaticType {
  let place = tree.parentOf(value)!;
  while (place.type === "ParenthesizedExpression") place = tree.parentOf(place)!;
  return place.type === "YieldExpression" ? ANY : wanted;
}

export function fitsAgainst(value: Expression, wanted: StaticType, tree: Tree, inference: Inference): Verdict {
  return wanted.kind === "unknown"
    ? undefined
    : isSubtypeOf(typeAgainst(value, wanted, tree, inference), wanted, inference);
}

/**
 * The one member of a union that `accepts`, or the type itself. Unknown if there are several, and absent if there is
 * none.
 */
export function choiceIn(wanted: StaticType, accepts: (one: StaticType) => boolean): StaticType | undefined {
  const choices = (wanted.kind === "union" || wanted.kind === "intersection" ? wanted.members : [wanted]).filter(
    (one) => one.kind === "unknown" || one.kind === "wildcard" || "members" in one || accepts(one),
  );
  return choices.length === 0 || (choices.length === 1 && accepts(choices[0]!)) ? choices[0] : UNKNOWN;
}

const isList = (type: StaticType): boolean =>
  type.kind === "instance" && isBuiltIn(type.declaration) && /^(?:Array|Iterable)\d?$/.test(type.declaration.name!);

/** What is asked of the elements of an array literal, by position. The last goes for all that follow. */
export function itemsAskedBy(wanted: StaticType): readonly StaticType[] | undefined {
  const list = choiceIn(wanted, (one) => isList(one) || isStructure(one));
  return (
    list && (list.kind === "instance" && isList(list) && list.typeArguments.length > 0 ? list.typeArguments : [UNKNOWN])
  );
}

export function itemAt(asked: readonly StaticType[], index: number): StaticType {
  const item = asked[index] ?? asked.at(-1)!;
  return item.kind === "wildcard" ? (item.upper ?? UNKNOWN) : item;
}

function arrayAgainst(array: ArrayLiteral, wanted: StaticType, tree: Tree, inference: Inference): StaticType {
  const asked = itemsAskedBy(wanted);
  if (!asked) return inference.typeOf(array, tree);
  const items = itemsOf(array, tree, inference);
  const verdicts = array.elements.map((one, index) => {
    const item = itemAt(asked, index);
    if (one && one.type !== "SpreadElement") return fitsAgainst(one, item, tree, inference);
    const spread = one && withoutParentheses(one.argument);
    const isFlexible = spread && (spread.type === "ArrayLiteral" || genericAt(spread, tree, inference));
    const fits = isSubtypeOf(items[index]!, item, inference);
    return isFlexible ? fits || undefined : fits;
  });
  const fits = allOf(verdicts);
  if (fits !== false) return fits && wanted.kind !== "intersection" ? wanted : UNKNOWN;
  if (verdicts.includes(undefined) || holdsGenericCall(array.elements, tree, inference)) return UNKNOWN;
  // Against `Array2<A,B>`, the message shows a fitting first element as `A`, even if it is of a subclass.
  const spelt = items.map((item, index) =>
    asked[index] && asked[index].kind !== "wildcard" && isSubtypeOf(item, asked[index], inference)
      ? asked[index]
      : item,
  );
  return arrayOf(spelt, inference);
}

/** In a literal that does not fit, the compiler leaves such a call unsolved, as in `Array2<T,string>`. */
function holdsGenericCall(values: readonly (Node | undefined)[], tree: Tree, inference: Inference): boolean {
  return values.some((one) => one && genericAt(one.type === "Property" ? one.value : one, tree, inference));
}

/** The structure that an object literal is to have. */
export function structureAskedBy(wanted: StaticType): StaticType | undefined {
  return choiceIn(wanted.kind === "this" ? boundOf(wanted) : wanted, isStructure);
}

/** If each property fits, it takes the type that is asked of it. Otherwise all keep their own. */
function objectAgainst(object: ObjectLiteral, wanted: StaticType, tree: Tree, inference: Inference): StaticType {
  const [type, structure] = [inference.typeOf(object, tree), structureAskedBy(wanted)];
  if (type.kind !== "instance") return type;
  const own: Instance = { ...type, mayLack: "all" };
  if (wanted.kind === "intersection" && wanted.members.every(isStructure)) {
    const fits = allOf(wanted.members.map((one) => fitsAgainst(object, one, tree, inference)));
    return fits ? wanted : fits === false ? own : UNKNOWN;
  }
  if (structure?.kind !== "instance") return structure ? UNKNOWN : own;
  const slots = new Map(slotsAskedBy(structure, inference).map((slot) => [slot.name, slot]));
  const verdicts: Verdict[] = [];
  const added = own.added!.map((given, index): AddedMember => {
    const [property, slot] = [object.properties[index]!, slots.get(given.name)];
    if (!slot || property.type !== "Property" || property.declaredType) return given;
    const asked = slot.type();
    const fits = fitsAgainst(property.value, widenedWildcard(asked), tree, inference);
    // The compiler may let any value through to a setter.
    verdicts.push(slot.kind === "setter" ? fits || undefined : fits);
    return { ...given, type: () => asked };
  });
  const taken = { ...own, added };
  // For `~i~this`, as `@Spec` asks for, they take them even if a field is missing.
  const fits = allOf([...verdicts, wanted.kind === "this" || isSubtypeOf(taken, wanted, inference)]);
  return fits ? taken : fits === false && !holdsGenericCall(object.properties, tree, inference) ? own : UNKNOWN;
}

const widenedWildcard = (type: StaticType): StaticType => (type.kind === "wildcard" ? widened(type) : type);
