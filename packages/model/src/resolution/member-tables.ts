import type { Member } from "../elements.js";
import { isAbstract, isStatic } from "../traits.js";
import { SharedTable } from "./shared-table.js";

/** The members of a type by key. A key has several members only for a getter and its setter. */
export type MemberTable = SharedTable<readonly Member[]>;

export const NO_MEMBERS: readonly Member[] = [];

export function isAccessorPair(a: Member, b: Member): boolean {
  return (a.kind === "Getter" && b.kind === "Setter") || (a.kind === "Setter" && b.kind === "Getter");
}

/** Adds a member, hiding those of its key except for the other half of an accessor pair. */
export function redefine(table: MemberTable, key: number, member: Member): void {
  const partner = table.get(key)?.find((other) => isAccessorPair(member, other));
  table.set(key, !partner ? [member] : member.kind === "Getter" ? [member, partner] : [partner, member]);
}

/** Whether a type takes over an interface's `member` in place of what it has under that key. */
export function consumes(present: readonly Member[], member: Member): boolean {
  const rivals = present.filter((other) => !isAccessorPair(member, other));
  return rivals.length === 0 || (!isAbstract(member) && rivals.every(isAbstract));
}

/** What a type has before its own members: those of `base`, and the instance members that it takes from interfaces. */
export function mixIn(base: MemberTable | undefined, interfaces: readonly MemberTable[]): MemberTable {
  const table: MemberTable = new SharedTable(base ?? interfaces[0]);
  for (const source of base ? interfaces : interfaces.slice(1)) {
    source.forEach((members, key) => {
      for (const member of members) {
        if (!isStatic(member) && consumes(table.get(key) ?? NO_MEMBERS, member)) redefine(table, key, member);
      }
    }, table);
  }
  return table;
}
