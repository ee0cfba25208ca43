import { test } from "uvu";
import * as assert from "uvu/assert";
import { Inference } from "@n4lint/inference";
import { Hierarchy, spell, summarize } from "@n4lint/model";

function typeOfLast(text) {
  const module = summarize(`class R { next: R; all: R[]; get(): R { return this; } } let r: R; ${text};`);
  const inference = new Inference(new Hierarchy(module.place.project));
  const tree = inference.treeOf(module);
  return spell(inference.typeOf(tree.root.body.at(-1).expression, tree));
}

for (const link of [".next", ".all[0]", ".get()"]) {
  test(`a chain of 5,000 times ${link} has its type`, () => assert.is(typeOfLast(`r${link.repeat(5000)}`), "R"));
}

test("100 expressions may wait for each other, and no more", () => {
  // Each variable adds its binding and its name. `new R()` and its callee are the last two.
  const through = (count) =>
    typeOfLast(
      `let v0 = new R(); ${Array.from({ length: count - 1 }, (_, at) => `let v${at + 1} = v${at};`).join("")} v${count - 1}`,
    );
  assert.equal([through(49), through(50)], ["R", undefined]);
});

test.run();
