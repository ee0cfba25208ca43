import type {
  Annotation,
  ArrowFunction,
  Binding,
  BlockStatement,
  FunctionDeclaration,
  FunctionExpression,
  Identifier,
  Modifier,
  Signature,
  TypeParameter,
} from "../ast/index.js";
import { NONE, type Parser } from "../parser.js";
import { isIdentifier, startsPropertyName, takeIdentifier } from "./atoms.js";
import { parseParameter } from "./bindings.js";
import { parseAssignment } from "./expressions.js";
import { parseBlock } from "./statements.js";
import { parseTypeAnnotation, parseTypeParameters } from "./types.js";

/** What stands before the name of a function, method or accessor. */
export interface FunctionHead {
  readonly start: number;
  readonly accessor: "get" | "set" | undefined;
  readonly async: boolean;
  readonly generator: boolean;
  readonly typeParameters: readonly TypeParameter[];
}

export function startsFunction(p: Parser): boolean {
  return (
    p.type === "function" || (p.isContextual("async") && p.peek((next) => next.is("function") && !next.newlineBefore))
  );
}

function parseFunctionHead(p: Parser): FunctionHead {
  const { start } = p;
  const async = p.eatContextual("async");
  p.expect("function");
  return { start, accessor: undefined, async, generator: p.eat("*"), typeParameters: parseTypeParameters(p) };
}

export function parseFunctionDeclaration(
  p: Parser,
  start: number,
  annotations: readonly Annotation[],
  modifiers: readonly Modifier[],
): FunctionDeclaration {
  const head = parseFunctionHead(p);
  const name = isIdentifier(p) ? takeIdentifier(p) : undefined;
  const signature = parseSignature(p, head);
  const body = p.is("{") ? parseFunctionBody(p, signature) : undefined;
  if (!body) p.eat(";");
  return { type: "FunctionDeclaration", start, end: p.lastEnd, annotations, modifiers, name, signature, body };
}

export function parseFunctionExpression(
  p: Parser,
  start: number,
  annotations: readonly Annotation[],
): FunctionExpression {
  const head = parseFunctionHead(p);
  const name = isIdentifier(p) ? takeIdentifier(p) : undefined;
  const signature = parseSignature(p, head);
  const body = parseFunctionBody(p, signature);
  return { type: "FunctionExpression", start, end: p.lastEnd, annotations, name, signature, body };
}

/** `get a() {}`, as against a member named `get` with another member on the next line. */
function isAccessorName(p: Parser): boolean {
  if (!startsPropertyName(p)) return false;
  if (!p.newlineBefore || p.is("[")) return true;
  p.next();
  return p.is("(") || p.is("?");
}

/** Parses `get`, `set` or `<T> async *`. Returns nothing when the member's name comes first. */
export function parseMethodHead(p: Parser): FunctionHead | undefined {
  const { start, text } = p;
  if (p.type === "name") {
    if ((text === "get" || text === "set") && p.peek(isAccessorName)) {
      p.advance();
      return { start, accessor: text, async: false, generator: false, typeParameters: NONE };
    }
    if (text !== "async") return undefined;
  }
  const typeParameters = parseTypeParameters(p);
  const async =
    p.isContextual("async") && p.peek((next) => !next.newlineBefore && (next.is("*") || startsPropertyName(next)));
  if (async) p.advance();
  const generator = p.eat("*");
  return p.start === start ? undefined : { start, accessor: undefined, async, generator, typeParameters };
}

export function parseSignature(p: Parser, head: FunctionHead | undefined): Signature {
  const start = head?.start ?? p.start;
  const listStart = p.start;
  p.expect("(");
  const parameters = p.list(")", parseParameter, "refused");
  if (head?.accessor && parameters.length !== (head.accessor === "get" ? 0 : 1)) {
    const rule = head.accessor === "get" ? "A getter takes no parameter." : "A setter takes exactly one parameter.";
    p.report(rule, listStart, p.lastEnd);
  }
  if (head?.accessor === "set" && p.is(":")) p.report("A setter has no return type.");
  const returnType = parseTypeAnnotation(p);
  return {
    type: "Signature",
    start,
    end: p.lastEnd,
    async: head?.async ?? false,
    generator: head?.generator ?? false,
    typeParameters: head?.typeParameters ?? NONE,
    parameters,
    returnType,
  };
}

export function parseFunctionBody(p: Parser, signature: Signature): BlockStatement {
  const { inGenerator } = p;
  p.inGenerator = signature.generator;
  const body = parseBlock(p);
  p.inGenerator = inGenerator;
  return body;
}

/** Looks at the first tokens after `(`, which mostly settle whether an arrow function starts there. */
function judgeArrow(p: Parser): "yes" | "no" | "maybe" {
  if (p.is("...")) return "yes";
  if (p.is("[") || p.is("{") || p.is("@")) return "maybe";
  if (p.type === "name") {
    p.next();
    if (p.is(":")) return "yes";
    if (p.is(",") || p.is("=")) return "maybe";
  }
  if (!p.is(")")) return "no";
  p.next();
  return p.is("=>") ? "yes" : p.is(":") ? "maybe" : "no";
}

/** `(a, b) => c` against `(a, b)`, and `async (a) => b` against a call. Consumes nothing when it is no arrow. */
export function parseParenthesizedArrow(p: Parser, noIn: boolean): ArrowFunction | undefined {
  const { start } = p;
  const async = p.type === "name";
  const verdict = async
    ? p.peek((next) => (next.is("(") && !next.newlineBefore ? next.peek(judgeArrow) : "no"))
    : p.peek(judgeArrow);
  if (verdict === "no") return undefined;
  const parseHead = (): Signature => {
    if (async) p.advance();
    return parseSignature(p, { start, accessor: undefined, async, generator: false, typeParameters: NONE });
  };
  const signature =
    verdict === "yes"
      ? parseHead()
      : p.attempt(() => {
          const head = parseHead();
          return p.is("=>") ? head : undefined;
        });
  return signature && parseArrowBody(p, signature, noIn);
}

/** The rest of `a => b`, once `a` has been read. */
export function parseBareArrow(p: Parser, target: Identifier, noIn: boolean): ArrowFunction {
  const { start, end } = target;
  const parameter: Binding = {
    type: "Parameter",
    start,
    end,
    annotations: NONE,
    target,
    declaredType: undefined,
    rest: false,
    optional: false,
    initializer: undefined,
  };
  const signature: Signature = {
    type: "Signature",
    start,
    end,
    async: false,
    generator: false,
    typeParameters: NONE,
    parameters: [parameter],
    returnType: undefined,
  };
  return parseArrowBody(p, signature, noIn);
}

function parseArrowBody(p: Parser, signature: Signature, noIn: boolean): ArrowFunction {
  if (p.newlineBefore && p.is("=>")) p.report("'=>' must stand on the line of the parameters.");
  p.expect("=>");
  const body = p.is("{") ? parseFunctionBody(p, signature) : parseAssignment(p, noIn);
  return { type: "ArrowFunction", start: signature.start, end: p.lastEnd, signature, body };
}
