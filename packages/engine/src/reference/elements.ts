import { summarize, type Element, type SourceKind } from "@n4lint/model";
import type { ParseError } from "@n4lint/parser";
import type { Profile } from "@n4lint/spec";
import { OPTIONS, string } from "../arguments.js";

export interface ElementOptions {
  readonly kind?: SourceKind | undefined;
  readonly profile?: Profile | undefined;
}

/** The elements of a text, for `annotationsOf`: the script first, then the rest in order. */
export function elementsOf(text: string, options: ElementOptions = {}): readonly Element[] {
  return readElements(text, options).elements;
}

/** As `elementsOf`, with the syntax errors. Where there is one, elements may be missing. */
export function readElements(
  text: string,
  options: ElementOptions = {},
): { readonly elements: readonly Element[]; readonly errors: readonly ParseError[] } {
  string(text, "text");
  OPTIONS.elements(options, "options");
  const { elements, syntaxErrors } = summarize(text, options);
  return { elements, errors: syntaxErrors };
}
