import assert from "node:assert/strict";
import { completedPrograms } from "../../test/support/completions.js";
import { askCompiler } from "../ask.js";
import { describeAnswer } from "../recorded/cases.js";

const SAMPLE = 30;

/** The compiler accepts a sample of the completions. What it may say is that the empty body is yet to be written. */
export async function completionsCompile(): Promise<void> {
  const all = completedPrograms();
  const sample = all.filter(({ edits }, index) => edits.length > 1 || index % Math.ceil(all.length / SAMPLE) === 0);
  const answered = await askCompiler(
    sample.map(({ program, file, after }) => ({ ...program, files: { ...program.files, [file]: after } })),
  );
  const errors = answered.flatMap(({ expected }, index) =>
    expected
      .filter(({ severity, code }) => severity === "error" && !/^FUN_MISSING_RETURN/.test(code))
      .map((error) => `${sample[index]!.edits.at(-1)!.text} ${describeAnswer(error)}`),
  );
  assert.deepEqual(errors, []);
  console.log(`Each of ${sample.length} completions compiles, but for its empty body.`);
}
