// A shortcut may spare work, but never change a finding. SEED=n draws other cases and other places.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { checkFiles } from "@n4lint/api";
import { Session } from "@n4lint/engine";
import { parse, setShortcuts, walk } from "@n4lint/parser";
import { diskHost } from "../../api/src/disk-host.js";
import { tokenize } from "../../lexer/src/index.js";
import { CASES, readCases } from "../../../tools/compiler/recorded/cases.js";
import { writeCasesTo } from "../../../tools/compiler/recorded/compare.js";
import { Random } from "../../../tools/test/support/random.js";
import { folder } from "../../../tools/test/support/sandbox.js";

const random = new Random(Number(process.env.SEED ?? 1));
const isSource = (file) => /\.n4js[dx]?$/.test(file);
const isPlain = ({ files }) =>
  Object.entries(files).every(
    ([file, text]) => !file.endsWith(".d.ts") && (!isSource(file) || parse(text).errors.length === 0),
  );
const all = readdirSync(CASES)
  .filter((name) => name.endsWith(".cases"))
  .flatMap((name) => readCases(`${CASES}/${name}`))
  .filter(isPlain);
// Shortcuts matter most between files.
const cases = [
  ...all.filter(({ files }) => random.chance(Object.keys(files).length > 1 ? 0.4 : 0.2)),
  ...Array.from({ length: 30 }, tangle),
];

/** Classes and interfaces that inherit from each other at random, in cycles too, one to a file. */
function tangle() {
  const names = ["A", "B", "C", "I", "J"];
  const declare = (name) => {
    const isClass = name < "I";
    const above = isClass ? [random.pick(["A", "B", "C"]), random.pick(["I", "J"])] : [random.pick(["I", "J"])];
    const imports = above.flatMap((other) => (other === name ? [] : `import { ${other} } from "${other}";\n`));
    const head = `${isClass ? "class" : "interface"} ${name}${random.maybe(0.8, ` extends ${above[0]}`)}`;
    const member = `${random.pick(["", "@Final", "@Override"])} public ${random.pick(["m", "n"])}(): void {}`;
    const clause = isClass ? random.maybe(0.5, ` implements ${above[1]}`) : "";
    return `${imports.join("")}${random.maybe(isClass ? 0.3 : 0, "@Final ")}export public ${head}${clause} { ${member} }\n`;
  };
  return { id: "tangle", files: Object.fromEntries(names.map((name) => [`src/${name}.n4js`, declare(name)])) };
}

function written(edit) {
  const root = folder();
  const editAll = (files) =>
    Object.entries(files).map(([file, text]) => [file, isSource(file) ? edit(text, file) : text]);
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

test("the findings are the same when every test of a text says yes", async () => {
  const decoy = `\n// \\u @/**/ Global This Internal`;
  assert.equal(brief(await checkFiles(["."], { cwd: written((text) => text + decoy) })), brief(whole));
});

test("the findings are the same with all shortcuts off", async () => {
  setShortcuts(false);
  try {
    assert.equal(brief(await checkFiles(["."], { cwd })), brief(whole));
  } finally {
    setShortcuts(true);
  }
});

test("the findings are the same in any order of files", async () => {
  const shuffled = whole.files.map((file) => [random.fraction(), file]).sort(([a], [b]) => a - b);
  // Files are checked in the order of their names, and a session in the order in which they are asked for.
  const session = new Session({ host: diskHost });
  const diagnostics = shuffled.flatMap(([, file]) => session.check(join(cwd, file)).map((one) => ({ ...one, file })));
  assert.equal(brief({ diagnostics }), brief(whole));
});

/** Each is something that a file might be searched for. */
const UNRELATED = [
  "enum Unrelated# { ONE } let unrelated#: Unrelated#;",
  "class Unrelated# { public unrelated?: int; @This(Unrelated#) unrelatedMethod() {} }",
  "function unrelated#(unrelated: any) { return unrelated instanceof Object; }",
  "let unrelated#: string = 1;",
  "/* enum State @This @Internal @@Global import export this */",
];

/** Puts declarations between the statements of a file, on lines that it already has. */
function padded(text, file) {
  // Nothing else may stand in a polyfill's module, and each name in a global one is seen everywhere.
  if (!file.endsWith(".n4js") || /@@\s*(?:StaticPolyfillModule|Global|IDEBUG)/.test(text)) return text;
  const ends = parse(text).tree.body.flatMap(({ end }) =>
    /[;}]/.test(text[end - 1]) && text[end] === "\n" ? end : [],
  );
  return [0, ...ends]
    .map((start, index) => text.slice(start, ends[index]))
    .reduce((left, right, index) => `${left}; ${random.pick(UNRELATED).replaceAll("#", index)}${right}`);
}

test("the findings are the same with unrelated declarations added", async () => {
  assert.equal(brief(await checkFiles(["."], { cwd: written(padded) })), brief(whole));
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
