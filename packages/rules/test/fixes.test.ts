import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkText } from "@n4lint/api";

const found = (text, code, fileName = "a.n4js") =>
  checkText(text, { fileName }).diagnostics.find((one) => one.code === code);

for (const [text, title] of [
  ["@StaticPolyfillAware class A {}", "Write @@StaticPolyfillAware"],
  ["export @StaticPolyfillAware class A {}", "Write @@StaticPolyfillAware"],
  ["class A { @StaticPolyfillAware m() {} }", "Remove @StaticPolyfillAware"],
  ["namespace N { export @StaticPolyfillAware class A {} }", "Remove @StaticPolyfillAware"],
]) {
  test(`\`${text}\` gets the fix ${title}`, () =>
    assert.is(found(text, "ANN_DISALLOWED_AT_LOCATION").fix.title, title));
}

test("a repeated annotation is safely removed only if the outer one stands rightly", () => {
  const verdicts = ["@@ProvidedByRuntime\nexport", "@ProvidedByRuntime export\n"].map(
    (outer) => found(`${outer} @ProvidedByRuntime external public class A {}`, "ANN_UNNECESSARY", "a.n4jsd")?.fix.safe,
  );
  assert.equal(verdicts, [true, true]);
  assert.is(
    found("@Timeout(1) function f() { class A { @Timeout(1) @Test m() {} } }", "ANN_UNNECESSARY").fix.safe,
    false,
  );
});

test("@This is written only for a subtype, and not on a method that overrides", () => {
  const titles = [
    "class A { m() { this.x; } } class B extends A { x: int; }",
    "class A { m() { this.x; } } interface I { x: int; }",
    "class Top { m() {} } class A extends Top { @Override m() { this.x; } } class B extends A { x: int; }",
  ].map((text) => found(text, "Linking").fix?.title);
  assert.equal(titles, ["Add @This(B)", undefined, undefined]);
});

test("the help calls a function expression and the method of an object a function", () => {
  assert.match(found("let f = function g() { this.x; };", "Linking").help, "on function g");
  const text = "class A { a: int; } let o = { @This(A) m() { this.m; } };";
  assert.match(found(text, "Linking").help, "on function m");
});

test.run();
