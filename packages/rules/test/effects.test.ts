import { test } from "uvu";
import * as assert from "uvu/assert";
import { listAnnotations } from "@n4lint/spec";
import { readCases } from "../../../tools/compiler/recorded/cases.js";

// That n4lint agrees with each probe is the test of conformance.test.ts.
const probes = new Map(readCases("packages/rules/test/cases/effect-pairs.cases").map((one) => [one.id, one]));
const errorsIn = (id) => probes.get(`cause/${id}`)?.expected.filter(({ severity }) => severity === "error").length;

for (const { name, effects } of listAnnotations().filter((row) => row.effects)) {
  test(`the effects of @${name} have probes that break on one side of the annotation`, () => {
    const sides = ["written", "missing"].filter((side) => probes.has(`cause/${name}/${side}/with`));
    // An annotation that only permits, as @ProvidesInitializer does, breaks nothing where it is written.
    for (const side of [...effects.tried, "missing"]) assert.ok(sides.includes(side), `no probe for ${side}`);
    for (const side of sides) {
      const breaks = ["with", "without"].map((one) => errorsIn(`${name}/${side}/${one}`) > 0);
      assert.equal(breaks, [side === "written", side === "missing"], side);
    }
  });
}

test("n4lint differs from the compiler on none of those probes", () => {
  assert.equal(
    [...probes.values()].flatMap(({ known }) => known),
    [],
  );
});

test.run();
