// A recorded sample of each differential generator, so that a new rule's false errors show without Java. The sample of
// `differential:types` is places.test.ts. To draw one anew, run the command in its test's name.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkFiles } from "@n4lint/api";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { agrees, describeAnswer, readCases, writeFiles } from "../../../tools/compiler/recorded/cases.js";
import { checkCases, compareCases } from "../../../tools/compiler/recorded/compare.js";
import { publishedProjects, randomMarks } from "../../../tools/test/support/libraries.js";
import { isAboutRunTime } from "../src/index.js";

const pathOf = (name) => `packages/rules/test/samples/${name}.jsonl.gz`;

/** Returns how many of the findings there are, after making sure that each is the compiler's. */
function countAgreeing(found, expected) {
  const judged = found.filter(({ code, unverified }) => !unverified && !isAboutRunTime(code));
  const extra = judged.filter((ours) => !expected.some((theirs) => agrees(ours, theirs)));
  assert.equal(extra.map(describeAnswer), []);
  return judged.length;
}

test(`differential -- --seed 700001 --count 200 --answers ${pathOf("hierarchies")}`, async () => {
  const { agreed, differences } = await compareCases(readCases(pathOf("hierarchies")));
  assert.equal(
    [agreed, differences.map(({ text }) => text)],
    [1003, ["generated/700016 src/main.n4js uncompared: the compiler crashes"]],
  );
});

test(`differential:edits -- --seed 7 --count 60 --record ${pathOf("edits")} …/edits/programs.jsonl.gz`, async () => {
  const cases = readCases(pathOf("edits"));
  const counts = (await checkCases(cases)).map((found, index) => countAgreeing(found, cases[index].expected));
  assert.is(counts.filter(Boolean).length, 34);
});

test(`differential:marked -- --seed 7 --record ${pathOf("marked")}`, async () => {
  const [{ id, expected }] = readCases(pathOf("marked"));
  const { diagnostics } = await checkFiles(["."], { cwd: publishedProjects(randomMarks(Number(id))) });
  assert.is(countAgreeing(diagnostics, expected), 1195);
});

test(`differential:dts -- --classes 2 --record ${pathOf("dts")} commander@14.0.3`, async () => {
  const [{ files, expected }] = readCases(pathOf("dts"));
  const cwd = mkdtempSync(join(tmpdir(), "n4lint-sample-"));
  try {
    writeFiles(cwd, files);
    cpSync("node_modules/commander", join(cwd, "node_modules/commander"), { recursive: true });
    assert.is(countAgreeing((await checkFiles(["."], { cwd })).diagnostics, expected), 210);
  } finally {
    rmSync(cwd, { recursive: true });
  }
});

test.run();
