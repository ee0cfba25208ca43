import type { Random } from "./random.js";
import { manifest } from "./sandbox.js";

const MODULES = 5;
const NAMES = ["getX", "setX", "read", "write", "open"];

/** Each form of type around the enum `E`, with what gets that enum out of a value `v` of it. */
const FORMS: readonly (readonly [type: string, access: string])[] = [
  ["E", "v"],
  ["E[]", "v[0]"],
  ["[int, E]", "v[1]"],
  ["E | undefined", "v"],
  ["Box<E>", "v.item"],
  ["Box<? extends E>", "v.item"],
  ["Box<E> & Object", "v.item"],
  ["~Box<E>", "v.item"],
  ["~Object with { state: E }", "v.state"],
  ["~Object with { get state(): E; make(): ~Object with { state: E } }", "v.make().state"],
  ["~this with { state: E }", "v.state"],
  ["() => E", "v()"],
  ["{function<T extends Box<E>>(T=): T}", "v().item"],
  ["Wrapped<E>", "v.state"],
  ["constructor{Box}", "new v<E>().item"],
];

/** Writes one part of module `own`, whose imports come from the modules `near` and `far`. */
type Part = (random: Random, own: number, near: number, far: number) => string;

function methods(random: Random, write: (name: string) => string): string {
  const chosen = NAMES.filter(() => random.chance(0.5));
  const shuffled = chosen.map((name) => [random.fraction(), name] as const).sort(([a], [b]) => a - b);
  return shuffled.map(([, name]) => write(name)).join(random.pick([" ", "\n"]));
}

const PARTS: readonly Part[] = [
  (random) => "\n".repeat(random.below(3)),
  (random, own, near, far) => {
    const from = (index: number): string => random.pick([`m${index}`, `m${index}`, "index"]);
    return `import { Box, Wrapped } from "box"; import { D } from "d"; import { Shared } from "shared";
import { C${near}, I${near}, v${near} } from "${from(near)}"; import { E${far}, I${far} } from "${from(far)}";
import { Twin as Other } from "m${near}";`;
  },
  (random, own) => `${random.pick(["", "@StringBased", "@NumberBased"])} export enum E${own} { X }`,
  (random, own, _, far) => `export const v${own} = ${random.pick([`{ c: E${far}.X }`, '{ c: "" }', `[E${own}.X]`])};`,
  (random, own) => {
    const members = methods(
      random,
      (name) => `${random.maybe(0.5, "@Final")} ${name}(): void ${random.pick(["{}", ";"])}`,
    );
    return `export public interface I${own} { ${random.maybe(0.3, "@CovariantConstructor constructor(n: int);")} ${members} }`;
  },
  (random, own, near, far) => {
    const members = methods(random, (name) => `${random.pick(["", "@Override", "@Final"])} public ${name}() {}`);
    const parent = near < own ? `extends C${near}` : random.maybe(0.7, "extends D");
    return `${random.maybe(0.2, "@Final")} export public class C${own} ${parent} ${random.maybe(0.7, `implements I${near}, I${far}`)} {
${fieldsOf(`f${own}_`, `E${far}`)}
constructor(${random.pick(["", "s: string"])}) {} ${random.maybe(0.6, "@Override letX() {} @Override close() {}")}
${members}`;
  },
  (random, own) => `public made${own}() { ${random.pick(["", "let a;", "return 1;", "class Local {}"])} } }`,
  (random, own, near) => `export class Twin ${random.maybe(near < own ? 0.8 : 0, "extends Other")} { twin() {} }`,
  (random, own, near) => {
    const uses = FORMS.map(([, access], index) => `{ const v = c.f${near}_${index}; let s: string = ${access}; }`);
    return `function use(c: C${near}): int { ${uses.filter((use) => random.chance(use.includes("state") ? 0.6 : 0.2)).join("\n")} return E${own}.X; }`;
  },
  (random, own, near) =>
    [
      `let s: string = E${own}.X;`,
      `let t: string = v${near}.c;`,
      `let i: ~I${near} = new Box<int>();`,
      `let u = E${(own + 2) % MODULES};`,
      "new Shared().hidden;",
    ]
      .filter(() => random.chance(0.6))
      .join("\n"),
];

const fieldsOf = (prefix: string, enumName: string): string =>
  FORMS.map(([type], index) => `public ${prefix}${index}: ${type.replaceAll("E", enumName)};`).join("\n");

/** Two files for each form, which reach the enum `State` through that form alone. The second finds its type computed. */
const READERS = Object.fromEntries(
  FORMS.flatMap(([, access], index) => {
    const text = `import { Holder } from "holder"; const v = new Holder().f${index}; let s: string = ${access};`;
    return ["a", "b"].map((copy) => [`/app/src/reader${index}${copy}.n4js`, text]);
  }),
);

const OTHER_FILES: Record<string, readonly string[]> = {
  "/app/src/state.n4js": ["", "@StringBased"].map((one) => `${one} export enum State { X }`),
  "/app/src/d.n4jsd": ["}", 'import { A } from "a";\n}', "public open(: void; }"].map(
    (end) => `export external public class D {\n  public read(): void;\n${end}\n`,
  ),
  // Its folder is a source folder of two projects.
  "/app/common/shared.n4js": ["", "@Internal"].map((one) => `export public class Shared { ${one} public hidden; }`),
  "/lib/src/user.n4js": ["", "\n"].map((top) => `${top}import { Shared } from "shared"; new Shared().hidden;`),
};

/** A workspace whose modules import each other, use every form of type, and have many errors. */
export class RandomProject {
  readonly files: Record<string, string> = {
    "/package.json": '{ "workspaces": ["*"] }',
    "/app/package.json": manifest({ sources: { source: ["src", "common"] } }, { name: "app" }),
    "/lib/package.json": manifest({ sources: { source: ["src", "../app/common"] }, vendorId: "b" }, { name: "lib" }),
    "/app/src/box.n4js":
      "export public class Box<T> { public item: T; } export type Wrapped<T> = ~Object with { state: T };",
    "/app/src/holder.n4js": `import { Box, Wrapped } from "box"; import { State } from "state";
export class Holder { ${fieldsOf("f", "State")} }`,
    ...READERS,
    "/app/src/index.n4js": Array.from({ length: MODULES }, (_, index) => `export * from "m${index}";`).join("\n"),
  };
  readonly #random: Random;
  readonly #parts: string[][] = Array.from({ length: MODULES }, () => []);
  readonly #imported: [near: number, far: number][];

  constructor(random: Random) {
    this.#random = random;
    this.#imported = this.#parts.map((_, own) => {
      const near = (own + 1 + random.below(MODULES - 1)) % MODULES;
      return [near, random.pick([...this.#parts.keys()].filter((one) => one !== own && one !== near))];
    });
    for (const own of this.#parts.keys()) for (const part of PARTS.keys()) this.#write(own, part);
    for (const [path, versions] of Object.entries(OTHER_FILES)) this.files[path] = random.pick(versions);
  }

  /** Writes one part of one file anew, and returns that file's path. */
  edit(): string {
    const random = this.#random;
    if (random.chance(0.6)) return this.#write(random.below(MODULES), random.below(PARTS.length));
    const [path, versions] = random.pick(Object.entries(OTHER_FILES));
    this.files[path] = random.pick(versions);
    return path;
  }

  #write(own: number, part: number): string {
    const [parts, path] = [this.#parts[own]!, `/app/src/m${own}.n4js`];
    parts[part] = PARTS[part]!(this.#random, own, ...this.#imported[own]!);
    this.files[path] = parts.join("\n");
    return path;
  }
}
