import type { Fix, Span } from "@n4lint/diagnostics";
import {
  declarationVisibility,
  isBuiltIn,
  isMember,
  isSameVendor,
  isTestedBy,
  memberVisibility,
  ownAnnotation,
  type Element,
  type Module,
} from "@n4lint/model";
import type { AnnotationName } from "@n4lint/spec";
import { offsetFor } from "../annotation-edits.js";
import type { Advice, Context } from "../context.js";
import { insertionBefore } from "../edits.js";
import { toAnnotation, toMissing, type Related } from "../related.js";
import { describeElement } from "../wording.js";
import { effectOf } from "./effects.js";
import type { Cause, Verification } from "./search.js";

/** Such as `class A (line 3)`. The place in another file is left to the finding's related places. */
export function locate({ module: here }: Context, element: Element, { start }: Span = element): string {
  const place = element.module === here ? ` (line ${here.lineOf(start)})` : isBuiltIn(element) ? " (built in)" : "";
  return describeElement(element) + place;
}

/** Advice that names the annotation behind a finding, and points to it. */
export function because(
  context: Context,
  name: AnnotationName,
  element: Element,
  consequence = effectOf(name),
): Advice {
  const sign = element.kind === "Script" ? "@@" : "@";
  return {
    help: `${sign}${name} on ${locate(context, element, ownAnnotation(element, name))} ${consequence}.`,
    related: toAnnotation(element, name),
  };
}

export function adviceOn(context: Context, cause: Cause): Advice {
  const { element, name, isWritten } = cause;
  if (isWritten) return { ...because(context, name, element), cure: cause };
  const help = `@${name} is missing on ${locate(context, element)}. It ${effectOf(name)}.`;
  return { help, related: toMissing(element, name), cure: cause };
}

/** Advice on the one annotation that keeps a question from being answered `true`, if there is one. */
export function explanationOf(context: Context, question: Verification): Advice | undefined {
  const cause = question(context.inference) === false ? context.causes.of(question) : undefined;
  return cause && adviceOn(context, cause);
}

/** A fix that writes an annotation on a declaration, before its `export` where it may stand there. */
export function additionFix(element: Element, name: AnnotationName, written = `@${name}`): Fix {
  const edit = insertionBefore(element.module.text, offsetFor(element, name), written);
  return { title: `Add ${written}`, safe: false, edits: [edit] };
}

/**
 * The element whose `@Internal` hides `element` from the module `from`: itself, its interface or its variable
 * statement.
 */
export function internalBarrierOf(element: Element, from: Module): Element | undefined {
  const { project } = element.module.place;
  const owner = project === from.place.project || isBuiltIn(element) ? undefined : internalOwnerOf(element);
  if (!owner || isSameVendor(project, from.place.project)) return undefined;
  const isProtected = isMember(element) && memberVisibility(element) === "@Internal protected";
  return isProtected && isTestedBy(project, from.place.project) ? undefined : owner;
}

/** The element whose `@Internal` hides `element` from other vendors, if one does. */
function internalOwnerOf(element: Element): Element | undefined {
  if (isMember(element)) {
    if (!memberVisibility(element).startsWith("@Internal")) return undefined;
    return ownAnnotation(element, "Internal") ? element : element.parent;
  }
  const declaration = element.kind === "Variable" ? element.parent! : element;
  return declarationVisibility(declaration).startsWith("@Internal") ? declaration : undefined;
}

export function becauseInternal(context: Context, barrier: Element): Advice {
  return because(
    context,
    "Internal",
    barrier,
    `keeps it to the projects of the vendor ${barrier.module.place.project.manifest?.vendorId}`,
  );
}

/** The advice with further places after its own. */
export function alsoAt(advice: Advice, places: readonly Related[] = []): Advice {
  return { ...advice, related: [...(advice.related ?? []), ...places] };
}
