// How the entries of a log find their file and their place.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { consoleLog, verdict } from "../../../tools/test/support/console-log.js";
import { manifest } from "../../../tools/test/support/sandbox.js";
import { checkFiles, fixFiles, listIdebugs, MemoryHost, pruneIdebugs } from "../src/index.js";

const at = (line, column) => ({ line, column });
const entry = (file, start = at(1, 1), end, message = "other") => ({
  file,
  severity: "error",
  message,
  range: { start, end },
});
const report = (...diagnostics) => ({ content: JSON.stringify({ diagnostics }) });
const fromConsole = (...lines) => ({ content: consoleLog({ "src/a.n4js": lines }) });
const project = (files) => new MemoryHost({ "package.json": manifest(), ...files });

/** The text that each merged entry covers, or `misfit` if the log was not written for this text. */
async function covered(text, log) {
  const { diagnostics, problems } = await checkFiles([], { host: project({ "src/a.n4js": text }), diagnostics: [log] });
  const lines = text.replace("\ufeff", "").split("\n");
  const slice = ({ range: { start, end } }) => lines[start.line - 1].slice(start.column - 1, end.column - 1);
  return problems.length > 0 ? "misfit" : diagnostics.map(slice).join();
}
const sarif = (region) => {
  const locations = [{ physicalLocation: { artifactLocation: { uri: "src/a.n4js" }, region } }];
  return {
    content: JSON.stringify({ version: "2.1.0", runs: [{ results: [{ message: { text: "m" }, locations }] }] }),
  };
};
const notification = (character) => {
  const range = { start: { line: 0, character }, end: { line: 0, character: character + 3 } };
  return { content: JSON.stringify({ uri: "src/a.n4js", diagnostics: [{ range, severity: 1, message: "m" }] }) };
};

for (const [what, text, log, expected] of [
  ["the word at a console's position", "let abc;", fromConsole("ERR 1:5 m"), "abc"],
  ["a console's position at the start", "  let abc;", fromConsole("ERR 1:1 m"), ""],
  ["a console's position in indentation", "\n  let abc;", fromConsole("ERR 2:2 m"), "misfit"],
  ["a console's position inside a word", "let abc;", fromConsole("ERR 1:6 m"), "misfit"],
  ["a report's position inside a word", "let abc;", report(entry("src/a.n4js", at(1, 6))), "bc"],
  ["a position past the line", "let a;\nlet b;", report(entry("src/a.n4js", at(1, 8))), "misfit"],
  ["a position past the last line", "let a;", report(entry("src/a.n4js", at(2, 1))), "misfit"],
  ["an end past the line", "let a;\nlet b;", report(entry("src/a.n4js", at(1, 5), at(1, 99))), "a;"],
  ["offsets", "let abc;", sarif({ charOffset: 4, charLength: 3 }), "abc"],
  ["an offset past the text", "let abc;", sarif({ charOffset: 9, charLength: 1 }), "misfit"],
  ["a report, which counts no byte-order mark", "\ufefflet abc;", report(entry("src/a.n4js", at(1, 5))), "abc"],
  ["a notification, which counts one", "\ufefflet abc;", notification(5), "abc"],
  ["a notification without one", "let abc;", notification(4), "abc"],
  ["the line after a byte-order mark", "\ufeff\nlet abc;", fromConsole("ERR 2:5 m"), "abc"],
  ["a downgraded error without an @IDEBUG", "let abc;", fromConsole("WRN 1:5 IDEBUG-1: m"), "misfit"],
  ["a verdict without an @IDEBUG", "let abc;", fromConsole(`ERR 1:5 ${verdict(1)}`), "misfit"],
]) {
  test(`placing ${what}`, async () => assert.is(await covered(text, log), expected));
}

const TWINS = {
  "one/package.json": manifest({}, { name: "one" }),
  "one/src/a.n4js": "let a;",
  "one/src/deep/b.n4js": "let b;",
  "two/package.json": manifest({}, { name: "two" }),
  "two/src/a.n4js": "\nlet a;",
};

/** The files to which the entries were given, or the error. */
const filesFor = (entries, paths = []) =>
  checkFiles(paths, { host: new MemoryHost(TWINS), diagnostics: [report(...entries)] }).then(
    ({ diagnostics }) => diagnostics.map(({ file }) => file).join(),
    ({ message }) => message,
  );

