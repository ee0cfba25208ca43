import { test } from "uvu";
import * as assert from "uvu/assert";
import { IncrementalCheck, MemoryHost, Session } from "@n4lint/engine";
import { manifest } from "../../../tools/test/support/sandbox.js";

const BASE = "export class Base { m() { /* body */ } } export const made = new Base();";
const SUBCLASS = 'import { Base } from "base"; class Sub extends Base { @Override m() {} }';
const withBody = (statement) => BASE.replace("/* body */", statement);

for (const [what, user, edited, isRechecked] of [
  ["a statement in a method", SUBCLASS, withBody("let a = 1;"), false],
  ["a comment and a line at the top", SUBCLASS, `// A comment.\n${BASE}`, false],
  ["a function with @This in a method", SUBCLASS, withBody("let f = @This(Base) function () {};"), false],
  ["a `return` that gives a method a result", SUBCLASS, withBody("return 1;"), true],
  ["an annotation", SUBCLASS, `@Final ${BASE}`, true],
  ["a renamed member", SUBCLASS, BASE.replace("m()", "n()"), true],
  ["a line above a related place", SUBCLASS.replace("@Override", ""), `\n${BASE}`, true],
  ["a statement below a related place", SUBCLASS.replace("@Override", ""), withBody("let a = 1;"), false],
  ["a statement beside an inferred type", 'import { made } from "base"; made.m();', withBody(";"), true],
  ["a class beside the word of an unresolved name", "let a = body;", `${BASE} class Added {}`, false],
  ["the declaration of an unresolved name", "let a = body;", `${BASE} export const body = 1;`, true],
]) {
  test(`${what} ${isRechecked ? "has" : "does not have"} another file checked again`, () => {
    const host = new MemoryHost({ "/package.json": manifest(), "/src/base.n4js": BASE, "/src/user.n4js": user });
    const incremental = new IncrementalCheck(["/"], { host });
    incremental.check();
    host.set("/src/base.n4js", edited);
    assert.is(incremental.check(["/src/base.n4js"]).rechecked, isRechecked ? 2 : 1);
  });
}

for (const [what, before, after] of [
  ["an annotation", "{ @Final a() {} @Final b() {} }", "{ /*---------*/ @Final a() {} @Final b() {} }"],
  ["a member", "{ a() {} b() {} }", "{ /*--*/ a() {} b() {} }"],
]) {
  test(`a related place follows ${what}, also where another takes its place`, () => {
    const host = new MemoryHost({
      "/package.json": manifest(),
      "/src/base.n4js": `export class Base ${before}`,
      "/src/user.n4js": `import { Base } from "base"; class Sub extends Base { b() {} }`,
    });
    const incremental = new IncrementalCheck(["/"], { host });
    const old = incremental.check().diagnostics;
    host.set("/src/base.n4js", `export class Base ${after}`);
    const { diagnostics } = incremental.check(["/src/base.n4js"]);
    assert.equal(diagnostics, new IncrementalCheck(["/"], { host }).check().diagnostics);
    assert.not.equal(diagnostics, old);
  });
}

test("after `fixedText`, a session still sees the file on disk", () => {
  const host = new MemoryHost({ "/a.n4js": "@Final @Final class A {}" });
  const session = new Session({ host });
  host.set("/a.n4js", session.fixedText("/a.n4js"));
  assert.is(session.check("/a.n4js").length, 1);
  session.refresh();
  assert.equal(session.check("/a.n4js"), []);
});

test.run();
