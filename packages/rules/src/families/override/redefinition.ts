import type { Span } from "@n4lint/diagnostics";
import {
  addToGroup,
  isAbstract,
  isAccessorPair,
  isBuiltIn,
  isConst,
  isConstructor,
  isFinal,
  isPolyfill,
  isStatic,
  isTypeScript,
  isVisibleToSubtype,
  isWritable,
  mayStandIn,
  membersIn,
  memberVisibility,
  narrows,
  ownAnnotation,
  spend,
  type Classifier,
  type Hierarchy,
  type Lineage,
  type Member,
} from "@n4lint/model";
import { checkConformance, toOriginal } from "./conformance.js";
import type { Context } from "../../context.js";
import { becauseInternal, internalBarrierOf } from "../../causes/advice.js";
import { describeMember, nameOf } from "../../wording.js";
import { toAnnotation } from "../../related.js";
import { defineRules } from "../../family.js";
import { acrossVendors } from "../examples.js";

export const redefinitionRules = defineRules({
  CLF_OVERRIDE_FINAL: {
    message: "The {0} cannot override final {1}.",
    decidedBy: "project",
    explanation: "A `@Final` member cannot be redefined.",
    wrong: "class Item { @Final price() {} }\nclass Gift extends Item { @Override price() {} }",
    right: "class Item { price() {} }\nclass Gift extends Item { @Override price() {} }",
    parts: ["method Gift.price", "method Item.price"],
  },
  CLF_OVERRIDE_WITH_FINAL_OR_CONST_FIELD: {
    message: "Cannot override {0} with a {1} field.",
    decidedBy: "project",
    explanation: "What can be written through the supertype must stay writable in the subtype.",
    wrong: "class Item { price: int; }\nclass Gift extends Item { @Override @Final price: int = 0; }",
    right: "class Item { price: int; }\nclass Gift extends Item { @Override price: int = 0; }",
    parts: ["non-final field Item.price", "final"],
  },
  CLF_REDEFINED_NON_ACCESSIBLE: {
    message: "The {0} cannot override or implement non-accessible {1}.",
    decidedBy: "compiler",
    explanation: "Another vendor cannot redefine an `@Internal` member, not even by accident.",
    ...acrossVendors(
      "class Branch extends Bank { @Override public audit() {} }",
      "export public class Bank { @Internal public audit() {} }",
    ),
    parts: ["method Branch.audit", "method Bank.audit"],
  },
});

/** The members that meet in a type under one name. */
export interface Namesakes {
  readonly subtype: Classifier;
  readonly key: number;
  readonly owned: readonly Member[];
  readonly inherited: readonly Member[];
  /** A member appears once for each interface that brings it. */
  readonly implemented: readonly Member[];
}

const NONE: readonly Member[] = [];
/** The compiler takes members in this order, which decides the error that it meets first. */
const ORDER = { Getter: 0, Setter: 1, Field: 2, Method: 3 };
const byKind = (a: Member, b: Member): number => ORDER[a.kind] - ORDER[b.kind];

/** One entry for each name that the type redefines or says it does, or that two of its supertypes bring. */
export function namesakesOf(subtype: Classifier, lineage: Lineage, hierarchy: Hierarchy): Namesakes[] {
  const owned = new Map<number, Member[]>();
  for (const member of subtype.members) {
    const key = hierarchy.keyOf(member);
    if (key !== undefined) addToGroup(owned, key, member);
  }
  const { inherited, implemented } = lineage;
  for (const table of inherited ? implemented : implemented.slice(1)) {
    table.forEach((_, key) => owned.has(key) || owned.set(key, []), inherited ?? implemented[0]);
  }
  // One interface alone can bring a clash too, if it inherits both a `@Final a` and a `set a(v)`.
  if (!inherited && lineage.hasFinalField)
    implemented[0]?.forEach(({ main, setter }, key) => main && setter && !owned.has(key) && owned.set(key, []));
  spend("lookUp", owned.size * implemented.length);
  const all: Namesakes[] = [];
  owned.forEach((members, key) => {
    const fromSuperclass = membersIn(inherited?.get(key));
    const fromInterfaces = implemented.length === 0 ? NONE : instanceMembersAt(key, implemented);
    if (fromSuperclass.length + fromInterfaces.length === 0 && !members.some(saysOverride)) return;
    if (members.length > 1) members.sort(byKind);
    all.push({ subtype, key, owned: members, inherited: fromSuperclass, implemented: fromInterfaces });
  });
  return all;
}

function saysOverride(member: Member): boolean {
  return ownAnnotation(member, "Override") !== undefined;
}

