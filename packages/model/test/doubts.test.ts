// The compiler's answers are in subtypes.txt. These types need a name that does not resolve, or cannot be written alone.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { setShortcuts } from "@n4lint/parser";
import {
  hasMember,
  Hierarchy,
  isSubtypeOf,
  join,
  spell,
  spellWritten,
  substitute,
  summarize,
  typeOfWritten,
  withinSteps,
} from "../src/index.js";

const DECLARATIONS = `
  let key; class A {} class B extends A {} class Box<T = A> {} class Lost extends Nothing {}
  class Keyed { public [key]() {} } class Sized { public size: int; }
  export public interface ~Named { name: string; } export public interface ~Open extends Nothing {}
  export public interface ~Odd { [key](): void; }
  export public interface ~Chain { next: Chain; } export public interface ~Twin { next: Twin; }
  class Cell<T> {} type Alias = A; type Again = Alias; enum E { X }`;

function typesOf(...written) {
  const module = summarize(`${DECLARATIONS} class Holder { ${written.map((one, at) => `f${at}: ${one};`).join("")} }`);
  const types = module.script.types.get("Holder").members.map((one) => typeOfWritten(one.declaredType, one));
  return [...types, { hierarchy: new Hierarchy(module.place.project) }];
}

for (const [left, right, verdict] of [
  ["A", "Named", false],
  ["Lost", "Named", undefined],
  ["Keyed", "Named", undefined],
  ["A", "Open", undefined],
  ["A", "Odd", undefined],
  ["Sized", "Alias", false],
  ["Sized", "~Alias", true],
  ["Box<B>", "Box", false],
  ["Cell<B>", "Cell", true],
  ["Chain", "Twin", undefined],
  ["~Object with { set p(v: int) }", "~Object with { get p(): int }", undefined],
  ["~i~Sized", "~i~Object with { size: string }", undefined],
  ["this", "this", true],
  ["~this", "this", undefined],
  ["constructor{? extends Lost}", "constructor{Lost}", undefined],
  ["constructor{? extends A}", "constructor{A}", false],
]) {
  test(`whether ${left} fits ${right} is ${verdict}`, () => assert.is(isSubtypeOf(...typesOf(left, right)), verdict));
}

test("what fits the lower bound of a wildcard fits it, and nothing else is sure", () => {
  const [a, b, lower, upper, context] = typesOf("A", "B", "Box<? super B>", "Box<? extends B>");
  const fits = (type, box) => isSubtypeOf(type, box.typeArguments[0], context);
  assert.equal([fits(b, lower), fits(a, lower), fits(b, upper)], [true, undefined, undefined]);
});

test("types that may cover each other have no sure union", () => {
  const [a, lost, sized, context] = typesOf("A", "Lost", "Sized");
  assert.equal([spell(join([a, lost], context)), spell(join([a, sized], context))], [undefined, "union{A,Sized}"]);
});

test("a dynamic type may have any member, also behind an alias, and a class has those of a function", () => {
  const [plain, open, alias, type, { hierarchy }] = typesOf("A", "A+", "Alias+", "type{A}");
  assert.equal(
    [plain, open, alias].map((one) => hasMember(one, "nothing", hierarchy)),
    [false, undefined, undefined],
  );
  assert.equal([hasMember(type, "call", hierarchy), hasMember(type, "nothing", hierarchy)], [undefined, false]);
});

test("only an enum has literals as types", () => {
  assert.equal(
    typesOf("E.X", "E.Y", "A.X", "Nothing.X")
      .slice(0, -1)
      .map(({ kind }) => kind),
    ["instance", "unknown", "unknown", "unknown"],
  );
});

test("a class may have any member of a supertype that is unknown, or under a name that is", () => {
  const [lost, keyed, { hierarchy }] = typesOf("Lost", "Keyed");
  assert.equal([hasMember(lost, "any", hierarchy), hasMember(keyed, "any", hierarchy)], [undefined, undefined]);
});

test("a type is found in a union of more members than one question may compare", () => {
  const fits = (type, other) => isSubtypeOf(...typesOf(type, `union{${`${other}, `.repeat(1001)}${type}}`));
  assert.equal([fits("Box<?>", "Sized"), fits("Box<?>", "int"), fits("() => A", "A")], [true, true, true]);
});

test("each of many added members may follow aliases", () => {
  const [{ added }] = typesOf(`~Object with { ${"a: Again;".repeat(64)} }`);
  assert.is(added[0].type().kind, "instance");
});

test("a deep type is spelt as it was written, and otherwise not followed to its end", () => {
  const [deep, box] = typesOf(`${"() => ".repeat(40)}int`, "Box");
  assert.is(spellWritten(deep), `${"{function():".repeat(40)}int${"}".repeat(40)}`);
  assert.is(spellWritten(substitute(deep, new Map(), box)), undefined);
});

test("only a written `this` is replaced, and only by a receiver", () => {
  const [written, a, b, box] = typesOf("this", "A", "B", "Box");
  const bindings = new Map([[box.declaration.typeParameters[0], a]]);
  assert.is(substitute(written, bindings), written);
  assert.is(substitute(written, bindings, b), b);
  assert.is(spell(substitute({ ...written, base: a }, bindings, b)), "this[A]");
});

test("a wildcard in the bound of a wildcard gives its own upper bound", () => {
  const [outer, ...inner] = typesOf(
    "{function<T>(): Box<? extends T>}",
    "Box<?>",
    "Box<? extends A>",
    "Box<? super A>",
  );
  const { parameter } = outer.typeParameters[0];
  assert.equal(
    inner.slice(0, -1).map(({ typeArguments: [one] }) => spell(substitute(outer.returns, new Map([[parameter, one]])))),
    ["Box<?>", "Box<? extends A>", undefined],
  );
});

test("an array is taken for an Iterable without comparing their members, and for no other structure", () => {
  const stepsFor = (wanted, takesShortcuts) => {
    const [allowance, question] = [{ left: 1e9 }, typesOf("Array<B>", wanted)];
    setShortcuts(takesShortcuts);
    assert.ok(withinSteps(1e9, () => isSubtypeOf(...question), allowance));
    setShortcuts(true);
    return 1e9 - allowance.left;
  };
  const isSpared = (wanted) => (stepsFor(wanted, false), stepsFor(wanted, true) < stepsFor(wanted, false));
  assert.equal(["Iterable<A>", "~Iterable<A>"].map(isSpared), [true, false]);
});

test.run();
