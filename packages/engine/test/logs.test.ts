// How the entries of a log find their file and their place.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { consoleLog, verdict } from "../../../tools/test/support/console-log.js";
import { manifest } from "../../../tools/test/support/sandbox.js";
import { checkFiles, fixFiles, listIdebugs, MemoryHost, pruneIdebugs } from "../src/index.js";
import { restoreCharacters } from "../src/logs/lost-characters.js";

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
const sarif = (region, columnKind) => {
  const locations = [{ physicalLocation: { artifactLocation: { uri: "src/a.n4js" }, region } }];
  return {
    content: JSON.stringify({
      version: "2.1.0",
      runs: [{ columnKind, results: [{ message: { text: "m" }, locations }] }],
    }),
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
  ["columns in code points", '"😀"; abc;', sarif({ startLine: 1, startColumn: 6 }, "unicodeCodePoints"), "abc"],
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

test("a file that is too large or too deep to list the @IDEBUGs of is named, and one with an error is not", async () => {
  const host = project({
    "src/a.n4js": " ".repeat(8 * 2 ** 20 + 1),
    "src/b.n4js": "@Zap class B {}",
    "src/c.n4js": "(".repeat(5000),
  });
  assert.equal(
    (await listIdebugs([], { host })).problems.map(({ file }) => file),
    ["src/a.n4js", "src/c.n4js"],
  );
});

for (const [what, log, state] of [
  ["a plain list", report(entry("src/a.n4js")), "stale"],
  [
    "a filtered report",
    { content: JSON.stringify({ diagnostics: [entry("src/a.n4js")], filtered: true }) },
    "unverified",
  ],
  ["the compiler's console", fromConsole("ERR 1:1 m"), "unverified"],
  ["the compiler's notification", notification(0), "unverified"],
]) {
  test(`silence in ${what} leaves an @IDEBUG ${state}`, async () =>
    assert.is(await stateOf(project({ "src/a.n4js": LIVE }), log), state));
}

test("the compiler's log says nothing of a file that it does not name", async () => {
  const host = project({
    "src/a.n4js": "",
    "src/b.n4js": '@IDEBUG(1, "The annotation @Zap is not defined.") class B {}',
  });
  assert.is(await stateOf(host, fromConsole()), "stale");
});

test("errors are counted in files that are not checked, whether they exist or not", async () => {
  const host = project({ "src/a.n4js": "", "src/b.n4js": "" });
  const log = report(...["src/a.n4js", "src/b.n4js", "src/gone.n4js"].map((file) => entry(file)));
  assert.is((await checkFiles(["src/a.n4js"], { host, diagnostics: [log] })).errorsElsewhere, 2);
});

test("entries about a file that cannot be checked are left out", async () => {
  const host = project({ "src/a.n4js": " ".repeat(8 * 2 ** 20 + 1) });
  const { diagnostics } = await checkFiles([], { host, diagnostics: [report(entry("src/a.n4js"))] });
  assert.equal(
    diagnostics.map(({ code }) => code),
    ["LIMIT"],
  );
});

test("an @IDEBUG is pruned on the compiler's word unless an imported file has changed", async () => {
  const outcomes = [];
  for (const issues of [[], ["ERR 9:9 m"]]) {
    const host = project({ "src/a.n4js": `${LIVE} import * as B from "b";`, "src/b.n4js": "" });
    const content = consoleLog({ "src/a.n4js": [`ERR 1:2 ${verdict(1)}`], "src/b.n4js": issues });
    const { changes, doubted, unverified } = await pruneIdebugs([], { host, diagnostics: [{ content }] });
    outcomes.push([changes.length, doubted.length, unverified]);
  }
  assert.equal(outcomes, [
    [1, 0, 0],
    [0, 1, 1],
  ]);
});

test("an @IDEBUG that matches is neither unverified nor doubted", async () => {
  const host = project({ "src/a.n4js": '@IDEBUG(1, "The annotation @Zap…") @Zap class A {}' });
  const { doubted, unverified } = await pruneIdebugs([], { host, diagnostics: [report()] });
  assert.equal([doubted, unverified], [[], 0]);
});

for (const [what, cwd, paths, logAt, expected] of [
  ["beside the project that it fits", "/", ["one"], "one/build.log", /^one\/src\/a/],
  ["beside a project that is not checked", "/", ["one"], "three/build.log", /none of its files/],
  ["beside a twin of the working directory", "/one", ["../two"], "two/build.log", /fits the files in both/],
]) {
  test(`a log ${what} gives ${expected}`, async () => {
    const file = logAt.startsWith("three") ? "deep/b.n4js" : "src/a.n4js";
    const host = new MemoryHost({ ...TWINS, "three/deep/b.n4js": "", [logAt]: report(entry(file)).content });
    const said = await checkFiles(paths, { host, cwd, diagnostics: [`/${logAt}`] }).then(
      ({ diagnostics }) => diagnostics[0].file,
      ({ message }) => message,
    );
    assert.match(said, expected);
  });
}

test("a copy of the sources that is no package is no rival for a log", async () => {
  const host = new MemoryHost({ "one/package.json": manifest(), "one/src/a.n4js": "", "copy/src/a.n4js": "" });
  const { diagnostics } = await checkFiles(["one"], { host, diagnostics: [report(entry("src/a.n4js"))] });
  assert.is(diagnostics[0].file, "one/src/a.n4js");
});

test("a lost character is restored only if one word of the source fits", () =>
  assert.equal(
    ["let tür;", "let tür, tör;", "let tor;"].map((source) => restoreCharacters("No t?r.", source, false)),
    [{ message: "No tür.", soundLength: undefined }, ...Array(2).fill({ message: "No t?r.", soundLength: 4 })],
  ));

test.run();
