import type { Classifier, Member } from "../elements.js";
import { isConst } from "../traits.js";
import { allOf, type Verdict } from "../verdict.js";
import type { TypeContext } from "./declarations.js";
import { typeOfMember } from "./members.js";
import { ownInstance } from "./resolve.js";
import { isSubtypeOf } from "./subtype.js";
import type { StaticType } from "./type.js";

/** Whether the type of `member` allows it to stand in for `original` in `subtype`, which has both. */
export function mayStandIn(member: Member, original: Member, subtype: Classifier, context: TypeContext): Verdict {
  const receiver: StaticType = { kind: "this", base: ownInstance(subtype) };
  const typeScript = original.module.place.isTypeScript ? "all" : undefined;
  const [ours, theirs] = [member, original].map((one) => typeOfMember(one, receiver, context, typeScript));
  const reads = member.kind !== "Setter" && original.kind !== "Setter";
  const writes =
    member.kind !== "Method" && member.kind !== "Getter" && original.kind !== "Getter" && !isConst(original);
  return allOf([!reads || isSubtypeOf(ours!, theirs!, context), !writes || isSubtypeOf(theirs!, ours!, context)]);
}
