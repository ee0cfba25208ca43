import { test } from "uvu";
import * as assert from "uvu/assert";
import { builtInType, Hierarchy, ownInstance, summarize, typeOfMember } from "../src/index.js";

test("each type on a cycle loses its supertypes, whichever is asked for first", () => {
  const { script, place } = summarize(`
    interface A extends B, C {} interface B extends D {} interface C extends D {} interface D extends A, Above {}
    interface Above {} interface Below extends C {}`);
  const types = [...script.types.values()];
  for (const first of types) {
    const hierarchy = new Hierarchy(place.project);
    hierarchy.lineageOf(first);
    const said = types.map((one) => hierarchy.lineageOf(one)).map(({ gap, interfaces }) => [gap, interfaces.length]);
    assert.equal(said, [...Array(4).fill(["cycle", 0]), [undefined, 0], ["cycle", 1]], first.name);
  }
});

test("of two clauses that cannot be followed, the first is the culprit", () => {
  const { script, place } = summarize("interface I extends First, Second {}");
  const { culprit } = new Hierarchy(place.project).lineageOf(script.types.get("I"));
  assert.is(culprit.reference.name[0].name, "First");
});

test("a lineage and a member's type are kept until their module is forgotten", () => {
  const module = summarize("class A { next: A; }");
  const [hierarchy, type] = [new Hierarchy(module.place.project), module.script.types.get("A")];
  const ask = () => [hierarchy.lineageOf(type), typeOfMember(type.members[0], ownInstance(type), { hierarchy })];
  const first = ask();
  const areKept = () => ask().map((one, index) => one === first[index]);
  assert.equal(areKept(), [true, true]);
  hierarchy.forget(module);
  assert.equal(areKept(), [false, false]);
});

test("only a module with a polyfill needs a hierarchy of its own", () => {
  const isShared = ["class A {}", "@Polyfill class A extends A {}"].map((text) => {
    const module = summarize(text);
    const hierarchy = new Hierarchy(module.place.project);
    return hierarchy.seenFrom(module) === hierarchy;
  });
  assert.equal(isShared, [true, false]);
});

test("the signature of a built-in method names that method", () => {
  const [array, hierarchy] = [builtInType("Array"), new Hierarchy(summarize("").place.project)];
  const declared = ["push", "length"].map((name) => hierarchy.findMembers(array, name, false)[0]);
  const [push, length] = declared.map((one) => typeOfMember(one, ownInstance(array), { hierarchy }).declaration);
  assert.equal([push === declared[0], length], [true, undefined]);
});

test.run();
