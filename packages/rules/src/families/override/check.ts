import {
  hasAnnotation,
  isAbstract,
  isAccessorPair,
  isConstructor,
  isDoubtful,
  isStatic,
  memberName,
  allMembersIn,
  ownAnnotation,
  permits,
  type Lineage,
  type Member,
} from "@n4lint/model";
import { findAnnotation } from "@n4lint/spec";
import { conformanceRules, toOriginal } from "./conformance.js";
import type { Advice, Context } from "../../context.js";
import { insertionBefore, removalFix } from "../../edits.js";
import { defineFamily } from "../../family.js";
import {
  describeAgainst,
  isSameSort,
  judgeRedefinitions,
  namesakesOf,
  redefinitionRules,
  type Namesakes,
} from "./redefinition.js";
import { guessAnnotation } from "../placement/unknown-names.js";
import { describeMember, enumerate, keywordOf, nameOf, nearestName } from "../../wording.js";
import { selfReferenceOf } from "../missing-polyfills.js";
import { toDeclaration } from "../../related.js";

export const override = defineFamily({
  title: "Overriding",
  check: checkOverrides,
  rules: {
    CLF_OVERRIDE_ANNOTATION: {
      message: "The {0} {1} {2} must be annotated with @Override.",
      decidedBy: "project",
      explanation:
        "A member that redefines an inherited or implemented one must say so, so that it never happens by accident.",
      wrong: "class Item { price() {} }\nclass Gift extends Item { price() {} }",
      right: "class Item { price() {} }\nclass Gift extends Item { @Override price() {} }",
      parts: ["method Gift.price", "overriding", "method Item.price"],
    },
    CLF_OVERRIDE_NON_EXISTENT: {
      message: "The {0} {1} must override or implement a {0} from a super class or interface.",
      decidedBy: "project",
      explanation: "No supertype has a member of this name and kind. Often one of the two was renamed.",
      wrong: "class Item { price() {} }\nclass Gift extends Item { @Override cost() {} }",
      right: "class Item { price() {} }\nclass Gift extends Item { @Override price() {} }",
      parts: ["method", "cost"],
    },
    CLF_OVERRIDE_NON_EXISTENT_INTERFACE: {
      message:
        "The {0} does not override {1} (no inheritance of static members in interfaces); remove annotation @Override.",
      severity: "warning",
      decidedBy: "project",
      explanation: "Static members of interfaces are not inherited, so there is nothing to override.",
      wrong: "interface Named { static parse() {} }\nclass Tag implements Named { @Override static parse() {} }",
      right: "interface Named { static parse() {} }\nclass Tag implements Named { static parse() {} }",
      parts: ["static method Tag.parse", "static method Named.parse"],
    },
    ...redefinitionRules,
    ...conformanceRules,
  },
});

function checkOverrides(context: Context): void {
  for (const element of context.classifiers) {
    if (element.members.length === 0 && element.interfaces.length === 0) continue;
    const lineage = context.hierarchy.lineageOf(element);
    // For `class A extends A { @Override m() {} }` the compiler also says that `m` overrides nothing.
    if (element.interfaces.length === 0 && selfReferenceOf(element) && !hasAnnotation(element, "Global")) {
      for (const member of element.members)
        if (ownAnnotation(member, "Override") && !isConstructor(member))
          reportNothingOverridden(context, member, [], lineage);
    }
    if (isDoubtful(lineage.gap)) continue;
    for (const namesakes of namesakesOf(element, lineage, context.hierarchy)) checkName(context, namesakes, lineage);
  }
}

function checkName(context: Context, namesakes: Namesakes, lineage: Lineage): void {
  const { owned, inherited, implemented } = namesakes;
  const originals = implemented.length === 0 ? inherited : [...inherited, ...implemented];
  const valid = originals.length > 0 ? judgeRedefinitions(context, namesakes, lineage) : undefined;
  for (const member of owned) {
    if (ownAnnotation(member, "Override")) {
      const overridesNothing = originals.every((original) => isAccessorPair(member, original));
      if (overridesNothing && !context.hierarchy.mayHide(member.parent, memberName(member)))
        reportNothingOverridden(context, member, inherited, lineage);
    } else if (valid?.has(member) && !isConstructor(member) && permits(member, "Override")) {
      reportMissing(
        context,
        member,
        originals.filter((original) => isSameSort(member, original)),
      );
    }
  }
}

