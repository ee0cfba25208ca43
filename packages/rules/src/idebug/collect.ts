import type { IdebugPattern, Span } from "@n4lint/diagnostics";
import { spellWritten, typeOfWritten, type Element, type Module } from "@n4lint/model";
import type { Annotation } from "@n4lint/parser";

export interface Idebug extends IdebugPattern {
  readonly annotation: Annotation;
  readonly element: Element;
  /** The first argument, as messages print it. */
  readonly bug: string;
}

/** What an @IDEBUG on the element covers. A script's also covers an error at the very end of the text. */
export function scopeOf(element: Element): Span {
  return element.kind === "Script" ? { start: 0, end: Infinity } : element;
}

/** Also those that are misplaced or have a wrong argument, since the compiler lets them match. */
export function collectIdebugs(module: Module): Idebug[] {
  return module.elements.flatMap((element) =>
    element.annotations.flatMap((annotation) => {
      const [id, message, surplus] = annotation.arguments;
      if (annotation.name.name !== "IDEBUG" || !id) return [];
      const text = message?.type === "Literal" && !surplus ? String(message.value) : undefined;
      return { annotation, element, bug: printArgument(id, element), text, scope: scopeOf(element) };
    }),
  );
}

/** Numbers come out as Java's BigDecimal prints them. */
function printArgument(argument: Annotation["arguments"][number], from: Element): string {
  if (argument.type !== "Literal") return spellWritten(typeOfWritten(argument, from)) ?? "";
  const { raw, value } = argument;
  if (/^[1-9]\d*$/.test(raw)) return raw;
  const scientific = /^(\d)[eE]\+?(\d+)$/.exec(raw);
  return scientific ? `${scientific[1]}E+${scientific[2]}` : String(value);
}
