import { test } from "uvu";
import * as assert from "uvu/assert";
import { linkSync, mkdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { FORMATS } from "@n4lint/diagnostics";
import { writeFiles } from "../../../tools/compiler/recorded/cases.js";
import { copyOfCli, findings, folder, manifest, n4lint, project, read } from "../../../tools/test/support/sandbox.js";
import { spawnSync } from "node:child_process";

const WRONG = "@Final class A {} class B extends A {}";
const latin1 = (text) => Buffer.from(text, "latin1");

test("every format names a problem, also after a job that failed as a whole", () => {
  const cwd = folder({ "good/a.n4js": "", "broken/package.json": "{", "broken/a.n4js": WRONG });
  for (const format of FORMATS) {
    n4lint(cwd, ["--format", format, "--output-file", "out"]);
    assert.match(read(cwd, "out"), "broken/package.json");
    n4lint(cwd, ["--format", format, "--output-file", "out", "--select", "NOPE"]);
    assert.match(read(cwd, "out"), "unknown code");
  }
  assert.is(JSON.parse(n4lint(cwd, ["--format", "sarif"]).stdout).runs[0].invocations[0].executionSuccessful, false);
  assert.match(n4lint(cwd, ["--format", "junit"]).stdout, 'tests="2" failures="0" errors="1"');
  assert.is(n4lint(cwd, ["--format", "concise"]).stdout, "");
});

test("a report with problems proves no @IDEBUG stale", () => {
  const input = JSON.stringify({ diagnostics: [], problems: [{ file: "a.n4js", message: "permission denied" }] });
  const cwd = folder({ "a.n4js": '@@IDEBUG(1, "x")' });
  assert.equal(findings(cwd, ["--diagnostics", "-"], { input }), ["a.n4js:1:3 warning ANN_UNUSED_IDEBUG"]);
});

test("--output-file overwrites no input, under any name", () => {
  const cwd = project({ "src/a.n4js": WRONG, "src/d.d.ts": "", "log.json": '{ "diagnostics": [] }' });
  symlinkSync("src/a.n4js", join(cwd, "soft"));
  for (const file of ["package.json", "src/d.d.ts", "soft", "./log.json"])
    assert.match(n4lint(cwd, ["--diagnostics", "log.json", "--output-file", file]).stderr, "would overwrite");
  linkSync(join(cwd, "src/a.n4js"), join(cwd, "hard"));
  n4lint(cwd, ["--output-file", "hard"]);
  assert.is(read(cwd, "src/a.n4js"), WRONG);
});

test("a file is named from its own repository, a JUnit case has its own name, and a fingerprint no line", () => {
  const clash = "class U { @Final get v(): int { return 1; } @Final set v(a: int) {} } class V extends U { v: int; }";
  const cwd = folder({
    "app/package.json": manifest(),
    "app/src/base.n4js": "export class A { @Final m() {} }",
    "app/src/a.n4js": `import { A as Base } from "base"; class A extends Base { @Override m() {} } ${clash}`,
  });
  mkdirSync(join(cwd, "app/.git"));
  assert.match(n4lint(cwd, ["--format", "github"]).stdout, "file=src/a.n4js,");
  assert.match(n4lint(cwd, ["--format", "junit"]).stdout, / at \d+:\d+ \(2\)"/);
  const [before] = JSON.parse(n4lint(cwd, ["--format", "gitlab"]).stdout);
  writeFiles(cwd, { "app/src/a.n4js": `\n${read(cwd, "app/src/a.n4js")}` });
  const [after] = JSON.parse(n4lint(cwd, ["--format", "gitlab"]).stdout);
  assert.equal([before.description === after.description, before.fingerprint], [false, after.fingerprint]);
});

test(".gitignore hides no source folder, not even that of a whole member", () => {
  const cwd = folder({
    "package.json": '{ "workspaces": ["gen/*"] }',
    ".gitignore": "gen/\nbuild/\nvendor/\nb.n4js",
    "gen/p/package.json": manifest(),
    "gen/p/src/build/a.n4js": WRONG,
    "gen/p/src/b.n4js": WRONG,
    "vendor/package.json": manifest(),
    "vendor/src/a.n4js": WRONG,
  });
  const files = (...args) => findings(cwd, args).map((line) => line.split(":")[0]);
  assert.equal(files(), ["gen/p/src/b.n4js", "gen/p/src/build/a.n4js"]);
  assert.equal(files("--force-exclude", "gen/p/src/build/a.n4js", "vendor/src/a.n4js"), ["gen/p/src/build/a.n4js"]);
});

test("a missing dependency is named though no class extends it", () => {
  const cwd = project({
    "package.json": manifest({}, { dependencies: { ledger: "*", "n4js-runtime": "*" } }),
    "src/a.n4js": "",
  });
  assert.match(n4lint(cwd, []).stderr, "no problems in what could be checked.\nNot installed: ledger.\n");
  assert.is(n4lint(cwd, ["--fail-on-unchecked"]).status, 1);
});

test("a stray byte spoils only itself, and survives a fix in its line", () => {
  const text = "class A { m() {} } class Gr\xc3\xb6\xc3\x9fe extends A { m() {} } // \xa9\n";
  const cwd = folder({ "a.n4js": latin1(text) });
  assert.equal(findings(cwd, ["--fix"]), ["a.n4js:1:66 warning ENCODING"]);
  assert.ok(readFileSync(join(cwd, "a.n4js")).equals(latin1(text.replace("ds A { m", "ds A { @Override m"))));
});

test("100 stray bytes are reported, and no more", () => {
  const count = (bytes) => findings(folder({ "a.n4js": latin1("// \xa9\n".repeat(bytes)) })).length;
  assert.equal([count(100), count(101)], [100, 100]);
});

test("the setting names the encoding of sources, stdin and logs", () => {
  const source = latin1('@IDEBUG(1, "Cannot extend\x85") class Gr\xf6\xdfe extends A {} @Final class A {}');
  const log = latin1(
    JSON.stringify([{ file: "a.n4js", severity: "error", message: "\xf6", range: { start: { line: 1, column: 1 } } }]),
  );
  const withSetting = (encoding) =>
    folder({ "package.json": JSON.stringify({ n4lint: { encoding } }), "a.n4js": source, log });
  const cwd = withSetting("Cp1252");
  assert.equal(findings(cwd), ["a.n4js:1:50 warning CLF_EXTEND_FINAL"]);
  assert.equal(findings(cwd, ["--stdin-filename", "a.n4js"], { input: source }), findings(cwd));
  assert.match(n4lint(cwd, ["--diagnostics", "log"]).stdout, "]: ö");
  for (const wrong of ["klingon", "iso-2022-jp", ["gbk"]])
    assert.match(n4lint(withSetting(wrong), []).stderr, "n4lint.encoding: unknown encoding");
});

test("UTF-16 is an error, beside the findings if it has its mark", () => {
  const cwd = folder({ "a.n4js": Buffer.from(`\ufeff${WRONG}`, "utf16le"), "b.n4js": Buffer.from(WRONG, "utf16le") });
  assert.equal(findings(cwd), [
    "a.n4js:1:1 error ENCODING",
    "a.n4js:1:35 error CLF_EXTEND_FINAL",
    "b.n4js:1:1 error ENCODING",
  ]);
});

test("only its owner may read the cache", () => {
  const cwd = project({ "src/a.n4js": WRONG });
  n4lint(cwd, ["--cache-location", "kept"]);
  assert.is(statSync(join(cwd, "kept/results.n4lint-cache")).mode & 0o077, 0);
});

test("a Node that is too old is named", () => {
  const statusOn = (version) => {
    const NODE_OPTIONS = `--import=data:text/javascript,Object.defineProperty(process.versions,'node',{value:'${version}'})`;
    return n4lint(folder(), ["--version"], { env: { NODE_OPTIONS } }).status;
  };
  assert.equal(["20.18.9", "20.19.0", "21.7.0", "22.11.0", "22.12.0", "23.0.0"].map(statusOn), [2, 0, 2, 2, 0, 0]);
});

test("a part of n4lint that cannot be loaded is no fault of a file", () => {
  const cli = join(copyOfCli(), "n4lint.cjs");
  for (const files of [
    { "src/t.d.ts": "export class D {}", "src/a.n4js": 'import { D } from "t"; class B extends D {}' },
    { "src/a.n4js": latin1("// \xa9") },
  ]) {
    const { status, stderr } = spawnSync(process.execPath, [cli], { cwd: project(files), encoding: "utf8" });
    assert.is(status, 2);
    assert.match(stderr, /^n4lint: cannot load .* install n4lint again\n$/);
  }
});

test.run();
