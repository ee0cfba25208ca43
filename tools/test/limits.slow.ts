import { test } from "uvu";
import * as assert from "uvu/assert";
import { HARD_INPUTS } from "./support/hard-inputs.js";
import { findings, folder, n4lint, project } from "./support/sandbox.js";

// How long these take is for `npm run bench`. The timeout only ends a run that would never finish.
for (const { name, content, expected } of HARD_INPUTS) {
  test(`${name} is handled in a 512 MB heap`, () => {
    const cwd = folder({ "hard.n4js": content(1), "other.n4js": "@StringBased class A {}" });
    const { status, stdout, stderr } = n4lint(cwd, ["--format", "concise"], {
      env: { NODE_OPTIONS: "--max-old-space-size=512" },
      timeout: 120_000,
    });
    const counts = {};
    for (const [, code] of stdout.matchAll(/^\S+ \w+ (\w+)/gm)) counts[code] = (counts[code] ?? 0) + 1;
    assert.equal([status, counts], [1, { ...expected, ANN_DISALLOWED_AT_LOCATION: 1 }], stderr.slice(0, 500));
  });
}

test("inheritance through 5,000 files is fixed in a 512 MB heap", () => {
  const subclass = (n) => `import { C${n} } from "m${n}"; export class C${n + 1} extends C${n} { m() {} }`;
  const files = Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`src/m${n + 1}.n4js`, subclass(n)]));
  const cwd = project({ "src/m0.n4js": "export class C0 { m() {} }", ...files });
  const { stderr } = n4lint(cwd, ["--diff"], { env: { NODE_OPTIONS: "--max-old-space-size=512" }, timeout: 120_000 });
  assert.is(stderr, "Would apply 5000 fixes in 5000 files.\nChecked 5001 files: no problems would remain.\n");
});

test("10,000 fixes that would each join two lines are left out", () => {
  const cwd = folder({ "a.n4js": `class A {\n${"f = a\n@Spec *g() {}\n".repeat(10_000)}}` });
  const { status, stderr } = n4lint(cwd, ["--diff", "--unsafe-fixes", "--output-file", "report"], { timeout: 120_000 });
  assert.equal([status, stderr.split("\n")[0]], [1, "Would apply 0 fixes in 0 files."]);
});

test("idebug list says which files it could not look into", () => {
  const idebug = '@IDEBUG(1, "x") ';
  const cwd = folder({
    "binary.n4js": new Uint8Array(8),
    "busy.n4js": `${idebug}${"@Z ".repeat(200_000)}class A {}`,
    "plain.n4js": `${idebug}class A {}`,
  });
  const { status, stderr } = n4lint(cwd, ["idebug", "list"]);
  assert.equal([status, stderr.match(/\S+(?=: its @IDEBUGs are not listed)/g)], [2, ["binary.n4js", "busy.n4js"]]);
  assert.match(stderr, "1 @IDEBUG for 1 bug.");
});

test("a file that takes too much work keeps its outside diagnostics", () => {
  const entry = {
    file: "a.n4js",
    severity: "error",
    code: "TYPE",
    message: "x",
    range: { start: { line: 1, column: 2 } },
  };
  const cwd = folder({
    "a.n4js": `${"@Z ".repeat(200_000)}class A {}`,
    "log.json": JSON.stringify({ diagnostics: [entry] }),
  });
  assert.equal(findings(cwd, ["--diagnostics", "log.json"]), ["a.n4js:1:1 error LIMIT", "a.n4js:1:2 error TYPE"]);
});

test("a .d.ts file at its limit is read in a 512 MB heap", () => {
  const head = "export class A { m(): void; f: a";
  const cwd = project({
    "src/t.d.ts": `${head}${"|a".repeat((2 ** 20 - head.length - 2) / 2)}}`,
    "src/a.n4js": 'import { A } from "t"; class B extends A { public m(): void {} }',
  });
  assert.equal(findings(cwd, [], { env: { NODE_OPTIONS: "--max-old-space-size=512" } }), [
    "src/a.n4js:1:51 error CLF_OVERRIDE_ANNOTATION",
  ]);
});

test.run();
