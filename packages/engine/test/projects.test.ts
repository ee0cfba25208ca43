import { test } from "uvu";
import * as assert from "uvu/assert";
import { brief, manifest } from "../../../tools/test/support/sandbox.js";
import { checkFiles, checkText, findAnnotated, fixFiles, MemoryHost, openProject } from "../src/index.js";
import { Run } from "../src/runs/run.js";

const BASE = "export public class Base { public m() {} }";
const subclassOf = (specifier) => `import { Base } from "${specifier}";\nclass Sub extends Base { public m() {} }`;
const MISSING = "2:33 error CLF_OVERRIDE_ANNOTATION";
const folder = (files) => new MemoryHost(files);
const project = (files) => folder({ "package.json": manifest(), ...files });
const check = async (host, ...paths) => (await checkFiles(paths, { host })).diagnostics.map(brief);

test("one file sees its project, and only it is reported", async () => {
  const host = project({ "src/a/Base.n4js": `@Zap ${BASE}`, "src/Sub.n4js": subclassOf("a/Base") });
  assert.equal(await check(host, "src/Sub.n4js"), [`src/Sub.n4js:${MISSING}`]);
  assert.equal(checkText(subclassOf("shop/a/Base"), { host, fileName: "src/New.n4js" }).diagnostics.map(brief), [
    `src/New.n4js:${MISSING}`,
  ]);
});

test("a file that is too large is a LIMIT", async () => {
  const host = project({ "src/big.n4js": " ".repeat(8 * 2 ** 20 + 1) });
  assert.equal(await check(host), ["src/big.n4js:1:1 error LIMIT"]);
});

test("a file is found again after its summary was dropped", async () => {
  // No specifier ends in the name of the main module, so nothing suggests keeping it.
  const host = folder({
    "package.json": manifest({ mainModule: "Base" }),
    "src/Base.n4js": BASE,
    "src/Sub.n4js": subclassOf("shop"),
  });
  assert.equal(await check(host), [`src/Sub.n4js:${MISSING}`]);
});

test("the classes of a dropped summary are not confused with later ones", async () => {
  const host = project({
    "src/a.n4js": 'import { Base } from "z"; class First { m() {} } class Second extends Base {}',
    "src/b.n4js": 'import { Base } from "z";\nclass Other { @This(Base) m() {} }',
    "src/z.n4js": BASE,
  });
  assert.equal(await check(host), ["src/b.n4js:2:21 error ANN_THIS_NOT_SUBTYPE_OF_CONTAINING_TYPE"]);
});

for (const [lib, app] of [
  ["@acme/lib", "app"],
  ["elsewhere", "app"],
  ["@acme/lib", "@acme/app"],
]) {
  test(`in a folder without a package.json, ${app} sees the project in ${lib}`, async () => {
    const host = folder({
      [`${lib}/package.json`]: manifest({ mainModule: "Base" }, { name: "@acme/lib" }),
      [`${lib}/src/Base.n4js`]: BASE,
      [`${app}/package.json`]: manifest({}, { dependencies: { "@acme/lib": "*" } }),
      [`${app}/src/Sub.n4js`]: subclassOf("@acme/lib"),
    });
    assert.equal(await check(host), [`${app}/src/Sub.n4js:${MISSING}`]);
  });
}

test("a supertype that two projects could give is unchecked, and both are named", async () => {
  const host = folder({
    "node_modules/lib/package.json": manifest({}, { name: "lib" }),
    "node_modules/lib/src/Base.n4js": BASE,
    "package.json": manifest({}, { name: "app", dependencies: { lib: "*" } }),
    "src/Base.n4js": BASE,
    "src/Sub.n4js": subclassOf("Base"),
  });
  const { diagnostics, unchecked } = await checkFiles([], { host });
  assert.equal(
    [diagnostics, unchecked[0].reason, unchecked[0].candidates],
    [[], "ambiguous", ["app/Base", "lib/Base"]],
  );
});

