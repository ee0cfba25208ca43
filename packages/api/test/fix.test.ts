import { test } from "uvu";
import * as assert from "uvu/assert";
import fc from "fast-check";
import { programTokens, SEEDED } from "../../../tools/test/support/arbitraries.js";
import { folder, manifest, read } from "../../../tools/test/support/sandbox.js";
import { checkText, fixFiles, fixText } from "../src/index.js";

const BASE = "class A { m() {} }\n";

for (const [name, before, after] of [
  [
    "a missing @Override, on its own line",
    `${BASE}class B extends A {\r\n\t/** Doc. */\r\n\tm() {}\r\n}`,
    `${BASE}class B extends A {\r\n\t/** Doc. */\r\n\t@Override\r\n\tm() {}\r\n}`,
  ],
  [
    "a missing @Override, inline",
    `\ufeff${BASE}class B extends A { m() {} }`,
    `\ufeff${BASE}class B extends A { @Override m() {} }`,
  ],
  [
    "a missing @Override, between old Mac line ends",
    `${BASE}class B extends A {\r  m() {}\r}`,
    `${BASE}class B extends A {\r  @Override\r  m() {}\r}`,
  ],
  ["a late @@, below a hashbang", "#!/bin/node\r\nclass A {}\r\n@@Global", "#!/bin/node\r\n@@Global\r\nclass A {}\r\n"],
  ["a late @@, above a doc comment", "/** A. */\nclass A {}\n@@Global\n", "@@Global\n/** A. */\nclass A {}\n"],
  ["a late @@, above blank lines", "\n\nclass A {}\n@@Global\n", "@@Global\n\n\nclass A {}\n"],
  ["a duplicate at the end of its line", "@Final @Final  \nclass A {}", "@Final\nclass A {}"],
  ["a duplicate with a line comment", "@Timeout(1) @Timeout(// s\n1) class A {}", "@Timeout(1) // s\n class A {}"],
  ["exact duplicates", "@Final @Final @Final\nclass A {}", "@Final\nclass A {}"],
  [
    "an unnecessary annotation",
    "@Timeout(5) export class A {\n  @Timeout(5)\n  @Test m() {}\n}",
    "@Timeout(5) export class A {\n  @Test m() {}\n}",
  ],
  ["a late @@", "// Header\n\nclass A {}\n@@Global\n", "// Header\n\n@@Global\nclass A {}\n"],
  ["a late @@ that turns out to be a duplicate", "@@Global\nclass A {}\n@@Global\n", "@@Global\nclass A {}\n"],
  ["@ for @@", '@Global\nimport "a";', '@@Global\nimport "a";'],
  ["@ for @@ further down", "class A {}\n@Final @Global class B {}", "@@Global\nclass A {}\n@Final class B {}"],
  ["the space before (", "@This \n(Date) function f() {}", "@This(Date) function f() {}"],
  [
    "... where … then matches",
    '@IDEBUG(1, "The annotation...") @Zap class A {}',
    '@IDEBUG(1, "The annotation\\u2026") @Zap class A {}',
  ],
]) {
  test(`a safe fix mends ${name}`, () => assert.is(fixText(before).text, after));
}

for (const [name, before, after] of [
  ["a typo", `${BASE}class B extends A { @Overide m() {} }`, `${BASE}class B extends A { @Override m() {} }`],
  [
    "a name from JUnit",
    "class A { @BeforeEach a() {} @Disabled @Test b() {} @skip @Test c() {} }",
    "class A { @Before a() {} @Ignore @Test b() {} @Ignore @Test c() {} }",
  ],
  ["a misplaced annotation with a comment", "let@Spec(/* why */ 1) a, @Spec b;", "let/* why */ a, b;"],
  ["a misplaced annotation", "@Spec class A {}", "class A {}"],
  ["@Override of nothing", "class A { @Override m() {} }", "class A { m() {} }"],
  [
    "a duplicate with other arguments",
    '@Description("a") @Description("b") class A {}',
    '@Description("a") class A {}',
  ],
  [
    "an inner annotation with other arguments",
    "@Timeout(5) export class A { @Timeout(9) @Test m() {} }",
    "@Timeout(5) export class A { @Test m() {} }",
  ],
  ["a stale @IDEBUG", '@IDEBUG(1, "The annotation @Zap is not defined.") class A {}', "class A {}"],
]) {
  test(`only an unsafe fix mends ${name}`, () =>
    assert.equal([fixText(before).text, fixText(before, { unsafe: true }).text], [before, after]));
}

