import {
  allOf,
  boundOf,
  hasAnnotation,
  hasMember,
  isDynamicAny,
  isFinal,
  isPrimitive,
  isStructure,
  isWritable,
  membersOf,
  memberVisibility,
  spell,
  widened,
  type StaticType,
  type Verdict,
} from "@n4lint/model";
import type { Identifier, IndexExpression, MemberExpression } from "@n4lint/parser";
import { modeOf } from "./access.js";
import { adviceOn } from "../../causes/advice.js";
import { reportIfCaused, typeError, type TypeError } from "../../causes/report.js";
import type { Verification } from "../../causes/search.js";
import type { Advice, Context } from "../../context.js";
import { keywordOf } from "../../wording.js";
import { takesAnyIndex } from "./computed-names.js";
import { missingThis } from "./missing-this.js";
import { defineRules } from "../../family.js";

export const presenceRules = defineRules({
  Linking: {
    message: "Couldn't resolve reference to {0} '{1}'.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation:
      "A name does not resolve. With `@StringBased` or `@NumberBased` an enum has no `name`, `value` or `n4type`, and without them none of a string's or number's members. Without `@This` a function's `this` has no members. Without `@@Global` a name needs an import.",
    wrong: "@StringBased enum State { OPEN }\nconsole.log(State.OPEN.name);",
    right: "enum State { OPEN }\nconsole.log(State.OPEN.name);",
    parts: ["IdentifiableElement", "name"],
  },
  UNI_MISSING: {
    message: "Member {0} not present in all types of union; missing from: {1}.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation: "An annotation takes the member from one part of a union.",
    wrong:
      "@StringBased enum State { OPEN }\nenum Mode { FAST }\nfunction label(one: State | Mode): string { return one.name; }",
    right: "enum State { OPEN }\nenum Mode { FAST }\nfunction label(one: State | Mode): string { return one.name; }",
    parts: ["name", "State"],
  },
  EXP_INDEXED_ACCESS_COMPUTED_NOTFOUND: {
    message: "Member {0} not found.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation: "As `Linking`, for a name in brackets.",
    wrong: '@StringBased enum State { OPEN }\nconsole.log(State.OPEN["name"]);',
    right: 'enum State { OPEN }\nconsole.log(State.OPEN["name"]);',
    parts: ["name"],
  },
  TYS_MEMBER_NOT_IN_STRUCTURAL_TYPE_DEF_SITE: {
    message: "{0} {1} is not available for structurally defined type {2}.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation: "A structural type has only the members that are `public` without `@Internal`.",
    wrong: "interface ~Row { @Internal public id: int; }\nfunction idOf(row: Row): int { return row.id; }",
    right: "interface ~Row { public id: int; }\nfunction idOf(row: Row): int { return row.id; }",
    parts: ["field", "id", "Row"],
  },
  TYS_MEMBER_NOT_IN_STRUCTURAL_TYPE_USE_SITE: {
    message: "{0} {1} is not available for structurally referenced type {2}.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation: "A structural type has only the members that are `public` without `@Internal`.",
    wrong: "class Row { @Internal public id: int; }\nfunction idOf(row: ~Row): int { return row.id; }",
    right: "class Row { public id: int; }\nfunction idOf(row: ~Row): int { return row.id; }",
    parts: ["field", "id", "~Row"],
  },
  TYS_MEMBER_NOT_IN_STRUCTURAL_FIELDS_TYPE_USE_SITE: {
    message: "{0} {1} is not available for fields-only-referenced type {2}.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation: "A structural type has only the members that are `public` without `@Internal`.",
    wrong: "class Row { @Internal public id: int; }\nfunction idOf(row: ~~Row): int { return row.id; }",
    right: "class Row { public id: int; }\nfunction idOf(row: ~~Row): int { return row.id; }",
    parts: ["field", "id", "~~Row"],
  },
});

type Access = MemberExpression | IndexExpression;

