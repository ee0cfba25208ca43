import type { ConditionHandlers, SurroundingConditions } from "./conditions.js";
import { describeElementType } from "./lookup.js";
import type { Conditions, Constraint, ConstraintKind, ElementConditions, ElementKind } from "./vocabulary.js";

const either = (words: readonly string[]): string =>
  words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words.at(-1)}` : words[0]!;

function anyKind(kinds: readonly ConstraintKind[]): string {
  const words = either(kinds.map((kind) => describeElementType(kind as ElementKind)));
  return `${/^[aeiou]/.test(words) ? "an" : "a"} ${words}`;
}

const PREDICATES: ConditionHandlers<ElementConditions, undefined, string> = {
  kinds: (kinds) => `is ${anyKind(kinds)}`,
  notKinds: (kinds) => `is not ${anyKind(kinds)}`,
  modifiers: (modifiers) => `is ${modifiers.join(" and ")}`,
  notModifiers: (modifiers) => `is not ${either(modifiers)}`,
  visibility: (levels) => `has ${either(levels)} visibility`,
  extends: (does) => `extends ${does ? "a" : "no"} type`,
  named: (is) => `has ${is ? "a" : "no"} name`,
  needsArguments: (does) => `has ${does ? "a" : "no"} required parameter`,
  notNames: (names) => `is not named ${either(names)}`,
  needs: (name) => `has @${name}`,
  excludes: (name) => `has no @${name}`,
};

const CLAUSES: ConditionHandlers<SurroundingConditions, undefined, string> = {
  container: (conditions) => aboutElement("its container", conditions),
  script: (conditions) => aboutElement("the script", conditions),
  argument: (conditions) => aboutElement("the argument", conditions),
  value: (value) => `the argument is ${value}`,
  files: (kinds) => `the file ends in ${either(kinds.map((kind) => `.${kind}`))}`,
  folder: (folder) => `the file is in a ${folder} folder`,
  projectTypes: (types) => `the project's type is ${either(types)}`,
  beforeExport: (does) => `the annotation ${does ? "stands" : "does not stand"} before export`,
  profile: (profile) => `the profile is ${profile}`,
};

/** In the order of `wording`, so that the order of keys in the table changes no message. */
function wordsFor<All>(wording: ConditionHandlers<All, undefined, string>, conditions: NoInfer<All>): string[] {
  return (Object.keys(wording) as (keyof All)[]).flatMap((key) =>
    conditions[key] === undefined ? [] : wording[key](conditions[key]!, undefined),
  );
}

function aboutElement(subject: string, conditions: ElementConditions): string {
  const predicates = wordsFor(PREDICATES, conditions).join(" and ");
  return predicates && `${subject} ${predicates}`;
}

/** Such as `the element has @Test and the file is in a test folder`. */
function describeConditions(conditions: Conditions): string {
  return [aboutElement("the element", conditions), ...wordsFor(CLAUSES, conditions)].filter(Boolean).join(" and ");
}

/** The template of a constraint that has no message of its own. */
export function defaultMessage(constraint: Constraint): string {
  return `The annotation @{0} requires that ${describeConditions(constraint)}.`;
}

/** A sentence for the manual. */
export function describeConstraint(constraint: Constraint): string {
  const { when, code, summary } = constraint;
  const scope = when ? `, where ${when.map(describeConditions).join(", or ")}` : "";
  const sentence = summary?.replace(/\.$/, "") ?? `Requires that ${describeConditions(constraint)}${scope}`;
  return `${sentence}${code ? ` (\`${code}\`)` : ""}.`;
}
