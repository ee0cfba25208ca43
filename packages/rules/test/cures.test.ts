import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkText, fixFiles, fixText } from "@n4lint/api";
import { applyCure, checkCase, CURES } from "../../../tools/compiler/recorded/cures.js";
import { project } from "../../../tools/test/support/sandbox.js";

// `npm run test:compiler` holds the same cures against the compiler.
for (const one of CURES) {
  test(one.id, async () => {
    const { found, cured } = await applyCure(one);
    assert.equal([found.fix.title, found.fix.safe], [one.title, false]);
    assert.match(found.help, one.help);
    assert.equal(await checkCase(cured), []);
  });
}

const brief = (diagnostics) => diagnostics.map(({ code, fix }) => [code, fix?.title].filter(Boolean).join(" "));

for (const [why, text, expected] of [
  ["it would break another line", "enum E { A } E.A.name; E.A.length;", ["Linking"]],
  ["two classes would do", "class A { x: int; } class B { x: int; } function f() { this.x; }", ["Linking"]],
  ["no class has all that is used", "class A { x: int; } function f() { this.x; this.y; }", ["Linking", "Linking"]],
  ["a generic class needs arguments", "class A<T> { x: T; } function f() { this.x; }", ["Linking"]],
  ["there is no type to fill", "class A extends A {}", ["CLF_INHERITANCE_CYCLE"]],
  [
    "the arguments are too many",
    "class A {} @This(A<int>) function f() {}",
    ["EXP_WRONG_NUMBER_OF_TYPEARGS_FOR_ELEMENT"],
  ],
]) {
  test(`no fix is offered where ${why}`, () => {
    assert.equal(brief(checkText(text).diagnostics), expected);
    assert.is(fixText(text, { unsafe: true }).text, text);
  });
}

test("a cause in another file is named with its place, and left alone", async () => {
  const files = {
    "src/a.n4js": 'import { Order } from "x/order"; new Order().state.length;',
    "src/x/order.n4js": "\nexport enum State { OPEN }\nexport class Order { state: State; }",
  };
  const [{ related, fix }] = await checkCase({ id: "", files, expected: [] });
  assert.equal(
    [related.map(({ file, range, message }) => `${file}:${range.start.line} ${message}`), fix],
    [["src/x/order.n4js:2 @StringBased is missing on enum State"], undefined],
  );
});

test("an import of a global module stays where it gives a name of its own", async () => {
  const files = {
    "src/g.n4jsd": "@@Global\nexport external public class G {}",
    "src/a.n4js": 'import { G as H } from "g"; import * as N from "g"; import { /* why */ G } from "g";',
  };
  assert.equal(brief(await checkCase({ id: "", files, expected: [] })), Array(3).fill("IMP_UNRESOLVED"));
});

test("no fix is offered where the grammar has no place for the annotation", () => {
  const { diagnostics } = checkText("export default external public class { (): void; }", { fileName: "a.n4jsd" });
  assert.equal(brief(diagnostics), ["CLF_CALL_CONSTRUCT_SIG_NOT_IN_N4JS"]);
});

test("the guard lets a fix remove a whole import", async () => {
  const cwd = project({
    "src/g.n4jsd": "@@Global\nexport external public class G {}",
    "src/a.n4js": 'import { G } from "g";\nlet one: G;',
  });
  const { changes } = await fixFiles(["."], { cwd, unsafe: true });
  assert.is(changes[0].after, "let one: G;");
});

test("an error with a cause is found after any number that have none", () => {
  const text = (others) => `enum E { A } ${"E.A.nothing; ".repeat(others)} E.A.length;`;
  assert.equal(
    [0, 3000].map((others) => checkText(text(others)).diagnostics.length),
    [1, 1],
  );
});

test("each cause in a file gets its cure, however often it is met", () => {
  const text = ["A", "B", "C", "D"].map((name) => `enum ${name} { X } ${name}.X.length; ${name}.X.length;`).join("\n");
  const { diagnostics } = checkText(text);
  assert.equal(
    diagnostics.map(({ fix }) => fix !== undefined),
    [true, true, true, true, true, true, true, true],
  );
  assert.is(fixText(text, { unsafe: true }).text.match(/@StringBased\s+enum/g).length, 4);
});

