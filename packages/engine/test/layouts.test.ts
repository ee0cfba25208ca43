import { test } from "uvu";
import * as assert from "uvu/assert";
import { translateDts } from "@n4lint/dts";
import { parse as parseYaml } from "yaml";
import { manifest } from "../../../tools/test/support/sandbox.js";
import { checkFiles, MemoryHost, Session } from "../src/index.js";

const BASE = "export public class Base { public m() {} }";
const subclassOf = (specifier) => `import { Base } from "${specifier}";\nclass Sub extends Base { public m() {} }`;
const check = (files, readers = { translateDts, parseYaml }) =>
  checkFiles([], { host: new MemoryHost(files, readers) });
const messages = async (files) => (await check(files)).diagnostics.map(({ message }) => message);
const MISSING = ["The method Sub.m overriding method Base.m must be annotated with @Override."];
const app = (dependency, specifier = dependency) => ({
  "apps/app/package.json": manifest({}, { name: "app", dependencies: { [dependency]: "*" } }),
  "apps/app/src/Sub.n4js": subclassOf(specifier),
});
const MEMBERS = {
  "libs/deep/lib/package.json": manifest({}, { name: "@acme/lib" }),
  "libs/deep/lib/src/index.n4js": BASE,
  "node_modules/@acme/lib/package.json": manifest({}, { name: "@acme/lib" }),
  "node_modules/@acme/lib/src/index.n4js": "export public class Base {}",
  ...app("@acme/lib"),
};

for (const [root, expected] of [
  [{ "package.json": '{ "workspaces": ["apps/*", "libs/*/*"] }' }, MISSING],
  [{ "package.json": '{ "workspaces": { "packages": ["./{apps,libs}/**"] } }' }, MISSING],
  [{ "pnpm-workspace.yaml": "packages:\n  - 'apps/app/' # ours\n  - libs/**\n" }, MISSING],
  [{ "pnpm-workspace.yaml": "packages: ['!libs/deep/*', '**']" }, []],
  [{ "package.json": '{ "workspaces": ["libs/**"] }' }, []],
]) {
  test(`a member comes before node_modules, if it is one: ${Object.values(root)}`, async () =>
    assert.equal(await messages({ ...root, ...MEMBERS }), expected));
}

test("a broken pnpm-workspace.yaml is named", async () => {
  const { problems } = await check({ "pnpm-workspace.yaml": "packages: [", ...MEMBERS });
  assert.equal(
    problems.map(({ file }) => file),
    ["pnpm-workspace.yaml"],
  );
});

test("a member @n4jsd/x speaks for x", async () => {
  const files = {
    "package.json": '{ "workspaces": ["*/*"] }',
    "types/x/package.json": manifest({ projectType: "definition", definesPackage: "x" }, { name: "@n4jsd/x" }),
    "types/x/src/index.n4jsd": "@EcmaScript export external public class Base { public m(); }",
  };
  assert.equal(await messages({ ...files, ...app("x") }), MISSING);
});

const legacy = (id, more = "") =>
  `// Old.\nProjectType: library ProjectId: ${id}\nSources { source { "src", 'more' } test { "test" } }\n${more}`;

test("projects with a manifest.n4mf find each other by their ids", async () => {
  const { diagnostics, skipped } = await check({
    "a/manifest.n4mf": legacy("shop.base"),
    "a/more/x/Base.n4js": BASE,
    "b/package.json": '{ "name": "b" }',
    "b/manifest.n4mf": legacy(
      "shop.core",
      'ProjectDependencies { org.example:shop.base [1.0,2.0) compile, gone }\nModuleFilters { noValidate { "old/*" in "src" } }',
    ),
    "b/src/Sub.n4js": subclassOf("x/Base"),
    "b/src/old/Bad.n4js": "@Zap class A {}",
  });
  assert.equal(
    [diagnostics.map(({ message }) => message), skipped],
    [MISSING, [{ file: "b/src/old/Bad.n4js", reason: "no-validate" }]],
  );
});

test("a broken manifest.n4mf is named, with the line", async () => {
  const { problems } = await check({ "manifest.n4mf": 'ProjectId: a\nOutput: "gen', "src/a.n4js": "" });
  assert.equal(problems, [{ file: "manifest.n4mf", message: "a string is not closed on line 2" }]);
});

test("a project without a type is validated when it stands alone, and may have comments", async () => {
  const files = {
    "package.json": '// Ours.\n{ "n4js": { /* no type */ "output": "http://x" } }',
    "a.n4js": "@Zap class A {}",
  };
  assert.equal(await messages(files), ["The annotation @Zap is not defined."]);
});

test("what the known supertypes prove is reported, and the rest is not", async () => {
  const { diagnostics, unchecked } = await check({
    "package.json": manifest({}, { dependencies: { gone: "*", unrelated: "*" } }),
    "src/a.n4js": `import { U, J } from "gone/U"; class Base extends U { m() {} @Final f() {} }
      class Sub extends Base implements J { m() {} @Override f() {} @Override other() {} fresh() {} }`,
  });
  assert.equal(
    diagnostics.map(({ message }) => message),
    [...MISSING, "The method Sub.f cannot override final method Base.f."],
  );
  assert.equal(
    unchecked.map(({ name, reason, supertype, missing }) => [name, reason, supertype, missing]),
    [
      ["Base", "not-installed", "U", ["gone"]],
      ["Sub", "not-installed", "J", ["gone"]],
    ],
  );
});

