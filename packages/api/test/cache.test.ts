import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CASES, readCases, writeFiles } from "../../../tools/compiler/recorded/cases.js";
import { writeCasesTo } from "../../../tools/compiler/recorded/compare.js";
import { programs } from "../../../tools/compiler/differential/edits/projects.js";
import { changeAtRandom } from "../../../tools/test/support/random-changes.js";
import { Random } from "../../../tools/test/support/random.js";
import { folder, manifest, project } from "../../../tools/test/support/sandbox.js";
import { checkFiles, diskHost, IncrementalCheck } from "../src/index.js";

const FILE = ".n4lint-cache/results.n4lint-cache";
const SHOP = {
  "src/Base.n4js": "@Final export public class Base {}",
  "src/Sub.n4js": 'import { Base } from "Base"; class Sub extends Base {}',
  "src/Other.n4js": '@IDEBUG(1, "x") class Other {}',
};

/** How many files a new process would check. */
const rechecked = (cwd, options = {}, paths = []) =>
  new IncrementalCheck(paths, { cwd, cache: true, ...options }).check().rechecked;

test("after any sequence of changes, the result with the cache is that without", async () => {
  const random = new Random(Number(process.env.SEED ?? 1));
  const all = readdirSync(CASES).flatMap((name) => (name.endsWith(".cases") ? readCases(join(CASES, name)) : []));
  const cases = [...programs(), ...all].filter(({ files }) => Object.keys(files).length > 1 && random.chance(0.3));
  const cwd = folder();
  writeCasesTo(cwd, cases);
  const undoes = cases.map(() => undefined);
  let [before, changes] = [undefined, 0];
  for (let round = 0; round < Number(process.env.ROUNDS ?? 10); round++) {
    const [cached, plain] = [await checkFiles([], { cwd, cache: true }), await checkFiles([], { cwd })];
    assert.snapshot(JSON.stringify(cached, null, 1), JSON.stringify(plain, null, 1), `round ${round}`);
    if (before !== (before = JSON.stringify(plain))) changes++;
    cases.forEach(({ files }, index) => {
      const undo = undoes[index];
      undoes[index] = undo
        ? undo()
        : changeAtRandom(join(cwd, `${index}`), [...Object.keys(files), "package.json"], random);
    });
  }
  assert.ok(changes >= 10);
});

test("only what a change can affect is checked again", () => {
  const cwd = project(SHOP);
  const after = (files) => (writeFiles(cwd, files), rechecked(cwd));
  assert.equal(
    [
      after({}),
      after({}),
      after({ "src/Sub.n4js": `${SHOP["src/Sub.n4js"]};` }),
      after({ "src/Base.n4js": "export public class Base {}" }),
      after({ "src/New.n4js": "" }),
      after({ "package.json": manifest({}, { description: "new" }) }),
      after({ "package.json": manifest({ vendorId: "other" }) }),
    ],
    [3, 0, 1, 2, 1, 0, 4],
  );
});

test("flags, logs and the working directory bear on the result", async () => {
  const cwd = project(SHOP);
  const error = { file: "src/Other.n4js", code: "X", severity: "error", message: "x" };
  const range = { start: { line: 1, column: 23 }, end: { line: 1, column: 28 } };
  const log = { name: "log", content: JSON.stringify({ version: 1, diagnostics: [{ ...error, range }] }) };
  for (const options of [
    { select: ["CLF_*"] },
    { ignore: ["CLF_*"] },
    { unverifiedIdebug: "warning" },
    { profile: "spec" },
    { diagnostics: [log] },
    { texts: { "src/Base.n4js": "export public class Base {}" } },
    { cwd: join(cwd, "src") },
  ]) {
    await checkFiles([], { cwd, cache: true });
    const [cached, plain] = [{ cache: true }, {}].map((cache) => checkFiles([], { cwd, ...options, ...cache }));
    assert.is(JSON.stringify(await cached), JSON.stringify(await plain));
  }
  assert.not(existsSync(join(cwd, "src/node_modules")));
});

test("a check of one file keeps the results of the others, but not of those that are gone", () => {
  const cwd = project(SHOP);
  rechecked(cwd);
  writeFiles(cwd, { "src/Sub.n4js": "" });
  rmSync(join(cwd, "src/Other.n4js"));
  assert.equal([rechecked(cwd, {}, ["src/Sub.n4js"]), rechecked(cwd)], [1, 0]);
  assert.not.match(readFileSync(join(cwd, FILE), "utf8"), 'Other.n4js"');
});

test("a damaged or foreign cache is replaced", () => {
  const cwd = project(SHOP);
  rechecked(cwd);
  const sound = readFileSync(join(cwd, FILE), "utf8");
  for (const text of [
    "",
    "{}",
    sound.slice(0, -9),
    sound.replace("final class", "final clash"),
    `x${sound.slice(1)}`,
  ]) {
    writeFileSync(join(cwd, FILE), text);
    assert.equal([rechecked(cwd), rechecked(cwd)], [3, 0]);
  }
});

test("a location turns the cache on, and one that cannot be written only costs time", () => {
  const cwd = project({ ...SHOP, taken: "mine", "blocked/results.n4lint-cache/file": "" });
  const twice = (options) => [rechecked(cwd, options), rechecked(cwd, options)];
  assert.equal(twice({ cache: undefined, cacheLocation: "here" }), [3, 0]);
  assert.equal(twice({ cache: false, cacheLocation: "here" }), [3, 3]);
  assert.equal(twice({ cacheLocation: "taken" }), [3, 3]);
  assert.equal(twice({ cacheLocation: "blocked" }), [3, 3]);
  assert.is(readFileSync(join(cwd, "taken"), "utf8"), "mine");
  assert.equal(readdirSync(join(cwd, "blocked")), ["results.n4lint-cache"]);
  assert.not(existsSync(join(cwd, "node_modules")));
});

test("texts that differ only in a lone surrogate are told apart", async () => {
  const cwd = project({});
  for (const half of ["\ud801", "\ud800"]) {
    const texts = { "src/a.n4js": `class A { ["${half}"]() {} } class B extends A { ["${half}"]() {} }` };
    assert.match((await checkFiles(["src/a.n4js"], { cwd, cache: true, texts })).diagnostics[0].message, half);
  }
});

test("a folder that was there before gets no .gitignore, and loses only the drafts that are over an hour old", async () => {
  const minutesOld = { "results.n4lint-cache.1-a.tmp": 61, "results.n4lint-cache.2-b.tmp": 59, "mine.tmp": 61 };
  const cwd = project({ ...SHOP, ...Object.fromEntries(Object.keys(minutesOld).map((name) => [`kept/${name}`, ""])) });
  for (const [name, minutes] of Object.entries(minutesOld))
    utimesSync(join(cwd, "kept", name), 0, Date.now() / 1000 - minutes * 60);
  await checkFiles([], { cwd, cacheLocation: "kept" });
  assert.equal(readdirSync(join(cwd, "kept")), ["mine.tmp", "results.n4lint-cache", "results.n4lint-cache.2-b.tmp"]);
});

test("what a host without .d.ts files has stored does not stand for one with them", async () => {
  const cwd = project({
    "src/t.d.ts": "export class D { m(): void; }",
    "src/a.n4js": 'import { D } from "t"; export class B extends D { public m(): void {} }',
  });
  const count = async (host) => (await checkFiles(".", { cwd, cache: true, host })).diagnostics.length;
  assert.equal([await count({ ...diskHost, translateDts: undefined }), await count(diskHost)], [0, 1]);
});

test.run();