test("the help names the type that bears the mark", () => {
  const helps = checkText(`
    @CovariantConstructor class Top { constructor() {} } class Middle extends Top { constructor() { super(); } }
    @CovariantConstructor interface Other {}
    class Low extends Middle implements Other { constructor(size: int) { super(); } }
    @Injected class Part {} class Wheel extends Part {} class Plain {} new Wheel();`).diagnostics.map(
    ({ help }) => help,
  );
  assert.match(helps[0], "on class Top");
  assert.match(helps.at(-1), "on class Part");
});

test("@Polyfill is offered only in a global module that the runtime provides", async () => {
  const titles = [];
  for (const head of ["@@Global @@ProvidedByRuntime", "@@Global", "@@ProvidedByRuntime"]) {
    const files = { "src/a.n4jsd": `${head}\nexport external public class Date extends Date {}` };
    const found = await checkCase({ id: "", files, n4js: { projectType: "runtimeLibrary" }, expected: [] });
    titles.push(found.find(({ code }) => code === "CLF_INHERITANCE_CYCLE").fix?.title);
  }
  assert.equal(titles, ["Add @Polyfill", undefined, undefined]);
});

test("@Override is added beside an unknown annotation, unless that is its misspelling", () => {
  const titles = ["@Zap", "@Overide"].map(
    (written) =>
      checkText(`class A { m() {} } class B extends A { ${written} m() {} }`).diagnostics.find(
        ({ code }) => code === "CLF_OVERRIDE_ANNOTATION",
      ).fix?.title,
  );
  assert.equal(titles, ["Add @Override", undefined]);
});

test("the space before an annotation's arguments is removed, but no comment there", () => {
  assert.equal(
    ['@Description ("a") class A {}', '@Description/* c */("a") class A {}'].map((text) => fixText(text).text),
    ['@Description("a") class A {}', '@Description/* c */("a") class A {}'],
  );
});

test("no cure is offered that breaks a constraint of the table", () => {
  const { diagnostics } = checkText("interface Box<out T> { item: T = null; }");
  assert.equal(brief(diagnostics), ["CLF_TYPE_VARIABLE_AT_INVALID_POSITION"]);
});

test("of two fixes for one error, one is applied", () => {
  const quoting = 'class A { m() {} } class B extends A { @IDEBUG(1, "The method B.m overriding...") m() {} }';
  const { text, diagnostics } = fixText(quoting);
  assert.equal(
    diagnostics.filter(({ severity }) => severity === "error"),
    [],
  );
  assert.is(text.match(/@Override|\\u2026/g).length, 1);
  const both = fixText("@StringBased enum E { A } E.A.name; E.A.value;", { unsafe: true });
  assert.equal([both.text, both.diagnostics], ["enum E { A } E.A.name; E.A.value;", []]);
});

test("after a rename in an interface, the help names the member that the class lacks, and @Override stays", () => {
  const [{ help, fix, related }] = checkText(
    "interface I { size: int; total(): int; } class A implements I { @Override price(): int { return 1; } }",
  ).diagnostics;
  assert.match(help, "A does not implement the abstract method I.total.");
  assert.equal([fix, related[0].message], [undefined, "the abstract method I.total"]);
});

test("only a member of the same sort, static or not, may be the one that was renamed", () => {
  const titles = ["m(): int", "static get a(): int", "get a(): int"].map((member) => {
    const text = `interface I { get size(): int; } class A implements I { @Override ${member} { return 1; } }`;
    return checkText(text).diagnostics[0].fix?.title;
  });
  assert.equal(titles, ["Remove @Override", "Remove @Override", undefined]);
});

test("a cause whose cure has failed is not tried again", () => {
  const text = `enum A { X } A.X.name; ${"A.X.length; ".repeat(3)} enum B { X } B.X.length;`;
  assert.equal(brief(checkText(text).diagnostics), [...Array(3).fill("Linking"), "Linking Add @StringBased"]);
});

