import { checkText } from "@n4lint/engine";
import { ANNOTATIONS, PROFILES, type AnnotationDefinition } from "@n4lint/spec";
import type { Mistake } from "./read-data.js";

/** What is said of every use of some rows, however right. */
const EXPECTED = ["ANN_UNUSED_IDEBUG", "ANN__N4JS_NO_EFFECT", "ANN_ONL_ALLOWED_IN_VARIANTS"];

/** The examples that do not use their annotation, do not parse, or break their row in every kind of file. */
export function exampleMistakes(): Mistake[] {
  return (Object.values(ANNOTATIONS) as AnnotationDefinition[]).flatMap((row, index) => {
    const { name, example, targets, fileKinds, constraints = [] } = row;
    const path = ["annotations", index, "example"];
    if (!example.match(/(?<=@)[\w$]+/g)?.includes(name)) return { path, message: `it does not use @${name}` };
    const isBreach = (code: string): boolean =>
      code === "SYNTAX" ||
      constraints.some((one) => one.code === code) ||
      (code.startsWith("ANN_") && !EXPECTED.includes(code));
    const profile = PROFILES.find((one) => targets[one]);
    const [first, ...others] = fileKinds.map((kind) =>
      checkText(example, { profile, fileName: `example.${kind}` }).diagnostics.find(({ code }) => isBreach(code)),
    );
    if (!first || others.includes(undefined)) return [];
    return { path, message: `it ${first.code === "SYNTAX" ? "does not parse" : "breaks the table"}: ${first.message}` };
  });
}
