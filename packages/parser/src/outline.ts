import type { ClassParts, Script, Span, Statement } from "./ast/index.js";
import { parseBody } from "./grammar/classifiers.js";
import { parseScript, parseScriptItem } from "./grammar/modules.js";
import { Failure, Parser, type ParseOptions } from "./parser.js";
import { passOverPlainExport } from "./plain-exports.js";

/** An export of one declaration, without annotations. */
export interface PassedExport {
  readonly name: string;
  readonly start: number;
}

export interface Outline {
  /**
   * It lacks the `passedExports`. Its classes and interfaces have no members, except where a body could not be passed
   * over.
   */
  readonly tree: Script;
  readonly passedExports: readonly PassedExport[];
  /** Parses one of them, again but for its body. Absent if it is broken. */
  statementOf(passed: PassedExport): Statement | undefined;
  /** Parses the body of a class or interface. Absent for one that has its members already. */
  bodyOf(node: Span): (() => Pick<ClassParts, "members" | "incomplete">) | undefined;
}

/**
 * Parses a file but for its plain exports and the bodies of its classes and interfaces. Absent if the rest has a syntax
 * error.
 */
export function parseOutline(text: string, options: ParseOptions = {}): Outline | undefined {
  const skippedBodies = new Map<number, number>();
  const passedExports: PassedExport[] = [];
  const parserAt = (start: number, settings?: Pick<Parser, "skippedBodies">): Parser =>
    Object.assign(new Parser(text, options, start), settings);

  // What is passed over is not counted, so the limit on tokens must be out of reach.
  const mayPassExports = text.length <= (options.maxTokens ?? Infinity);
  const parseOrPass = (p: Parser): Statement | undefined => {
    const { start } = p;
    const name = mayPassExports ? passOverPlainExport(p) : undefined;
    if (name === undefined) return parseScriptItem(p);
    passedExports.push({ name, start });
    return undefined;
  };

  const tree = unlessErroneous(parserAt(0, { skippedBodies }), (p) => parseScript(p, parseOrPass));
  const statementOf: Outline["statementOf"] = ({ start }) =>
    unlessBroken(parserAt(start, { skippedBodies }), parseScriptItem);
  const bodyOf: Outline["bodyOf"] = ({ end }) => {
    const start = skippedBodies.get(end);
    if (start === undefined) return undefined;
    return () => unlessErroneous(parserAt(start), parseBody) ?? { members: [], incomplete: true };
  };
  return tree && { tree, passedExports, statementOf, bodyOf };
}

/** Recovery looks at what surrounds an error, so only a part without one is the same as in the whole. */
function unlessErroneous<T>(p: Parser, parsePart: (p: Parser) => T): T | undefined {
  const part = unlessBroken(p, parsePart);
  return p.errors.length === 0 ? part : undefined;
}

function unlessBroken<T>(p: Parser, parsePart: (p: Parser) => T): T | undefined {
  try {
    return parsePart(p);
  } catch (thrown) {
    if (!(thrown instanceof Failure)) throw thrown;
    return undefined;
  }
}
