import { describeElementType } from "./lookup.js";
import type { Conditions, Constraint, ConstraintKind, ElementConditions, ElementKind } from "./vocabulary.js";

const either = (words: readonly string[]): string =>
  words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words.at(-1)}` : words[0]!;

function anyKind(kinds: readonly ConstraintKind[]): string {
  const words = either(kinds.map((kind) => describeElementType(kind as ElementKind)));
  return `${/^[aeiou]/.test(words) ? "an" : "a"} ${words}`;
}

function aboutElement(subject: string, conditions: ElementConditions = {}): string[] {
  const { needs, excludes, kinds, notKinds, modifiers, notModifiers, visibility, named, notNames } = conditions;
  const predicates = [
    kinds && `is ${anyKind(kinds)}`,
    notKinds && `is not ${anyKind(notKinds)}`,
    modifiers && `is ${modifiers.join(" and ")}`,
    notModifiers && `is not ${either(notModifiers)}`,
    visibility && `has ${either(visibility)} visibility`,
    conditions.extends !== undefined && `extends ${conditions.extends ? "a" : "no"} type`,
    named !== undefined && `has ${named ? "a" : "no"} name`,
    notNames && `is not named ${either(notNames)}`,
    needs && `has @${needs}`,
    excludes && `has no @${excludes}`,
  ].filter(Boolean);
  return predicates.length > 0 ? [`${subject} ${predicates.join(" and ")}`] : [];
}

/** Such as `the element has @Test and the file is in a test folder`. */
function describeConditions(conditions: Conditions): string {
  const { container, script, argument, files, projectTypes, folder, beforeExport, profile } = conditions;
  return [
    ...aboutElement("the element", conditions),
    ...aboutElement("its container", container),
    ...aboutElement("the script", script),
    ...aboutElement("the argument", argument),
    files && `the file ends in ${either(files.map((kind) => `.${kind}`))}`,
    folder && `the file is in a ${folder} folder`,
    projectTypes && `the project's type is ${either(projectTypes)}`,
    beforeExport !== undefined && `the annotation ${beforeExport ? "stands" : "does not stand"} before export`,
    profile && `the profile is ${profile}`,
  ]
    .filter(Boolean)
    .join(" and ");
}

/** The template of a constraint that has no message of its own. */
export function defaultMessage(constraint: Constraint): string {
  return `The annotation @{0} requires that ${describeConditions(constraint)}.`;
}

/** A sentence for the manual. */
export function describeConstraint(constraint: Constraint): string {
  const { when, code } = constraint;
  const scope = when ? `, where ${when.map(describeConditions).join(", or ")}` : "";
  return `Requires that ${describeConditions(constraint)}${scope}${code ? ` (\`${code}\`)` : ""}.`;
}
