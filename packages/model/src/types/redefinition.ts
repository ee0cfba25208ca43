import type { Classifier, Member } from "../elements.js";
import type { Hierarchy } from "../resolution/hierarchy.js";
import { isConst, isConstructor } from "../traits.js";
import { allOf, type Verdict } from "../verdict.js";
import type { TypeContext } from "./declarations.js";
import { typeOfMember } from "./members.js";
import { ownInstance, type TypeScriptReach } from "./resolve.js";
import { isSubtypeOf } from "./subtype.js";
import type { StaticType } from "./type.js";
import { isTypeScript } from "../resolution/typescript.js";

/** The topmost class between `subtype` and the constructor's own that has or inherits `@CovariantConstructor`. */
export function covariantOwnerOf(constructor: Member, subtype: Classifier, hierarchy: Hierarchy): Classifier {
  let owner = constructor.parent.kind === "Interface" ? constructor.parent : subtype;
  while (owner !== constructor.parent) {
    const above = hierarchy.lineageOf(owner).superclass?.classifier;
    if (!above || !hierarchy.lineageOf(above).hasCovariantConstructor) break;
    owner = above;
  }
  return owner;
}

/** The types of `member` and of `original`, as `subtype` has them. */
export function typesOfRedefinition(
  member: Member,
  original: Member,
  subtype: Classifier,
  context: TypeContext,
  typeScript?: TypeScriptReach,
): [StaticType, StaticType] {
  const { hierarchy } = context;
  const own = ownInstance(subtype);
  const typeOf = (one: Member): StaticType => typeOfMember(one, { kind: "this", base: own }, context, typeScript);
  const [ours, theirs] = [typeOf(member), typeOf(original)];
  if (!isConstructor(original) || theirs.kind !== "function") return [ours, theirs];
  // A caller of `constructor(spec: ~i~this)` knows only the fields of the class that promises it. The compiler puts no type
  // arguments into those.
  const base = ownInstance(covariantOwnerOf(original, subtype, hierarchy));
  const parameters = theirs.parameters.map((one) =>
    one.type.kind === "this" ? { ...one, type: { ...one.type, base } } : one,
  );
  return [ours, { ...theirs, parameters }];
}

/** Whether the type of `member` allows it to stand in for `original` in `subtype`, which has both. */
export function mayStandIn(member: Member, original: Member, subtype: Classifier, context: TypeContext): Verdict {
  const typeScript = isTypeScript(original.module) ? "all" : undefined;
  const [ours, theirs] = typesOfRedefinition(member, original, subtype, context, typeScript);
  const reads = member.kind !== "Setter" && original.kind !== "Setter";
  const writes =
    member.kind !== "Method" && member.kind !== "Getter" && original.kind !== "Getter" && !isConst(original);
  return allOf([!reads || isSubtypeOf(ours, theirs, context), !writes || isSubtypeOf(theirs, ours, context)]);
}
