import type { Random } from "../../test/support/random.js";

/** A function that may hold a type error, and may have an @IDEBUG for it. */
export interface Spot {
  readonly literal: string;
  readonly bug: number;
  readonly isBroken: boolean;
  readonly isAnnotated: boolean;
}

export interface Source {
  readonly name: string;
  readonly header: string;
  readonly lineEnd: string;
  readonly spots: readonly Spot[];
}

const NAMES = ["index", "cart/Cart", "cart/deep/Item", "Till"];
const LITERALS = ["x", "größe", "名前", "why?", "{a} {{b}}", "old.n4js"];
const HEADERS = ["", "// Licence\n\n", "\n"];

export function randomSpot(random: Random, bug: number): Spot {
  return { literal: random.pick(LITERALS), bug, isBroken: random.chance(0.6), isAnnotated: random.chance(0.6) };
}

/** The compiler reads sources in its system's encoding, and knows a byte-order mark only in UTF-8. */
export function randomSources(random: Random, encoding: string): Source[] {
  return NAMES.map((name) => ({
    name,
    header: encoding === "UTF-8" && random.chance(0.5) ? "\ufeff" : random.pick(HEADERS),
    lineEnd: random.pick(["\n", "\r\n"]),
    spots: Array.from({ length: 2 + random.below(3) }, () => randomSpot(random, 1 + random.below(5))),
  }));
}

/** An import cycle, whose error runs over lines that end in `.n4js`. */
export const CYCLE = {
  "src/CycleA.n4js": 'import { B } from "CycleB";\nexport public class A {}\nexport const b = new B();\n',
  "src/CycleB.n4js": 'import { A } from "CycleA";\nexport public class B { m(): any { return new A(); } }\n',
};

export function filesOf(sources: readonly Source[]): Record<string, string> {
  const entries = sources.map(({ name, header, lineEnd, spots }) => {
    const functions = spots.map(({ literal, bug, isBroken, isAnnotated }, index) => {
      const annotation = `@IDEBUG(${bug}, ${JSON.stringify(`"${literal}" is not a subtype of int.`)})\n`;
      return `${isAnnotated ? annotation : ""}export function f${index}(): int { return ${isBroken ? `"${literal}"` : "1"}; }\n`;
    });
    return [`src/${name}.n4js`, (header + functions.join("")).replaceAll("\n", lineEnd)] as const;
  });
  return Object.fromEntries(entries);
}

export function mapSpots(sources: readonly Source[], change: (spot: Spot) => Spot): Source[] {
  return sources.map((source) => ({ ...source, spots: source.spots.map(change) }));
}
