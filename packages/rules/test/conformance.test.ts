import { test } from "uvu";
import * as assert from "uvu/assert";
import { readdirSync } from "node:fs";
import { CASES, readCases } from "../../../tools/compiler/recorded/cases.js";
import { compareCases } from "../../../tools/compiler/recorded/compare.js";

for (const name of readdirSync(CASES)) {
  test(`agrees with the compiler on ${name}`, async () => {
    const { agreed, differences } = await compareCases(readCases(`${CASES}/${name}`));
    assert.equal(
      differences.map(({ text }) => text),
      [],
    );
    assert.ok(agreed > 10, "the set has no recorded answers");
  });
}

test("the comparison notices a wrong answer", async () => {
  const range = { start: { line: 1, column: 2 }, end: { line: 1, column: 6 } };
  const expected = [
    {
      file: "src/a.n4js",
      code: "ANN_NOT_DEFINED",
      severity: "error",
      message: "The annotation @Zap is not defined.",
      range,
    },
  ];
  const { differences } = await compareCases([
    { id: "off-by-one", files: { "src/a.n4js": "@Zap class A {}" }, expected },
  ]);
  assert.equal(
    differences.map(({ text }) => text.split(" ")[2]),
    ["missed", "extra"],
  );
});

test.run();
