import { tokenize } from "@n4lint/lexer";
import { MAX_DEPTH } from "@n4lint/parser";
import { Random } from "./random.js";

export interface HardInput {
  readonly name: string;
  /** `scale` multiplies the size, to show that time grows linearly. */
  readonly content: (scale: number) => string | Uint8Array;
  /** How many diagnostics of each code it gives at scale 1. */
  readonly expected: Record<string, number>;
}

const list = (count: number, piece: (index: number) => string, separator = ","): string =>
  Array.from({ length: count }, (_, index) => piece(index)).join(separator);
const times = (count: number, piece: (index: number) => string): string => list(count, piece, "");
const sized = (
  name: string,
  size: number,
  content: (size: number) => string | Uint8Array,
  expected: Record<string, number> = {},
): HardInput => ({
  name,
  content: (scale) => content(Math.round(size * scale)),
  expected,
});

const MAX_BYTES = 8 * 2 ** 20;
const MAX_TOKENS = 2_000_000;

/** The text before, what is repeated, and the text after. */
type Run = readonly [string, string, string];

/** As many repetitions as the limit on size allows, with spaces up to its last byte. */
function filled(name: string, [before, piece, after]: Run, expected?: Record<string, number>): HardInput {
  const [frame, step] = [Buffer.byteLength(before + after), Buffer.byteLength(piece)];
  const content = (bytes: number): string =>
    " ".repeat((bytes - frame) % step) + before + piece.repeat((bytes - frame) / step) + after;
  return sized(`8 MiB of ${name}`, MAX_BYTES, content, expected);
}

/** As many repetitions as the limits on tokens and on size allow. */
function packed(name: string, [before, piece, after]: Run, expected?: Record<string, number>): HardInput {
  const room = (limit: number, measure: (text: string) => number): number =>
    Math.floor((limit - measure(before + after)) / measure(piece));
  const count = Math.min(
    room(MAX_TOKENS, (text) => tokenize(text.replaceAll("\n", ";")).length),
    room(MAX_BYTES, (text) => text.length),
  );
  return sized(`${name} up to the limits`, count, (size) => before + piece.repeat(size) + after, expected);
}

const LONG_TOKENS: Record<string, Run> = {
  "one string": ['let s = "', "x", '";'],
  "escapes in a string": ['let s = "', "\\n", '";'],
  "escapes in a template": ["let s = `", "\\n", "`;"],
  "lines in a template": ["let s = `", "$\n", "`;"],
  "escapes in a name": ["let ", "\\u0061", ";"],
  "one name beyond ASCII": ["let ", "é", ";"],
  "one regular expression": ["a = /", "[/]", "/;"],
  "one number": ["a = ", "1", ";"],
  "one comment": ["/*", "*", "*/"],
  "line comments": ["", "//\n", ""],
  "carriage returns": ["", "\r", ""],
};

const MANY_TOKENS: Record<string, Run> = {
  "names without semicolons": ["", "a\n", ""],
  "a < a < …": ["a", "<a", ";"],
  "a sum": ["let s = 1", "+b", ";"],
  "else-if branches": ["if (a) {}", "else if(a){}", ""],
  "a union": ["class A { @This(A", "|A", ") m() {} }"],
  parameters: ["function f(a", ",a", ") {}"],
  "arrow functions": ["a = [", "a=>a,", "];"],
  "fields with values": ["class A {", "a=b\n", "}"],
  methods: ["class A {", "a(){}", "}"],
  "enum literals": ["enum E { A", ",A", "}"],
};

