import { test } from "uvu";
import * as assert from "uvu/assert";
import { Hierarchy, spend, summarize, treeOf, withinSteps } from "@n4lint/model";
import { checkModule } from "../src/index.js";

function codesIn(text, options) {
  const module = summarize(text, options);
  return checkModule(module, new Hierarchy(module.place.project)).findings.map(({ code }) => code);
}

test("work ends with the step after the last that is allowed", () =>
  assert.equal(
    [10, 11].map((steps) => withinSteps(10, () => (spend("item", steps), "done"))),
    ["done", undefined],
  ));

test("inner steps count towards the limit around them, or else towards their allowance", () => {
  const twice = (allowance) =>
    withinSteps(10, () => (withinSteps(10, () => spend("item", 6), allowance), spend("item", 6), "done"));
  const allowance = { left: 100 };
  assert.equal([twice(), twice(allowance), allowance.left], [undefined, "done", 94]);
});

test("another error passes through the limit", () => assert.throws(() => withinSteps(10, () => null.a), TypeError));

test("a tree whose linking was cut short still answers later", () => {
  const tree = treeOf(summarize("function f(a) { a; }"));
  const use = tree.root.body[0].body.body[0].expression;
  assert.is(
    withinSteps(4, () => tree.lookUp(use)),
    undefined,
  );
  assert.is(tree.lookUp(use).type, "Parameter");
});

test("a file with too many findings, or tokens, gets one LIMIT error", () => {
  assert.equal(codesIn(`${"@Z ".repeat(130_000)}class A {}`), ["LIMIT"]);
  assert.equal(codesIn("a; b; c;", { maxTokens: 3 }), ["LIMIT"]);
});

test("an annotation is found in a long list too, and the first of its name counts", () =>
  assert.equal(
    codesIn(`${"@Singleton ".repeat(20)}@Final class A {} class B extends A {}`).at(-1),
    "CLF_EXTEND_FINAL",
  ));

for (const [name, text] of [
  ["an alias of itself", "type A = A; let a: A; a.f = 1;"],
  [
    "aliases that double",
    `${Array.from({ length: 40 }, (_, n) => `type A${n} = A${n + 1} | A${n + 1};`).join("")} let a: A0; a.f = 1;`,
  ],
  ["a default that names its alias", "type A<T = A> = Array<T>; let a: A; a[0].f = 1;"],
  ["bounds in a circle", "function <T extends U, U extends T> f(t: T) { t.f = 1; }"],
  [
    "an object that holds itself",
    "class A { @Inject o = { get me() { return this; }, o: new A().o }; } const c = { c }; c.c.c.f = 1;",
  ],
  [
    "variables that wait for each other",
    `${Array.from({ length: 3000 }, (_, n) => `let a${n} = a${n + 1};`).join("")} a0.f = 1;`,
  ],
  ["a long constant", `const a = "x"${' + "x"'.repeat(5000)}; class A { [a]() {} }`],
]) {
  test(`${name} ends well within the limit`, () =>
    assert.equal(
      codesIn(text).filter((code) => !code.startsWith("DI_")),
      [],
    ));
}

test.run();
