import type { Span } from "@n4lint/diagnostics";
import {
  isConstructor,
  isStructure,
  isSubtypeOf,
  mayStandIn,
  memberVisibility,
  narrows,
  spell,
  typesOfRedefinition,
  type Classifier,
  type Member,
  type StaticType,
} from "@n4lint/model";
import { alsoAt, explanationOf } from "../../causes/advice.js";
import { reportIfCaused, typeError, type TypeError } from "../../causes/report.js";
import type { Advice, Context } from "../../context.js";
import { toDeclaration, type Related } from "../../related.js";
import { describeMember, enumerate } from "../../wording.js";
import { defineRules } from "../../family.js";

export const conformanceRules = defineRules({
  CLF_REDEFINED_METHOD_TYPE_CONFLICT: {
    message: "Signature of {0} does not conform to {1}: {2} is not a subtype of {3}.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation:
      "An overriding method cannot ask more of `this` with `@This`. Below a `@CovariantConstructor`, a constructor must take what the one above it takes.",
    wrong: "class Item { wrap() {} }\nclass Gift extends Item { @This(Gift) @Override wrap() {} }",
    right: "class Item { wrap() {} }\nclass Gift extends Item { @Override wrap() {} }",
    parts: ["method Gift.wrap", "overridden method Item.wrap", "{@This(Gift) function():void}", "{function():void}"],
  },
  CLF_REDEFINED_MEMBER_TYPE_INVALID: {
    message: "Type of {0} does not conform to {1}: {2} is not a subtype of {3}.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation:
      "A getter or setter does not fit the member that it redefines, and would with one annotation more or less.",
    wrong:
      'enum State { OPEN }\nclass Item { get label(): string { return ""; } }\nclass Gift extends Item { @Override get label(): State { return State.OPEN; } }',
    right:
      '@StringBased enum State { OPEN }\nclass Item { get label(): string { return ""; } }\nclass Gift extends Item { @Override get label(): State { return State.OPEN; } }',
    parts: ["getter Gift.label", "overridden getter Item.label", "State", "string"],
  },
  CLF_REDEFINED_TYPE_NOT_SAME_TYPE: {
    message: "Type of {0} must equal type of {1}.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation:
      "A field must have the very type of the field that it redefines. `@Internal` takes a member out of a structural type.",
    wrong:
      "class Row { @Internal public id: int; }\nclass Item { row: ~Row; }\nclass Gift extends Item { @Override row: ~Object with { id: int }; }",
    right:
      "class Row { public id: int; }\nclass Item { row: ~Row; }\nclass Gift extends Item { @Override row: ~Object with { id: int }; }",
    parts: ["field Gift.row", "overridden field Item.row"],
  },
  CLF_OVERRIDE_VISIBILITY: {
    message: "The {0} cannot reduce the visibility of {1}.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation: "`@Internal` makes a member less visible than the one that it redefines.",
    wrong: "class Item { public wrap() {} }\nclass Gift extends Item { @Internal @Override public wrap() {} }",
    right: "class Item { public wrap() {} }\nclass Gift extends Item { @Override public wrap() {} }",
    parts: ["method Gift.wrap", "method Item.wrap"],
  },
});

export interface Redefinition {
  readonly member: Member;
  readonly original: Member;
  readonly subtype: Classifier;
  readonly span: Span;
  /** What the subtype's own interfaces have under that name. The original is among them unless it is overridden. */
  readonly implemented: readonly Member[];
}

/** Reports a type or a visibility that an annotation keeps from conforming. Returns whether it has. */
export function checkConformance(context: Context, redefinition: Redefinition): boolean {
  const { member, original, subtype } = redefinition;
  const isReported = reportIfCaused(
    context,
    (supposed) => mayStandIn(member, original, subtype, supposed),
    () => describeConflict(context, redefinition),
  );
  if (isReported) return true;
  const isWideEnough = (): boolean => !narrows(memberVisibility(member), memberVisibility(original));
  if (isWideEnough() || !mayStandIn(member, original, subtype, context.inference)) return false;
  const advice = explanationOf(context, isWideEnough);
  if (advice) reportVisibility(context, redefinition, advice);
  return advice !== undefined;
}

export function reportVisibility(context: Context, { member, original, span }: Redefinition, advice: Advice): void {
  const parts = [describeMember(member), describeMember(original)];
  if (parts[0] !== parts[1])
    context.report("CLF_OVERRIDE_VISIBILITY", span, parts, alsoAt(advice, toOriginal(original, member)));
}

/** The error for a member whose type does not conform. */
export function describeConflict(context: Context, redefinition: Redefinition): TypeError | undefined {
  const { inference } = context;
  const { member, original, subtype, span, implemented } = redefinition;
  const isAmbiguous = describeMember(member) === describeMember(original);
  const isConsumed = member.parent !== subtype && member.parent.kind === "Interface";
  // Of a generic method that comes in by two ways, the compiler compares one instantiation only.
  const isRepeated = original.typeParameters.length > 0 && new Set(implemented).size < implemented.length;
  if (isAmbiguous || isConsumed || isRepeated || member.name === "()") return undefined;
  const types = typesOfRedefinition(member, original, subtype, inference);
  const parts = [
    `${member.parent === subtype ? "" : "inherited "}${describeMember(member)}`,
    `${implemented.includes(original) ? "implemented" : "overridden"} ${describeMember(original)}`,
  ];
  const error = ((): TypeError | undefined => {
    if (member.kind === "Method") {
      const spelt = types.map((one) => (isConstructor(member) ? spellConstructor(one) : spell(one)));
      return typeError(context, "CLF_REDEFINED_METHOD_TYPE_CONFLICT", span, [...parts, ...spelt]);
    }
    const isWritten = member.kind === "Setter" || original.kind === "Setter";
    const [given, wanted] = isWritten ? [types[1], types[0]] : types;
    if (member.kind === "Field" && original.kind === "Field" && !original.modifiers.includes("const"))
      return typeError(context, "CLF_REDEFINED_TYPE_NOT_SAME_TYPE", span, parts);
    return types.some(isStructure) || isSubtypeOf(given, wanted, inference) !== false
      ? undefined
      : typeError(context, "CLF_REDEFINED_MEMBER_TYPE_INVALID", span, [...parts, spell(given), spell(wanted)]);
  })();
  const others = [...new Set(implemented)].filter((one) => one !== original && one !== member);
  const suffix = others.length > 0 ? ` Also cf. ${enumerate(others.map(describeMember))}.` : "";
  return error && { ...error, message: error.message + suffix, related: toOriginal(original, member) };
}

/** It has no result, and its `~i~this[Box]` no type arguments. */
function spellConstructor(type: StaticType): string | undefined {
  const bare = (one: StaticType): StaticType =>
    one.kind === "this" && one.base ? { ...one, base: { ...one.base, typeArguments: [] } } : one;
  const parameters = type.kind === "function" && type.parameters.map((one) => ({ ...one, type: bare(one.type) }));
  return parameters ? spell({ ...type, parameters })?.replace(/:\w+\}$/, "}") : undefined;
}

export function toOriginal(original: Member, member: Member): Related[] {
  const isImplemented = original.parent.kind === "Interface" && member.parent.kind !== "Interface";
  return toDeclaration(original, isImplemented ? "the implemented" : "the overridden");
}