function instanceMembersAt(key: number, tables: Lineage["implemented"]): Member[] {
  const members: Member[] = [];
  for (const table of tables) for (const one of membersIn(table.get(key))) if (!isStatic(one)) members.push(one);
  return members.length > 1 ? members.sort(byKind) : members;
}

/** Methods redefine methods; fields and accessors redefine each other, but a getter never a setter. */
export function isSameSort(member: Member, original: Member): boolean {
  return (member.kind === "Method") === (original.kind === "Method") && !isAccessorPair(member, original);
}

/**
 * Reports the redefinitions that @Final forbids, and returns the members that validly redefine something. Where one
 * fails for another reason, such as its type, the compiler reports that alone and does not ask for @Override.
 */
export function judgeRedefinitions(context: Context, namesakes: Namesakes, lineage: Lineage): Set<Member> {
  const { owned, inherited, implemented } = namesakes;
  // Each may be compared with all the others.
  spend("item", (owned.length + implemented.length) ** 2);
  const valid = new Set<Member>();
  for (const member of owned) {
    if (isConstructor(member) || member.name === "()") continue;
    for (const original of inherited) {
      const coversOriginal = original.kind !== "Field" || member.kind === "Field" || hasPartner(member, owned);
      if (judge(context, member, original, namesakes, member.nameSpan, false) && coversOriginal) valid.add(member);
    }
  }
  if (implemented.length > 0) judgeImplementations(context, namesakes, lineage, valid);
  return valid;
}

function hasPartner(accessor: Member, members: readonly Member[]): boolean {
  return members.some((other) => isAccessorPair(accessor, other));
}

/** The first error about a member ends the checks of that member, and of all that the type does not declare. */
function judgeImplementations(context: Context, namesakes: Namesakes, lineage: Lineage, valid: Set<Member>): void {
  const { subtype, key, owned, implemented } = namesakes;
  const taken = undeclaredMembers(namesakes, context);
  if (!taken) return;
  // An unknown supertype may declare what the type seems to take over.
  const members = lineage.gap ? owned : [...owned, ...taken];
  const failed = new Set<Member>();
  for (const original of implemented) {
    for (const member of members) {
      const isOwned = member.parent === subtype;
      if (!isOwned && failed.size > 0) break;
      if (member === original || isAccessorPair(member, original) || isConstructor(member)) continue;
      const span = isOwned ? member.nameSpan : clauseThatBrings(original, key, lineage);
      if (!failed.has(member) && judge(context, member, original, namesakes, span, implemented.length > 1)) {
        valid.add(member);
      } else {
        failed.add(member);
        // Where the getter beside an own setter does not fit, the compiler asks for a getter and for nothing else.
        if (!isOwned) for (const one of owned) failed.add(one);
      }
    }
  }
}

/**
 * Where an error about an undeclared member stands: in `class C implements I, J`, at the first of I and J that has it
 * unhidden.
 */
function clauseThatBrings(original: Member, key: number, { implemented, interfaces }: Lineage): Span {
  const slots = implemented.map((table) => table.get(key));
  const unhidden = slots.findIndex((one) => one?.main === original || one?.writable === original);
  return interfaces[unhidden >= 0 ? unhidden : slots.findIndex((one) => one?.setter === original)]!.reference!;
}

/**
 * What a type has under a name without declaring it. That, too, must fit the type's interfaces.
 * Absent when a method meets a field, a conflict that the compiler reports instead.
 */
