import { hasAnnotation, isWritable, memberVisibility, spell, type StaticType, type Verdict } from "@n4lint/model";
import { allOf, boundOf, hasMember, isStructure, membersOf } from "@n4lint/model/internal";
import type { IndexExpression, MemberExpression } from "@n4lint/parser";
import { checkedName, modeOf } from "./access.js";
import { adviceOn, explanationOf } from "../causes/advice.js";
import type { Context } from "../context.js";
import { keywordOf } from "../wording.js";
import { missingThis } from "./missing-this.js";

type Access = MemberExpression | IndexExpression;

/** Reports a member that does not exist because of an annotation. */
export function checkPresence(context: Context, node: Access): void {
  const { tree, inference, hierarchy } = context;
  const name = checkedName(node, tree);
  if (name === undefined || /^\d+$/.test(name)) return;
  const receiver = inference.typeOf(node.object, tree);
  const parts = partsOf(receiver);
  if (parts.length === 1) checkInStructure(context, node, boundOf(receiver), name);
  const verdicts = parts.map((part) => hasMember(part, name, hierarchy));
  if (!verdicts.includes(false) || verdicts.includes(undefined)) return;

  const advice =
    explanationOf(context, (supposed): Verdict => {
      const others = partsOf(supposed.typeOf(node.object, tree));
      return allOf(others.map((part) => hasMember(part, name, supposed.hierarchy)));
    }) ?? missingThis(context, node.object, receiver, name);
  if (!advice) return;
  if (node.type === "IndexExpression") {
    // Brackets on the enum itself, and on a union, have other errors.
    if (parts.length === 1 && receiver.kind !== "classifier")
      context.report("EXP_INDEXED_ACCESS_COMPUTED_NOTFOUND", node, [name], advice);
  } else if (verdicts.includes(true)) {
    const lacking = parts.filter((_, index) => !verdicts[index]).map(spell);
    if (!lacking.includes(undefined)) context.report("UNI_MISSING", node.property, [name, lacking.join(", ")], advice);
  } else {
    context.report("Linking", node.property, ["IdentifiableElement", name], advice);
  }
}

function partsOf(receiver: StaticType): readonly StaticType[] {
  const bound = boundOf(receiver);
  return bound.kind === "union" ? bound.members : [receiver];
}

/** A structural type has only the members that are public without `@Internal`. */
function checkInStructure(context: Context, node: Access, type: StaticType, name: string): void {
  if (type.kind !== "instance" || !isStructure(type) || type.dynamic) return;
  const [member, other] = membersOf(type, name, context.hierarchy);
  if (!member || other || memberVisibility(member) !== "@Internal public") return;
  if (member.module.place.project !== context.module.place.project) return;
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
  const element = hasAnnotation(member, "Internal") ? member : member.parent;
  const advice = adviceOn(context, { element, name: "Internal", isWritten: true });
  if (spelt)
    context.report(
      code,
      node.type === "MemberExpression" ? node.property : node,
      [keywordOf(member), name, spelt],
      advice,
    );
}