test("a projectType in other case is checked, and gets a notice", async () => {
  const host = folder({ "package.json": manifest({ projectType: "LIBRARY" }), "src/a.n4js": "@Zap class A {}" });
  const { diagnostics, notices } = await checkFiles([], { host });
  assert.is(diagnostics.length, 1);
  assert.match(notices[0].message, /^unknown projectType "LIBRARY"; did you mean "?library/);
});

test("unrelated projects do not see each other, but what is installed is seen", async () => {
  const host = folder({
    "package.json": "{}",
    "lib/package.json": manifest({ mainModule: "Base" }, { name: "@acme/lib" }),
    "lib/src/Base.n4js": BASE,
    "app/package.json": manifest({}, { dependencies: { "@acme/lib": "*" } }),
    "app/src/Sub.n4js": subclassOf("@acme/lib"),
    "other/package.json": manifest(),
    "other/src/Sub.n4js": subclassOf("Base"),
  });
  const unlinked = await checkFiles([], { host });
  assert.equal([unlinked.diagnostics, unlinked.incomplete], [[], { "not-installed": 1, unresolved: 1 }]);
  for (const file of ["package.json", "src/Base.n4js"])
    host.set(`node_modules/@acme/lib/${file}`, host.read(`lib/${file}`).text);
  assert.equal(await check(host), [`app/src/Sub.n4js:${MISSING}`]);
});

test("a supertype that cannot be followed silences the class, with its reason", async () => {
  const body = "{ @Override nothing() {} public toString(): string { return ''; } }";
  const host = project({
    "src/typed.d.ts": "export class Typed {}",
    "src/a.n4js": `import { Typed } from "typed"; class A extends Typed ${body} class B extends (f()) ${body} class C extends E ${body} class E extends C {}
      class Broken { nothing( {} \n } class D extends Broken ${body}`,
  });
  const { diagnostics, incomplete } = await checkFiles([], { host });
  assert.equal(
    [diagnostics.map(({ code }) => code), incomplete],
    [["SYNTAX"], { "not-n4js": 1, expression: 1, cycle: 2, syntax: 2 }],
  );
});

test("a runtime library that is not installed may have added members to a built-in type", async () => {
  const files = {
    "src/a.n4js": "class A extends Array<int> { @Override public includes(): boolean { return true; } }",
  };
  assert.equal(await check(project(files)), ["src/a.n4js:1:47 error CLF_OVERRIDE_NON_EXISTENT"]);
  assert.equal(
    await check(folder({ ...files, "package.json": manifest({ requiredRuntimeLibraries: ["n4js-runtime-es2015"] }) })),
    [],
  );
});

test("circular re-exports end", async () => {
  const host = project({
    "src/a.n4js": 'export * from "b";',
    "src/b.n4js": 'export * from "a";',
    "src/c.n4js": subclassOf("a"),
  });
  assert.equal((await checkFiles([], { host })).incomplete, { unresolved: 1 });
});

test("a file outside any project goes without the rules that need a manifest", async () => {
  const files = { "src/a.n4js": "export class T { @Test m() {} }", "src/b.n4jsd": "@@ProvidedByRuntime" };
  assert.equal(await check(folder(files)), []);
  assert.equal(await check(project(files)), [
    "src/a.n4js:1:19 warning ANN__TEST_ONLY_IN_TEST_SOURCES",
    "src/b.n4jsd:1:3 error ANN_DISALLOWED_IN_NON_RUNTIME_COMPONENT",
  ]);
});

test("a local hides an enum, however many others its scope declares", () => {
  for (const count of [0, 3, 4, 9]) {
    const others = Array.from({ length: count }, (_, index) => `let v${index};`).join("");
    const text = `@StringBased enum E { A } function f() { ${others} let E; g(E); } function h() { let E; ${others} g(E); }\nfunction i() { ${others}\ng(E); }`;
    assert.equal(checkText(text).diagnostics.map(brief), ["<text>:3:3 error ENM_INVALID_USE_OF_NUM_OR_STR_BASED_ENUM"]);
  }
});

test("__proto__ and constructor are ordinary names", async () => {
  const host = project({
    "src/__proto__.n4js":
      "export public class __proto__ { public __proto__() {} } @Final export public class constructor {}",
    "src/a.n4js": `import { __proto__ } from "__proto__"; import * as toString from "__proto__";
@__proto__ @constructor class valueOf extends __proto__ { public __proto__() {} }
class B extends toString.__proto__ { @Override public __proto__() {} } class C extends hasOwnProperty {}`,
  });
  assert.equal(await check(host, "src/a.n4js"), [
    "src/a.n4js:2:2 error ANN_NOT_DEFINED",
    "src/a.n4js:2:13 error ANN_NOT_DEFINED",
    "src/a.n4js:2:66 error CLF_OVERRIDE_ANNOTATION",
  ]);
});

test("fixes are written to the host", async () => {
  const host = project({ "src/Base.n4js": BASE, "src/Sub.n4js": subclassOf("Base") });
  await fixFiles(["src"], { host });
  assert.match(host.read("src/Sub.n4js").text, "@Override public m()");
});

test("a missing path is a problem, not a crash", async () => {
  assert.equal((await checkFiles(["gone"], { host: folder({}) })).problems, [
    { file: "gone", message: "no such file or folder" },
  ]);
});

test("the host in memory refuses to read or list what it lacks", () => {
  assert.throws(() => folder({}).read("/a"), /no such file/);
  assert.throws(() => folder({}).list("/a"), /no such file/);
});

test("a fault of n4lint itself is not taken for a problem of the file", () =>
  assert.throws(() => new Run([], { host: project({ "src/a.n4js": "" }) }).each(() => null.a), /null/));

test("a file that cannot be written keeps its diagnostics", async () => {
  const host = project({ "src/Base.n4js": BASE, "src/Sub.n4js": subclassOf("Base") });
  host.write = () => Promise.reject(new Error("read-only"));
  const { changes, diagnostics } = await fixFiles([], { host });
  assert.equal([changes, diagnostics.map(brief)], [[], [`src/Sub.n4js:${MISSING}`]]);
});

test("a search names a file that it cannot read, and lists no import or export for what they inherit", async () => {
  const host = project({
    "src/a.n4jsd": '@@IgnoreImplementation\nimport "big";\nexport external class A {}\nexport { A as B };',
    "src/big.n4js": " ".repeat(8 * 2 ** 20 + 1),
  });
  const { elements, problems } = await findAnnotated("IgnoreImplementation", [], { host });
  assert.equal(
    [elements.map(({ kind }) => kind), problems.map(({ file }) => file)],
    [["script", "class"], ["src/big.n4js"]],
  );
});

test("subtypes are found once in each dependent, beside a missing dependency and a broken project", async () => {
  const host = folder({
    "app/package.json": manifest({}, { name: "app", dependencies: { lib: "*", gone: "*" } }),
    "app/src/Sub.n4js": subclassOf("lib/Base"),
    "app/node_modules/lib/package.json": manifest({}, { name: "lib" }),
    "app/node_modules/lib/src/Base.n4js": BASE,
    "broken/package.json": "{",
    "broken/a.n4js": "",
  });
  const [sub] = (await openProject(["app", "broken/a.n4js"], { host })).elements({ name: "Sub" });
  const [base] = sub.supertypes().elements;
  assert.equal(
    [sub, base].map((one) => one.subtypes().elements.map(({ name }) => name)),
    [[], ["Sub"]],
  );
});

test("an import is listed for its own annotation, and not for the one that it inherits", async () => {
  const host = project({ "src/a.n4js": '@@IDEBUG(1, "a")\n@IDEBUG(2, "b") import "a";' });
  const { elements } = await findAnnotated("IDEBUG", [], { host });
  assert.equal(
    elements.map((one) => `${one.kind} ${one.arguments[0]}`),
    ["script 1", "import 2"],
  );
});

test("members of a workspace share a hierarchy only where they see the same polyfills", async () => {
  const member = (name, dependencies, n4js = {}) => ({
    [`${name}/package.json`]: manifest(n4js, { name, dependencies }),
  });
  const sub = "class Sub extends Pane { public added() {} }";
  const host = folder({
    "package.json": '{ "workspaces": ["*"] }',
    ...member("base", {}, { projectType: "runtimeLibrary" }),
    "base/src/a.n4jsd": "@@Global @@ProvidedByRuntime export external public class Pane {}",
    ...member("fill", { base: "*" }, { projectType: "runtimeLibrary" }),
    "fill/src/a.n4jsd":
      "@@Global @@ProvidedByRuntime @Polyfill export external public class Pane extends Pane { public added(); }",
    ...member("one", { base: "*" }),
    ...member("two", { base: "*", fill: "*" }),
    "one/src/a.n4js": sub,
    "two/src/a.n4js": sub,
  });
  assert.equal(await check(host, "one", "two"), ["two/src/a.n4js:1:33 error CLF_OVERRIDE_ANNOTATION"]);
});

test("a name that lacks @@Global is found before and after the words are indexed", async () => {
  const names = [...Array.from({ length: 40 }, (_, index) => `Pane${index}`), "Größe", "Ä", "Escaped"];
  const files = names.map((name, index) => [
    `src/d${index}.n4jsd`,
    `export external public class ${name.replace("Es", "E\\u0073")} {}`,
  ]);
  const host = project({
    ...Object.fromEntries(files),
    "src/a.n4js": names.map((name) => `new ${name}();`).join("\n"),
  });
  assert.equal(
    await check(host, "src/a.n4js"),
    names.map((_, index) => `src/a.n4js:${index + 1}:5 error Linking`),
  );
});

test("a name is found through an index of indexes, also past a cycle, a gap and a nearer namesake", async () => {
  const host = project({
    "src/index.n4js": 'export * from "one"; export * from "two"; export * from "three";',
    "src/one.n4js": 'export { A } from "a"; export * from "other";',
    "src/two.n4js": 'export * from "index"; export * from "b";',
    "src/three.n4js": 'export * from "gone"; export * from "c";',
    "src/other.n4js": "export class A {} @Final export class D {}",
    ...Object.fromEntries(
      [..."abc"].map((name) => [`src/${name}.n4js`, `@Final export class ${name.toUpperCase()} {}`]),
    ),
    "src/use.n4js": `import { A, B, C, D } from "index";${[..."ABCD"].map((name) => `\nclass X${name} extends ${name} {}`).join("")}`,
  });
  assert.equal(
    await check(host, "src/use.n4js"),
    [2, 3, 4, 5].map((line) => `src/use.n4js:${line}:18 error CLF_EXTEND_FINAL`),
  );
});

test("a component is judged up to 32 injectors deep", () => {
  const codesAt = (depth) => {
    const parents = Array.from(
      { length: depth - 2 },
      (_, n) => `@GenerateInjector @WithParentInjector(I${n}) class I${n + 1} {}`,
    );
    const last = `@GenerateInjector @WithParentInjector(I${depth - 2}) class Last { @Inject mailer: Mailer; }`;
    return checkText(["interface Mailer {} @GenerateInjector class I0 {}", ...parents, last].join("\n")).diagnostics
      .length;
  };
  assert.equal([32, 33].map(codesAt), [1, 0]);
});

test("all independent cures are offered at once, unless together they bring a new finding", () => {
  const lines = [0, 1, 2, 3, 4].map((n) => `enum E${n} { A } let s${n}: string = E${n}.A;`).join("\n");
  const fixesIn = (text) => checkText(text).diagnostics.map(({ fix }) => fix !== undefined);
  assert.equal(fixesIn(lines), [true, true, true, true, true]);
  assert.equal(fixesIn(`${lines} E4.A.name;`), [true, true, true, false, false]);
});

test.run();