for (const [name, text] of [
  ["an unknown annotation", "class A { @Retry(3) @Test m() {} }"],
  ["a name that is two slips from its opposite", "@External export public class A {}"],
  ["a misspelt member", "class A { area() {} } class B extends A { @Override aera() {} }"],
  ["a file with another syntax error", "@Final @Final class A {}\nlet = ;"],
  ["an unverified @IDEBUG, even a misplaced one", 'function f(@IDEBUG(1, "a type error") p) {}'],
  ["... where … would not match", '@IDEBUG(1, "Something...") class A {}'],
  ["an error that an @IDEBUG downgrades", `${BASE}class B extends A { @IDEBUG(1, "The method…") m() {} }`],
  [
    "an async generator, on which the compiler takes no annotation",
    "class A { async *m() {} } class B extends A { async *m() {} }",
  ],
  ["an annotation whose removal would join two lines", "class A {\n  f = 1\n  @Spec *g() {}\n}"],
]) {
  test(`no fix touches ${name}`, () => assert.is(fixText(text, { unsafe: true }).text, text));
}

for (const [text, help] of [
  ["@final class A {}", "Letter case matters. Did you mean @Final?"],
  ["class A { @AfterEach m() {} }", "N4JS has another name for @AfterEach. Did you mean @After?"],
  [
    "class A { area() {} } class B extends A { @Override aera() {} }",
    "Did you mean area, the inherited method A.area?",
  ],
  ["@Spec class A {}", "@Spec is permitted on: parameter."],
  ["@@Final", "one @ annotates the next element"],
  ["@Global class A {}", "write @@Global"],
  ["@This function f() {}", "The signature is @This(type: type)."],
  ['@SuppressWarnings("all") class A {}', "Warning suppression is not part of N4JS"],
  ['@IDEBUG(1, "Incorrect...") class A {}', "not with three dots"],
  [
    '@IDEBUG(1, "The annotation @Zip is not defined.") @Zap class A {}',
    "A similar error is in its scope: The annotation @Zap is not defined.",
  ],
]) {
  test(`the help for ${text}`, () => assert.match(checkText(text).diagnostics[0].help, help));
}

test("a fix that would break the file does not hold back the others", () => {
  const kept = "  f = 1\n  @Spec *g() {}\n";
  const text = `class A {\n${"  @Spec a() {}\n".repeat(9)}${kept}  @Spec b() {}\n}`;
  assert.is(fixText(text, { unsafe: true }).text, `class A {\n${"  a() {}\n".repeat(9)}${kept}  b() {}\n}`);
});

test("a fix that another file's fix uncovers is applied too", async () => {
  const cwd = folder({
    "package.json": manifest({ sources: { source: ["src", "fill"] } }),
    "src/a.n4js": 'import { B } from "b"; class A extends B { public m() {} }',
    "src/b.n4js": "@@StaticPolyfillAware export public class B {}",
    "fill/b.n4js":
      '@StaticPolyfillModule import * as N from "a"; @StaticPolyfill export public class B extends B { public m() {} }',
  });
  const { changes, diagnostics } = await fixFiles([], { cwd });
  assert.equal([changes.map(({ file }) => file), diagnostics], [["fill/b.n4js", "src/a.n4js"], []]);
  assert.match(read(cwd, "src/a.n4js"), "@Override public m()");
});

const separators = fc.infiniteStream(
  fc.constantFrom(" ", "\n", "\r\n", "\r", "\n\t", " /* c */ ", " // c\n", "\u00a0"),
);
const layOut = (tokens, gaps) => tokens.map((token) => token + gaps.next().value).join("");

test("fixing twice equals fixing once, and adds no syntax error", () => {
  const converges = (tokens, gaps, unsafe) => {
    const once = fixText(layOut(tokens, gaps), { unsafe });
    assert.equal(
      once.diagnostics.filter(({ code, fix }) => code === "SYNTAX" || (fix && (fix.safe || unsafe))),
      [],
    );
    assert.is(fixText(once.text, { unsafe }).text, once.text);
  };
  fc.assert(fc.property(programTokens, separators, fc.boolean(), converges), SEEDED);
});

test("comments and line ends do not change the findings", () => {
  const found = (text) =>
    checkText(text).diagnostics.map(
      ({ severity, code, message }) => `${severity} ${code} ${message.replace(/ \(line \d+\)/, "")}`,
    );
  fc.assert(
    fc.property(programTokens, separators, (tokens, gaps) =>
      assert.equal(found(layOut(tokens, gaps)), found(tokens.join(" "))),
    ),
    SEEDED,
  );
});

test.run();
