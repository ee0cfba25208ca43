import { test } from "uvu";
import * as assert from "uvu/assert";
import { spellType, Typer } from "@n4lint/inference";
import { Hierarchy, summarize } from "@n4lint/model";

const DECLARATIONS = `
  class A { self(): this { return this; } get twin(): A { return null; } }
  class B extends A {}
  class Box<T> { value: T; }
  function <T> same(x: T): T { return x; }
  function untyped() { return new A(); }
  const list = [new B()];
  const [first] = list;
  var ping = pong, pong = ping;
`;

for (const [expression, expected] of [
  ["new B().self()", "B"],
  ["new B().twin", "A"],
  ["new Box<Box<B>>().value.value", "B"],
  ["same(new B())", "B"],
  ["list[0]", "B"],
  ["first", "B"],
  ["null as Box<A>", "Box<A>"],
  ["untyped().twin", undefined],
  ["ping", undefined],
  ["undeclared", undefined],
]) {
  test(`${expression} is ${expected ?? "unknown"}`, () => {
    const module = summarize(`${DECLARATIONS}${expression};`);
    const typer = new Typer(new Hierarchy(module.place.project));
    const syntax = typer.syntaxOf(module);
    assert.is(spellType(typer.typeOf(syntax.tree.body.at(-1).expression, syntax)), expected);
  });
}

test.run();
