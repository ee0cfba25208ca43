import { execFile } from "node:child_process";
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { writeFiles } from "../../../tools/compiler/recorded/cases.js";
import { CLI, folder, manifest, n4lint, project } from "../../../tools/test/support/sandbox.js";

const CACHE = ".n4lint-cache";
const SHOP = {
  "src/Base.n4js": "export public class Base { m() {} }",
  "src/Sub.n4js": 'import { Base } from "Base"; class Sub extends Base { m() {} } class Lost extends Nowhere {}',
};
const run = (cwd, args) =>
  new Promise((done) => execFile(process.execPath, args, { cwd }, (_, stdout, stderr) => done(stdout + stderr)));

test("the output with the cache equals the output without, in every format", () => {
  const cwd = project(SHOP);
  for (const base of [SHOP["src/Base.n4js"], "@Final export public class Base {}"]) {
    writeFiles(cwd, { "src/Base.n4js": base });
    for (const format of ["pretty", "json", "sarif"]) {
      const args = ["--format", format, "--verbose"];
      assert.equal(n4lint(cwd, args), n4lint(cwd, ["--no-cache", ...args]));
    }
  }
  assert.equal(readdirSync(join(cwd, CACHE)), [".gitignore", "results.n4lint-cache"]);
});

for (const [args, variable, isKept] of [
  [[], undefined, true],
  [[], "0", true],
  [["--no-cache"], undefined, false],
  [[], "1", false],
  [["--cache"], "1", true],
  [["--cache-location", CACHE], "1", true],
  [["--diff", "--cache"], undefined, false],
  [["--stdin-filename", "src/a.n4js", "--cache"], undefined, false],
]) {
  test(`n4lint ${args.join(" ")} with N4LINT_NO_CACHE=${variable} keeps ${isKept ? "a" : "no"} cache`, () => {
    const cwd = project(SHOP);
    n4lint(cwd, args, { input: "", env: { ...process.env, N4LINT_NO_CACHE: variable } });
    assert.is(existsSync(join(cwd, CACHE)), isKept);
  });
}

test("a workspace has one cache, wherever the command starts, and files outside a package have none", () => {
  const inMember = (name) => ({
    [`shop/${name}/package.json`]: manifest({}, { name }),
    [`shop/${name}/src/a.n4js`]: "",
  });
  const root = folder({
    "shop/package.json": '{ "workspaces": ["*"] }',
    ...inMember("a"),
    ...inMember("b"),
    "loose/a.n4js": "",
  });
  const starts = [["."], [".", "loose"], [".", "shop"], ["shop/a"], ["shop/b/src"], ["shop/a", "../../loose", "."]];
  for (const [cwd, ...paths] of starts) n4lint(join(root, cwd), paths);
  const caches = readdirSync(root, { recursive: true }).filter((path) => /(?:\.n4lint-cache|node_modules)$/.test(path));
  assert.equal(caches.sort(), [join("shop", CACHE), join("shop", CACHE, "results.n4lint-cache")]);
});

test("runs at once do no harm", async () => {
  const cwd = project(SHOP);
  const outputs = await Promise.all([1, 2, 3, 4].map(() => run(cwd, [CLI, "--cache-location", "kept"])));
  outputs.push(await run(cwd, [CLI, "--cache-location", "kept"]));
  assert.equal([...new Set(outputs)], [await run(cwd, [CLI, "--no-cache"])]);
  assert.equal(readdirSync(join(cwd, "kept")), [".gitignore", "results.n4lint-cache"]);
  assert.not(existsSync(join(cwd, CACHE)));
});

for (const [changed, args] of [
  ["commands.cjs", (dist) => [join(dist, "n4lint.cjs"), "--cache"]],
  ["dts.cjs", (dist) => [join(dist, "n4lint.cjs"), "--cache"]],
  [
    "spec/index.js",
    (dist) => ["-e", `require(${JSON.stringify(join(dist, "api/index.js"))}).checkFiles([], { cache: true })`],
  ],
]) {
  test(`a cache is foreign to a build with another ${changed}`, async () => {
    const [cwd, home] = [project(SHOP), folder({ "package.json": '{ "type": "module" }' })];
    const dist = join(home, "dist");
    cpSync(dirname(CLI), dist, { recursive: true, filter: (path) => !path.endsWith(".cache") });
    symlinkSync(resolve("node_modules"), join(home, "node_modules"));
    const writer = async () => {
      await run(cwd, args(dist));
      return readFileSync(join(cwd, CACHE, "results.n4lint-cache"), "utf8").split(" ", 1)[0];
    };
    const before = await writer();
    assert.is(await writer(), before);
    appendFileSync(join(dist, changed), "\n");
    assert.is.not(await writer(), before);
  });
}

test("--fail-on-unchecked fails where a dependency is not installed, and says why even with --quiet", () => {
  const cwd = project({
    "package.json": manifest({}, { dependencies: { lib: "*" } }),
    "src/a.n4js": 'import { L } from "lib/L"; class A extends L {}',
  });
  const { status, stderr } = n4lint(cwd, ["--fail-on-unchecked", "--quiet"]);
  assert.equal([n4lint(cwd, []).status, status], [0, 1]);
  assert.match(stderr, /Not installed: lib\.[^]*--fail-on-unchecked allows no missing/);
  writeFiles(cwd, {
    "node_modules/lib/package.json": manifest({}, { name: "lib" }),
    "node_modules/lib/src/L.n4js": "export public class L {}",
  });
  assert.is(n4lint(cwd, ["--fail-on-unchecked"]).status, 0);
});

test.run();
