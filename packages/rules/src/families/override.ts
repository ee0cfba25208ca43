import type { Span } from "@n4lint/diagnostics";
import {
  consumes, isAbstract, isAccessorPair, isClassifier, isConst, isConstructor, isFinal, isStatic, isTypeCompatible,
  isVisibleToSubtype, memberName, memberVisibility, narrows, ownAnnotation, permits, type Classifier, type Lineage,
  type Member,
} from "@n4lint/model";
import { findAnnotation } from "@n4lint/spec";
import type { Context } from "../context.js";
import { insertionBefore, removalFix } from "../edits.js";
import type { Family } from "../family.js";
import { describeMember, enumerate, keywordOf } from "../wording.js";
import { intendedName } from "./placement.js";

export const override: Family = {
  title: "Overriding",
  rules: {
    CLF_OVERRIDE_ANNOTATION: {
      explanation: "A member that redefines an inherited or implemented one must say so, so that it never happens by accident.",
      wrong: "class Item { price() {} }\nclass Gift extends Item { price() {} }",
      right: "class Item { price() {} }\nclass Gift extends Item { @Override price() {} }",
    },
    CLF_OVERRIDE_NON_EXISTENT: {
      explanation: "No supertype has a member of this name and kind. Often one of the two was renamed.",
      wrong: "class Item { price() {} }\nclass Gift extends Item { @Override cost() {} }",
      right: "class Item { price() {} }\nclass Gift extends Item { @Override price() {} }",
    },
    CLF_OVERRIDE_NON_EXISTENT_INTERFACE: {
      explanation: "Static members of interfaces are not inherited, so there is nothing to override.",
      wrong: "interface Named { static parse() {} }\nclass Tag implements Named { @Override static parse() {} }",
      right: "interface Named { static parse() {} }\nclass Tag implements Named { static parse() {} }",
    },
    CLF_OVERRIDE_FINAL: {
      explanation: "A `@Final` member cannot be redefined.",
      wrong: "class Item { @Final price() {} }\nclass Gift extends Item { @Override price() {} }",
      right: "class Item { price() {} }\nclass Gift extends Item { @Override price() {} }",
    },
    CLF_OVERRIDE_WITH_FINAL_OR_CONST_FIELD: {
      explanation: "What can be written through the supertype must stay writable in the subtype.",
      wrong: "class Item { price: int; }\nclass Gift extends Item { @Override @Final price: int = 0; }",
      right: "class Item { price: int; }\nclass Gift extends Item { @Override price: int = 0; }",
    },
  },

  check(context) {
    for (const element of context.module.elements) {
      if (!isClassifier(element) || (element.members.length === 0 && element.interfaces.length === 0)) continue;
      const lineage = context.hierarchy.lineageOf(element);
      if (!lineage.gap) checkClassifier(context, element, lineage);
    }
  },
};

const NONE: readonly Member[] = [];

function checkClassifier(context: Context, classifier: Classifier, lineage: Lineage): void {
  const owned = new Map<number, Member[]>();
  for (const member of classifier.members) {
    const key = context.hierarchy.keyOf(member);
    if (key === undefined) continue;
    if (!owned.get(key)?.push(member)) owned.set(key, [member]);
  }
  for (const [key, members] of owned) {
    const inherited = lineage.inherited?.get(key) ?? NONE;
    const implemented = isStatic(members[0]!) ? NONE : implementedAt(lineage, key);
    const hasPair = members.some(({ kind }) => kind === "Getter") && members.some(({ kind }) => kind === "Setter");
    for (const member of members) checkMember(context, member, { inherited, implemented, hasPair }, lineage);
  }
  if (lineage.inherited) checkInheritedAgainstInterfaces(context, classifier, lineage, owned);
}

function implementedAt({ implemented }: Lineage, key: number): readonly Member[] {
  return implemented.length === 0 ? NONE : [...new Set(implemented.flatMap((table) => table.get(key) ?? NONE))];
}

/** What the supertypes have under a member's name. */
interface Originals {
  readonly inherited: readonly Member[];
  readonly implemented: readonly Member[];
  /** The member's own type has both a getter and a setter of that name. */
  readonly hasPair: boolean;
}

function checkMember(context: Context, member: Member, { inherited, implemented, hasPair }: Originals, lineage: Lineage): void {
  const declared = ownAnnotation(member, "Override") !== undefined;
  const originals = implemented.length === 0 ? inherited : [...new Set([...inherited, ...implemented])];
  if (declared && originals.every((original) => isAccessorPair(member, original))) {
    if (!lineage.hasUnnamedMember) reportNothingOverridden(context, member, lineage);
    return;
  }
  if (isConstructor(member)) return;

  const redefines = (original: Member): boolean => judge(context, member, original, member.parent, member.nameSpan, !declared);
  // A field that is overridden by only one accessor is another error, which the compiler reports instead.
  const overrides = inherited.filter((original) => redefines(original) && (original.kind !== "Field" || member.kind === "Field" || hasPair));
  let implementsOne = false;
  for (const original of implemented) {
    if (isAccessorPair(member, original)) continue;
    if (!redefines(original)) break;
    implementsOne = true;
  }
  if (!declared && (overrides.length > 0 || implementsOne) && permits(member, "Override")) {
    reportMissing(context, member, originals.filter((original) => isSameSort(member, original)));
  }
}

