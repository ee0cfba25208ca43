import { test } from "uvu";
import * as assert from "uvu/assert";
import { spawnSync } from "node:child_process";
import { basename, join } from "node:path";
import { folder } from "./support/sandbox.js";

const runner = (...args) =>
  spawnSync(process.execPath, ["--import", "tsx", "tools/test/runner/main.ts", ...args], { encoding: "utf8" });

function run(bodies) {
  const files = Object.entries(bodies).map(([name, body]) => [`${name}.ts`, `import { test } from "uvu";\n${body}`]);
  const cwd = folder(Object.fromEntries(files));
  return runner(...files.map(([name]) => join(cwd, name)));
}

const PASSING = 'test("a", () => {});';

test("a passing file passes", () => {
  const { status, stdout } = run({ passing: `${PASSING} test.run();` });
  assert.equal([status, stdout.trimEnd().split("\n").at(-1)], [0, "1 passed, 0 failed"]);
});

test("each mistake that uvu lets pass fails", () => {
  const mistakes = {
    "forgotten-only": `${PASSING} test.only("b", () => {}); test.run();`,
    "hook-throws": `test.before(() => { throw new Error("x"); }); ${PASSING} test.run();`,
    "never-run": PASSING,
    "string-thrown": 'test("a", () => { throw "x"; }); test.run();',
  };
  const { status, stdout } = run(mistakes);
  const failed = [...stdout.matchAll(/^FAIL (.+)\.ts$/gm)].map((match) => basename(match[1]));
  assert.equal([status, failed.sort()], [1, Object.keys(mistakes)]);
  assert.match(stdout, /passed, [1-9]\d* failed\n$/);
});

test("a word that matches no file fails", () => {
  const { status, stdout, stderr } = runner("no-such-test");
  assert.equal([status, stdout, stderr], [1, "0 passed, 1 failed\n", "No test file matches.\n"]);
});

test.run();
