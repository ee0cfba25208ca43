import { accessedName, thisOwnerOf } from "@n4lint/inference";
import {
  classifierIn,
  hasAnnotation,
  instanceOf,
  isMember,
  isStatic,
  membersOf,
  spend,
  withoutParentheses,
  type Classifier,
  type Element,
  type Member,
  type StaticType,
} from "@n4lint/model";
import { walk, type Expression, type Node } from "@n4lint/parser";
import { additionFix, locate } from "../../causes/advice.js";
import type { Advice, Context } from "../../context.js";
import { oncePerCheck } from "../../per-check.js";
import { nameOf } from "../../wording.js";
import { toMissing } from "../../related.js";

/**
 * Advice for a member that `this` lacks, if `@This` could provide it. In `function f() { this.a; }`, `this` has no
 * members.
 */
export function missingThis(
  context: Context,
  object: Expression,
  receiver: StaticType,
  name: string,
): Advice | undefined {
  const { tree } = context;
  const node = object.type === "ThisExpression" ? thisOwnerOf(object, tree) : undefined;
  const owner = (receiver.kind === "primitive" && receiver.thisOf) || (node && tree.elementOf(node));
  if (!owner || hasAnnotation(owner, "This")) return undefined;
  if (isMember(owner))
    return owner.kind === "Field" || isStatic(owner) ? undefined : inMethod(context, owner, node!, name);
  return inFunction(context, owner, node, typesThatHave(context, name));
}

function has({ hierarchy }: Context, type: Classifier, name: string): boolean {
  spend("lookUp");
  return membersOf(instanceOf(type), name, hierarchy).length > 0;
}

const typesThatHave = oncePerCheck((context, name: string) =>
  context.classifiers.filter((one) => has(context, one, name)),
);

/** Advice for a `this` that is no `wanted`, as in `function f(): A { return this; }`. */
export function missingThisFor(context: Context, value: Expression, wanted: StaticType): Advice | undefined {
  const type = context.inference.typeOf(value, context.tree);
  const asked = classifierIn(wanted);
  const candidates = asked?.module === context.module ? [asked] : [];
  const owner = type.kind === "primitive" ? type.thisOf : undefined;
  return owner && inFunction(context, owner, thisOwnerOf(value, context.tree), candidates);
}

function inFunction(
  context: Context,
  owner: Element,
  node: Node | undefined,
  candidates: readonly Classifier[],
): Advice | undefined {
  if (owner.kind !== "Function" && owner.kind !== "FunctionExpression") return undefined;
  return {
    help: `@This is missing on ${locate(context, owner)}. Write @This(Type) before it to give \`this\` a type.`,
    related: toMissing(owner, "This"),
    fix: node && fixFor(context, owner, node, candidates),
  };
}

function inMethod(context: Context, method: Member, node: Node, name: string): Advice | undefined {
  const { hierarchy } = context;
  const own = method.parent;
  const isBelow = (other: Classifier): boolean => hierarchy.descendsFrom(other, own) === true;
  const declares = (other: Classifier): boolean => hierarchy.findMembers(other, name, false)[0]?.parent === other;
  const other = typesThatHave(context, name).find((one) => declares(one) && (isBelow(one) || one.kind === "Interface"));
  if (!other) return undefined;
  const type = isBelow(other) ? nameOf(other) : `${nameOf(own)} & ${nameOf(other)}`;
  return {
    help: `${nameOf(other)} has that member. @This(${type}) on ${locate(context, method)} lets it be used here.`,
    related: toMissing(method, "This"),
    fix: isBelow(other) && !hasAnnotation(method, "Override") ? fixFor(context, method, node, [other]) : undefined,
  };
}

/** The cure is clear if exactly one type has all that the function uses of `this`. */
function fixFor(context: Context, owner: Element, node: Node, candidates: readonly Classifier[]): Advice["fix"] {
  const used = namesOnThis(context, node);
  const fits = (one: Classifier): boolean => used.every((name) => has(context, one, name));
  const only = candidates.find(fits);
  const isClear = only?.typeParameters.length === 0 && only === candidates.findLast(fits);
  const isPlain = isClear && context.module.script.types.get(nameOf(only)) === only;
  return isPlain && owner.acceptsAnnotations ? additionFix(owner, "This", `@This(${only.name})`) : undefined;
}

const namesOnThis = oncePerCheck(({ tree }, owner: Node): string[] => {
  const names = new Set<string>();
  walk(owner, (node) => {
    if (node.type !== "MemberExpression" && node.type !== "IndexExpression") return;
    const object = withoutParentheses(node.object);
    const name = object.type === "ThisExpression" && thisOwnerOf(object, tree) === owner && accessedName(node, tree);
    if (name) names.add(name);
  });
  return [...names];
});
