import { test } from "uvu";
import * as assert from "uvu/assert";
import { Session } from "../src/index.js";

function offered(marked) {
  const session = new Session();
  session.setText("a.n4js", marked.replace("▸", ""));
  return session.complete("a.n4js", marked.indexOf("▸")).annotations.map(({ name }) => name);
}

for (const [name, allowed, forbidden] of [
  ["Final", "@▸ class A {}", "@▸ abstract class A {}"],
  ["Inject", "class A { @▸ constructor() {} }", "class A { @▸ m() {} }"],
  ["Provides", "@Binder class A { @▸ m() {} }", "class A { @▸ m() {} }"],
  ["StringBased", "@▸ enum E { A }", "@NumberBased @▸ enum E { A }"],
  ["Internal", "class A { @▸\n}", "class A { @▸ private m() {} }"],
]) {
  test(`completion follows the constraints of @${name}`, () =>
    assert.equal([offered(allowed).includes(name), offered(forbidden).includes(name)], [true, false]));
}

test("an annotation is offered before the one that it needs", () =>
  assert.ok(offered("class A { @▸ m() {} }").includes("Ignore")));

test.run();