/** Methods redefine methods; fields and accessors redefine each other, but a getter never a setter. */
function isSameSort(member: Member, original: Member): boolean {
  return (member.kind === "Method") === (original.kind === "Method") && !isAccessorPair(member, original);
}

/**
 * Reports at `span` what annotations forbid, and returns whether `member` validly redefines `original`. Where it fails
 * for another reason, such as its type, the compiler reports that alone and does not ask for @Override.
 */
function judge(context: Context, member: Member, original: Member, subtype: Classifier, span: Span, compareTypes: boolean): boolean {
  if (!isSameSort(member, original) || !isVisibleToSubtype(original, subtype)) return false;
  if (isFinal(original)) {
    context.report("CLF_OVERRIDE_FINAL", span, [describeAgainst(context, member, [original]), describeMember(original)]);
    return false;
  }
  if (isConst(original) && !isConst(member)) return false;
  const writable = original.kind === "Setter" || (original.kind === "Field" && !isConst(original));
  if (writable && member.kind === "Field" && (isFinal(member) || isConst(member))) {
    const modifier = isConst(member) ? "const" : "final";
    const described = `${original.kind === "Field" ? `non-${modifier} ` : ""}${describeMember(original)}`;
    context.report("CLF_OVERRIDE_WITH_FINAL_OR_CONST_FIELD", span, [described, modifier]);
    return false;
  }
  if (isAbstract(member) && !isAbstract(original)) return false;
  if (narrows(memberVisibility(member), memberVisibility(original))) return false;
  return !compareTypes || isTypeCompatible(member, original, context.hierarchy) !== false;
}

/** A polyfill's member reads like the one it replaces, so the compiler adds its line. */
function describeAgainst(context: Context, member: Member, originals: readonly Member[]): string {
  const description = describeMember(member);
  const isAmbiguous = member.module === context.module && originals.some((original) => describeMember(original) === description);
  return isAmbiguous ? `${description} (line ${context.lineOf(member.start)})` : description;
}

function reportMissing(context: Context, member: Member, originals: readonly Member[]): void {
  const { text, profile } = context.module;
  const verbs = originals.map(({ parent }) => (parent.kind === "Interface" && member.parent.kind !== "Interface" ? "implementing" : "overriding"));
  const verb = new Set(verbs).size > 1 ? "overriding/implementing" : verbs[0]!;
  const misspelt = member.annotations.some(({ name: { name } }) => !findAnnotation(name, profile) && intendedName(name, profile) === "Override");
  const fix = misspelt ? undefined : { title: "Add @Override", safe: true, edits: [insertionBefore(text, member.start, "@Override")] };
  const parts = [describeAgainst(context, member, originals), verb, enumerate(originals.map(describeMember))];
  context.report("CLF_OVERRIDE_ANNOTATION", member.nameSpan, parts, { fix });
}

function reportNothingOverridden(context: Context, member: Member, { interfaces }: Lineage): void {
  const name = memberName(member)!;
  const annotation = ownAnnotation(member, "Override")!;
  const namesake = isStatic(member)
    ? interfaces.flatMap(({ classifier }) => context.hierarchy.findMembers(classifier, name, true).filter(({ parent }) => parent === classifier))[0]
    : undefined;
  const fix = removalFix(context.module.text, annotation, false);
  if (namesake) {
    context.report("CLF_OVERRIDE_NON_EXISTENT_INTERFACE", member.nameSpan, [describeMember(member), describeMember(namesake)], { fix });
  } else {
    context.report("CLF_OVERRIDE_NON_EXISTENT", member.nameSpan, [keywordOf(member), name], { fix });
  }
}

/** A member that the class only inherits must still fit the interfaces that the class adds. */
function checkInheritedAgainstInterfaces(context: Context, classifier: Classifier, lineage: Lineage, owned: Map<number, Member[]>): void {
  const seen = new Set<Member>();
  lineage.implemented.forEach((table, index) => {
    const span = lineage.interfaces[index]!.reference!;
    table.forEach((originals, key) => {
      const inherited = lineage.inherited!.get(key);
      if (!inherited || owned.has(key)) return;
      for (const original of originals) {
        if (isStatic(original) || seen.has(original) || consumes(inherited, original)) continue;
        seen.add(original);
        for (const member of inherited) if (member !== original) judge(context, member, original, classifier, span, false);
      }
    }, lineage.inherited);
  });
}