for (const [file, expected, start] of [
  ["/ci/build/one/src/a.n4js", /^one\/src\/a/],
  ["/ci/build/two/src/a.n4js", /^two\/src\/a/],
  ["/ci/build/src/a.n4js", /could mean 2 of the checked files/],
  ["/ci/build/src/deep/b.n4js", /^one\/src\/deep\/b/],
  ["../../deep/b.n4js", /^one\/src\/deep\/b/],
  ["./deep/b.n4js", /^one\/src\/deep\/b/],
  ["/ci/build/other/deep/b.n4js", /none of its files/],
  ["/ci/node_modules/one/src/a.n4js", /^$/],
  ["src/a.n4js", /fits the files in both/],
  ["src/a.n4js", /^two\/src\/a/, at(2, 5)],
]) {
  test(`the path ${file} of a log gives ${expected}`, async () =>
    assert.match(await filesFor([entry(file, start)]), expected));
}

test("a log that fits a neighbour better is not given to the checked project", async () =>
  assert.match(await filesFor([entry("src/a.n4js", at(2, 5))], ["one"]), "none of its files"));

test("a log that cannot be read is named by its path, or else by the name that it was given", async () => {
  const host = project({ "src/a.n4js": "", "bad.log": "{" });
  const names = ["bad.log", { content: "{", name: "stdin" }, { content: new Uint8Array([123]) }].map((log) =>
    checkFiles([], { host, diagnostics: [log] }).catch(({ message }) => message.split(":")[0]),
  );
  assert.equal(await Promise.all(names), ["bad.log", "stdin", "the diagnostics"]);
});

const LIVE = '@IDEBUG(1, "a type error") class A {}';
const stateOf = async (host, ...diagnostics) => (await listIdebugs([], { host, diagnostics })).bugs[0].idebugs[0].state;

test("a plain list of errors speaks for the whole project that it names, and for no other", async () => {
  const host = new MemoryHost({ ...TWINS, "one/src/a.n4js": LIVE });
  const states = ["one/src/deep/b.n4js", "two/src/a.n4js"].map((file) => stateOf(host, report(entry(file))));
  assert.equal(await Promise.all(states), ["stale", "unverified"]);
  const { changes, doubted, unverified } = await pruneIdebugs([], { host, diagnostics: [report()] });
  assert.equal([changes, doubted.map(({ file }) => file), unverified], [[], ["one/src/a.n4js"], 1]);
});

for (const [age, state, outdated, isRewritten] of [
  [0, "stale", [], true],
  [1000, "stale", [], false],
  [1001, "unverified", ["src/a.n4js"], false],
]) {
  test(`a list that is ${age} ms older than the file leaves its @IDEBUG ${state}`, async () => {
    const host = project({ "src/a.n4js": `${LIVE} @Final @Final class B {}` });
    const options = { host, diagnostics: [{ ...report(entry("src/a.n4js", at(1, 40))), writtenAt: -age }] };
    assert.is(await stateOf(host, ...options.diagnostics), state);
    const checked = await checkFiles([], options);
    assert.equal([checked.outdated, checked.unfixable.length], [outdated, Number(!isRewritten)]);
    const fixed = await fixFiles([], options);
    assert.equal([fixed.changes.length, fixed.outdated], [Number(isRewritten), []]);
  });
}

test("@IDEBUGs are listed in the order of their bugs' numbers, and of the text", async () => {
  const text = [10, 9, 10, 11].map((bug, index) => `@IDEBUG(${bug}, "a") class A${index} {}`).join("\n");
  const { bugs } = await listIdebugs([], { host: project({ "src/a.n4js": text }) });
  assert.equal(
    bugs.map(({ bug, idebugs }) => [bug, ...idebugs.map(({ scope }) => scope.name)].join(" ")),
    ["9 A1", "10 A0 A2", "11 A3"],
  );
});

test("a file that is too large to list the @IDEBUGs of is named, and one with an error is not", async () => {
  const host = project({ "src/a.n4js": " ".repeat(8 * 2 ** 20 + 1), "src/b.n4js": "@Zap class B {}" });
  assert.equal(
    (await listIdebugs([], { host })).problems.map(({ file }) => file),
    ["src/a.n4js"],
  );
});

test.run();
