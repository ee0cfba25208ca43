import {
  hasAnnotation,
  isStatic,
  isTypeScript,
  memberName,
  ownAnnotation,
  type Classifier,
  type Member,
} from "@n4lint/model";
import type { Context } from "../../context.js";
import { insertionBefore } from "../../edits.js";
import { toAnnotation } from "../../related.js";
import { declarationIn } from "../../table/conditions.js";
import { nameOf } from "../../wording.js";
import { componentOf, isTestClass } from "./declarations.js";

const CALLED = ["Test", "Before", "After", "BeforeAll", "AfterAll"] as const;

export function checkTestClass(context: Context, type: Classifier): void {
  if (!type.module.place.inTestFolder) return;
  for (const method of type.members) {
    if (method.kind !== "Method" || isStatic(method) || !method.hasBody) continue;
    checkOverride(context, method);
    const timeout = ownAnnotation(method, "Timeout");
    if (timeout && !method.async && !method.returnsValue)
      context.report(
        "RUN_NO_EFFECT",
        timeout.name,
        ["Timeout", "the clock starts only once the method has returned a promise"],
        {
          help: "A timeout cannot interrupt synchronous code. Remove it, or make the method async and await the slow part.",
        },
      );
  }
  if (!isTestClass(type, context.hierarchy)) return;
  if (
    type.name !== undefined &&
    type.module.exports.get("default") === type.name &&
    !type.module.exports.has(type.name)
  )
    context.report("RUN_TEST_NOT_RUN", type.nameSpan, [type.name, "it is the default export"], {
      help: "The runner imports a test class by its name. Remove `default`.",
    });
  checkParentInjector(context, type);
}

/** The runner calls the annotated function itself, and does not look the name up on the object. */
function checkOverride(context: Context, method: Member): void {
  const name = memberName(method);
  if (name === undefined || CALLED.some((one) => hasAnnotation(method, one))) return;
  const isNamesake = (one: Member): boolean => one.annotations.length > 0 && !isStatic(one) && memberName(one) === name;
  const { ancestors } = context.hierarchy.lineageOf(method.parent);
  const originals = ancestors
    .values()
    .flatMap((one) => (isTypeScript(one.module) ? [] : one.members.filter(isNamesake)));
  for (const annotation of CALLED) {
    const original = originals.find((one) => hasAnnotation(one, annotation));
    if (!original) continue;
    const edits = [insertionBefore(context.module.text, method.start, `@${annotation}`)];
    return context.report(
      "RUN_TEST_NOT_RUN",
      method.nameSpan,
      [`${nameOf(method.parent)}.${name}`, `an override does not inherit @${annotation}`],
      {
        help: `Repeat @${annotation} here.`,
        fix: { title: `Add @${annotation}`, safe: false, edits },
        related: toAnnotation(original, annotation),
      },
    );
  }
}

/** The only parent that the runner can give is its own injector. */
function checkParentInjector(context: Context, type: Classifier): void {
  const component = componentOf(type, context.hierarchy);
  const annotation = component && ownAnnotation(component, "WithParentInjector");
  const parent = annotation && declarationIn(annotation, component);
  if (parent?.module.place.project !== type.module.place.project) return;
  context.report(
    "RUN_TEST_NOT_RUN",
    type.nameSpan,
    [nameOf(type), `it has no injector of ${parent.name} to give it as a parent`],
    {
      help: "It skips such tests. Replace @WithParentInjector with the @UseBinder annotations of the parent.",
      related: toAnnotation(component!, "WithParentInjector"),
    },
  );
}
