import { listRules, OWN_CODES, type Rule } from "@n4lint/rules";
import {
  ANNOTATIONS,
  describeConstraint,
  describeElementType,
  ELEMENT_TYPES,
  listAnnotations,
  PROFILES,
  signatureOf,
  type AnnotationDefinition,
  type Profile,
} from "@n4lint/spec";
import * as demand from "../arguments.js";
import { withoutSign } from "../annotation-name.js";
import { UsageError } from "../errors.js";
import { describeUnknown } from "../settings/settings.js";

const OTHER_CAUSES = "The compiler also has this code for causes other than an annotation, which n4lint leaves to it.";

const messageOf = ({ exampleMessage, template }: Rule): string => exampleMessage ?? template.replace(/\{\d\}/g, "…");
const fenced = (code: string): string => `\`\`\`n4js\n${code}\n\`\`\``;

/** An annotation's entry in the manual, in Markdown and without a heading. */
export function documentAnnotation(row: AnnotationDefinition): string {
  demand.having({ summary: demand.string })(row, "the annotation");
  return `\`${signatureOf(row)}\`\n\n${describeAnnotation(row)}`;
}

function describeAnnotation(row: AnnotationDefinition): string {
  const traits = [row.repeatable && "repeatable", row.transitive && "transitive", `${row.retention} retention`];
  const facts = [
    ...PROFILES.map(
      (profile) =>
        `- Profile \`${profile}\`: ${row.targets[profile]?.map(describeElementType).join(", ") ?? "not defined"}`,
    ),
    `- Files: ${row.fileKinds.map((kind) => `\`.${kind}\``).join(", ")}`,
    `- Properties: ${traits.filter(Boolean).join(", ")}`,
    ...(row.constraints ?? []).map((constraint) => `- ${describeConstraint(constraint)}`),
    row.knownAs && `- Elsewhere called: ${row.knownAs.join(", ")}`,
    row.section && `- Specification: section ${row.section}`,
    row.deprecated && `- Deprecated: ${row.deprecated}`,
  ];
  const effects = row.effects
    ? [`Written on an element, it ${row.effects.written}. Without it, ${row.effects.missing}.`]
    : [];
  return [row.summary, ...effects, facts.filter(Boolean).join("\n"), fenced(row.example)].join("\n\n");
}

/** A rule's entry in the manual, in Markdown and without a heading. */
export function documentRule(rule: Rule): string {
  demand.having({ explanation: demand.string })(rule, "the rule");
  const { severity, explanation, wrong, right, projectType, hasOtherCauses } = rule;
  const where = projectType ? `, in a project of type \`${projectType}\`` : "";
  const message = `${severity === "error" ? "Error" : "Warning"}: \`${messageOf(rule)}\``;
  const scope = hasOtherCauses ? ` ${OTHER_CAUSES}` : "";
  const examples = wrong ? [`Reported${where}:`, fenced(wrong), "Instead:"] : ["For example:"];
  return [message, explanation + scope, ...examples, fenced(right)].join("\n\n");
}

export interface Topic {
  /** What `explain` takes. */
  readonly name: string;
  /** For an issue code, an example of its message. */
  readonly summary: string;
}

/** All that `explain` knows, with a line on each. */
export function listTopics(): Topic[] {
  return [
    ...Object.values(ANNOTATIONS).map(({ name, summary }) => ({ name: `@${name}`, summary })),
    ...listRules().map((rule) => ({ name: rule.code, summary: messageOf(rule) })),
    ...Object.entries(OWN_CODES).map(([name, summary]) => ({ name, summary })),
  ];
}

/** Explains an annotation or an issue code, in Markdown. Without a topic, it lists them all. */
export function explain(topic?: string): string {
  demand.optional(demand.string)(topic, "topic");
  const entries = new Map<string, () => string>([
    ...Object.values(ANNOTATIONS).map(
      (row) =>
        [
          row.name,
          () => `# @${row.name}\n\n${(row.arguments.length > 0 ? documentAnnotation : describeAnnotation)(row)}`,
        ] as const,
    ),
    ...listRules().map((rule) => [rule.code, () => `# ${rule.code}\n\n${documentRule(rule)}`] as const),
    ...Object.entries(OWN_CODES).map(([code, text]) => [code, () => `# ${code}\n\n${text}`] as const),
  ]);
  const names = [...entries.keys()];
  if (topic === undefined)
    return listTopics()
      .map(({ name }) => name)
      .join("\n");
  const wanted = withoutSign(topic);
  // The compiler's TypeErrorIssueCode is TYPE_ERROR in other tools' reports.
  const lettersOf = (word: string): string => word.toLowerCase().replace(/_|issuecode$/g, "");
  const name = names.find((one) => lettersOf(one) === lettersOf(wanted));
  if (name === undefined) throw new UsageError(describeUnknown("annotation or code", wanted, names));
  return entries.get(name)!();
}

/** The annotations of a profile that are permitted on an element type, which is given in words such as `type alias`. */
export function annotationsOn(elementType: string, profile: Profile = "compiler"): AnnotationDefinition[] {
  demand.string(elementType, "elementType");
  demand.profile(profile, "profile");
  const letters = elementType.toLowerCase().replace(/[-_ ]/g, "");
  const type = letters === "constructor" ? "Method" : ELEMENT_TYPES.find((one) => one.toLowerCase() === letters);
  if (!type)
    throw new UsageError(
      `unknown element type "${elementType}"; use one of: ${ELEMENT_TYPES.map(describeElementType).join(", ")}`,
    );
  return listAnnotations(profile).filter(({ targets }) => targets[profile]!.includes(type));
}

/** The annotations of a profile. */
export function annotationsIn(profile: Profile = "compiler"): readonly AnnotationDefinition[] {
  demand.profile(profile, "profile");
  return listAnnotations(profile);
}
