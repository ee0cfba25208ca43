import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { setImmediate as nextTurn } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { treeOf } from "@n4lint/model";
import { manifest } from "../../../tools/test/support/sandbox.js";
import { checkFiles, MemoryHost } from "../src/index.js";
import { checkFile } from "../src/program/check-file.js";
import { Program } from "../src/program/program.js";
import { Summaries } from "../src/program/summaries.js";

for (const [text, isKept] of [
  ["export const a = f();", true],
  ["export const a: int = f();", false],
  ["class A { field = f(); }", true],
  ["class A { field: int = f(); }", false],
  ["class A { field = 1; bare; }", false],
  ["class A { m(p = f()) {} }", true],
  ["class A { m(p: int = f(), q) {} }", false],
  ["function f(p = g()) {}", true],
  ["function f() { let local = function (p = g()) {}; }", false],
]) {
  test(`the tree of \`${text}\` is ${isKept ? "kept for its inferred type" : "released"}`, () => {
    const summaries = new Summaries();
    const module = summaries.make("a", text, {});
    const tree = treeOf(module);
    summaries.release("a", module);
    assert.is(treeOf(module) === tree, isKept);
  });
}

test("trees are kept for the latest 2 million characters, not counting released ones", () => {
  const summaries = new Summaries();
  const blank = (length) => summaries.make("a", " ".repeat(length), {});
  const first = blank(1_000_000);
  const tree = treeOf(first);
  summaries.release("a", blank(1_000_000));
  blank(1_000_000);
  assert.is(treeOf(first), tree);
  blank(1);
  assert.is.not(treeOf(first), tree);
});

for (const [total, expected] of [
  [10_000_000, [true, true]],
  [10_000_001, [false, true]],
]) {
  test(`with ${total} characters summarised, a checked module stays ${expected[0] ? "" : "only if another has asked for it"}`, () => {
    const base = "export class Base { m() {} }".padEnd(5_000_000);
    const leaf = 'import { Base } from "base"; class Leaf extends Base { m() { new Leaf().m(); } }';
    const host = new MemoryHost({
      "package.json": manifest(),
      "src/base.n4js": base,
      "src/leaf.n4js": leaf.padEnd(total - base.length),
    });
    const { modules } = new Program({ host });
    const isKept = (path) => {
      const result = checkFile(modules, path);
      modules.release(path, result.module);
      return modules.moduleOf(path) === result.module;
    };
    assert.equal(["/src/leaf.n4js", "/src/base.n4js"].map(isKept), expected);
  });
}

test("nothing outlives a check", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const check = async () => {
    const host = new MemoryHost({ "package.json": manifest(), "src/a.n4js": "let n = 1; class A { f = n; }" });
    await checkFiles([], { host });
    return new WeakRef(host);
  };
  const reference = await check();
  await nextTurn();
  collect();
  assert.is(reference.deref(), undefined);
});

test.run();
