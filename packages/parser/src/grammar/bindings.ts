import type { Binding, PatternProperty } from "../ast/index.js";
import { NONE, type Parser } from "../parser.js";
import { parseAnnotations } from "./annotations.js";
import { isIdentifier, parseIdentifier, parsePropertyName } from "./atoms.js";
import { parseAssignment, parseRememberedAssignment } from "./expressions.js";
import { parseTypeAnnotation } from "./types.js";

/** One variable of a `var`, `let` or `const`. */
export function parseVariable(p: Parser, noIn = false): Binding {
  const binding = parseBindingHead(p, "Variable", false);
  if (p.eat("=")) initialize(p, binding, parseAssignment(p, noIn));
  return binding;
}

export function parseParameter(p: Parser): Binding {
  const binding = parseBindingHead(p, "Parameter", true);
  if (binding.rest && binding.target.type !== "Identifier") {
    p.report("A variadic parameter needs a name.", binding.target.start, binding.target.end);
  }
  if (p.eat("=")) initialize(p, binding, p.is(",") || p.is(")") ? undefined : parseRememberedAssignment(p));
  return binding;
}

export function parseCatchParameter(p: Parser): Binding {
  return p.is("@") ? p.expected("a name") : parseBindingHead(p, "Variable", false);
}

function parseElement(p: Parser, restAllowed: boolean): Binding {
  const binding = parseBindingHead(p, "Variable", restAllowed);
  if (p.eat("=")) initialize(p, binding, parseRememberedAssignment(p));
  return binding;
}

function initialize(p: Parser, binding: Binding, initializer: Binding["initializer"]): void {
  binding.optional = true;
  binding.initializer = initializer;
  binding.end = p.lastEnd;
}

function parseBindingHead(p: Parser, type: Binding["type"], restAllowed: boolean): Binding {
  const { start } = p;
  let annotations = parseAnnotations(p);
  const rest = restAllowed && p.eat("...");
  if (rest && type === "Variable" && annotations === NONE) annotations = parseAnnotations(p);
  const isPattern = (p.type === "[" || p.type === "{") && annotations === NONE;
  const target = isPattern ? parsePattern(p) : parseIdentifier(p);
  const declaredType = parseTypeAnnotation(p);
  if (isPattern && declaredType) {
    p.report("N4JS allows types on the names in a pattern, not on the pattern.", declaredType.start, declaredType.end);
  }
  const end = p.lastEnd;
  return { type, start, end, annotations, target, declaredType, rest, optional: false, initializer: undefined };
}

function parsePattern(p: Parser): Binding["target"] {
  const { start } = p;
  p.descend();
  let pattern: Binding["target"];
  if (p.eat("[")) {
    const elements = p.list("]", () => (p.is(",") ? undefined : parseElement(p, true)), "allowed");
    pattern = { type: "ArrayPattern", start, end: p.lastEnd, elements };
  } else {
    p.expect("{");
    const properties = p.list("}", parsePatternProperty, "allowed");
    pattern = { type: "ObjectPattern", start, end: p.lastEnd, properties };
  }
  p.depth--;
  return pattern;
}

function parsePatternProperty(p: Parser): PatternProperty {
  const { start } = p;
  if (p.is("...")) p.report("N4JS has no rest element in object patterns.");
  const shorthand = p.is("@") || p.is("...") || (isIdentifier(p) && !p.peek((next) => next.is(":")));
  const key = shorthand ? undefined : parsePropertyName(p);
  if (key) p.expect(":");
  const value = parseElement(p, shorthand);
  return { type: "PatternProperty", start, end: p.lastEnd, key, value };
}
