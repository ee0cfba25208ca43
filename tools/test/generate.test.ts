import { test } from "uvu";
import * as assert from "uvu/assert";
import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { writeFiles } from "../conformance/cases.js";
import { folder, read } from "../testing/sandbox.js";

const GENERATED = "packages/spec/src/generated/annotations.ts";
const CACHED = {
  name: "Cached",
  summary: "Keeps a result.",
  example: "class A { @Cached(60) m() {} }",
  section: null,
  targets: { compiler: ["Method"] },
  arguments: [{ name: "seconds", type: "int", optional: false }],
  repeatable: false,
  transitive: false,
  retention: "source",
  fileKinds: ["n4js"],
};

function copyWithRow(row) {
  const cwd = folder();
  cpSync("spec-data", join(cwd, "spec-data"), { recursive: true });
  const table = JSON.parse(read(cwd, "spec-data/annotations.json"));
  writeFiles(cwd, {
    "spec-data/annotations.json": JSON.stringify({ ...table, annotations: [...table.annotations, row] }),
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
  const cwd = copyWithRow(CACHED);
  assert.match(generate(cwd, "--check").stderr, `${GENERATED} is out of date. Run: npm run generate`);
  assert.equal([generate(cwd, "--check").status, generate(cwd).status, generate(cwd, "--check").status], [1, 0, 0]);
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
  writeFiles(cwd, { "a.n4js": 'class A { @Cached(60) a() {} @Cached("s") b() {} @Cached(1) f; }' });
  assert.equal(node(cwd, "cli.cjs", "--format", "concise", "a.n4js").stdout.match(/ANN_\w+/g), [
    "ANN_WRONG_ARGUMENT_TYPE",
    "ANN_DISALLOWED_AT_LOCATION",
  ]);
  assert.match(node(cwd, "cli.cjs", "annotations", "--on", "method").stdout, "@Cached(seconds: int)");
});

test("a wrong row fails with its path", () => {
  const { status, stderr } = generate(copyWithRow({ ...CACHED, targets: { compiler: ["Lambda"] } }));
  assert.equal(
    [status, stderr],
    [1, "spec-data/annotations.json: annotations[55].targets.compiler[0]: unknown element type Lambda\n"],
  );
});

test.run();
