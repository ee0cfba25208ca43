import { test } from "uvu";
import * as assert from "uvu/assert";
import { folder } from "../../../tools/test/support/sandbox.js";
import { checkText, listAnnotations } from "@n4lint/api";

const cwd = folder();
const check = (text, fileName = text.includes("external") ? "a.n4jsd" : "a.n4js") =>
  checkText(text, { profile: "spec", cwd, fileName }).diagnostics;
const codes = (text, fileName) => check(text, fileName).map(({ code }) => code);
const PLACEMENT = /^(?:ANN_DISALLOWED_AT_LOCATION|ANN_NOT_DEFINED|SYNTAX)$/;

/** An allowed and a forbidden place for each row of Table 11; `@` stands for the annotation. */
const TABLE_11 = {
  Internal: ["@ export public function f() {}", "function f(@ p) {}"],
  Undefined: ["let @ v;", "@ class A {}"],
  StringBased: ["@ enum E { A }", "@ class A {}"],
  Final: ["class A { @ f = 1; }", "@ interface I {}"],
  Spec: ["class A { constructor(@ s: ~i~this) {} }", "class A { @ m() {} }"],
  Override: ["class A { m() {} } class B extends A { @ m() {} }", "class A { f; } class B extends A { @ f; }"],
  Promisifiable: ["class A { @ m(done: () => void) {} }", "class A { @ f; }"],
  This: ["@(Date) function f() {}", "class A { @(A) get g() { return 1; } }"],
  Promisify: ["@Promisifiable function f(done: () => void) {} let p = @ f();", "class A { @ m() {} }"],
  N4JS: ["@ export external public class A {}", "@ external interface I {}"],
  IgnoreImplementation: ["@ export external public function f(): void;", "external class A { @ m(): void; }"],
  Global: ["@ export external public class A {}", "@ export public class A {}"],
  ProvidedByRuntime: ["@@ export external public class A {}", "@@ class A {}"],
  TestAPI: ["@ enum E { A }", "let @ v;"],
  Polyfill: ["@ external class A extends A {}", "@ external interface I extends I {}"],
  StaticPolyfill: ["@@StaticPolyfillModule @ export public class A extends A {}", "@ function f() {}"],
  StaticPolyfillAware: ["@@", "@ class A {}"],
  StaticPolyfillModule: ["@@", "@ function f() {}"],
  Transient: ["class A { @ f; }", "class A { @ m() {} }"],
};

test("the profile is exactly Table 11 and @IDEBUG", () => {
  assert.equal(
    listAnnotations("spec")
      .map(({ name }) => name)
      .sort(),
    [...Object.keys(TABLE_11), "IDEBUG"].sort(),
  );
});

for (const [name, places] of Object.entries(TABLE_11)) {
  test(`@${name} has an allowed and a forbidden place`, () => {
    const verdicts = places.map((place) =>
      codes(place.replace(/@(?![\w@])/, `@${name}`)).filter((code) => PLACEMENT.test(code)),
    );
    assert.equal(verdicts, [[], ["ANN_DISALLOWED_AT_LOCATION"]]);
  });
}

test("each profile names the other for what only that one defines", () => {
  assert.match(checkText("let @Undefined v;").diagnostics[0].help, "--profile spec");
  assert.match(check("@Singleton class A {}")[0].help, "--profile compiler");
});

test("other rules run, but never ask for what the profile forbids", () => {
  const source =
    "class A { m() {} f: int; } class B extends A { m() {} f: int; } interface I { constructor(); } enum E { A: 1 }";
  assert.equal(
    check(source).map(({ message }) => message),
    ["The method B.m overriding method A.m must be annotated with @Override."],
  );
  assert.is(checkText(source).diagnostics.length, 4);
});

test("white space may stand before the arguments", () => {
  assert.equal(codes("@This (Date) function f() {}"), []);
});

test("the rules of injection are silent, since the profile lacks their annotations", () => {
  const text = "@Binder @Bind(int, A) @GenerateInjector class A { constructor(size: int) {} }";
  assert.equal(codes(text), Array(3).fill("ANN_NOT_DEFINED"));
});

test.run();
