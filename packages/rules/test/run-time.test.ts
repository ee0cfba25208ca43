import { test } from "uvu";
import * as assert from "uvu/assert";
import { applyEdits } from "@n4lint/diagnostics";
import { checkFiles, checkText, MemoryHost } from "@n4lint/engine";
import { filesOf, PROGRAMS, TEST_PROGRAMS } from "../../../tools/test/support/run-time-programs.js";
import { manifest } from "../../../tools/test/support/sandbox.js";

async function check(files) {
  const host = new MemoryHost({ "package.json": manifest(), ...files });
  return (await checkFiles([], { host })).diagnostics.filter(({ code }) => code.startsWith("RUN_"));
}

for (const [programs, main] of [
  [PROGRAMS, "src/Main.n4js"],
  [TEST_PROGRAMS, "test/Main.n4js"],
])
  for (const [name, [code, text]] of Object.entries(programs))
    test(`${name} gets ${code ?? "no warning"}`, async () =>
      assert.equal(
        (await check(filesOf(text, main))).map((one) => one.code),
        code ? [`RUN_${code}`] : [],
      ));

test("a fault is reported once, at its last step in the component's module, with its path", async () => {
  const found = await check({
    ...filesOf("@GenerateInjector @UseBinder(TimedMail) export class App { @Inject shop: Shop; }", "src/App.n4js"),
    ...filesOf('import { App } from "App"; N4Injector.of(App).create(App);', "src/Main.n4js"),
  });
  assert.equal(
    found.map(({ file, range, message }) => `${file}:${range.start.column} ${message}`),
    [
      "src/App.n4js:68 The injector will throw, because nothing binds the interface Clock: App.shop → Shop.mailer → @Bind(Mailer) in TimedMail → Timed.clock → Clock.",
    ],
  );
  assert.equal(found[0].related.map(({ message }) => message).slice(0, 2), [
    "the interface Clock",
    "Mailer is needed by field Shop.mailer",
  ]);
});

test("a chain of any length is followed, and a long path is abbreviated", () => {
  const messageFor = (length) => {
    const links = Array.from({ length }, (_, index) => `class C${index} { @Inject constructor(a: C${index + 1}) {} }`);
    return checkText(`@GenerateInjector ${links.join("\n")} interface C${length} {}`).diagnostics[0].message;
  };
  assert.not.match(messageFor(7), "…");
  assert.match(messageFor(8), "new C0 → … → new C3");
  assert.match(messageFor(20_000), "new C19999 → C20000.");
});

test("what does not resolve is not judged", () => {
  for (const text of [
    "interface I {} @GenerateInjector @UseBinder(Gone) class A { @Inject i: I; }",
    "interface I {} @GenerateInjector @WithParentInjector(Gone) class A { @Inject i: I; }",
    "interface I {} @Binder @Bind(Gone, A) class B {} @GenerateInjector @UseBinder(B) class A { @Inject i: I; }",
    "interface I {} @Binder class B { @Provides p(): Gone {} } @GenerateInjector @UseBinder(B) class A { @Inject i: I; }",
    "interface I {} @Binder @Bind(I, Gone) class B {} @GenerateInjector @UseBinder(B) class A { @Inject i: I; }",
    "interface I {} class C extends Gone { @Inject i: I; } @GenerateInjector class A { @Inject c: C; @Inject g: Gone; }",
    'import { N4Injector } from "n4js/lang/N4Injector"; const a = a; a.create(Object); N4Injector.of(Gone); N4Injector.of();',
    'import { N4Injector } from "elsewhere"; class A {} N4Injector.of(A);',
  ])
    assert.equal(
      checkText(text).diagnostics.filter(({ code }) => code.startsWith("RUN_")),
      [],
      text,
    );
});

test("the injector is known through a namespace import too", () => {
  const { diagnostics } = checkText('import * as DI from "n4js/lang/N4Injector"; class A {} DI.N4Injector.of(A);');
  assert.match(diagnostics[0].message, "A is no component");
});

test("a timeout on a synchronous test is of no effect", async () => {
  const found = await check({
    "test/a.n4js": "export class T { @Timeout(1) @Test a() {} @Timeout(1) @Test async b() {} }",
  });
  assert.equal(
    found.map(({ code, range }) => [code, range.start.column]),
    [["RUN_NO_EFFECT", 19]],
  );
});

for (const [[, text], main, added] of [
  [TEST_PROGRAMS.overriddenTest, "test/Main.n4js", "@Test @Override"],
  [PROGRAMS.specMissing, "src/Main.n4js", "(@Spec s:"],
])
  test(`a fix writes ${added}`, async () => {
    const files = filesOf(text, main);
    const fixed = applyEdits(files[main], (await check(files))[0].fix.edits);
    assert.match(fixed, added);
    assert.equal(await check({ ...files, [main]: fixed }), []);
  });

test.run();
