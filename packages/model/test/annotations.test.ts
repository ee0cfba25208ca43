import { test } from "uvu";
import * as assert from "uvu/assert";
import { annotationsOf, Hierarchy, summarize } from "../src/index.js";

const element = (text, name, options) => summarize(text, options).elements.findLast((one) => one.name === name);

test("the map holds own annotations, also from before export, with their values", () => {
  const map = annotationsOf(element('@Final export @Description("Sums") @Zap class A {}', "A"));
  assert.equal(Object.keys(map).sort(), ["Description", "Final"]);
  assert.equal([map.Description.values, map.Final.inherited], [{ text: "Sums" }, false]);
});

test("only a module that declares a polyfill has a hierarchy of its own", () => {
  const isShared = (text) => {
    const module = summarize(text);
    const hierarchy = new Hierarchy(module.place.project);
    return hierarchy.seenFrom(module) === hierarchy;
  };
  assert.equal(["class A {}", "@Polyfill class A extends A {}"].map(isShared), [true, false]);
});

test("only transitive annotations are inherited, and the nearest wins", () => {
  const source = '@Final @Timeout(9) @Ignore("why") class A { @Timeout(1) m() {} }';
  const { Final, Timeout, Ignore } = annotationsOf(element(source, "m"));
  assert.equal(
    [Final, Timeout.values, Timeout.inherited, Ignore.values, Ignore.inherited],
    [undefined, { milliseconds: 1 }, false, { reason: "why" }, true],
  );
});

test("a repeatable annotation is a list, innermost first", () => {
  const source = '@@IDEBUG(1, "a") @IDEBUG(2, "b") class A { @IDEBUG(3, "c") @IDEBUG("4") m() {} }';
  assert.equal(
    annotationsOf(element(source, "m")).IDEBUG.map(({ values }) => values),
    [{ bugID: 3, errorMessage: "c" }, {}, { bugID: 2, errorMessage: "b" }, { bugID: 1, errorMessage: "a" }],
  );
});

test("a type argument is its syntax tree", () => {
  assert.is(annotationsOf(element("@This(A | B) function f() {}", "f")).This.values.type.type, "UnionType");
});

test("the profile decides what the map holds", () => {
  const keys = (profile) => Object.keys(annotationsOf(element("let @Undefined @Inject v;", "v", { profile })));
  assert.equal([keys("compiler"), keys("spec")], [["Inject"], ["Undefined"]]);
});

test("a lineage knows ancestors, members and why it is incomplete", () => {
  const module = summarize(
    "interface I { m() {} } class A implements I {} class B extends A {} class C extends Lost {} class D extends C {} class E extends E {}",
  );
  const hierarchy = new Hierarchy(module.place.project);
  const [I, B, D, E] = [..."IBDE"].map((name) => module.script.types.get(name));
  assert.equal(
    [hierarchy.descendsFrom(B, I), hierarchy.descendsFrom(I, B), hierarchy.descendsFrom(D, I)],
    [true, false, undefined],
  );
  assert.equal(
    ["m", "toString"].map((name) => hierarchy.findMembers(B, name, false)[0].parent.name),
    ["I", "Object"],
  );
  assert.equal(
    [B, D, E].map((one) => hierarchy.lineageOf(one).gap),
    [undefined, "unresolved", "cycle"],
  );
});

test.run();