/** The text before, what opens and closes a level, what is innermost, and the text after. */
const NESTINGS: Record<string, [string, string, string, string, string?]> = {
  parentheses: ["a = ", "(", "1", ")"],
  "array literals": ["a = ", "[", "", "]"],
  "object literals": ["a = ", "{a:", "1", "}"],
  blocks: ["", "{", "", "}"],
  calls: ["", "f(", "", ")"],
  functions: ["", "function f(){", "", "}"],
  arrows: ["a = ", "a=>", "1", ""],
  classes: ["a = ", "class{f=", "1", "}"],
  superclasses: ["a = ", "class extends ", "A", "{}"],
  namespaces: ["", "namespace N{", "", "}"],
  templates: ["a = ", "`${", "1", "}`"],
  conditionals: ["a = ", "a?1:", "1", ""],
  assignments: ["", "a=", "1", ""],
  "unary operators": ["", "!", "a", ""],
  "new expressions": ["", "new ", "A", ""],
  "if statements": ["", "if(a)", ";", ""],
  labels: ["", "a:", ";", ""],
  patterns: ["let ", "[", "a", "]", " = b"],
  "type arguments": ["let a: ", "A<", "B", ">"],
  "wildcard bounds": ["let a: ", "A<? extends ", "B", ">"],
  "array types": ["let a: ", "", "B", "[]"],
  "function types": ["let a: ", "()=>", "B", ""],
  "parenthesized types": ["let a: ", "(", "B", ")"],
  "structural types": ["let a: ", "~A with{a:", "B", "}"],
  "JSX elements": ["a = ", "<a>", "", "</a>"],
  "possible arrow functions": ["a = ", "(a=", "1", ")"],
  "possible arrow functions with patterns": ["a = ", "({[", "1", "]:b})"],
};

const nested = (depth: number, [before, open, inner, close, after = ""]: (typeof NESTINGS)[string]): string =>
  `${before}${open.repeat(depth)}${inner}${close.repeat(depth)}${after};`;

const binder = (size: number): string =>
  `${times(size, (n) => `class K${n} {}\n`)}@Binder ${times(size, (n) => `@Bind(K${n}, K${n})\n`)}class B {}\n`;
const overriding = (size: number, inA: string, inB: string, headOfA = "", argumentsOfA = ""): string =>
  `class A${headOfA} {${times(size, (n) => `m${n}(): ${inA} {}\n`)}} class B extends A${argumentsOfA} {${times(size, (n) => `m${n}(): ${inB} {}\n`)}}`;

/** Inputs whose work or output is the product of two counts. */
const TOO_MUCH_WORK: Record<string, (size: number) => string> = {
  "900,000 undefined annotations": (size) => `${"@Z ".repeat(90 * size)}class A {}`,
  "10,000 findings that quote a long name": (size) =>
    overriding(size, "int", "int").replace("B", "B".repeat(10 * size)),
  "a cycle of 10,000 injectors": (size) =>
    times(size, (n) => `@GenerateInjector @WithParentInjector(I${(n + 1) % size}) class I${n} {}\n`),
  "10,000 bindings, used 10,000 times by one injector": (size) =>
    `${binder(size)}@GenerateInjector ${"@UseBinder(B)\n".repeat(size)}class I {}`,
  "10,000 bindings for 10,000 injectors": (size) =>
    binder(size) + times(size, (n) => `@GenerateInjector @UseBinder(B) class I${n} {}\n`),
  "10,000 interfaces with one member name": (size) =>
    `${times(size, (n) => `interface I${n} { m(); }\n`)}abstract class A implements ${list(size, (n) => `I${n}`)} {}`,
  "10,000 classes with a 10,000-member interface": (size) =>
    `interface I {${times(size, (n) => `m${n}() {}\n`)}}${times(size, (n) => `class C${n} implements I {}\n`)}`,
  "10,000 overrides with 10,000 type parameters": (size) =>
    overriding(size, "int", "int", `<${list(size, (n) => `T${n}`)}>`, `<${list(size, () => "int")}>`),
  "10,000 overrides with a union of 10,000": (size) =>
    `type U = ${list(size, (n) => `"${n}"`, "|")}; ${overriding(size, "U", "U")}`,
  "10,000 overrides with a shape of 10,000": (size) =>
    ["interface ~S", "class X"].map((head) => `${head} {${times(size, (n) => `public m${n}() {}\n`)}}`).join("") +
    overriding(size, "S", "X"),
};

