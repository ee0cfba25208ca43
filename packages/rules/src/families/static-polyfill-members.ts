// A static polyfill is written as a subclass, but its members end up in the filled class itself.
import {
  constructorOf,
  functionTypeOf,
  isAbstract,
  isAccessorPair,
  isMember,
  isStatic,
  memberName,
  membersIn,
  ownAnnotation,
  type Classifier,
  type Member,
} from "@n4lint/model";
import { walk, type CallExpression, type MemberExpression } from "@n4lint/parser";
import { because } from "../causes/advice.js";
import type { Advice, Context } from "../context.js";
import { defineRules } from "../family.js";
import { keywordOf, nameOf } from "../wording.js";
import { hasWrongArgumentCount, reportArgumentCount } from "./uses/argument-count.js";
import { effectiveConstructor } from "./uses/construction.js";
import { reportUnresolved } from "./uses/presence.js";

const filling = (base: string, filled: string, members: string): string =>
  `@@StaticPolyfillAware\nexport public abstract class Base {${base}}\nexport public abstract class Cart extends Base {${filled}}\n// file: fill/a.n4js\n@@StaticPolyfillModule\n@StaticPolyfill export public abstract class Cart extends Cart {\n  ${members}\n}`;
const GETTER = "public get size(): int { return 0; }";
const SETTER = "public set size(size: int) {}";

export const memberRules = defineRules({
  CLF_UNMATCHED_ACCESSOR_OVERRIDE: {
    message: "{0} cannot be {1} without overriding the corresponding {2}.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation:
      "An accessor hides the pair that a class inherits. A static polyfill may bring just one if the filled class declares the other.",
    wrong: filling(` ${GETTER} `, "", SETTER),
    right: filling("", ` ${GETTER} `, SETTER),
    parts: ["Setter Cart.size", "filled", "getter"],
  },
  KEY_SUP_REQUIRE_EXPLICIT_SUPERCTOR_CALL: {
    message: "Must explicitly invoke constructor of super class {0}.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation:
      "Where the constructors of both a static polyfill and the filled class have parameters, the former must call `super`. The arguments are those for the class above the filled one.",
    wrong: filling("", " public constructor(size: int) {} ", "public constructor(size: int) {}"),
    right: filling("", " public constructor(size: int) {} ", "public constructor(size: int) { super(); }"),
    parts: ["Cart"],
  },
  CLF_CANNOT_CALL_ABSTRACT_SUPER_METHOD: {
    message: "Cannot call super method since it is abstract.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation: "In a static polyfill, `super` passes over the filled class, and so over its implementation.",
    wrong: filling(" public abstract pay(); ", " @Override public pay() {} ", "public close() { super.pay(); }"),
    right: filling(" public abstract pay(); ", " @Override public pay() {} ", "public close() { this.pay(); }"),
  },
});

export function checkFillingMembers(context: Context, polyfill: Classifier, filled: Classifier): void {
  const { tree, hierarchy } = context;
  const above = hierarchy.lineageOf(filled).superclass?.classifier;
  const advice = because(context, "StaticPolyfill", polyfill, "moves its members into the filled class itself");
  checkAccessors(context, polyfill, filled, advice);
  if (!above || context.module.syntaxErrors.length > 0) return;

  let callsSuper = false;
  const statement = tree.root.body.find(({ end }) => end > polyfill.nameSpan.start)!;
  walk(statement, (node) => {
    const isCall = node.type === "CallExpression" && node.callee.type === "SuperExpression";
    if (!isCall && (node.type !== "MemberExpression" || node.object.type !== "SuperExpression")) return;
    callsSuper ||= isCall;
    const member = tree.elementOf(tree.scopeOf(node).body);
    if (!isMember(member) || member.parent !== polyfill) return;
    if (isCall) checkSuperCall(context, node, above, advice);
    else checkSuperMember(context, node as MemberExpression, isStatic(member), [filled, above], advice);
  });
  const own = constructorOf(polyfill);
  const replaced = effectiveConstructor(context, filled);
  if (own?.hasBody && !callsSuper && own.parameters.length > 0 && replaced!.parameters.length > 0)
    context.report("KEY_SUP_REQUIRE_EXPLICIT_SUPERCTOR_CALL", own.nameSpan, [nameOf(filled)], advice);
}

function checkAccessors(context: Context, polyfill: Classifier, filled: Classifier, advice: Advice): void {
  const { hierarchy } = context;
  const { inherited, implemented } = hierarchy.lineageOf(filled);
  const declared = new Set(
    [...polyfill.members, ...filled.members].map((one) => `${one.kind} ${hierarchy.keyOf(one)}`),
  );
  for (const member of polyfill.members) {
    const key = hierarchy.keyOf(member);
    const tables = key === undefined ? [] : isStatic(member) ? [inherited] : [inherited, ...implemented];
    const partner = tables.flatMap((table) => membersIn(table?.get(key!))).find((one) => isAccessorPair(member, one));
    if (!partner || declared.has(`${partner.kind} ${key}`)) continue;
    const kind = isStatic(member) ? `Static ${keywordOf(member)}` : member.kind;
    const verb = ownAnnotation(member, "Override") ? "overridden" : "filled";
    const parts = [`${kind} ${nameOf(polyfill)}.${memberName(member)}`, verb, keywordOf(partner)];
    context.report("CLF_UNMATCHED_ACCESSOR_OVERRIDE", member.nameSpan, parts, advice);
  }
}

function checkSuperCall(context: Context, call: CallExpression, above: Classifier, advice: Advice): void {
  const { parameters } = functionTypeOf(effectiveConstructor(context, above)!);
  if (hasWrongArgumentCount(call, parameters)) reportArgumentCount(context, call, parameters.length, advice);
}

function checkSuperMember(
  context: Context,
  { property }: MemberExpression,
  ofStatic: boolean,
  [filled, above]: [Classifier, Classifier],
  advice: Advice,
): void {
  const find = (classifier: Classifier): Member | undefined =>
    context.hierarchy.findMembers(classifier, property.name, ofStatic)[0];
  const found = find(above);
  if (!found && find(filled)) reportUnresolved(context, property, "values", advice);
  if (found?.kind === "Method" && found.parent.kind === "Class" && isAbstract(found))
    context.report("CLF_CANNOT_CALL_ABSTRACT_SUPER_METHOD", property, [], advice);
}
