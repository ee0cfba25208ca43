import { test } from "uvu";
import * as assert from "uvu/assert";
import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { filesOfCheckout, installedCopyOfCheckout } from "./support/checkout.js";
import { NPM_ENV } from "./support/environment.js";
import { read } from "./support/sandbox.js";

const cwd = installedCopyOfCheckout();
const env = {
  ...Object.fromEntries(Object.entries(NPM_ENV).filter(([name]) => !name.startsWith("NX_"))),
  NO_COLOR: "1",
};
const nx = (...args) => spawnSync("node_modules/.bin/nx", args, { cwd, env, encoding: "utf8" });

function outcomeOf(target) {
  const { status, stdout } = nx("run", target, "--output-style", "static");
  return status !== 0
    ? "failed"
    : new RegExp(`nx run ${target} +\\[(?:local cache|existing outputs)`).test(stdout)
      ? "replayed"
      : "passed";
}

for (const [what, target, file, from, to] of [
  ["a dependency's source", "@n4lint/parser:test", "packages/lexer/src/token.ts", '"instanceof",', ""],
  ["a test", "@n4lint/lexer:test", "packages/lexer/test/tokenize.test.ts", "test.run();", ""],
  ["the table", "@n4lint/spec:test", "spec-data/annotations.json", '"summary": "', '"summary": "New. '],
  ["a type", "@n4lint/parser:typecheck", "packages/lexer/src/scanner.ts", "rescanRegex()", "rescanPattern()"],
  ["the layers", "@n4lint/parser:lint", "packages/parser/package.json", '"@n4lint/lexer": "0.1.0"', ""],
]) {
  test(`a change to ${what} is never hidden by the cache`, () => {
    const original = read(cwd, file);
    const outcomes = [outcomeOf(target), outcomeOf(target)];
    writeFileSync(join(cwd, file), original.replace(from, to));
    outcomes.push(outcomeOf(target));
    writeFileSync(join(cwd, file), original);
    assert.equal(outcomes, ["passed", "replayed", "failed"]);
  });
}

test("a source that is gone leaves no output behind", () => {
  appendFileSync(join(cwd, "packages/lexer/dist/gone.js"), "");
  appendFileSync(join(cwd, "packages/lexer/src/index.ts"), "\n");
  assert.equal(
    [outcomeOf("@n4lint/lexer:build"), existsSync(join(cwd, "packages/lexer/dist/gone.js"))],
    ["passed", false],
  );
});

test("the table affects spec and what depends on it", () => {
  const affected = JSON.parse(
    nx("show", "projects", "--affected", "--files", "spec-data/annotations.json", "--json").stdout,
  );
  const unaffected = readdirSync("packages").filter((name) => !affected.some((one) => one.endsWith(name)));
  assert.equal(unaffected, ["diagnostics", "dts", "lexer", "parser", "workspace"]);
});

test("all that a package's tests import, and every file beside them, is among the inputs of its target", async () => {
  for (const name of readdirSync("packages")) {
    const { metafile } = await build({
      entryPoints: [`packages/${name}/test/*.test.ts`],
      bundle: true,
      platform: "node",
      format: "esm",
      conditions: ["n4lint-source"],
      loader: { ".n4js": "text" },
      external: Object.keys(JSON.parse(read(".", "package.json")).devDependencies),
      write: false,
      outdir: "out",
      metafile: true,
    });
    const project = JSON.parse(read(`packages/${name}`, "package.json")).name;
    const { files } = JSON.parse(nx("show", "target", "inputs", `${project}:test`, "--json").stdout);
    const imported = Object.keys(metafile.inputs).filter((path) => !path.includes("node_modules"));
    const beside = filesOfCheckout().filter((path) => path.startsWith(`packages/${name}/test/`));
    assert.equal(
      [...imported, ...beside].filter((path) => !files.includes(path)),
      [],
      name,
    );
  }
});

test.run();
