import type { ClassParts, Script, Span } from "./ast/index.js";
import { parseBody } from "./grammar/classifiers.js";
import { parseScript } from "./grammar/modules.js";
import { Failure, Parser, type ParseOptions } from "./parser.js";

export interface Outline {
  /** Its classes and interfaces have no members, except for those whose body could not be passed over. */
  readonly tree: Script;
  /** Parses the body of one of them. Absent for one that has its members already. */
  bodyOf(node: Span): (() => Pick<ClassParts, "members" | "incomplete">) | undefined;
}

/** Parses a file but for the bodies of its classes and interfaces. Absent if that part has a syntax error. */
export function parseOutline(text: string, options: ParseOptions = {}): Outline | undefined {
  const skippedBodies = new Map<number, number>();
  const tree = soundly(Object.assign(new Parser(text, options), { skippedBodies }), parseScript);
  const bodyOf: Outline["bodyOf"] = ({ end }) => {
    const start = skippedBodies.get(end);
    if (start === undefined) return undefined;
    return () => {
      const p = new Parser(text, options);
      p.scanFrom(start);
      return soundly(p, parseBody) ?? { members: [], incomplete: true };
    };
  };
  return tree && { tree, bodyOf };
}

/** Recovery looks at what surrounds an error, so only a part without one is the same as in the whole. */
function soundly<T>(p: Parser, parsePart: (p: Parser) => T): T | undefined {
  try {
    const part = parsePart(p);
    return p.errors.length === 0 ? part : undefined;
  } catch (thrown) {
    if (!(thrown instanceof Failure)) throw thrown;
    return undefined;
  }
}