function reportMissing(context: Context, member: Member, originals: readonly Member[]): void {
  const { text, profile } = context.module;
  const verbs = originals.map(({ parent }) =>
    parent.kind === "Interface" && member.parent.kind !== "Interface" ? "implementing" : "overriding",
  );
  const verb = new Set(verbs).size > 1 ? "overriding/implementing" : verbs[0]!;
  const misspelt = member.annotations.some(
    ({ name: { name } }) => !findAnnotation(name, profile) && guessAnnotation(name, profile)?.row.name === "Override",
  );
  const help = member.acceptsAnnotations
    ? undefined
    : "The compiler also refuses annotations on async generator methods; an @IDEBUG on the class gets past both.";
  const fix =
    misspelt || help
      ? undefined
      : { title: "Add @Override", safe: true, edits: [insertionBefore(text, member.start, "@Override")] };
  // The compiler names the last member only once, and alone if it is also the first.
  const last = originals.at(-1)!;
  const listed = originals[0] === last ? [last] : [...originals.filter((original) => original !== last), last];
  const parts = [describeAgainst(member, originals), verb, enumerate(listed.map(describeMember))];
  const related = [...new Set(originals)].flatMap((original) => toOriginal(original, member));
  context.report("CLF_OVERRIDE_ANNOTATION", member.nameSpan, parts, { help, fix, related });
}

function reportNothingOverridden(
  context: Context,
  member: Member,
  inherited: readonly Member[],
  lineage: Lineage,
): void {
  const name = memberName(member)!;
  const annotation = ownAnnotation(member, "Override")!;
  // The compiler looks into the interfaces only when the superclass has nothing of that name.
  const namesake =
    isStatic(member) && inherited.length === 0
      ? lineage.interfaces.flatMap(({ classifier }) =>
          context.hierarchy.findMembers(classifier, name, true).filter(({ parent }) => parent === classifier),
        )[0]
      : undefined;
  const fix = removalFix(context.module.text, annotation, false);
  if (namesake) {
    context.report(
      "CLF_OVERRIDE_NON_EXISTENT_INTERFACE",
      member.nameSpan,
      [describeMember(member), describeMember(namesake)],
      { fix, related: toDeclaration(namesake, "no class inherits the") },
    );
  } else {
    const advice = context.findings.length < MAX_SUGGESTED ? (adviceOnRename(member, lineage) ?? { fix }) : {};
    context.report("CLF_OVERRIDE_NON_EXISTENT", member.nameSpan, [keywordOf(member), name], advice);
  }
}

/** The search for a typo reads all inherited members, so only a file's first findings get it, and with it a fix. */
const MAX_SUGGESTED = 50;

/** Where the member or its original may have been renamed, removing @Override would only bury that. */
function adviceOnRename(member: Member, lineage: Lineage): Advice | undefined {
  const meant = similarOriginal(member, lineage);
  if (meant) {
    const help = `Did you mean ${memberName(meant)}, the inherited ${describeMember(meant)}?`;
    return { help, related: toDeclaration(meant, "the inherited") };
  }
  const lacking = allMembersIn(lineage.members).filter((one) => isAbstract(one) && one.parent !== member.parent);
  const abstract = lacking.find((one) => isSameSort(member, one) && isStatic(member) === isStatic(one));
  if (!abstract) return undefined;
  return {
    help: `${nameOf(member.parent)} does not implement the abstract ${describeMember(abstract)}. Is that this member, renamed?`,
    related: toDeclaration(abstract, "the abstract"),
  };
}

/** The inherited member whose name `member` misspells. One that the type does not redefine yet is more likely. */
function similarOriginal(member: Member, { inherited, implemented }: Lineage): Member | undefined {
  const byName = new Map<string, Member>();
  for (const table of inherited ? [inherited, ...implemented] : implemented) {
    for (const original of allMembersIn(table))
      if (!isConstructor(original)) byName.set(memberName(original)!, original);
  }
  const name = memberName(member)!;
  const redefined = new Set(member.parent.members.map(memberName));
  const others = [...byName.keys()].filter((one) => one !== name);
  const nearest =
    nearestName(
      name,
      others.filter((one) => !redefined.has(one)),
    ) ?? nearestName(name, others);
  return nearest === undefined ? undefined : byName.get(nearest);
}
