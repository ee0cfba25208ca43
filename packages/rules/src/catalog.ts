import { ANNOTATIONS, type AnnotationDefinition } from "@n4lint/spec";
import { describeConstraint } from "@n4lint/spec/internal";
import { FAMILIES } from "./families/index.js";
import type { Family, RuleDoc } from "./family.js";
import { MESSAGES, type Message, type RuleCode } from "./messages.js";

export interface Rule extends RuleDoc, Message {
  readonly code: RuleCode;
  readonly family: string;
  /** It was added to this copy's table, and the compiler does not have it. */
  readonly isCustom?: boolean;
}

/** The rules, family by family. */
export function listRules(): Rule[] {
  const families = FAMILIES.map((family) => family());
  return [...families, undocumented(families)].flatMap(({ title, rules }) =>
    (Object.entries(rules) as [RuleCode, RuleDoc][])
      .filter(([code]) => code in MESSAGES)
      .map(([code, doc]) => ({
        code,
        family: title,
        ...MESSAGES[code],
        ...doc,
      })),
  );
}

const CUSTOM = "This rule was added to the table, and is not the compiler's.";

/** A code that a row has brought in is explained by its constraint, until a family gives it an entry. */
function undocumented(families: readonly ReturnType<Family>[]): ReturnType<Family> {
  const entries = (Object.values(ANNOTATIONS) as AnnotationDefinition[]).flatMap(
    ({ name, example, constraints = [] }) =>
      constraints
        .filter(({ code }) => code !== undefined && !families.some(({ rules }) => code in rules))
        .map(
          (one) =>
            [
              one.code!,
              {
                explanation: `@${name}: ${describeConstraint(one)} ${CUSTOM}`,
                wrong: "",
                right: example,
                isCustom: true,
              },
            ] as const,
        ),
  );
  return { title: "Rules added to this table", rules: Object.fromEntries(entries) };
}

/** Every code that n4lint can report. */
export function listCodes(): string[] {
  return [...Object.keys(MESSAGES), ...Object.keys(OWN_CODES)];
}

/** The codes whose wording is n4lint's own. */
export const OWN_CODES = {
  SYNTAX: "The text is not valid N4JS. The statement or member is skipped, and the rest of the file is still checked.",
  LIMIT: "The file is too large, nests too deep or takes too much work, and was not checked.",
  ENCODING: "The file is not valid UTF-8 and was read as Windows-1252 (a warning), or is no text at all (an error).",
  ANN_CONSTRAINT: "A use breaks a constraint of its row in the table, which names no code of the compiler.",
  COMPILER: "A diagnostic from --diagnostics that came without a code, as all in the compiler's console output do.",
} as const;
