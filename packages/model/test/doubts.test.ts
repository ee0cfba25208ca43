// The compiler's answers are in subtypes.txt. These types need a name that does not resolve, or cannot be written alone.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Hierarchy, isSubtypeOf, spell, summarize, typeOfWritten } from "../src/index.js";
import { hasMember, join } from "../src/internal.js";

const DECLARATIONS = `
  let key; class A {} class B extends A {} class Box<T = A> {} class Lost extends Nothing {}
  class Keyed { public [key]() {} } class Sized { public size: int; }
  export public interface ~Named { name: string; } export public interface ~Open extends Nothing {}
  export public interface ~Odd { [key](): void; }
  type Alias = A; enum E { X }`;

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

test.run();
