import { isFinal } from "../traits.js";
import { allOf, type Verdict } from "../verdict.js";
import { holderOf } from "./members.js";
import { hasInitializer, isAssignable, slotsAskedBy, slotsAt, type Slot } from "./slots.js";
import type { Comparison } from "./subtype.js";
import { erasureOf, type Instance, type StaticType } from "./type.js";

/** One thing that a structure demands of a member. */
export interface Demand {
  readonly kind:
    "present" | "mandatory" | "readable" | "writable" | "not final" | "pair" | "equal" | "subtype" | "supertype";
  readonly isMet: Verdict;
  readonly asked: Slot;
  readonly own?: Slot;
}

export function fitsStructure(left: StaticType, right: Instance, comparison: Comparison): Verdict {
  const target = holderOf(right)!.classifier;
  const isErased = left.kind === "instance" && erasureOf(left.declaration) !== undefined;
  // A primitive has its wrapper's members, but is no object.
  if (left.kind === "primitive" || left.kind === "literal" || isErased) return false;
  if (left.kind !== "instance" || right.declaration.kind === "Enum") return undefined;
  // The compiler accepts an enum for a getter that it lacks, and maybe for more, so there is no sure `false`.
  if (left.declaration.kind === "Enum")
    return (
      demandsOn(left, right, comparison).every(({ kind, isMet, asked }) =>
        kind === "present" ? asked.kind === "getter" : isMet,
      ) || undefined
    );
  const hasOnlyFields = left.strategy !== undefined && left.strategy !== "~";
  if (hasOnlyFields && left.strategy !== right.strategy) return undefined;
  const [ours, theirs] = [left.declaration, target].map((one) => comparison.context.hierarchy.lineageOf(one));
  if (ours!.gap || ours!.hasUnnamedMember) return undefined;

  if (hasOnlyFields) {
    // For a value of the type `~i~A`, n4lint is sure only of which members it has, and of a bare type variable.
    const demands = demandsOn({ ...left, mayLack: "none" }, right, comparison);
    const isSure = ({ kind, own }: Demand): boolean =>
      kind === "present" || (kind === "equal" && own?.type().kind === "variable");
    return demands.some((one) => one.isMet === false && isSure(one)) ? false : undefined;
  }
  const verdicts = demandsOn(left, right, comparison).map(({ isMet }) => isMet);
  return allOf([...verdicts, (!theirs!.gap && !theirs!.hasUnnamedMember) || undefined]);
}

/**
 * Which optional members a value may lack. A `@Final` class may lack getters, since no subclass can add one of another
 * type.
 */
export function lackingIn({ mayLack, declaration, strategy }: Instance): Instance["mayLack"] {
  return mayLack === "none" && !strategy && isFinal(declaration) ? "getters" : mayLack;
}

/** For each member, in the order in which the compiler lists those that are not met. */
export function demandsOn(left: Instance, right: Instance, comparison: Comparison): Demand[] {
  return slotsAskedBy(right, comparison.context).flatMap((asked) => {
    const present = slotsAt(left, asked, comparison.context);
    const demands = demandsOf(asked, present, left, right, comparison);
    if (!present.some(({ kind, member }) => !member && (kind === "getter" || kind === "setter"))) return demands;
    // One accessor of a literal may stand for a field, as in `{ get size(): int {…} }`, so only its type is sure to count.
    return demands.map((one) =>
      one.kind.endsWith("type")
        ? one
        : { ...one, isMet: one.isMet || (one.kind === "pair" && left.mayLack === "all") || undefined },
    );
  });
}

function demandsOf(
  asked: Slot,
  present: Slot[],
  left: Instance,
  { strategy }: Instance,
  comparison: Comparison,
): Demand[] {
  const reader = present.find(({ kind }) => kind === "field" || kind === "getter");
  const writer = present.find(isAssignable);
  const isField = asked.kind === "field" && isAssignable(asked);
  // An initializer is only read, even for a setter.
  const writes = isAssignable(asked) && strategy !== "~i~" && !(isField && strategy === "~r~");
  const demand = (kind: Demand["kind"], isMet: Verdict, own?: Slot): Demand[] => [{ kind, isMet, asked, own }];
  const mayLack = (isWritten: boolean): Verdict => {
    const lacking = asked.optional ? lackingIn(left) : "none";
    return lacking && (lacking === "all" || (lacking === "getters" && !isWritten));
  };
  const compare = (own: Slot, kind: "equal" | "subtype" | "supertype"): Demand[] => {
    if (own.optional && !asked.optional) return demand("mandatory", false);
    const [given, wanted] = [own.type(), asked.type()];
    if (kind !== "subtype" && [given, wanted].some((one) => one.kind === "wildcard")) return demand(kind, undefined);
    const down = kind === "supertype" || comparison.fits(given, wanted);
    return demand(kind, allOf([down, kind === "subtype" || (down !== false && comparison.fits(wanted, given))]), own);
  };
  const absent = (): Demand[] => {
    const isMet = (strategy === "~i~" && hasInitializer(asked)) || mayLack(writes);
    const reads = strategy === "~i~" ? !asked.optional : strategy === "~r~" && asked.kind !== "setter";
    const isWritten = writes && strategy === "~w~" && left.mayLack !== "all";
    return [...demand("present", isMet), ...(reads || isWritten ? demand(reads ? "readable" : "writable", isMet) : [])];
  };

  if (asked.kind === "method") {
    // A function in a property of a literal serves as a method.
    const own = present.find(({ kind, member }) => kind === "method" || (kind === "field" && !member));
    return own ? compare(own, "subtype") : demand("present", false);
  }
  if (!isAssignable(asked) && (strategy === "~w~" || (strategy === "~i~" && asked.kind === "getter")))
    return demand("present", undefined);
  if (!isField) {
    const own = writes ? writer : reader;
    return own ? compare(own, asked.kind === "setter" ? "supertype" : "subtype") : absent();
  }

  const own = reader ?? (strategy === "~i~" ? undefined : writer);
  if (!own) return absent();
  const demands =
    own.kind !== "field"
      ? compare(own, own.kind === "getter" ? "subtype" : "supertype")
      : writes && !writer
        ? demand("not final", false)
        : compare(own, "equal");
  if (strategy === "~w~") return [...demands, ...demand("writable", writer !== undefined)];
  if (own.kind === "field") return demands;
  if (!writes) return [...demands, ...demand("readable", reader !== undefined || mayLack(false))];
  if (reader && writer) return [...demands, ...compare(writer, "supertype")];
  return [...demands, ...demand("pair", !reader && mayLack(false), own)];
}