/** Reports a member that does not exist because of an annotation. */
export function checkPresence(context: Context, node: Access, receiver: StaticType, name: string): void {
  // For `super.m()`, the compiler has another error if an interface has the method.
  if (node.object.type === "SuperExpression" || (node.type === "IndexExpression" && /^\d+$/.test(name))) return;
  const parts = partsOf(receiver);
  if (parts.length === 1) checkInStructure(context, node, boundOf(receiver), name);
  const verdicts = parts.map((part) => hasMember(part, name, context.hierarchy));
  if (!verdicts.includes(false) || parts.some(isDynamicAny) || verdicts.includes(undefined)) return;

  const { tree } = context;
  const error = describeAbsence(context, node, name, receiver, verdicts);
  const isPresent: Verification = (supposed) =>
    allOf(partsOf(supposed.typeOf(node.object, tree)).map((part) => hasMember(part, name, supposed.hierarchy)));
  reportIfCaused(
    context,
    isPresent,
    () => error,
    () => missingThis(context, node.object, receiver, name),
  );
}

/** `verdicts` says which parts of the receiver have the member. */
function describeAbsence(
  context: Context,
  node: Access,
  name: string,
  receiver: StaticType,
  verdicts: Verdict[],
): TypeError | undefined {
  if (node.type === "IndexExpression") {
    // `Colour["x"]` on an enum, and `either["x"]` on a union, get other errors from the compiler.
    const bound = boundOf(receiver);
    const isPlain = bound.kind === "instance" ? !takesAnyIndex(bound) : isPrimitive(widened(bound), "string", "any");
    return isPlain ? typeError(context, "EXP_INDEXED_ACCESS_COMPUTED_NOTFOUND", node, [name]) : undefined;
  }
  if (!verdicts.includes(true)) return typeError(context, "Linking", node.property, ["IdentifiableElement", name]);
  const lacking = partsOf(receiver)
    .filter((_, index) => !verdicts[index])
    .map(spell);
  return lacking.includes(undefined)
    ? undefined
    : typeError(context, "UNI_MISSING", node.property, [name, lacking.join(", ")]);
}

function partsOf(receiver: StaticType): readonly StaticType[] {
  const bound = boundOf(receiver);
  return bound.kind === "union" ? bound.members : [receiver];
}

/** A structural type has only the members that are public without `@Internal`, and `~i~A` only those that can be given. */
function checkInStructure(context: Context, node: Access, type: StaticType, name: string): void {
  if (type.kind !== "instance" || !isStructure(type) || type.dynamic) return;
  const [member, other] = membersOf(type, name, context.hierarchy);
  if (!member || other) return;
  const visibility = memberVisibility(member);
  // A `@Final` field that has its value takes none from an initializer object.
  const isSettled =
    type.strategy === "~i~" && visibility === "public" && member.initializer !== undefined && isFinal(member);
  if (!isSettled && (visibility !== "@Internal public" || member.module.place.project !== context.module.place.project))
    return;
  // The compiler reports a forbidden read or write instead.
  const mode = modeOf(node, context.tree);
  if (
    (mode !== "write" && member.kind === "Setter") ||
    (mode !== "read" && member.kind !== "Method" && !isWritable(member))
  )
    return;
  const spelt = spell(type);
  const code = !type.strategy
    ? "TYS_MEMBER_NOT_IN_STRUCTURAL_TYPE_DEF_SITE"
    : type.strategy === "~~"
      ? "TYS_MEMBER_NOT_IN_STRUCTURAL_FIELDS_TYPE_USE_SITE"
      : "TYS_MEMBER_NOT_IN_STRUCTURAL_TYPE_USE_SITE";
  const element = isSettled || hasAnnotation(member, "Internal") ? member : member.parent;
  const advice = adviceOn(context, { element, name: isSettled ? "Final" : "Internal", isWritten: true });
  if (spelt)
    context.report(
      code,
      node.type === "MemberExpression" ? node.property : node,
      [keywordOf(member), name, spelt],
      advice,
    );
}

export function reportUnresolved(context: Context, use: Identifier, space: "types" | "values", advice: Advice): void {
  context.report("Linking", use, [space === "types" ? "Type" : "IdentifiableElement", use.name], advice);
}
