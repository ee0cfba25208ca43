import { z } from "zod";
import type { SurroundingConditions } from "./conditions.js";
import {
  ARGUMENT_TYPES,
  CONSTRAINT_KINDS,
  CONSTRAINT_MODIFIERS,
  ELEMENT_TYPES,
  FILE_KINDS,
  MEMBER_KINDS,
  PART_VARIABLES,
  PROFILES,
  PROJECT_TYPES,
  REQUIREMENTS,
  VISIBILITIES,
  type ElementConditions,
} from "./vocabulary.js";

const identifier = z.string().regex(/^[A-Za-z_$][\w$]*$/, "must be an identifier");
const targets = z
  .array(identifier)
  .min(1)
  .describe(`Groups or element types: ${ELEMENT_TYPES.join(", ")}.`);

const some = <const Words extends readonly [string, ...string[]]>(
  words: Words,
): z.ZodArray<z.ZodEnum<{ [Word in Words[number]]: Word }>> => z.array(z.enum(words)).min(1);

/** Makes the compiler demand a schema for each condition, and for no other key. */
type Shape<All> = { [Key in keyof Required<All>]: z.ZodType };

const elementConditions = z
  .strictObject({
    needs: identifier.describe("It has this annotation too, its own or inherited."),
    excludes: identifier.describe("It does not have this annotation."),
    kinds: some(CONSTRAINT_KINDS).describe("It is one of these. A constructor is no Method here."),
    notKinds: some(CONSTRAINT_KINDS).describe("It is none of these."),
    modifiers: some(CONSTRAINT_MODIFIERS).describe("It has all of these."),
    notModifiers: some(CONSTRAINT_MODIFIERS).describe("It has none of these."),
    visibility: some(VISIBILITIES).describe("It has one of these."),
    extends: z.boolean().describe("Whether it has an extends clause."),
    named: z.boolean().describe("Whether it has a name."),
    needsArguments: z.boolean().describe("It has a parameter that is neither optional nor variadic."),
    notNames: z.array(z.string()).min(1).describe("Its name is none of these. A call signature is named ()."),
  } satisfies Shape<ElementConditions>)
  .partial()
  .meta({ id: "ElementConditions" });

const conditions = elementConditions
  .extend({
    container: elementConditions.describe("Asked of the enclosing element, such as a member's class."),
    script: elementConditions.describe("Asked of the script."),
    argument: elementConditions.describe("Asked of the type that the first argument names."),
    value: z.boolean().describe("The value of the first argument."),
    files: some(FILE_KINDS),
    projectTypes: some(PROJECT_TYPES),
    folder: z.enum(["source", "test"]),
    beforeExport: z.boolean().describe("Whether the annotation stands before `export`."),
    profile: z.enum(PROFILES),
  } satisfies Shape<SurroundingConditions>)
  .partial();

const constraint = conditions
  .extend({
    summary: z.string().min(1).describe("One plain sentence for the manual, such as: An interface cannot be final."),
    when: z.array(conditions).min(1).describe("It applies only where one of these holds."),
    each: z
      .enum(["validUse", "use", "element"])
      .describe(
        "What is checked: each rightly placed use (the default), each use, or each element that has or inherits the annotation.",
      ),
    at: z.enum(["annotation", "name", "argument", "element"]).describe("Where it is reported."),
    stop: z.boolean().describe("When it is broken, the row's later constraints are not checked."),
    code: z.string().regex(/^[A-Z][A-Z\d_]*$/, "must be in capitals"),
    severity: z.enum(["error", "warning"]),
    message: z.string().min(1).describe("With {0}, {1} for the parts. One constraint gives it for all with its code."),
    parts: z.array(z.string()).describe(`Texts, or one of ${PART_VARIABLES.join(", ")}.`),
    help: z.string().min(1),
  })
  .partial()
  .refine((one) => Object.keys(one).some((key) => key in conditions.shape), "asks for nothing");

const row = z.strictObject({
  name: identifier.describe("What follows the @."),
  knownAs: z.array(identifier).min(1).optional().describe("What other languages and frameworks call it."),
  summary: z.string().min(1).describe("One sentence that says what it does."),
  effects: z
    .strictObject({
      written: z.string().min(1).describe('What it changes for other code. It completes "@Name on class A …".'),
      missing: z.string().min(1).describe('It completes "Without it, …".'),
      tried: z
        .array(z.enum(["written", "missing"]))
        .default([])
        .describe("Whether the search for an error's cause tries to remove a written one, and to add a missing one."),
    })
    .optional(),
  example: z.string().min(1).describe("N4JS code that uses it rightly."),
  section: z.string().nullable().default(null).describe("The section of the specification that lists the annotation."),
  targets: z
    .strictObject({ compiler: targets.optional(), spec: targets.optional() })
    .refine((byProfile) => Object.keys(byProfile).length > 0, "must name at least one profile")
    .describe('Where it may stand, such as { "compiler": ["Method"] }. A profile that is left out does not define it.'),
  arguments: z
    .array(z.strictObject({ name: identifier, type: z.enum(ARGUMENT_TYPES), optional: z.boolean().default(false) }))
    .refine(
      (list) => list.every(({ optional }, index) => optional || !list[index - 1]?.optional),
      "optional arguments must come last",
    )
    .default([]),
  repeatable: z.boolean().default(false),
  transitive: z.boolean().default(false).describe("Also applies to everything inside the annotated element."),
  retention: z.enum(["source", "runtime"]).default("source"),
  fileKinds: z.array(z.enum(FILE_KINDS)).min(1).default(["n4js", "n4jsx", "n4jsd"]),
  requires: z.enum(REQUIREMENTS).optional().describe("A shorthand for one constraint."),
  constraints: z.array(constraint).optional(),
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
    version: z
      .literal([1, 2, 3])
      .optional()
      .describe("Before version 3 some rows imply their effects, and in version 1, the default, their constraints."),
    groups: z.record(identifier, z.array(z.enum(ELEMENT_TYPES)).min(1)).describe("Names for sets of element types."),
    annotations: z.array(row).superRefine(refuseDuplicateNames),
  })
  .superRefine(({ groups, annotations }, context) => {
    const demand = (what: string, word: string, known: readonly string[], path: PropertyKey[]): void => {
      if (!known.includes(word))
        context.addIssue({ code: "custom", path, message: `unknown ${what} ${word}`, params: { word, known } });
    };
    const types = [...ELEMENT_TYPES, ...Object.keys(groups)];
    const names = annotations.map(({ name }) => name);
    const demandNames = (value: unknown, path: PropertyKey[]): void => {
      if (typeof value !== "string")
        Object.entries(value ?? {}).forEach(([key, inner]) =>
          demandNames(inner, [...path, Array.isArray(value) ? Number(key) : key]),
        );
      else if (path.at(-1) === "needs" || path.at(-1) === "excludes") demand("annotation", value, names, path);
      else if (path.at(-2) === "parts" && value.startsWith("{")) demand("variable", value, PART_VARIABLES, path);
    };
    annotations.forEach(({ targets, constraints }, index) => {
      for (const [profile, written = []] of Object.entries(targets))
        written.forEach((name, position) =>
          demand("element type", name, types, ["annotations", index, "targets", profile, position]),
        );
      demandNames(constraints, ["annotations", index, "constraints"]);
    });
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
      aliases: z.record(identifier, z.string()).optional(),
    }),
  )
  .superRefine(refuseDuplicateNames);

export type AnnotationTable = z.infer<typeof annotationTableSchema>;
