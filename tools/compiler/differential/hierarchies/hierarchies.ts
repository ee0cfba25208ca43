import type { Case } from "../../recorded/cases.js";
import { Random } from "../../../test/support/random.js";

interface Declared {
  readonly name: string;
  readonly isInterface: boolean;
}

interface Owner extends Declared {
  readonly isExternal: boolean;
  readonly isAbstract: boolean;
  /** The types that members may mention. */
  readonly types: readonly string[];
}

/** Few names, so that members collide often. Each has a usual sort, so that most collisions are redefinitions. */
const MEMBER_NAMES = [
  { name: "run", usual: "method" },
  { name: "stop", usual: "method" },
  { name: "size", usual: "data" },
  { name: "count", usual: "data" },
] as const;

const words = (...parts: string[]): string => parts.filter(Boolean).join(" ");

/** A base module and a module that builds on it, with random classes, interfaces, members and annotations. */
export function randomProgram(seed: number): Case {
  const random = new Random(seed);
  const declared: Declared[] = [];
  const isExternal = random.chance(0.25);
  const types = (count: number, external: boolean): string =>
    Array.from({ length: count }, () => `${randomType(random, declared, external)}\n`).join("");

  const base = types(1 + random.below(3), isExternal);
  const imports = `import { ${declared.map(({ name }) => name).join(", ")} } from "base";\n`;
  const files = {
    [isExternal ? "src/base.n4jsd" : "src/base.n4js"]: base,
    "src/main.n4js": imports + types(2 + random.below(3), false),
  };
  return { id: `generated/${seed}`, files, expected: [] };
}

function randomType(random: Random, declared: Declared[], isExternal: boolean): string {
  const isInterface = random.chance(0.4);
  const name = `${isInterface ? "I" : "C"}${declared.length}`;
  const isAbstract = !isInterface && random.chance(0.3);
  const classes = declared.filter((one) => !one.isInterface).map((one) => one.name);
  const interfaces = declared.filter((one) => one.isInterface && random.chance(0.55)).map((one) => one.name);
  if (random.chance(0.5)) interfaces.reverse();
  const owner = {
    name,
    isInterface,
    isExternal,
    isAbstract,
    types: ["string", "any", ...declared.map((one) => one.name)],
  };

  const head = words(
    random.maybe(0.06, "@Final"),
    random.maybe(0.05, "@Internal"),
    random.maybe(isInterface ? 0 : 0.06, "@Observable"),
    random.maybe(isExternal && !isInterface ? 0.4 : 0, "@EcmaScript"),
    random.maybe(isInterface ? 0 : 0.04, random.pick(["@GenerateInjector", "@Binder"])),
    "export",
    isExternal ? "external" : "",
    random.maybe(0.85, "public"),
    isAbstract ? "abstract" : "",
    isInterface ? "interface" : "class",
    name,
    !isInterface && classes.length > 0 && random.chance(0.8) ? `extends ${random.pick(classes)}` : "",
    interfaces.length > 0 ? `${isInterface ? "extends" : "implements"} ${interfaces.join(", ")}` : "",
  );
  const members = MEMBER_NAMES.filter(() => random.chance(0.45)).flatMap((member) =>
    randomMembers(random, owner, member),
  );
  if (!isInterface && random.chance(0.15)) members.push(randomConstructor(random, owner));
  declared.push({ name, isInterface });
  return `${head} {\n${members.map((member) => `  ${member}\n`).join("")}}`;
}

function randomMembers(random: Random, owner: Owner, { name, usual }: (typeof MEMBER_NAMES)[number]): string[] {
  const isMethod = random.chance(usual === "method" ? 0.94 : 0.06);
  const kinds = isMethod
    ? ["method"]
    : random.pick([["field"], ["field"], ["getter"], ["setter"], ["getter", "setter"]]);
  const isStatic = random.chance(0.12);
  const visibility = random.chance(0.75) ? "public" : random.pick(["", "project", "protected", "private"]);
  const type = random.chance(0.88) ? "int" : random.pick(owner.types);

  return kinds.map((kind) => {
    const isAbstract =
      kind !== "field" &&
      !isStatic &&
      (owner.isInterface ? random.chance(0.5) : owner.isAbstract && random.chance(0.3));
    const isConst = kind === "field" && isStatic && random.chance(0.5);
    const head = words(
      random.maybe(0.4, "@Override"),
      random.maybe(0.1, "@Final"),
      random.maybe(0.04, "@Internal"),
      random.maybe(kind === "field" ? 0.05 : 0, "@Inject"),
      random.maybe(
        kind !== "field" && owner.isInterface && owner.isExternal && !isAbstract ? 1 : 0,
        "@ProvidesDefaultImplementation",
      ),
      visibility,
      isAbstract && !owner.isInterface ? "abstract" : "",
      isConst ? "const" : isStatic ? "static" : "",
    );
    const body = (code: string): string => (isAbstract || owner.isExternal ? ";" : ` {${code}}`);
    if (kind === "method")
      return `${head} ${name}(${random.maybe(0.1, `p: ${type}`)}): ${type}${body(" return undefined; ")}`;
    if (kind === "getter") return `${head} get ${name}(): ${type}${body(" return undefined; ")}`;
    if (kind === "setter") return `${head} set ${name}(value: ${type})${body("")}`;
    return `${head} ${name}: ${type}${!owner.isExternal && (isConst || random.chance(0.5)) ? " = undefined" : ""};`;
  });
}

function randomConstructor(random: Random, owner: Owner): string {
  const parameter = random.pick(["", "", "@Spec spec: ~i~this", `p: ${random.pick(owner.types)}`]);
  const body = owner.isExternal ? ";" : ` { ${random.maybe(0.4, "this.size = undefined; ")}}`;
  return words(random.maybe(0.25, "@Inject"), `public constructor(${parameter})${body}`);
}
