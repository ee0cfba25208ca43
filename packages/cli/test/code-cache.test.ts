import { test } from "uvu";
import * as assert from "uvu/assert";
import { spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { AS_NOBODY, copyOfCli, read } from "../../../tools/test/support/sandbox.js";

function install() {
  const cwd = copyOfCli({ "a.n4js": "@Zap class A {}" });
  const check = (options = {}, ...nodeFlags) => {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [...nodeFlags, "n4lint.cjs", "--format", "concise"],
      { cwd, encoding: "utf8", ...options },
    );
    assert.equal(
      [status, stdout.split(" ")[2], stderr],
      [1, "ANN_NOT_DEFINED", "Checked 1 file: 1 error, 0 warnings.\n"],
    );
  };
  return {
    cwd,
    check,
    caches: () =>
      readdirSync(cwd)
        .filter((name) => name.endsWith(".cache"))
        .map((name) => join(cwd, name)),
  };
}

test("the cache is written once, and replaced when it is damaged or V8 refuses it", () => {
  const { check, caches } = install();
  check();
  const [path] = caches();
  const sound = readFileSync(path);
  check({ env: { ...process.env, FORCE_COLOR: "0" } });
  assert.ok(readFileSync(path).equals(sound));
  for (const damaged of [
    Buffer.alloc(0),
    sound.subarray(0, 1000),
    Buffer.from(sound).fill(7, 5000, 50_000),
    Buffer.from(sound).fill(7, sound.length / 2 - 8, sound.length / 2),
    Buffer.alloc(2000, 1),
  ]) {
    writeFileSync(path, damaged);
    check();
    assert.not.ok(readFileSync(path).equals(damaged));
  }
  // Other flags make V8 refuse it, as another version does.
  check({}, "--no-opt");
  check();
  assert.equal(caches(), [path]);
});

test("the cache is no more open than the bundle, and one that is does not count", () => {
  const { cwd, check, caches } = install();
  chmodSync(join(cwd, "commands.cjs"), 0o644);
  const modeAfterCheck = () => {
    check({}, "--import", "data:text/javascript,process.umask(0)");
    return statSync(caches()[0]).mode & 0o777;
  };
  assert.is(modeAfterCheck(), 0o644);
  chmodSync(caches()[0], 0o664);
  assert.is(modeAfterCheck(), 0o644);
});

test("a check works where the cache can be neither read nor written", () => {
  const { cwd, check, caches } = install();
  check();
  const [path] = caches();
  rmSync(path);
  mkdirSync(path);
  check();
  rmSync(path, { recursive: true });
  chmodSync(dirname(cwd), 0o755);
  chmodSync(cwd, 0o555);
  check({}, ...AS_NOBODY);
  assert.equal(caches(), []);
  chmodSync(cwd, 0o755);
});

test("the bundle is ASCII, as its loader assumes", () =>
  assert.not.match(read("dist", "commands.cjs"), /[\x80-\uffff]/));

test.run();
