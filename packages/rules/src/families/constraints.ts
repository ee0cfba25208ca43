import { hasAnnotation, isMember, named, ownAnnotation, subjectOf, type Element } from "@n4lint/model";
import type { Annotation } from "@n4lint/parser";
import {
  defaultMessage,
  type AnnotationDefinition,
  type AnnotationName,
  type Constraint,
  type ConstraintKind,
  type PART_VARIABLES,
} from "@n4lint/spec";
import type { Context } from "../context.js";
import { fillIn } from "../templates.js";
import { describeMember, keywordOf } from "../wording.js";
import {
  breaks,
  containerOf,
  declarationIn,
  kindOf,
  mayApplyTo,
  visibilityOf,
  type AnnotationUse,
} from "../table/conditions.js";
import { toAnnotation, toMissing, type Related } from "../related.js";
import { rowOf, useOf } from "../table/applicable.js";
import { defineFamily } from "../family.js";

/** The table has the messages and conditions of these. Its other codes are explained in the family of their annotation. */
export const constraints = defineFamily({
  title: "Files and surroundings",
  check: checkConstraints,
  rules: {
    ANN_DISALLOWED_IN_NON_RUNTIME_COMPONENT: {
      decidedBy: "module",
      needsManifest: true,
      explanation: "Only a project of type `runtimeLibrary` or `runtimeEnvironment` may say what the engine provides.",
      wrong: "// file: src/a.n4jsd\n@@ProvidedByRuntime",
      right: "// file: src/a.n4jsd\n@@IgnoreImplementation",
      parts: ["ProvidedByRuntime"],
    },
    ANN_DISALLOWED_ON_SHAPES: {
      decidedBy: "module",
      explanation: "A structural interface (`~I`) does not exist at run time, so it cannot be an N4JS interface.",
      wrong: "// file: src/a.n4jsd\n@N4JS export external public interface ~Options {}",
      right: "// file: src/a.n4jsd\nexport external public interface ~Options {}",
      parts: ["N4JS"],
    },
    ANN_ONLY_ALLOWED_LOCATION_CONSTRUCTORS: {
      decidedBy: "module",
      explanation: "`@Spec` initialises a new object, which only a constructor does.",
      wrong: "class Cart { fill(@Spec spec: ~i~this) {} }",
      right: "class Cart { constructor(@Spec spec: ~i~this) {} }",
      parts: ["Spec"],
    },
    ANN_ONL_ALLOWED_AT_CLASSES_IN_N4JSD: {
      decidedBy: "module",
      explanation: "Only an external class can be plain JavaScript. Every class in an `.n4js` file extends N4Object.",
      wrong: "@EcmaScript export public class Widget {}",
      right: "// file: src/a.n4jsd\n@EcmaScript export external public class Widget {}",
      parts: ["EcmaScript"],
    },
    ANN_POLY_AWARE_AND_MODULE_MUTUAL_EXCLUSIVE: {
      decidedBy: "module",
      explanation: "A module either is filled by a static polyfill or is one.",
      wrong: "@@StaticPolyfillAware\n@@StaticPolyfillModule",
      right: "@@StaticPolyfillAware",
    },
    ANN_POLY_STATIC_POLY_ONLY_IN_POLYFILL_MODULE: {
      decidedBy: "module",
      explanation: "A static polyfill is merged into another module, so its own module must say that it emits no code.",
      wrong: "@StaticPolyfill export public class Cart extends Cart {}",
      right:
        "@@StaticPolyfillAware\nexport public class Cart {}\n// file: fill/a.n4js\n@@StaticPolyfillModule\n@StaticPolyfill export public class Cart extends Cart {}",
    },
    ANN_THIS_DISALLOWED_ON_STATIC_MEMBER_OF_INTERFACE: {
      decidedBy: "module",
      explanation: "Static members of an interface are not inherited and have no `this`.",
      wrong: "interface Named { @This(Named) static parse() {} }",
      right: "interface Named { static parse() {} }",
    },
    ANN__TEST_ONLY_IN_TEST_SOURCES: {
      decidedBy: "module",
      explanation: "Tests are found only in the folders under `n4js.sources.test`. Elsewhere they would never run.",
      wrong: "export class CartTest { @Test adds() {} }",
      right: "// file: test/a.n4js\nexport class CartTest { @Test adds() {} }",
      parts: ["Test"],
    },
  },
});

/** The code of a constraint that names none. */
const DEFAULT_CODE = "ANN_CONSTRAINT";

