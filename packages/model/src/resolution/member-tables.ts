import type { Member } from "../elements.js";
import { isAbstract, isStatic, isWritable } from "../traits.js";
import { SharedTable } from "./shared-table.js";

/** As in the compiler, a setter hides only a setter; fields, getters and methods hide each other. */
export interface Slots {
  readonly main: Member | undefined;
  readonly setter: Member | undefined;
  /** What an assignment reaches: the nearest writable member, even if a getter or final field hides it. */
  readonly writable: Member | undefined;
}

/** The members of a type, by the key of their name. */
export type MemberTable = SharedTable<Slots>;

const NO_MEMBERS: readonly Member[] = [];

export function membersIn(slots: Slots | undefined): readonly Member[] {
  if (!slots) return NO_MEMBERS;
  const { main, setter } = slots;
  if (!main || !setter) return [(main ?? setter)!];
  return main.kind === "Getter" ? [main, setter] : [setter, main];
}

export function allMembersIn(table: MemberTable): Member[] {
  return table.values().flatMap(membersIn);
}

export function isAccessorPair(a: Member, b: Member): boolean {
  return (a.kind === "Getter" && b.kind === "Setter") || (a.kind === "Setter" && b.kind === "Getter");
}

/** Among supertypes the first wins, unless it is abstract and a later one is not. */
function prefer(nearer: Member | undefined, farther: Member | undefined): Member | undefined {
  return !nearer || (farther && isAbstract(nearer) && !isAbstract(farther)) ? farther : nearer;
}

function merge(nearer: Slots | undefined, farther: Slots | undefined): Slots {
  return {
    main: prefer(nearer?.main, farther?.main),
    setter: prefer(nearer?.setter, farther?.setter),
    writable: nearer?.writable ?? farther?.writable,
  };
}

export function addOwnMember(table: MemberTable, key: number, member: Member): void {
  const slots = table.get(key);
  const isSetter = member.kind === "Setter";
  table.set(key, {
    main: isSetter ? slots?.main : member,
    setter: isSetter ? member : slots?.setter,
    writable: isWritable(member) ? member : slots?.writable,
  });
}

/**
 * The table that a type's subtypes pass further down. After `class A { m() {} } abstract class B extends A { abstract
 * m(); }`,
 * which is an error, the compiler gives the abstract `m` to B's direct subclasses, but A's `m` to those below them.
 */
export function withConcreteMembersRestored(
  members: MemberTable,
  beforeOwn: MemberTable,
  keys: readonly number[],
): MemberTable {
  const hidden = keys.filter((key) => membersIn(beforeOwn.get(key)).some((one) => !isAbstract(one)));
  if (hidden.length === 0) return members;
  const table: MemberTable = new SharedTable(members);
  for (const key of hidden) table.set(key, merge(members.get(key), beforeOwn.get(key)));
  return table;
}

/** What a type has before its own members: those of `base`, and the instance members that it takes from interfaces. */
export function mixIn(base: MemberTable | undefined, interfaces: readonly MemberTable[]): MemberTable {
  const table: MemberTable = new SharedTable(base ?? interfaces[0]);
  for (const source of base ? interfaces : interfaces.slice(1)) {
    source.forEach(
      (slots, key) => isStatic((slots.main ?? slots.setter)!) || table.set(key, merge(table.get(key), slots)),
      table,
    );
  }
  return table;
}
