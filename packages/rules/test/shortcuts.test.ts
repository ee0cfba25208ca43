// A shortcut may spare work, but never change a finding. SEED=n draws other cases and other places.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { readdirSync } from "node:fs";
import { checkFiles } from "@n4lint/api";
import { parse, walk } from "@n4lint/parser";
import { tokenize } from "../../lexer/src/index.js";
import { readCases } from "../../../tools/conformance/cases.js";
import { writeCasesTo } from "../../../tools/conformance/compare.js";
import { Random } from "../../../tools/testing/random.js";
import { folder } from "../../../tools/testing/sandbox.js";

const FOLDER = "packages/rules/test/cases";
const random = new Random(Number(process.env.SEED ?? 1));
const isSource = (file) => /\.n4js[dx]?$/.test(file);
const isPlain = ({ files }) =>
  Object.entries(files).every(
    ([file, text]) => !file.endsWith(".d.ts") && (!isSource(file) || parse(text).errors.length === 0),
  );
const all = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".cases"))
  .flatMap((name) => readCases(`${FOLDER}/${name}`))
  .filter(isPlain);
// Shortcuts matter most between files.
const cases = all.filter(({ files }) => random.chance(Object.keys(files).length > 1 ? 0.4 : 0.2));

function written(edit) {
  const root = folder();
  const editAll = (files) => Object.entries(files).map(([file, text]) => [file, isSource(file) ? edit(text) : text]);
  writeCasesTo(
    root,
    cases.map((one) => ({ ...one, files: Object.fromEntries(editAll(one.files)) })),
  );
  return root;
}

const brief = ({ diagnostics }) =>
  diagnostics.map(({ file, range, code, message }) => `${file}:${range.start.line} ${code} ${message}`).sort();
const cwd = written((text) => text);
const whole = await checkFiles(["."], { cwd });

test("the cases have findings to compare", () => assert.ok(whole.diagnostics.length > 500));

test("the findings are the same when every test of a text says yes, and too much is marked to list its names", async () => {
  const decoy = `\n// \\u @/**/ Global This Internal ${" ".repeat(100_000)}`;
  assert.equal(brief(await checkFiles(["."], { cwd: written((text) => text + decoy) })), brief(whole));
});

test("the findings are the same when each file is checked alone, and the others are only looked into", async () => {
  const alone = [];
  for (const file of whole.files) alone.push(...brief(await checkFiles([file], { cwd })));
  assert.equal(alone.sort(), brief(whole));
});

/** Some tokens must touch: an annotation and its `(`, the parts of `>>=` and of `~i~`, and those of JSX. */
function spaced(text) {
  const whole = [];
  const note = (node) => {
    if (node.type === "JsxElement" || node.kind === "regex") whole.push(node);
    if (node.type === "Annotation") whole.push({ start: node.name.start, end: node.name.end + 1 });
    if (node.strategy) whole.push({ start: node.start, end: node.start + node.strategy.length });
  };
  walk(parse(text), note);
  const ends = tokenize(text).flatMap(({ type, end }) => (type === ">" ? [] : end));
  const free = ends.filter((offset) => !whole.some(({ start, end }) => start < offset && offset < end));
  return [0, ...free]
    .map((start, index) => text.slice(start, free[index]))
    .reduce((left, right) => left + random.pick(["", " ", "\t", " /* c */"]) + right);
}

test("the findings are the same with comments and white space between any two tokens", async () => {
  assert.equal(brief(await checkFiles(["."], { cwd: written(spaced) })), brief(whole));
});

test.run();
