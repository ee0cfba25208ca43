import { test } from "uvu";
import * as assert from "uvu/assert";
import { readFileSync } from "node:fs";
import { LineIndex } from "@n4lint/diagnostics";
import { describeAdvice } from "../../../tools/compiler/recorded/advice.js";
import { allCases } from "../../../tools/compiler/recorded/cases.js";
import { checkCases } from "../../../tools/compiler/recorded/compare.js";

const ADVICE = "packages/rules/test/advice.txt";
const cases = allCases();
const found = await checkCases(cases);

test(`help, related places and fixes are those that \`npm run record -- ${ADVICE}\` wrote`, () =>
  assert.fixture(describeAdvice(cases, found), readFileSync(ADVICE, "utf8")));

/** A message names its annotation first, or ends with its declaration's name, as in `the overridden method A.m`. */
function covers(text, message) {
  const annotation = /@(\w+)\b(?! is (?:missing|implied))/.exec(message)?.[1];
  if (annotation) return text === annotation;
  if (/without a name$|call signature/.test(message)) return /^(?:function|class|\()/.test(text);
  if (/constructor (?:of|in) /.test(message)) return text === "constructor";
  const isComputed = /^\[.*\]$/.test(text) && /\w\.\S+$/.test(message);
  return isComputed || message.endsWith(text.replace(/^(?:["'#]|Symbol\.)|["']$/g, ""));
}

test("each related place in the recorded cases covers the name that it speaks of", () => {
  const [wrong, kinds] = [[], new Set()];
  found.forEach((diagnostics, index) => {
    const { id, files } = cases[index];
    for (const { file, range, message } of diagnostics.flatMap(({ related = [] }) => related)) {
      if (!(file in files)) continue;
      const lines = new LineIndex(files[file]);
      const text = files[file].slice(lines.offsetAt(range.start), lines.offsetAt(range.end));
      if (!text || !covers(text, message)) wrong.push(`${id} ${file}: ${JSON.stringify(text)} for "${message}"`);
      kinds.add(file.replace(/^.*?\./, ""));
    }
  });
  assert.equal(wrong, []);
  assert.equal([...kinds].sort(), ["d.ts", "n4js", "n4jsd", "n4jsx"]);
});

test.run();
