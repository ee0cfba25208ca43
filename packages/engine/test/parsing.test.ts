import { test } from "uvu";
import * as assert from "uvu/assert";
import { Scanner } from "../../lexer/src/index.js";
import { checkFiles, MemoryHost, Session } from "../src/index.js";

const manifest = (name, more = {}) =>
  JSON.stringify({ name, n4js: { projectType: "library", sources: { source: ["src"] } }, ...more });

let scans = [];
const { scanFrom } = Scanner.prototype;
Scanner.prototype.scanFrom = function (offset) {
  scanFrom.call(this, offset);
  scans.push({ source: this.source, offset, text: this.text });
};

async function scansOf(files, paths = []) {
  scans = [];
  const { diagnostics } = await checkFiles(paths, { host: new MemoryHost(files) });
  return diagnostics.map(({ file, code }) => `${file} ${code}`);
}

const BIG = `@@Global
export external public class Used { public wanted(): void; }
export external public class Plain extends Used { public unwanted(): void; }
export @Final external public class Marked { /* } */ public unwanted(a: "}"): ~Object with { b: int }; }`;
const WITH_DEPENDENCY = {
  "package.json": manifest("app", { dependencies: { dom: "*" } }),
  "node_modules/dom/package.json": manifest("dom"),
  "node_modules/dom/src/dom.n4jsd": BIG,
  "src/a.n4js": "class A extends Used { public wanted() {} }",
};

test("a dependency's plain export is read only if it is looked up, and a body only if its members are asked for", async () => {
  assert.equal(await scansOf(WITH_DEPENDENCY), ["src/a.n4js CLF_OVERRIDE_ANNOTATION"]);
  const words = scans.filter(({ source }) => source === BIG).map(({ text }) => text);
  assert.equal(
    ["Plain", "Marked", "wanted", "unwanted"].map((word) => words.includes(word)),
    [false, true, true, false],
  );
});

test("importing from a definition file reads none of its other plain exports", async () => {
  const imported = BIG.replace("@@Global", "");
  const files = {
    ...WITH_DEPENDENCY,
    "node_modules/dom/src/dom.n4jsd": imported,
    "src/a.n4js": `import { Used } from "dom/dom"; ${WITH_DEPENDENCY["src/a.n4js"]}`,
  };
  assert.equal(await scansOf(files), ["src/a.n4js CLF_OVERRIDE_ANNOTATION"]);
  assert.not.ok(scans.some(({ source, text }) => source === imported && text === "Plain"));
});

test("a body with a syntax error silences its subclasses, as it does when it is parsed at once", async () => {
  const broken = { ...WITH_DEPENDENCY, "node_modules/dom/src/dom.n4jsd": BIG.replace("(): void", "(: void") };
  assert.equal(await scansOf({ ...broken, "src/a.n4js": "class A extends Used { @Override public wanted() {} }" }), []);
});

test("no file is parsed twice, whichever way round the files need each other", async () => {
  const files = {
    "package.json": manifest("app"),
    "src/a.n4js":
      'import { Z } from "z"; class A extends Z { m() {} } export const made = new F(); export class F { @Final f = 1; }',
    "src/index.n4js": "export class Main { m() {} }",
    "src/m.n4js": 'import { made } from "a"; import { Main } from "app"; made.f = 2; class M extends Main { m() {} }',
    "src/z.n4jsd": "export external class Z { m(): void; }",
  };
  assert.equal(await scansOf(files), [
    "src/a.n4js CLF_OVERRIDE_ANNOTATION",
    "src/m.n4js VIS_WRONG_READ_WRITE_ACCESS",
    "src/m.n4js CLF_OVERRIDE_ANNOTATION",
  ]);
  const starts = (text) => scans.filter(({ source, offset }) => source === text && offset === 0).length;
  assert.equal(Object.values(files).slice(1).map(starts), [1, 1, 1, 1]);
});

test("a definition file that was only looked into is checked in full when it is opened", () => {
  const host = new MemoryHost({
    "package.json": manifest("app"),
    "src/a.n4js": 'import { Z } from "z"; class A extends Z {}',
    "src/z.n4jsd": "export external class Z {} export external class Y { @Zap m(): void; n(: void; }",
  });
  const session = new Session({ host });
  const codes = ["src/a.n4js", "src/z.n4jsd"].map((path) => session.check(path).map(({ code }) => code));
  assert.equal(codes, [[], ["ANN_NOT_DEFINED", "SYNTAX"]]);
});

const parsedOf = (files) => Object.keys(files).filter((name) => scans.some(({ source }) => source === files[name]));
const PAIR = {
  "package.json": manifest("app"),
  "src/a.n4js": 'import { Z } from "z"; class A extends Z {}',
  "src/z.n4js": "export class Z {}",
};

test("after a refresh, a session parses no file that is as it was", () => {
  const session = new Session({ host: new MemoryHost(PAIR) });
  session.check("src/a.n4js");
  session.refresh();
  scans = [];
  session.check("src/a.n4js");
  assert.equal(parsedOf(PAIR), []);
});

test("with the cache, a changed file is parsed once, and the cache is written only when it has news", async () => {
  const files = { ...PAIR };
  let [stored, writes] = [undefined, 0];
  const openCache = () => ({ read: () => stored, write: (text) => ((stored = text), writes++), digest: String });
  const round = async (paths = ["src/a.n4js"]) => {
    [scans, writes] = [[], 0];
    await checkFiles(paths, { host: Object.assign(new MemoryHost(files), { openCache }), cache: true });
    return [...parsedOf(files), writes];
  };
  assert.equal([await round(), await round()], [["src/a.n4js", "src/z.n4js", 1], [0]]);
  files["src/z.n4js"] += " // Only a comment.";
  assert.equal([await round(), await round()], [["src/z.n4js", 1], [0]]);
  assert.equal([await round(["src/z.n4js"]), await round()], [["src/z.n4js", 1], [0]]);
  delete files["src/a.n4js"];
  files["src/z.n4js"] += " Another.";
  await round(["src/z.n4js"]);
  assert.not.match(stored, "a.n4js");
});

test.run();
