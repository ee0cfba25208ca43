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

test("@This names the one type that has all members, in whatever way they are read", () => {
  const types = "class A { a: int; } class B { a: int; b: int; } class C { c: int; }";
  const titles = ['this.a; this["b"];', "this.a; (this).b;", 'this.b; this["c"];', "this.a;"].map(
    (body) => found(`${types} function f() { ${body} }`, "Linking").fix?.title,
  );
  assert.equal(titles, ["Add @This(B)", "Add @This(B)", undefined, undefined]);
});

test("the help calls a function expression and the method of an object a function", () => {
  assert.match(found("let f = function g() { this.x; };", "Linking").help, "on function g");
  const text = "class A { a: int; } let o = { @This(A) m() { this.m; } };";
  assert.match(found(text, "Linking").help, "on function m");
});

for (const [text, code, expected] of [
  ["@Final interface I {}", "ITF_NO_FINAL", ["@Final on interface I"]],
  [
    "class A { @Provides m(): A { return null; } }",
    "DI_ANN_ONLY_ON_METHOD_IN_CLASS_ANNOTATED_WITH",
    ["@Binder is missing on class A"],
  ],
  [
    "class B {} @GenerateInjector @UseBinder(B) class A {}",
    "DI_ANN_ARG_MUST_BE_ANNOTATED_WITH",
    ["@Binder is missing on class B"],
  ],
  [
    "@NumberBased @StringBased enum E { A }",
    "ENM_BOTH_NUMBER_AND_STRING_BASED",
    ["@NumberBased on enum E", "@StringBased on enum E"],
  ],
  ["class A {} @Binder @Bind(A, A) @Bind(A, A) class B {}", "DI_ANN_DUPLICATE_BINDING", ["another @Bind of A"]],
  ["class A { m() {} } class B extends A { m() {} }", "CLF_OVERRIDE_ANNOTATION", ["the overridden method A.m"]],
  ["interface A { m() {} } class B implements A { m() {} }", "CLF_OVERRIDE_ANNOTATION", ["the implemented method A.m"]],
  ["interface A { m() {} } interface B extends A { m() {} }", "CLF_OVERRIDE_ANNOTATION", ["the overridden method A.m"]],
  [
    "class A { constructor() {} } let c: constructor{A} = new A().constructor;",
    "TypeErrorIssueCode",
    ["@CovariantConstructor is missing on constructor of class A"],
  ],
]) {
  test(`\`${text}\` points to ${expected.join(" and ")}`, () =>
    assert.equal(
      found(text, code).related.map(({ message }) => message),
      expected,
    ));
}

test("the outer annotation is judged where it stands, however far out that is", () => {
  const text = "@@ProvidedByRuntime\nnamespace N { export @ProvidedByRuntime external public class A {} }";
  assert.is(found(text, "ANN_UNNECESSARY", "a.n4jsd").fix.safe, true);
});

test("a `this` that is returned gets the type of the result", () => {
  const text = "class A {} class B {} function f(): A { return this; }";
  assert.is(found(text, "TypeErrorIssueCode").fix.title, "Add @This(A)");
});

test("what a syntax error may have swallowed is not missed", () => {
  for (const text of [
    "class A { @Final a: int; constructor( {",
    "class A { @Final a: int; constructor() { let = ; } }",
  ])
    assert.equal([...new Set(checkText(text).diagnostics.map(({ code }) => code))], ["SYNTAX"], text);
});

test.run();
