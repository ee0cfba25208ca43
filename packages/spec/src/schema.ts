import { z } from "zod";
import { ARGUMENT_TYPES, ELEMENT_TYPES, FILE_KINDS, MEMBER_KINDS, REQUIREMENTS } from "./vocabulary.js";

const identifier = z.string().regex(/^[A-Za-z_$][\w$]*$/, "must be an identifier");
const targets = z
  .array(identifier)
  .min(1)
  .describe(`Groups or element types: ${ELEMENT_TYPES.join(", ")}.`);

const row = z.strictObject({
  name: identifier,
  knownAs: z.array(identifier).min(1).optional().describe("What other languages and frameworks call it."),
  summary: z.string().min(1),
  example: z.string().min(1),
  section: z.string().nullable().describe("The section of chapter 10 that lists the annotation."),
  targets: z
    .strictObject({ compiler: targets.optional(), spec: targets.optional() })
    .refine((byProfile) => Object.keys(byProfile).length > 0, "must name at least one profile")
    .describe("Where the annotation may stand. A profile that is left out does not define it."),
  arguments: z
    .array(z.strictObject({ name: identifier, type: z.enum(ARGUMENT_TYPES), optional: z.boolean() }))
    .refine(
      (list) => list.every(({ optional }, index) => optional || !list[index - 1]?.optional),
      "optional arguments must come last",
    ),
  repeatable: z.boolean(),
  transitive: z.boolean().describe("Also applies to everything inside the annotated element."),
  retention: z.enum(["source", "runtime"]),
  fileKinds: z.array(z.enum(FILE_KINDS)).min(1),
  requires: z.enum(REQUIREMENTS).optional(),
  deprecated: z.string().min(1).optional(),
});

function refuseDuplicateNames(rows: readonly { name: string }[], context: z.RefinementCtx): void {
  const seen = new Set<string>();
  rows.forEach(({ name }, index) => {
    if (seen.has(name)) context.addIssue({ code: "custom", path: [index, "name"], message: `duplicate name ${name}` });
    seen.add(name);
  });
}

/** The shape of `spec-data/annotations.json`. */
export const annotationTableSchema = z
  .strictObject({
    $schema: z.string().optional(),
    groups: z.record(identifier, z.array(z.enum(ELEMENT_TYPES)).min(1)).describe("Names for sets of element types."),
    annotations: z.array(row).superRefine(refuseDuplicateNames),
  })
  .superRefine(({ groups, annotations }, context) => {
    const known = new Set([...ELEMENT_TYPES, ...Object.keys(groups)]);
    for (const [index, annotation] of annotations.entries()) {
      for (const [profile, names = []] of Object.entries(annotation.targets)) {
        for (const [position, name] of names.entries()) {
          const path = ["annotations", index, "targets", profile, position];
          if (!known.has(name)) context.addIssue({ code: "custom", path, message: `unknown element type ${name}` });
        }
      }
    }
  });

const member = new RegExp(`^(private )?(static )?(const )?(final )?(abstract )?(${MEMBER_KINDS.join("|")}) \\S+$`);

/** The shape of `spec-data/built-ins.json`. */
export const builtInTypesSchema = z
  .array(
    z.strictObject({
      name: identifier,
      kind: z.enum(["class", "interface"]),
      typeParameters: z.array(
        z.strictObject({ name: identifier, variance: z.enum(["in", "out"]).optional(), optional: z.boolean() }),
      ),
      superclass: identifier.optional(),
      interfaces: z.array(identifier),
      final: z.boolean(),
      ecmaScript: z.boolean(),
      abstract: z.boolean(),
      structural: z.boolean(),
      members: z.array(z.string().regex(member)),
    }),
  )
  .superRefine(refuseDuplicateNames);

export type AnnotationTable = z.infer<typeof annotationTableSchema>;