export const HARD_INPUTS: HardInput[] = [
  ...Object.entries(NESTINGS).map(([kind, parts]) =>
    sized(`100,000 nested ${kind}`, 100_000, (size) => nested(size, parts), { LIMIT: 1 }),
  ),
  sized("blocks nested to the limit, 1,998 times", 1998, (size) => nested(MAX_DEPTH, NESTINGS.blocks!).repeat(size)),
  sized("blocks nested one past the limit", MAX_DEPTH + 1, (size) => nested(size, NESTINGS.blocks!), { LIMIT: 1 }),
  sized("every kind of nesting, 150 deep, 20 times", 20, (size) =>
    times(size, () =>
      Object.values(NESTINGS)
        .map((parts) => `${nested(150, parts)}\n`)
        .join(""),
    ),
  ),
  sized("200 possible arrow functions around a long sum", 100_000, (size) =>
    nested(200, ["a = ", "(a=", `1${"+1".repeat(size)}`, ")"]),
  ),
  sized(
    "200 possible arrow functions around an error",
    100_000,
    (size) => nested(200, ["a = ", "(a=", `${"1+".repeat(size)}#`, ")"]),
    { SYNTAX: 1 },
  ),
  ...Object.entries(LONG_TOKENS).map(([name, parts]) => filled(name, parts)),
  filled("unclosed comments", ["", "/* ", ""], { SYNTAX: 1 }),
  filled("an unclosed string of escapes", ['"', "\\n", ""], { SYNTAX: 1 }),
  sized("a file of 8 MiB and one byte", MAX_BYTES + 1, (size) => " ".repeat(size), { LIMIT: 1 }),
  ...Object.entries(MANY_TOKENS).map(([name, parts]) => packed(name, parts)),
  packed("classes", ["", "class A{}", ""], { LIMIT: 1 }),
  sized("160,000 classes, just within the limit on work", 160_000, (size) => times(size, (n) => `class C${n} {}`)),
  sized("2,000,001 tokens", MAX_TOKENS / 2, (size) => `${"a;".repeat(size)};`, { LIMIT: 1 }),
  sized("100,000 broken lines", 100_000, (size) => "let = ;\n".repeat(size), { SYNTAX: 101 }),
  sized(
    "8 MiB of random bytes",
    MAX_BYTES,
    (size) => {
      const random = new Random(1);
      return Uint8Array.from({ length: size }, () => random.below(256));
    },
    { ENCODING: 1 },
  ),
  sized(
    "inheritance 10,000 classes deep",
    10_000,
    (size) =>
      `${times(size, (n) => `class C${n} extends C${n + 1} { @Override m() {} own${n}() {} @This(C0) t${n}() {} }\n`)}class C${size} { m() {} own0() {} }`,
    { CLF_OVERRIDE_ANNOTATION: 1 },
  ),
  sized(
    "inheritance 10,000 interfaces deep",
    10_000,
    (size) =>
      `interface I0 { m0(); }\n${times(size, (n) => `interface I${n + 1} extends I${n}, I0 { m${n + 1}(); }\n`)}class A implements I${size} { m0() {} }`,
    { CLF_OVERRIDE_ANNOTATION: 1 },
  ),
  sized("a chain of 490,000 calls whose type a `new` needs", 490_000, (size) => `new (a${".b()".repeat(size)});`),
  sized(
    "a typed array of 50,000 callbacks",
    50_000,
    (size) => `let a: Array<~Object with { run: (int) => int }> = [${"{ run: (n) => n },".repeat(size)}];`,
  ),
  sized("a cycle of 10,000 classes", 10_000, (size) =>
    times(size, (n) => `class C${n} extends C${(n + 1) % size} { @Override m() {} }\n`),
  ),
  sized(
    "a chain of 10,000 aliases",
    10_000,
    (size) => `${times(size, (n) => `type T${n} = T${n + 1} | T${n + 1};\n`)}class A<X extends T0> {}`,
  ),
  sized(
    "a chain of 10,000 injectors",
    10_000,
    (size) =>
      `${times(size, (n) => `@GenerateInjector @WithParentInjector(I${n + 1}) class I${n} {}\n`)}@GenerateInjector class I${size} {}`,
  ),
  sized("20,000 undefined annotations on one line", 20_000, (size) => `${times(size, (n) => `@Zap${n} `)}class A {}`, {
    ANN_NOT_DEFINED: 20_000,
  }),
  sized(
    "20,000 duplicates on a class with 20,000 members",
    20_000,
    (size) => `${"@Final\n".repeat(size)}class A {${times(size, (n) => `m${n}() {}\n`)}}`,
    { ANN_NON_REPEATABLE: 19_999 },
  ),
  sized(
    "20,000 missing @Override",
    20_000,
    (size) =>
      ["A", "B extends A"].map((head) => `class ${head} {\n${times(size, (n) => `  m${n}() {}\n`)}}\n`).join(""),
    { CLF_OVERRIDE_ANNOTATION: 20_000 },
  ),
  sized(
    "20,000 @IDEBUGs, each on its method",
    20_000,
    (size) => `class A {\n${times(size, (n) => `@IDEBUG(${n}, "The annotation @Zap…") @Zap m${n}() {}\n`)}}`,
    { ANN_NOT_DEFINED: 20_000 },
  ),
  sized(
    "20,000 @IDEBUGs on the script",
    20_000,
    (size) =>
      `${times(size, (n) => `@@IDEBUG(${n}, "The annotation @Zap${n} is…")\n`)}class A {\n${times(size, (n) => `@Zap${n} m${n}() {}\n`)}}`,
    { ANN_NOT_DEFINED: 20_000 },
  ),
  sized(
    "20,000 stale @IDEBUGs over 20,000 errors",
    20_000,
    (size) =>
      `${times(size, (n) => `@IDEBUG(${n}, "The annotation @Zip${n} is not defined.")\n`)}class A {\n${times(size, (n) => `@Zap m${n}() {}\n`)}}`,
    { ANN_NOT_DEFINED: 20_000, ANN_UNUSED_IDEBUG: 20_000 },
  ),
  sized(
    "20,000 late script annotations below a long header",
    20_000,
    (size) => `${"// header\n".repeat(size)}class A {}\n${"@@Global\n".repeat(size)}`,
    { ANN_NON_REPEATABLE: 19_999, AST_SCRIPT_ANNO_INVALID_PLACEMENT: 20_000 },
  ),
  sized(
    "20,000 @Spec parameters",
    20_000,
    (size) => `class A { constructor(${list(size, (n) => `@Spec p${n}: ~i~this`)}) {} }`,
    { CLF_SPEC_MULTIPLE: 20_000 },
  ),
  sized(
    "a chain of 100,000 calls before a write to a @Final field",
    100_000,
    (size) => `class A { @Final x = 1; m(): A { return this; } }\nnew A()${".m()".repeat(size)}.x = 2;`,
    { VIS_WRONG_READ_WRITE_ACCESS: 1 },
  ),
  sized(
    "a generic type that doubles with each of 10,000 calls",
    10_000,
    (size) =>
      `class G<T, U> { @Final x = 1; m(): G<G<T, U>, G<T, U>> { return null; } }\nnew G<int, int>()${".m()".repeat(size)}.x = 2;`,
    { VIS_WRONG_READ_WRITE_ACCESS: 1 },
  ),
  sized(
    "a cycle of 20,000 initializers",
    20_000,
    (size) => `class A { @Final x = 1; }\n${times(size, (n) => `var v${n} = v${(n + 1) % size}; v${n}.x = 2;\n`)}`,
  ),
  sized(
    "2,000 instanceof tests of one variable",
    2000,
    (size) =>
      `${times(size, (n) => `class N${n} { v: int; }\n`)}function f(n: Object): int {\n${times(size, (n) => `if (n instanceof N${n}) return n.v;\n`)}}`,
  ),
  sized(
    "10,000 classes, and as many functions without @This",
    10_000,
    (size) => times(size, (n) => `class C${n} { a: int; }\nfunction f${n}() { this.a; }\n`),
    { Linking: 10_000 },
  ),
  sized(
    "10,000 constructors that pass on their @Spec",
    10_000,
    (size) =>
      `class A { constructor(@Spec s: ~i~this) {} }\n${times(size, (n) => `class C${n} extends A { constructor(@Spec s: ~i~this) { super(s); } }\n`)}`,
  ),
  sized(
    "10,000 components that lack a binding",
    10_000,
    (size) => times(size, (n) => `interface I${n} {}\n@GenerateInjector class C${n} { @Inject one: I${n}; }\n`),
    { RUN_INJECTION_FAILS: 10_000 },
  ),
  ...Object.entries(TOO_MUCH_WORK).map(([name, content]) => sized(name, 10_000, content, { LIMIT: 1 })),
];
