import assert from "node:assert/strict";
import { askCompiler } from "../ask.js";
import { describeAnswer } from "../recorded/cases.js";
import { applyCure, CURES } from "../recorded/cures.js";

/** The compiler has each error that n4lint offers a cure for, and no error after that cure. */
export async function curesCompile(): Promise<void> {
  const applied = [];
  for (const one of CURES) applied.push(await applyCure(one));
  const [before, after] = [await askCompiler(CURES), await askCompiler(applied.map(({ cured }) => cured))];
  applied.forEach(({ found }, index) => {
    const { id, expected } = before[index]!;
    assert.ok(expected.map(describeAnswer).includes(describeAnswer(found)), id);
    assert.deepEqual(after[index]!.expected.filter(({ severity }) => severity === "error").map(describeAnswer), [], id);
  });
  console.log(`Each of ${CURES.length} cures makes its code compile.`);
}
