import { ANNOTATIONS, CONSTRAINT_MESSAGES, describeConstraint, type AnnotationDefinition } from "@n4lint/spec";
import { FAMILIES } from "./families/index.js";
import type { Family, RuleDefinition, RuleDoc } from "./family.js";
import { fillIn } from "./templates.js";

type CodeOf<One> = One extends Family<infer Code> ? Code : never;

/** An issue code that n4lint shares with the compiler. */
export type RuleCode = CodeOf<(typeof FAMILIES)[number]> | keyof typeof CONSTRAINT_MESSAGES;

interface Message {
  readonly severity: "error" | "warning";
  /** With `{0}`, `{1}` for the parts that vary. */
  readonly template: string;
}

export interface Rule extends RuleDoc, Message {
  readonly code: RuleCode;
  readonly family: string;
  /** The message for the example `wrong`. */
  readonly exampleMessage?: string;
  /** The compiler raises this code for many causes, and n4lint only where an annotation is the cause. */
  readonly hasOtherCauses?: boolean;
  /** It was added to this copy's table, and the compiler does not have it. */
  readonly isCustom?: boolean;
}

/** By code, with the message from its family or from the table. */
export type Catalog = ReadonlyMap<string, Rule & Omit<RuleDefinition, keyof Rule>>;

const IN_TABLE: Readonly<Record<string, Message>> = CONSTRAINT_MESSAGES;

export const CATALOG: Catalog = new Map(
  [...FAMILIES, addedToTable()].flatMap(({ title, rules }: Family) =>
    Object.entries(rules).flatMap(([code, rule]) => {
      const { message: template, severity = "error" } = rule;
      const message: Message | undefined = template === undefined ? IN_TABLE[code] : { severity, template };
      // An older table lacks some codes.
      return message ? [[code, { code: code as RuleCode, family: title, ...rule, ...message }] as const] : [];
    }),
  ),
);

/** A code that a new row has brought in is explained by its constraint, until a family gives it an entry. */
function addedToTable(): Family {
  const rules: Record<string, RuleDefinition & { isCustom: true }> = {};
  for (const { name, example, constraints = [] } of Object.values<AnnotationDefinition>(ANNOTATIONS)) {
    for (const constraint of constraints) {
      const { code } = constraint;
      if (code === undefined || FAMILIES.some((family) => code in family.rules)) continue;
      const explanation = `@${name}: ${describeConstraint(constraint)} This rule was added to the table, and is not the compiler's.`;
      rules[code] = { decidedBy: "project", explanation, wrong: "", right: example, isCustom: true };
    }
  }
  return { title: "Rules added to this table", rules };
}

/** The rules, family by family. */
export function listRules(): Rule[] {
  return [...CATALOG.values()].map((rule) => {
    const { code, family, severity, template, explanation, wrong, right, parts = [] } = rule;
    const { projectType, isInWorkspace, hasOtherCauses, isCustom } = rule;
    return {
      code,
      family,
      severity,
      template,
      explanation,
      wrong,
      right,
      ...(projectType !== undefined && { projectType }),
      ...(isInWorkspace && { isInWorkspace }),
      ...(hasOtherCauses && { hasOtherCauses }),
      ...(isCustom ? { isCustom } : { exampleMessage: fillIn(template, parts) }),
    };
  });
}

/** Every code that n4lint can report. */
export function listCodes(): string[] {
  return [...CATALOG.keys(), ...Object.keys(OWN_CODES)];
}

/** The codes whose wording is n4lint's own. */
export const OWN_CODES = {
  SYNTAX: "The text is not valid N4JS. The statement or member is skipped, and the rest of the file is still checked.",
  LIMIT: "The file is too large, nests too deep or takes too much work, and was not checked.",
  ENCODING:
    "A byte does not fit UTF-8 or the setting `encoding` (a warning), or the file is UTF-16 or no text at all (an error).",
  ANN_CONSTRAINT: "A use breaks a constraint of its row in the table, which names no code of the compiler.",
  COMPILER: "A diagnostic from --diagnostics that came without a code, as all in the compiler's console output do.",
} as const;

/** Whether the code is that of a mistake which compiles, so that the compiler has no such rule. */
export function isAboutRunTime(code: string): boolean {
  return code.startsWith("RUN_");
}