const typed = (text) => ({
  ...app("x"),
  "node_modules/x/package.json": '{ "name": "x" }',
  "node_modules/x/index.d.ts": text,
});

test("a .d.ts that is broken, too deep or too large is a counted gap", async () => {
  for (const text of [
    "export class {",
    `export type T = ${"(".repeat(100_000)}`,
    `export class Base {}${";".repeat(2 ** 20)}`,
    " ".repeat(8 * 2 ** 20 + 1),
  ])
    assert.equal((await check(typed(text))).incomplete, { unreadable: 1 });
});

test("a .d.ts is parsed for a supertype, and for nothing else", async () => {
  let calls = 0;
  const readers = { translateDts: (...args) => (calls++, translateDts(...args)) };
  const files = typed("export class Base { m(): void; }");
  await check(
    {
      ...files,
      "apps/app/src/Sub.n4js":
        'import { Base } from "x"; class A { m(b: Base) { new Base(); } } class B extends A { m(b: Base) {} }',
    },
    readers,
  );
  assert.is(calls, 0);
  assert.equal([(await check(files, readers)).diagnostics.length, calls], [1, 1]);
});

test("a .d.ts is not too large for its comments", async () =>
  assert.equal(await messages(typed(`export class Base { m(): void; }\n// ${"c".repeat(2 ** 20)}`)), MISSING));

test("a .d.ts is read anew after an edit in a session", () => {
  const session = new Session({ host: new MemoryHost(typed("export class Base {}"), { translateDts }) });
  const count = () => session.check("apps/app/src/Sub.n4js").length;
  assert.is(count(), 0);
  session.setText("node_modules/x/index.d.ts", "export class Base { m(): void; }");
  assert.is(count(), 1);
});

const PLAIN = { "node_modules/plain/package.json": '{ "name": "plain" }' };
const LIBRARY = { "node_modules/lib/package.json": manifest({}, { name: "lib" }) };

for (const [what, files, reason, missing] of [
  ["is not imported", { "src/a.n4js": "class Sub extends Base {}" }, "unresolved", ["@types/gone"]],
  ["may lie in any dependency", { "src/a.n4js": subclassOf("x/Base") }, "unresolved", ["gone", "@types/gone"]],
  ["is JavaScript of the project", { "src/a.n4js": subclassOf("b"), "src/b.js": "" }, "not-n4js", []],
  [
    "is JavaScript of a library",
    { "src/a.n4js": subclassOf("lib/b"), ...LIBRARY, "node_modules/lib/src/b.js": "" },
    "not-n4js",
    [],
  ],
  [
    "is JavaScript whose types are missing",
    { "src/a.n4js": subclassOf("gone"), "node_modules/gone/package.json": "{}" },
    "not-n4js",
    ["@types/gone"],
  ],
  [
    "is passed on by name",
    { "src/a.n4js": subclassOf("b"), "src/b.n4js": 'export { Base } from "gone";' },
    "not-installed",
    ["gone", "@types/gone"],
  ],
  [
    "is in a broken ambient module",
    { "src/types.d.ts": 'declare module "y" { class { }', "src/a.n4js": subclassOf("y") },
    "unreadable",
    [],
  ],
  [
    "is in a .d.ts file that is gone",
    { "src/a.n4js": subclassOf("x"), "src/x.d.ts": 'export { Base } from "./lost";' },
    "unresolved",
    ["gone", "@types/gone"],
  ],
]) {
  test(`a supertype that ${what} is ${reason}`, async () => {
    const names = ["n4js-runtime", "gone", "@types/gone", ...("node_modules/lib/package.json" in files ? ["lib"] : [])];
    const dependencies = Object.fromEntries(names.map((name) => [name, "*"]));
    const { unchecked } = await check({ "package.json": manifest({}, { dependencies }), ...files });
    assert.equal(
      unchecked.map((one) => [one.reason, one.missing]),
      [[reason, missing]],
    );
  });
}

test("a module of the project comes before a missing dependency of its name", async () => {
  const files = { "package.json": manifest({}, { dependencies: { gone: "*" } }), "src/gone.n4js": BASE };
  assert.equal(await messages({ ...files, "src/a.n4js": subclassOf("gone") }), MISSING);
});

test("of a plain package, only the module at the very path counts", async () => {
  const definition = "@EcmaScript export external public class Base { public m(); }";
  const beside = Object.fromEntries(
    ["b.n4jsd", "b2.n4jsd", "b.n4js/c.js"].map((name) => [`node_modules/plain/${name}`, definition]),
  );
  assert.equal(await messages({ ...app("plain", "plain/b"), ...PLAIN, ...beside }), MISSING);
});

test("a name is not called unresolved while a .d.ts file or a missing dependency may declare it", async () => {
  const files = {
    "package.json": manifest(),
    "src/a.n4js": "let screen: Screen; @GenerateInjector @UseBinder(Lost) class App {}",
    "src/screen.n4jsd": "export external public class Screen {}",
  };
  const variants = [{}, { "src/x.d.ts": "" }, { "package.json": manifest({}, { dependencies: { gone: "*" } }) }];
  const counts = await Promise.all(variants.map(async (more) => (await messages({ ...files, ...more })).length));
  assert.equal(counts, [3, 0, 0]);
});

test.run();
