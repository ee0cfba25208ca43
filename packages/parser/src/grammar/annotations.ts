import type { Annotation, Literal, TypeNode } from "../ast/index.js";
import { NONE, type Parser } from "../parser.js";
import { parseLiteral, takeIdentifier } from "./atoms.js";
import { parseType } from "./types.js";

/** `@Promisify f()` is an operator, although it looks like an annotation. */
export function isPromisifyOperator(p: Parser): boolean {
  return p.is("@") && p.peek(namesPromisify);
}

function namesPromisify(p: Parser): boolean {
  if (!p.isContextual("Promisify")) return false;
  // To the chapter it is an annotation like any other, so on a declaration it is misplaced rather than an operator.
  p.next();
  return !(p.followsSpec && /^(?:class|interface|enum|function|export|abstract|var|let|const|@)$/.test(p.text));
}

/** `beforeCallSignature`: in `@Override (a: int): void;` the parenthesis belongs to the member. */
export function parseAnnotations(p: Parser, beforeCallSignature = false): readonly Annotation[] {
  if (p.type !== "@") return NONE;
  const annotations = [parseAnnotation(p, beforeCallSignature)];
  while (p.is("@")) annotations.push(parseAnnotation(p, beforeCallSignature));
  return annotations;
}

/** For a place where the compiler's grammar has no annotation, although the chapter allows one. */
export function refuseAnnotations(p: Parser, annotations: readonly Annotation[], message: string): void {
  if (annotations.length > 0 && !p.followsSpec) p.report(message, annotations[0]!.start, annotations.at(-1)!.end);
}

export function parseAnnotation(p: Parser, beforeCallSignature = false): Annotation {
  const { start } = p;
  const script = p.is("@@");
  if (!p.eat("@@")) p.expect("@");
  if (!p.is("name")) p.expected("the name of an annotation");
  // The compiler resolves no escapes here.
  const { text } = p;
  const name = { ...takeIdentifier(p), name: text };
  if (name.name === "Promisify" && !p.followsSpec) {
    p.report("@Promisify is an operator and can only stand before a call.", start, name.end);
  }
  let parsed: Annotation["arguments"] | undefined;
  if (p.is("(")) {
    const gap = { start: name.end, end: p.start };
    if (gap.start === gap.end) parsed = parseArguments(p);
    else if (beforeCallSignature) parsed = p.attempt(parseArgumentsBeforeMember);
    else parsed = parseArguments(p);
    if (parsed && gap.start < gap.end && !p.followsSpec) {
      const message = `The compiler allows no white space between @${name.name} and its '('.`;
      p.record({ message, ...gap, reason: "space-before-arguments" });
    }
  }
  return { type: "Annotation", start, end: p.lastEnd, name, script, arguments: parsed ?? [] };
}

function parseArgumentsBeforeMember(p: Parser): Annotation["arguments"] | undefined {
  const parsed = parseArguments(p);
  return p.is(":") || p.is(";") || p.is("{") || p.is("}") ? undefined : parsed;
}

function parseArguments(p: Parser): Annotation["arguments"] {
  p.expect("(");
  return p.list(")", parseArgument, "refused");
}

function parseArgument(p: Parser): Literal | TypeNode {
  if (p.is("template") || p.is("templateHead")) p.fail("An annotation takes a quoted string, not a template.");
  return parseLiteral(p) ?? parseType(p);
}
