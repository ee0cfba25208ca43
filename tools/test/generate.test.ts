import { test } from "uvu";
import * as assert from "uvu/assert";
import { spawnSync } from "node:child_process";
import { cpSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { writeFiles } from "../compiler/recorded/cases.js";
import { DataFile } from "../generate/read-data.js";
import { readTable } from "../generate/table.js";
import { folder, read } from "./support/sandbox.js";

const GENERATED = "packages/spec/src/generated/annotations.ts";
const CACHED = {
  name: "Cached",
  summary: "Keeps a result.",
  example: "export class A { @Cached(60) @Test m() {} }",
  section: null,
  targets: { compiler: ["Method"] },
  arguments: [{ name: "seconds", type: "int", optional: false }],
  repeatable: false,
  transitive: false,
  retention: "source",
  fileKinds: ["n4js"],
  constraints: [{ needs: "Test" }, { excludes: "Final", summary: "It cannot be final." }, { notModifiers: ["async"] }],
};

function copyWithRows(...rows) {
  const cwd = folder();
  cpSync("spec-data", join(cwd, "spec-data"), { recursive: true });
  const table = JSON.parse(read(cwd, "spec-data/annotations.json"));
  // Whoever has followed the manual has a row of that name already.
  const others = table.annotations.filter(({ name }) => name !== CACHED.name);
  writeFiles(cwd, {
    "spec-data/annotations.json": JSON.stringify({ ...table, annotations: [...others, ...rows] }, null, 2),
  });
  return cwd;
}

const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
const generate = (cwd, ...args) =>
  node(
    cwd,
    "--conditions",
    "n4lint-source",
    "--import",
    import.meta.resolve("tsx"),
    resolve("tools/generate/main.ts"),
    ...args,
  );

test("a new row is checked, listed and documented with no other edit", async () => {
  const cwd = copyWithRows(CACHED);
  const stale = generate(cwd, "--check");
  assert.match(stale.stderr, `${GENERATED} is out of date. Run: npm run generate`);
  assert.equal([stale.status, readdirSync(cwd)], [1, ["spec-data"]]);
  assert.equal([generate(cwd).status, generate(cwd, "--check").status], [0, 0]);
  assert.match(read(cwd, "docs/annotations.md"), "@Cached(seconds: int)");

  const useCopy = (bundler) =>
    bundler.onResolve({ filter: /generated\/annotations\.js$/ }, () => ({ path: join(cwd, GENERATED) }));
  await build({
    entryPoints: ["packages/cli/src/bin.ts"],
    outfile: join(cwd, "cli.cjs"),
    bundle: true,
    platform: "node",
    conditions: ["n4lint-source"],
    plugins: [{ name: "copy", setup: useCopy }],
    logLevel: "error",
  });
  writeFiles(cwd, {
    "a.n4js": 'export class A { @Cached(60) @Test a() {} @Cached("s") b() {} @Cached(1) f; }',
    "b.n4js": "export class B {\n@Cached(1) a() {}\n@Cached(1) @Test @Final b() {}\n@Cached(1) @Test async c() {} }",
  });
  assert.is(
    node(cwd, "cli.cjs", "--format", "concise", "b.n4js").stdout,
    `b.n4js:2:2: error ANN_CONSTRAINT The annotation @Cached requires that the element has @Test.
b.n4js:3:2: error ANN_CONSTRAINT The annotation @Cached requires that the element has no @Final.
b.n4js:4:2: error ANN_CONSTRAINT The annotation @Cached requires that the element is not async.
`,
  );
  assert.match(
    node(cwd, "cli.cjs", "explain", "Cached").stdout,
    /Requires that the element has @Test\.\n.*It cannot be final\./,
  );
  assert.equal(node(cwd, "cli.cjs", "--format", "concise", "a.n4js").stdout.match(/ANN_\w+/g), [
    "ANN_WRONG_ARGUMENT_TYPE",
    "ANN_DISALLOWED_AT_LOCATION",
  ]);
  assert.match(node(cwd, "cli.cjs", "annotations", "--on", "method").stdout, "@Cached(seconds: int)");
});

const MINIMAL = {
  name: "Cached",
  summary: "Keeps a result.",
  example: "class A { @Cached m() {} }",
  targets: { compiler: ["Method"] },
};

test("a minimal row gets the natural defaults", () => {
  const row = readTable(new DataFile(join(copyWithRows(MINIMAL), "spec-data/annotations.json"))).at(-1);
  assert.equal(JSON.parse(JSON.stringify(row)), {
    ...MINIMAL,
    section: null,
    arguments: [],
    repeatable: false,
    transitive: false,
    retention: "source",
    fileKinds: ["n4js", "n4jsx", "n4jsd"],
  });
});

test("the row in table.md works, and its rule is not called the compiler's", () => {
  const cwd = copyWithRows(JSON.parse(/```json\n([^]*?)```/.exec(read("docs", "table.md"))[1]));
  assert.is(generate(cwd).status, 0);
  const page = read(cwd, "docs/rules.md");
  const count = /^\d+ rules have/m;
  assert.is(count.exec(page)[0], count.exec(read("docs", "rules.md"))[0]);
  assert.match(page, /## Rules added to this table\s+### `CACHED_STATIC`[^#]*is not the compiler's/);
});

function lineWith(part, cwd) {
  const lines = read(cwd, "spec-data/annotations.json").split("\n");
  return 1 + lines.findIndex((text) => text.includes(part));
}

for (const [change, line, message, shift = 0] of [
  [
    { targets: { compiler: ["Metod"] } },
    '"Metod"',
    "targets.compiler[0]: unknown element type Metod; did you mean Method?",
  ],
  [{ constraints: [{ needs: "Tset" }] }, '"Tset"', "constraints[0].needs: unknown annotation Tset; did you mean Test?"],
  [
    { constraints: [{ named: true, exclude: "Final" }] },
    '"exclude"',
    "constraints[0].exclude: unknown key exclude; did you mean excludes?",
  ],
  [{ summary: undefined }, '"Cached"', "summary: this field is missing. One sentence that says what it does.", -1],
  [
    { arguments: [{ name: "lifetime" }] },
    '"lifetime"',
    "arguments[0].type: this field is missing. Use one of int, string, boolean, type.",
    -1,
  ],
  [{ repeatable: "never" }, '"never"', "repeatable: it must be true or false"],
  [{ retention: "sorce" }, '"sorce"', "retention: unknown word sorce; did you mean source?"],
]) {
  test(`a mistake is named with its row and line: ${message}`, () => {
    const cwd = copyWithRows({ ...CACHED, ...change });
    const file = join(cwd, "spec-data/annotations.json");
    assert.throws(
      () => readTable(new DataFile(file)),
      (error) => error.message === `${file}:${lineWith(line, cwd) + shift}: @Cached: ${message}`,
    );
  });
}

test("such a mistake ends the command, and nothing is written", () => {
  const cwd = copyWithRows({ ...CACHED, retention: "sorce" });
  const { status, stderr } = generate(cwd);
  const message = "@Cached: retention: unknown word sorce; did you mean source?";
  assert.equal(
    [status, stderr, readdirSync(cwd)],
    [1, `spec-data/annotations.json:${lineWith('"sorce"', cwd)}: ${message}\n`, ["spec-data"]],
  );
});

test("each wrong example is named, and nothing is written", () => {
  const cwd = copyWithRows(
    { ...CACHED, example: "class A { @Cached(1 }" },
    { ...CACHED, name: "Kept", example: "class A { @Kept(1) m() {} }" },
  );
  const { status, stderr } = generate(cwd);
  assert.equal([status, readdirSync(cwd)], [1, ["spec-data"]]);
  assert.is(
    stderr,
    `spec-data/annotations.json:${lineWith("@Cached(1 }", cwd)}: @Cached: example: it does not parse: Expected ',' or ')' but found '}'.
spec-data/annotations.json:${lineWith("@Kept(1) m", cwd)}: @Kept: example: it breaks the table: The annotation @Kept requires that the element has @Test.
`,
  );
});

test("the table of version 1 gets its constraints by the names of its rows", () => {
  const constraintsIn = (file) =>
    readTable(new DataFile(file)).map(({ name, constraints = [] }) => [
      name,
      constraints
        .filter(({ code }) => !/^(?:AST_GLOBAL|RUN)_/.test(code))
        .map((one) => ({ ...one, summary: undefined, message: undefined, severity: undefined })),
    ]);
  const [old, present] = ["tools/test/stored/annotations.json", "spec-data/annotations.json"].map(constraintsIn);
  assert.equal(
    old,
    present.filter(([name]) => old.some(([oldName]) => oldName === name)),
  );
});

test("a table before version 3 gets its effects by the names of its rows", () => {
  const triedIn = (file) =>
    readTable(new DataFile(file)).flatMap(({ name, effects }) =>
      effects?.tried.length ? [[name, effects.tried]] : [],
    );
  for (const name of ["annotations.json", "annotations-2.json"])
    assert.equal(triedIn(`tools/test/stored/${name}`), triedIn("spec-data/annotations.json"));
});

for (const name of ["annotations.json", "annotations-2.json"]) {
  test(`the released ${name} still generates, with every row as it was written`, () => {
    const cwd = copyWithRows();
    cpSync(join("tools/test/stored", name), join(cwd, "spec-data/annotations.json"));
    const { status, stderr } = generate(cwd);
    assert.equal([status, stderr], [0, ""]);
    const rows = readTable(new DataFile(join(cwd, "spec-data/annotations.json")));
    const { version, annotations } = JSON.parse(read(cwd, "spec-data/annotations.json"));
    const [ours, written] = [rows, annotations].map((list) =>
      list.map(({ name, transitive, repeatable, fileKinds, constraints = [] }) => [
        [name, transitive, repeatable, fileKinds],
        version === 2 && constraints,
      ]),
    );
    assert.equal(ours, written);
  });
}

test.run();
