import { test } from "uvu";
import * as assert from "uvu/assert";
import { Hierarchy, summarize } from "../src/index.js";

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

test("`this` means its class also inside an annotated variable, parameter or property", () => {
  const { instantiations } = summarize(`class A { static m(@Zap p = new this()) {
    let @Zap v = new this(); ({ @Zap k: new this() }); function f() { new this(); } } }`);
  assert.equal(
    instantiations.map(({ callee }) => callee.kind),
    ["this", "this", "this", "unknown"],
  );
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
