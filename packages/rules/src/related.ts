import type { Span } from "@n4lint/diagnostics";
import {
  isBuiltIn,
  isMember,
  isTypeScript,
  named,
  nearestAnnotation,
  ownAnnotation,
  type Element,
  type Module,
} from "@n4lint/model";
import type { Annotation } from "@n4lint/parser";
import type { AnnotationName } from "@n4lint/spec";
import { describeElement } from "./wording.js";

/** A place, maybe in another module, that bears on a finding. */
export class Related implements Span {
  readonly start: number;
  readonly end: number;
  readonly message: string;
  /** Private, so that a finding can be turned into JSON. */
  readonly #module: Module;

  constructor(module: Module, { start, end }: Span, message: string) {
    this.start = start;
    this.end = end;
    this.message = message;
    this.#module = module;
  }

  get module(): Module {
    return this.#module;
  }
}

/** Points to the name of a declaration, such as with `the overridden method A.m`. A built-in one has no place. */
export function toDeclaration(element: Element, role: string): Related[] {
  return pointTo(element, element.nameSpan, `${role} ${describeElement(element)}`);
}

/** Points to the declaration on which an annotation would mend the finding. */
export function toMissing(element: Element, name: AnnotationName): Related[] {
  return toDeclaration(element, `@${name} is missing on`);
}

/** Points to an annotation that applies to the element, or that stands on one of its parameters. */
export function toAnnotation(element: Element, name: AnnotationName): Related[] {
  const onParameter = (): Annotation | undefined =>
    isMember(element) ? element.parameters.map((one) => named(one.annotations, name)).find(Boolean) : undefined;
  const annotation = ownAnnotation(element, name) ?? onParameter() ?? nearestAnnotation(element, name);
  // A .d.ts file has no annotations: `readonly` is read as @Final, and every class as @EcmaScript.
  if (!annotation || isTypeScript(element.module)) return toDeclaration(element, `@${name} is implied on`);
  const [sign, bearer] = annotation.script ? ["@@", element.module.script] : ["@", element];
  return pointTo(element, annotation.name, `${sign}${name} on ${describeElement(bearer)}`);
}

function pointTo(element: Element, span: Span, message: string): Related[] {
  return isBuiltIn(element) ? [] : [new Related(element.module, span, message)];
}
