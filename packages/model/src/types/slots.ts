import { hasAnnotation } from "../annotations.js";
import { spend } from "../effort.js";
import type { Member } from "../elements.js";
import { isBuiltIn } from "../resolution/built-ins.js";
import { memberName } from "../resolution/constants.js";
import type { Lineage } from "../resolution/hierarchy.js";
import { allMembersIn } from "../resolution/member-tables.js";
import { isConstructor, isStatic, isWritable, memberVisibility } from "../traits.js";
import { isOptional, type TypeContext } from "./declarations.js";
import { addedNamed, holderOf, membersOf, typeOfMember } from "./members.js";
import type { AddedMember, Instance } from "./type.js";

/** A member as structural typing sees it: declared in a type, added after `with`, or a property of a literal. */
export interface Slot extends AddedMember {
  /** Absent unless a type declares it. */
  readonly member?: Member;
}

export function isAssignable({ kind, member }: Slot): boolean {
  return member ? isWritable(member) : kind === "field" || kind === "setter";
}

export function hasInitializer({ member }: Slot): boolean {
  return member !== undefined && (member.initializer !== undefined || hasAnnotation(member, "ProvidesInitializer"));
}

/** The members that a structural type asks of a value, under its strategy. */
export function slotsAskedBy(type: Instance, context: TypeContext): Slot[] {
  const { strategy = "~", added = [] } = type;
  const isAsked = (slot: Slot): boolean => {
    if (strategy === "~" || slot.kind === "method") return strategy === "~";
    if (strategy === "~~" || strategy === "~r~") return strategy === "~~" || slot.kind !== "setter";
    return strategy !== "~∅~" && (isAssignable(slot) || (slot.kind === "field" && !hasInitializer(slot)));
  };
  const slots = declaredIn(context.hierarchy.lineageOf(holderOf(type)!.classifier)).map((member) =>
    slotOf(member, type, context),
  );
  return [...slots.filter(isAsked), ...added];
}

const declared = new WeakMap<Lineage, Member[]>();

/** The members of a structural type, without those of `Object` and `N4Object`. */
function declaredIn(lineage: Lineage): readonly Member[] {
  let members = declared.get(lineage);
  if (!members) {
    members = allMembersIn(lineage.members).filter(
      (member) => !(isBuiltIn(member) && member.parent.name!.endsWith("Object")),
    );
    declared.set(lineage, members);
  }
  spend("item", members.length);
  return members.filter(isShown);
}

/** What a value has under the name of a slot: one member, or a getter and a setter. */
export function slotsAt(type: Instance, { name, member: asked }: Slot, context: TypeContext): Slot[] {
  // An `@Internal public` member counts only where the structure's own member is `@Internal` too.
  const isOpen = (member: Member): boolean => !isInternal(member) || (asked !== undefined && isInternal(asked));
  if (addedNamed(type, name)) return type.added!.filter((one) => one.name === name);
  return membersOf(type, name, context.hierarchy)
    .filter((member) => isShown(member) && isOpen(member))
    .map((member) => slotOf(member, type, context));
}

function isShown(member: Member): boolean {
  return (
    !isStatic(member) &&
    !isConstructor(member) &&
    !(member.name === "()" && isBuiltIn(member)) &&
    memberVisibility(member).endsWith("public")
  );
}

export function isInternal(member: Member): boolean {
  return memberVisibility(member) === "@Internal public";
}

const KINDS = { Field: "field", Getter: "getter", Setter: "setter", Method: "method" } as const;

function slotOf(member: Member, owner: Instance, context: TypeContext): Slot {
  return {
    member,
    name: memberName(member)!,
    kind: KINDS[member.kind],
    optional: isOptional(member),
    type: () => typeOfMember(member, owner, context),
  };
}