/** Checks the constraints that hold however an annotation is placed. */
function checkConstraints(context: Context): void {
  const rows = [...context.written].flatMap((name) => rowOf(name) ?? []);
  // `@@Global` applies to each of a file's thousands of members, but has no constraint for any of them.
  const rowsByKind = new Map<ConstraintKind, AnnotationDefinition[]>();
  for (const element of context.module.elements) {
    if (element.annotations.length > 0) checkWritten(context, element);
    const kind = kindOf(element);
    if (!rowsByKind.has(kind))
      rowsByKind.set(
        kind,
        rows.filter((row) => binds(row, kind)),
      );
    for (const row of rowsByKind.get(kind)!) checkElement(context, element, row);
  }
}

function binds({ constraints = [] }: AnnotationDefinition, kind: ConstraintKind): boolean {
  return constraints.some((one) => one.each === "element" && mayApplyTo(kind, one));
}

function checkWritten(context: Context, element: Element): void {
  for (const annotation of element.annotations) {
    const row = rowOf(annotation.name.name);
    if (row?.constraints) checkUse(context, row, "use", useOf(element, annotation));
  }
}

function checkElement(context: Context, element: Element, row: AnnotationDefinition): void {
  const name = row.name as AnnotationName;
  if (subjectOf(element) !== element || !hasAnnotation(element, name)) return;
  const annotation = ownAnnotation(element, name);
  const beforeExport = annotation !== undefined && annotation !== named(element.annotations, name);
  checkUse(context, row, "element", { element, annotation, beforeExport });
}

/** Checks the others, for an annotation whose file, place and arguments are right. */
export function checkValidUse(
  context: Context,
  element: Element,
  annotation: Annotation,
  row: AnnotationDefinition,
): void {
  if (row.constraints) checkUse(context, row, "validUse", useOf(element, annotation));
}

function checkUse(context: Context, row: AnnotationDefinition, each: Constraint["each"], use: AnnotationUse): void {
  for (const constraint of row.constraints!) {
    if ((constraint.each ?? "validUse") !== each || !breaks(use, constraint)) continue;
    report(context, row.name, constraint, use);
    if (constraint.stop) return;
  }
}

const plural = (element: Element): string => keywordOf(element).replace(/s?$/, (end) => (end ? "ses" : "s"));

const VARIABLES: Record<(typeof PART_VARIABLES)[number], (element: Element, annotation: string) => string> = {
  "{annotation}": (_, annotation) => annotation,
  "{name}": ({ name }) => name ?? "",
  "{kind}": keywordOf,
  "{kinds}": plural,
  "{Kinds}": (element) => plural(element).replace(/./, (first) => first.toUpperCase()),
  "{containerKinds}": (element) => plural(containerOf(element) ?? element),
  "{visibility}": visibilityOf,
};

/** The annotation, if the finding stands elsewhere, and another one that the constraint asks for or rules out. */
function placesFor(name: string, constraint: Constraint, { element, annotation }: AnnotationUse): Related[] {
  const others = [
    [constraint.argument && annotation && declarationIn(annotation, element), constraint.argument],
    [containerOf(element), constraint.container],
    [element, { excludes: constraint.excludes }],
  ] as const;
  const causes = others.flatMap(([other, conditions]) => {
    const { needs, excludes } = (conditions ?? {}) as { needs?: AnnotationName; excludes?: AnnotationName };
    if (other && needs && !hasAnnotation(other, needs)) return toMissing(other, needs);
    return other && excludes && hasAnnotation(other, excludes) ? toAnnotation(other, excludes) : [];
  });
  const isAtAnnotation = annotation && constraint.at !== "name" && constraint.at !== "element";
  return isAtAnnotation ? causes : [...toAnnotation(element, name as AnnotationName), ...causes];
}

function report(context: Context, name: string, constraint: Constraint, use: AnnotationUse): void {
  const { element, annotation } = use;
  const { code, at = "annotation", parts = ["{annotation}"] } = constraint;
  const shared = code === undefined ? undefined : context.rules.get(code);
  const template = constraint.message ?? shared?.template ?? defaultMessage(constraint);
  const values = parts.map((part) =>
    part.startsWith("{") ? VARIABLES[part as keyof typeof VARIABLES](element, name) : part,
  );
  const spans = { annotation: annotation?.name, argument: annotation?.arguments[0], name: element.nameSpan, element };
  const span = spans[at] ?? annotation?.name;
  // The compiler has no place for an inherited annotation, and reports at the start of the file.
  const { start, end } = span ?? { start: 0, end: 0 };
  const inheritor = (): string => (isMember(element) ? describeMember(element) : keywordOf(element));
  context.add({
    code: code ?? DEFAULT_CODE,
    severity: constraint.severity ?? shared?.severity ?? "error",
    message: fillIn(template, values),
    start,
    end,
    help: span
      ? constraint.help
      : `The ${inheritor()} on line ${context.module.lineOf(element.nameSpan.start)} inherits @${name}.`,
    ...context.elsewhere(start, placesFor(name, constraint, use)),
  });
}
