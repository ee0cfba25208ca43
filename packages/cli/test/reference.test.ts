import { test } from "uvu";
import * as assert from "uvu/assert";
import { folder, n4lint } from "../../../tools/testing/sandbox.js";

const run = (...args) => n4lint(".", args);

test("explain knows annotations and codes, and suggests for the rest", () => {
  assert.match(run("explain", "@override").stdout, "States that a member redefines");
  assert.match(run("explain", "CLF_EXTEND_FINAL").stdout, /Cannot extend final class[^]*Instead:/);
  assert.match(run("explain").stdout, /^@IDEBUG$[^]*^SYNTAX$/m);
  assert.equal(run("explain", "Overide"), {
    status: 2,
    stdout: "",
    stderr: 'n4lint: unknown annotation or code "Overide"; did you mean "Override"?\n',
  });
});

test("annotations lists the table, filtered by element type and profile", () => {
  const names = (...args) =>
    JSON.parse(run("annotations", "--format", "json", ...args).stdout).annotations.map(({ name }) => name);
  assert.is(run("annotations").stdout.trimEnd().split("\n").length, 54);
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
      inherited: false,
      arguments: ["A<B>"],
      text: "@This(A<B>)",
    },
  ]);
  assert.match(n4lint(cwd, ["find", "Promisify"]).stdout, "a.n4js:5:29  call expression");
  assert.is(n4lint(cwd, ["find", "Timeot"]).status, 2);
});

test.run();
