import { test } from "uvu";
import * as assert from "uvu/assert";
import { Session } from "../src/index.js";

function complete(marked) {
  const session = new Session();
  session.setText("a.n4js", marked.replace("▸", ""));
  return session.complete("a.n4js", marked.indexOf("▸"));
}
const offered = (marked) => complete(marked).annotations.map(({ name }) => name);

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

for (const [marked, name, forbidden] of [
  ["class B {\n  @Ov▸", "Override", "Singleton"],
  ["class B {\n  @Ov▸\n", "Override", "Singleton"],
  ["export class B extends A {\n  m() {}\n  @▸", "Override", "Singleton"],
  ["interface I {\r\n\t@Ov▸", "Override", "Singleton"],
  ["namespace N {\n  class B {\n    @Ov▸", "Override", "Singleton"],
  ["class B {\n  @Ov▸\n\nclass C {}\n", "Override", "Spec"],
  ["class B {\n  constructor(@Sp▸", "Spec", "Override"],
  ["function f() {\n  @Th▸", "This", "Override"],
]) {
  test(`completion works before the closing bracket is typed: ${JSON.stringify(marked)}`, () =>
    assert.equal([offered(marked).includes(name), offered(marked).includes(forbidden)], [true, false]));
}

test("a syntax error before or after the place does not matter", () => {
  for (const marked of ["let = ;\n@▸ class A {}", "@▸ class A {}\nlet = ;"])
    assert.ok(offered(marked).includes("Final"), marked);
});

test("an `@` in a comment or a string starts no annotation", () =>
  assert.equal(["// @▸", 'let a = "@▸";'].map(complete), [undefined, undefined]));

test("@Promisify is offered only where an expression may stand", () =>
  assert.equal(
    ["let a = @▸", "class A { @▸ }", 'let a = "@▸"; let = ;'].map((marked) => offered(marked).includes("Promisify")),
    [true, false, false],
  ));

test("without a project, the binders of the file are offered", () =>
  assert.equal(complete("@Binder class B {} @UseBinder(▸) class A {}").types, [{ name: "B", kind: "class" }]));

test.run();
