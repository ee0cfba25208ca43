import { test } from "uvu";
import * as assert from "uvu/assert";
import { folder, n4lint } from "../../../tools/test/support/sandbox.js";

const run = (...args) => n4lint(".", args);

test("explain knows annotations and codes, and suggests for the rest", () => {
  assert.match(run("explain", "@override").stdout, "States that a member redefines");
  assert.match(run("explain", "CLF_EXTEND_FINAL").stdout, /Cannot extend final class[^]*Instead:/);
  assert.match(
    run("explain").stdout,
    /^@IDEBUG +\w.*\.$[^]*^CLF_EXTEND_FINAL +Cannot extend final class Money\.$[^]*^SYNTAX +\w/m,
  );
  assert.match(run("explain", "Final").stdout, "An interface cannot be final (ITF_NO_FINAL).");
  assert.is(run("explain", "override").stdout.match(/^@Override$/gm).length, 1);
  assert.match(run("explain", "TYPE_ERROR").stdout, /^TypeErrorIssueCode\n/);
  assert.equal(run("explain", "Overide"), {
    status: 2,
    stdout: "",
    stderr: 'n4lint: unknown annotation or code "Overide"; did you mean "Override"?\n',
  });
});

test("annotations lists the table, filtered by element type and profile", () => {
  const names = (...args) =>
    JSON.parse(run("annotations", "--format", "json", ...args).stdout).annotations.map(({ name }) => name);
  assert.is(run("annotations").stdout.trimEnd().split("\n").length, names().length);
  assert.equal(names("--on", "parameter"), ["Spec"]);
  assert.equal(names("--on", "method", "--profile", "spec"), [
    "IDEBUG",
    "Internal",
    "Final",
    "Override",
    "This",
    "Promisifiable",
    "TestAPI",
  ]);
  assert.match(run("annotations", "--on", "struct").stderr, "use one of: script");
});

test("find lists own and inherited annotations with their arguments", () => {
  const cwd = folder({
    "a.n4js":
      "@Timeout(9) export class A {\n  @Timeout(1) m() {}\n  n() {}\n}\nclass B { @This(A<B>) m() { @Promisify f(); } }",
  });
  assert.is(
    n4lint(cwd, ["find", "Timeout"]).stdout,
    `a.n4js:1:26  class A  @Timeout(9)
a.n4js:2:15  method A.m  @Timeout(1)
a.n4js:3:3  method A.n  @Timeout(9)  (inherited)
`,
  );
  assert.equal(JSON.parse(n4lint(cwd, ["find", "@This", "a.n4js", "--format", "json"]).stdout).elements, [
    {
      file: "a.n4js",
      range: { start: { line: 5, column: 23 }, end: { line: 5, column: 24 } },
      kind: "method",
      name: "B.m",
      visibility: "project",
      annotation: "This",
      inherited: false,
      arguments: ["A<B>"],
      text: "@This(A<B>)",
    },
  ]);
  assert.match(n4lint(cwd, ["find", "Promisify"]).stdout, "a.n4js:5:29  call expression");
  assert.is(n4lint(cwd, ["find", "Timeot"]).status, 2);
});

test("find finds an annotation that the table lacks, and suggests a name only if there is none", () => {
  const cwd = folder({ "a.n4js": "@Pooled(5) export class A { @Pooled m() {} n() {} }" });
  assert.is(
    n4lint(cwd, ["find", "Pooled"]).stdout,
    "a.n4js:1:25  class A  @Pooled(5)\na.n4js:1:37  method A.m  @Pooled\n",
  );
  const { status, stderr } = n4lint(cwd, ["find", "Overide"]);
  assert.equal([status, stderr], [2, 'n4lint: unknown annotation "Overide"; did you mean "Override"?\n']);
});

test("the words for fixing add up, and a flag that is typed as a command is named", () => {
  const cwd = folder({ "a.n4js": "@Final @Final class A {} @final class B {} @final class C {}" });
  assert.match(n4lint(cwd, []).stderr, "Fixable: 1 with --fix, 2 more with --fix --unsafe-fixes.");
  assert.match(n4lint(cwd, ["fix"]).stderr, 'did you mean "n4lint --fix"?');
});

test("find takes several names, and with --subclasses names the classes that it cannot follow", () => {
  const cwd = folder({ "a.n4js": "@Final class A extends Missing { @Internal public m() {} }" });
  const { stdout, stderr } = n4lint(cwd, ["find", "Final,Internal", "--subclasses"]);
  assert.is(stdout, "a.n4js:1:14  class A  @Final\na.n4js:1:51  method A.m  @Internal\n");
  assert.match(stderr, "a.n4js:1:14: A is not fully checked: a supertype does not resolve (Missing)");
  const json = (...flags) => JSON.parse(n4lint(cwd, ["find", "Final", "--format", "json", ...flags]).stdout);
  assert.equal([json("--subclasses").unchecked.length, json().unchecked], [1, undefined]);
});

test.run();