test("after one cure has failed, another is tried on the same element", () => {
  const text = "enum E { A } E.A.length; E.A.toFixed(); let noString: N4Enum | number = E.A;";
  assert.equal(brief(checkText(text).diagnostics), ["Linking", "Linking Add @NumberBased"]);
});

test("an element gets one cure", () =>
  assert.equal(brief(checkText("enum E { A } E.A.length; E.A.toFixed();").diagnostics), [
    "Linking Add @StringBased",
    "Linking",
  ]));

const FILLING = { sources: { source: ["src", "fill"] } };
const adviceIn = async (files, n4js) =>
  (await checkCase({ id: "", files, n4js, expected: [] })).map(({ help, related = [] }) =>
    [help, ...related.map(({ message }) => message)].join("|"),
  );

test("a related place in another file is shown, even at the offset of the finding", async () => {
  const sub = 'import { A } from "b"; class B extends A {}';
  const base = `${" ".repeat(sub.lastIndexOf("A") - 1)}@Final export class A {}`;
  assert.equal(await adviceIn({ "src/a.n4js": sub, "src/b.n4js": base }), ["|@Final on class A"]);
});

test("an enum with numbers that is read too early is advised to be @NumberBased", async () => {
  const [, advice] = await adviceIn({
    "src/a.n4js": 'import { run } from "b"; export enum Tone { LOW: 1 } function start() { run(); }',
    "src/b.n4js": 'import { Tone } from "a"; const tone = Tone.LOW; export function run() {}',
  });
  assert.match(advice, "@NumberBased is missing on enum Tone");
});

test("a name that is not global is to be imported, unless a polyfill names it", async () => {
  const advice = await adviceIn(
    {
      "src/a.n4jsd": "export external public class Screen {}",
      "src/b.n4jsd": "export external public class Wide extends Screen {}",
      "src/c.n4jsd": "@@Global @@ProvidedByRuntime\n@Polyfill export external public class Screen extends Screen {}",
    },
    { projectType: "runtimeLibrary" },
  );
  assert.equal(
    advice.map((one) => one.split(" ")[0]),
    ["Import", "The"],
  );
});

test("only a polyfill at another path is told that its path matters", async () => {
  const filler = (name) =>
    `@@StaticPolyfillModule\nimport * as A from "a";\n@StaticPolyfill export public class ${name} extends A.Cart {}`;
  const files = {
    "src/a.n4js": "@@StaticPolyfillAware\nexport public class Cart {}",
    "fill/b.n4js": filler("Cart"),
    "fill/c.n4js": filler("Bag"),
  };
  assert.equal(
    (await adviceIn(files, FILLING)).map((one) => one.includes("the same path")),
    [true, false],
  );
});

test("the members of a static polyfill are not judged after a syntax error", async () => {
  const files = {
    "src/a.n4js": "@@StaticPolyfillAware\nexport public class Cart { public constructor(size: int) {} }",
    "fill/a.n4js":
      "@@StaticPolyfillModule\n@StaticPolyfill export public class Cart extends Cart { public constructor() { super(; } }",
  };
  assert.equal(brief(await checkCase({ id: "", files, n4js: FILLING, expected: [] })), ["SYNTAX"]);
});

test("a global that takes a name of JavaScript points to its @@Global", async () =>
  assert.match(
    (await adviceIn({ "src/a.n4jsd": "@@Global\nexport external public class Date {}" }))[0],
    "|@@Global on the module a",
  ));

test("a name that a syntax error may have swallowed is not called undeclared", async () => {
  const codes = ["", "let = ;"].map(async (rest) =>
    brief(await checkCase({ id: "", files: { "src/a.n4js": `@This(Lost) function f() {} ${rest}` }, expected: [] })),
  );
  assert.equal(await Promise.all(codes), [["Linking"], ["SYNTAX"]]);
});

test("with `cures: false` none is tried, and the result says whether one could have been", () => {
  const outcomes = ["enum E { A } E.A.length;", "@Zap class A {}"].map((text) => {
    const { diagnostics, hasUntriedCures } = checkText(text, { cures: false });
    return [...brief(diagnostics), hasUntriedCures];
  });
  assert.equal(outcomes, [
    ["Linking", true],
    ["ANN_NOT_DEFINED", undefined],
  ]);
});

test.run();
