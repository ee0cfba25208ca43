import { hasAnnotation } from "../annotations.js";
import type { Member } from "../elements.js";
import { isBuiltIn } from "../resolution/built-ins.js";
import { memberName } from "../resolution/constants.js";
import { membersIn } from "../resolution/member-tables.js";
import { isConstructor, isFinal, isStatic, isWritable, memberVisibility } from "../traits.js";
import { allOf, type Verdict } from "../verdict.js";
import { isOptional, type TypeContext } from "./declarations.js";
import { addedNamed, holderOf, membersOf, typeOfMember } from "./members.js";
import type { Comparison } from "./subtype.js";
import { erasureOf, isPrimitive, type AddedMember, type Instance, type StaticType } from "./type.js";

/** One thing that can be done with an object. A writable field is both a `get` and a `set`. */
export interface Capability {
  readonly name: string;
  readonly use: "call" | "get" | "set";
  readonly optional: boolean;
  readonly type: () => StaticType;
  /** Absent for what is added after `with`. */
  readonly member?: Member;
}

export function fitsStructure(left: StaticType, right: Instance, comparison: Comparison): Verdict {
  const { context } = comparison;
  if (isPrimitive(left, "any", "void")) return false;
  const holder = holderOf(left);
  const target = holderOf(right)!.classifier;
  const wanted = capabilitiesAskedBy(right, context);
  const isErased = left.kind === "instance" && erasureOf(left.declaration) !== undefined;
  // A primitive has its wrapper's members, but is no object.
  if (left.kind === "primitive" || left.kind === "literal" || isErased)
    return target.kind === "Interface" && wanted.length > 0 && undefined;
  if (!holder || left.kind !== "instance" || left.declaration.kind === "Enum" || right.declaration.kind === "Enum")
    return undefined;
  if (left.strategy && left.strategy !== "~") return undefined;
  const [ours, theirs] = [holder.classifier, target].map((one) => context.hierarchy.lineageOf(one));
  if (ours!.gap || ours!.hasUnnamedMember) return undefined;

  const verdicts = wanted.map((capability) => offers(left, capability, comparison));
  return allOf([...verdicts, (!theirs!.gap && !theirs!.hasUnnamedMember) || undefined]);
}

/** Whether a value of the type `left` can do what a structure asks. */
export function offers(left: Instance, { name, use, optional, type }: Capability, comparison: Comparison): Verdict {
  const present = capabilitiesAt(left, name, comparison.context);
  const own = present.find((one) => one.use === use);
  if (!own && !optional) return false;
  if (!own) {
    const lacking = lackingIn(left);
    const isSure = lacking !== undefined && present.every((one) => one.member?.kind === "Setter" && use === "get");
    return isSure ? lacking === "all" || (lacking === "getters" && use === "get") : undefined;
  }
  if (own.optional && !optional) return undefined;
  return use === "set" ? comparison.fits(type(), own.type()) : comparison.fits(own.type(), type());
}

/** No subclass of a final class can have the optional getter with another type. */
export function lackingIn({ mayLack, declaration, strategy }: Instance): Instance["mayLack"] {
  return mayLack === "none" && !strategy && isFinal(declaration) ? "getters" : mayLack;
}

/** What a structural type asks of a value, under its strategy. */
export function capabilitiesAskedBy(type: Instance, context: TypeContext): Capability[] {
  const { strategy = "~", added = [] } = type;
  const declared: Member[] = [];
  context.hierarchy
    .lineageOf(holderOf(type)!.classifier)
    .members.forEach((slots) => declared.push(...membersIn(slots)));
  const asked = declared.filter(isShown).flatMap((member) => {
    if (isBuiltIn(member) && member.parent.name!.endsWith("Object")) return [];
    const all = capabilitiesOf(member, type, context);
    if (strategy === "~") return all;
    if (strategy === "~i~") {
      const isSet = member.kind === "Field" || member.kind === "Setter";
      return isSet ? { ...all[0]!, use: "get" as const, optional: all[0]!.optional || hasInitializer(member) } : [];
    }
    return all.filter(
      ({ use }) =>
        (use === "get" && (strategy === "~~" || strategy === "~r~")) ||
        (use === "set" && (strategy === "~~" || strategy === "~w~")),
    );
  });
  return [...asked, ...added.flatMap(capabilitiesOfAdded)];
}

function hasInitializer(member: Member): boolean {
  return member.initializer !== undefined || hasAnnotation(member, "ProvidesInitializer");
}

function isShown(member: Member): boolean {
  return (
    !isStatic(member) &&
    !isConstructor(member) &&
    !(member.name === "()" && isBuiltIn(member)) &&
    memberVisibility(member) === "public"
  );
}

export function capabilitiesAt(type: Instance, name: string, context: TypeContext): Capability[] {
  const added = addedNamed(type, name);
  if (added) return capabilitiesOfAdded(added);
  return membersOf(type, name, context.hierarchy)
    .filter(isShown)
    .flatMap((member) => capabilitiesOf(member, type, context));
}

function capabilitiesOf(member: Member, owner: Instance, context: TypeContext): Capability[] {
  const shared = {
    member,
    name: memberName(member)!,
    optional: isOptional(member),
    type: () => typeOfMember(member, owner, context),
  };
  if (member.kind === "Method") return [{ ...shared, use: "call" }];
  const uses = [...(member.kind === "Setter" ? [] : ["get" as const]), ...(isWritable(member) ? ["set" as const] : [])];
  return uses.map((use) => ({ ...shared, use }));
}

const USES = { field: ["get", "set"], getter: ["get"], setter: ["set"], method: ["call"] } as const;

function capabilitiesOfAdded({ kind, ...shared }: AddedMember): Capability[] {
  return USES[kind].map((use) => ({ ...shared, use }));
}
