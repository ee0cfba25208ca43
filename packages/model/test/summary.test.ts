import { test } from "uvu";
import * as assert from "uvu/assert";
import { Hierarchy, summarize } from "../src/index.js";

test("an offset's line counts every kind of line end", () => {
  const module = summarize("a\r\nb\rc\nd");
  assert.equal(
    [0, 2, 3, 5, 7].map((offset) => module.lineOf(offset)),
    [1, 1, 2, 3, 4],
  );
});

for (const [text, kind, accepts] of [
  ["class A { async m() {} }", "Method", true],
  ["class A { *m() {} }", "Method", true],
  ["class A { async *m() {} }", "Method", false],
  ["let a = class {};", "ClassExpression", true],
  ["enum E { A }", "Enum", true],
  ["enum E {}", "Enum", false],
  ["export default enum { A }", "Enum", false],
  ["function f();", "Function", true],
  ["namespace N { function f() {} }", "Function", true],
  ["namespace N { function f(); }", "Function", false],
  ["type T = int;", "TypeAlias", true],
  ["export type T = int;", "TypeAlias", true],
  ["namespace N { type T = int; }", "TypeAlias", false],
  ["export let a;", "VariableStatement", true],
  ["let a;", "VariableStatement", false],
]) {
  test(`the ${kind} in \`${text}\` ${accepts ? "accepts" : "accepts no"} annotations`, () =>
    assert.is(summarize(text).elements.find((one) => one.kind === kind).acceptsAnnotations, accepts));
}

test("a name stands for a type, a value or both, and the first declaration counts", () => {
  const { script } = summarize("function f() {} type T = int; class A {} interface A {} import { x } from 'x';");
  assert.equal(
    [[...script.types.keys()], [...script.values.keys()]],
    [
      ["T", "A"],
      ["f", "A"],
    ],
  );
  assert.equal([script.types.get("A").kind, script.values.get("A").kind], ["Class", "Class"]);
});

test("only its own `return` with a value makes a method return one", () => {
  const { elements } = summarize("class A { a() { return 1; } b() { return; } c() { () => { return 1; }; } }");
  assert.equal(
    elements.filter(({ kind }) => kind === "Method").map(({ returnsValue }) => returnsValue),
    [true, false, false],
  );
});

test("a hierarchy keeps a lineage until it forgets the module", () => {
  const module = summarize("abstract class A { abstract m(); } class Unasked {} function f() {}");
  const hierarchy = new Hierarchy(module.place.project);
  const lineage = () => hierarchy.lineageOf(module.script.types.get("A"));
  const first = lineage();
  assert.is(lineage(), first);
  hierarchy.forget(module);
  assert.is.not(lineage(), first);
});

test.run();
