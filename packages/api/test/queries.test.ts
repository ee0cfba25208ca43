import { test } from "uvu";
import * as assert from "uvu/assert";
import { annotationsOf, checkText, findAnnotated, readElements } from "@n4lint/api";
import { project } from "../../../tools/test/support/sandbox.js";

const cwd = project({
  "test/Base.n4js": 'export class Base { @Description("Adds") @Test adds() {} @Test replaced() {} }',
  "test/Sub.n4js": 'import { Base } from "Base"; class Sub extends Base { @Override replaced() {} }',
});

test("tests are listed with their descriptions, also under a class that inherits them", async () => {
  const { elements } = await findAnnotated("Test", ".", { cwd, subclasses: true });
  assert.equal(
    elements.map((one) => [one.file, one.name, one.declaredIn, annotationsOf(one).Description?.values.text]),
    [
      ["test/Base.n4js", "Base.adds", undefined, "Adds"],
      ["test/Base.n4js", "Base.replaced", undefined, undefined],
      ["test/Sub.n4js", "Sub.adds", "Base", "Adds"],
    ],
  );
  assert.throws(() => annotationsOf({ ...elements[0] }), /not a copy/);
  assert.is((await findAnnotated("Test", ".", { cwd })).elements.length, 2);
});

test("readElements tells of syntax errors", () => {
  const { elements, errors } = readElements("class A { broken: = 1; m() {} }");
  assert.equal([elements.at(-1).name, errors.length], ["m", 1]);
});

test("an @IDEBUG that may quote an error about `private` or `const` is not stale on our word", () => {
  for (const message of [
    "The field x is not visible.",
    "The const field x is read-only.",
    "The type X is not visible.",
  ]) {
    const [{ code, unverified, fix }] = checkText(`@IDEBUG(1, "${message}") class A {}`).diagnostics;
    assert.equal([code, unverified, fix], ["ANN_UNUSED_IDEBUG", true, undefined]);
  }
});

test.run();