function undeclaredMembers(
  { subtype, owned, inherited, implemented }: Namesakes,
  { inference }: Context,
): readonly Member[] | undefined {
  // Only beside its own accessor, as in `class C { get a() {} }`, does a type take over another member of that name.
  if (owned.some(({ kind }) => kind === "Field" || kind === "Method")) return NONE;
  const isFree = (member: Member, present: readonly Member[]): boolean =>
    present.every((other) => isAccessorPair(other, member));
  const originals = [...new Set([...inherited, ...implemented])];
  const [nearest] = inherited;
  const isProvided = (one: Member): boolean =>
    inherited.includes(one) || (nearest !== undefined && !isAbstract(nearest) && isSameSort(nearest, one));
  const isUndeclared = implemented.some((one) => isFree(one, owned) && !isProvided(one));
  if (isUndeclared && originals.some((one) => (one.kind === "Method") !== (originals[0]!.kind === "Method")))
    return undefined;
  const standsInFor = (member: Member, other: Member): boolean =>
    isAbstract(other) &&
    !narrows(memberVisibility(member), memberVisibility(other)) &&
    mayStandIn(member, other, subtype, inference) !== false;

  const candidates = originals.filter(
    (member) =>
      !inherited.includes(member) &&
      isFree(member, owned) &&
      originals.every((other) => other === member || isAccessorPair(member, other) || standsInFor(member, other)),
  );
  // Of two abstract members that stand in for each other, neither is checked against the other.
  const taken = candidates.filter((member) =>
    isFree(
      member,
      candidates.filter((other) => other !== member),
    ),
  );
  const isBehindField = nearest?.kind === "Setter" && inherited.length > 1 && isWritable(inherited[1]!);
  const concrete = implemented.filter((one) => !isAbstract(one));
  // An abstract member that meets another one is an ambiguity, which the compiler reports instead.
  const rivals = (member: Member): readonly Member[] =>
    !isAbstract(member) ? [] : implemented.includes(member) || isBehindField ? concrete : implemented;
  const stays = (member: Member): boolean => isFree(member, [...owned, ...candidates, ...rivals(member)]);
  // The compiler drops inherited members in pairs. If it drops a setter, the field that hides it goes too. If an abstract
  // `get a()` meets an interface's `@Final a`, the inherited `set a(v)` goes with it.
  const isGetterLost = nearest?.kind === "Getter" && !isFree(nearest, rivals(nearest).filter(isFinal));
  return [...taken, ...(isGetterLost || (isBehindField && !stays(nearest)) ? [] : inherited.filter(stays))];
}

/** Reports what keeps `member` from redefining `original`, and returns whether it validly does. */
function judge(
  context: Context,
  member: Member,
  original: Member,
  { subtype, implemented }: Namesakes,
  span: Span,
  mustCompareTypes: boolean,
): boolean {
  const barrier = isAccessorPair(member, original) ? undefined : internalBarrierOf(original, subtype.module);
  if (barrier) {
    const parts = [describeMember(member), describeMember(original)];
    context.report(
      "CLF_REDEFINED_NON_ACCESSIBLE",
      member.parent === subtype ? span : subtype.nameSpan,
      parts,
      becauseInternal(context, barrier),
    );
  }
  if (!isSameSort(member, original) || !isVisibleToSubtype(original, subtype)) return false;
  if (isFinal(original)) {
    const described = describeOriginal(original, member);
    if (described)
      context.report("CLF_OVERRIDE_FINAL", span, [describeAgainst(member, [original]), described], {
        related: toAnnotation(original, "Final"),
      });
    return false;
  }
  if (isConst(original) && !isConst(member)) return false;
  if (isWritable(original) && member.kind === "Field" && !isWritable(member)) {
    const [described, modifier] = [describeOriginal(original, member), isConst(member) ? "const" : "final"];
    const negation = original.kind === "Field" ? `non-${modifier} ` : "";
    if (described)
      context.report("CLF_OVERRIDE_WITH_FINAL_OR_CONST_FIELD", span, [negation + described, modifier], {
        related: toOriginal(original, member),
      });
    return false;
  }
  if (isAbstract(member) && !isAbstract(original)) return false;
  if (checkConformance(context, { member, original, subtype, span, implemented })) return false;
  if (narrows(memberVisibility(member), memberVisibility(original))) return false;
  if (!mustCompareTypes && saysOverride(member)) return true;
  // Where the types cannot be compared, an N4JS member is taken to fit, and one from a .d.ts file is not.
  return mayStandIn(member, original, subtype, context.inference) ?? !isTranslated(original, subtype, context);
}

/** Whether the member, or the type arguments with which it is inherited, may come from a .d.ts file. */
function isTranslated(original: Member, subtype: Classifier, { hierarchy }: Context): boolean {
  return [original, hierarchy.lineageOf(subtype).superclass?.classifier].some((one) => one && isTypeScript(one.module));
}

/** A polyfill's `method A.m` reads like the `method A.m` that it replaces, so the compiler adds its line. */
export function describeAgainst(member: Member, others: readonly Member[]): string {
  const description = describeMember(member);
  const isAmbiguous = others.some((other) => nameOf(other.parent) === nameOf(member.parent));
  return isAmbiguous ? `${description} (line ${member.module.lineOf(member.start)})` : description;
}

/**
 * The compiler quotes the original's line only if it happens to hold that file's tree, so this is its more common answer.
 * Absent where it quotes a line of its own built-in types.
 */
function describeOriginal(original: Member, member: Member): string | undefined {
  if (isPolyfill(original.parent)) return describeMember(original);
  const described = describeAgainst(original, [member]);
  return isBuiltIn(original) && described !== describeMember(original) ? undefined : described;
}
