import { test } from "uvu";
import * as assert from "uvu/assert";
import { summarize, treeOf } from "../src/index.js";
import { dropTree, releaseTree } from "../src/internal.js";

test("a module lists the properties that it reads and writes", () => {
  const { accessed, assigned } = summarize(`
    a.read; a["quoted"]; a[\`plain\`]; a[\`x\${b}\`]; a[0]; a[b]; let { bound: c } = a; ({ taken: c } = a);
    (a.set) = 1; a.up++; a.down--; -a.negated; c = 1;`);
  assert.equal([...accessed].join(" "), "read quoted plain bound taken set up down negated");
  assert.equal([...assigned], ["set", "up", "down"]);
});

test("a module lists the names that may mean an enum", () => {
  const { nameUses } = summarize(`
    enum E { X } class C {}
    E.X; (imported).y; f(other); C; function f(local) { local; }
    export { E }; export { far } from "m"; import { near } from "m";`);
  assert.equal(
    nameUses.map(({ name, property }) => [name, property].join(".")),
    ["E.X", "imported.y", "other.", "E."],
  );
});

test("@Promisify without a call has no callee", () => {
  assert.equal(
    summarize("@Promisify f; @Promisify f();").promisified.map(({ callee }) => callee?.name),
    [undefined, "f"],
  );
});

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
    const module = summarize(text);
    const tree = treeOf(module);
    releaseTree(module);
    assert.is(treeOf(module) === tree, isKept);
  });
}

test("trees are kept for the latest 2 million characters, not counting dropped ones", () => {
  const blank = (length) => summarize(" ".repeat(length));
  const first = blank(1_000_000);
  const tree = treeOf(first);
  dropTree(blank(1_000_000));
  blank(1_000_000);
  assert.is(treeOf(first), tree);
  blank(1);
  assert.is.not(treeOf(first), tree);
});

test.run();
