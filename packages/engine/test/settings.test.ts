import { test } from "uvu";
import * as assert from "uvu/assert";
import { manifest } from "../../../tools/test/support/sandbox.js";
import { checkFiles, checkText, MemoryHost, Session } from "../src/index.js";

const hostWith = (n4lint, text, n4js, rest) =>
  new MemoryHost({
    "package.json": manifest({ sources: { source: ["src"] }, ...n4js }, { n4lint, ...rest }),
    "src/a.n4js": text,
    "src/src/gen/b.n4js": "",
  });
const levels = (diagnostics) => diagnostics.map(({ severity }) => severity);
const [ZAP, UNVERIFIED] = ["@Zap class A {}", '@IDEBUG(1, "a type error") class A {}'];
const DOWNGRADED = `@IDEBUG(1, "The annotation @Zap…") ${ZAP}`;

for (const [what, text, n4lint, options, expected] of [
  ["a selected code keeps its level", ZAP, { severity: { "ANN_*": "warning" } }, { select: ["ANN_*"] }, ["warning"]],
  ["a syntax error is always selected", "let = ;", {}, { select: ["DI_*"] }, ["error"]],
  ["a syntax error can be ignored", "let = ;", {}, { ignore: ["SYNTAX"] }, []],
  ["an error stays downgraded", DOWNGRADED, { severity: { "ANN_*": "error" } }, {}, ["warning"]],
  ["the level of unverified @IDEBUGs is for those alone", ZAP, { unverifiedIdebug: "off" }, {}, ["error"]],
  ["an unverified @IDEBUG has its code's level", UNVERIFIED, { severity: { "ANN_*": "error" } }, {}, ["error"]],
]) {
  test(what, async () =>
    assert.equal(levels((await checkFiles([], { host: hostWith(n4lint, text), ...options })).diagnostics), expected),
  );
}

for (const [text, n4lint, unverifiedAsInfo, expected] of [
  [UNVERIFIED, {}, true, "info"],
  [UNVERIFIED, {}, undefined, "warning"],
  [UNVERIFIED, { unverifiedIdebug: "error" }, true, "error"],
  [UNVERIFIED, { severity: { ANN_UNUSED_IDEBUG: "error" } }, true, "error"],
  [ZAP, {}, true, "error"],
]) {
  test(`with ${JSON.stringify({ ...n4lint, unverifiedAsInfo })}, an editor shows \`${text}\` as ${expected}`, () => {
    const session = new Session({ host: hostWith(n4lint, text), unverifiedAsInfo });
    assert.equal(levels(session.check("src/a.n4js")), [expected]);
  });
}

test("with `onlyValidated`, an editor neither checks nor fixes a file under noValidate", () => {
  const text = "@Final @Final class A {}";
  const host = hostWith({}, text, { moduleFilters: { noValidate: ["a"] } });
  const outcomes = [true, false]
    .map((onlyValidated) => new Session({ host, onlyValidated }))
    .map((session) => [session.check("src/a.n4js").length, session.fixedText("src/a.n4js")]);
  assert.equal(outcomes, [
    [0, text],
    [1, "@Final class A {}"],
  ]);
});

for (const [options, message] of [
  [{ profile: "specs" }, 'unknown profile "specs"; did you mean "spec"?'],
  [{ unverifiedIdebug: "no" }, 'unknown level "no"; use one of error, warning, off'],
  [{ select: ["EXTEND_FINAL"] }, 'did you mean "CLF_EXTEND_FINAL"?'],
  [{ ignore: ["DI"] }, 'unknown code "DI"; `n4lint explain` lists what exists'],
]) {
  test(`the options ${JSON.stringify(options)} are refused`, () =>
    assert.throws(
      () => checkText("", options),
      (error) => error.name === "UsageError" && error.message.includes(message),
    ));
}

for (const [n4lint, message] of [
  [{ severity: null }, "n4lint.severity: must be an object"],
  [{ severity: "off" }, "n4lint.severity: must be an object"],
  [{ ignore: ["gen", 1] }, "n4lint.ignore: must be a list of patterns"],
  [{ profile: ["spec"] }, 'unknown profile "["spec"]"'],
]) {
  test(`the settings ${JSON.stringify(n4lint)} are refused`, async () =>
    assert.match((await checkFiles([], { host: hostWith(n4lint, "") })).problems[0].message, message));
}

test("the check of one text throws where that of files would list a problem", () =>
  assert.throws(
    () => checkText("", { host: hostWith([], ""), fileName: "src/a.n4js" }),
    /package.json: n4lint: must be an object/,
  ));

const noValidate = (...filters) => ({ moduleFilters: { noValidate: filters } });

for (const [n4js, n4lint, notice] of [
  [{}, { ignore: ["/src/src/gne"] }, 'did you mean "src/src/gne"?'],
  [{}, { ignore: ["README", "DI_x", "src/later/"] }],
  [{}, { ignore: ["src/src/gem/*"] }, 'matches nothing; did you mean "src/src/gen/*"?'],
  [{}, { ignore: ["b.n4js", "gen"] }],
  [noValidate("src/gen/*", "later/*"), {}],
  [noValidate("/a"), {}, 'it is read from a source folder; did you mean "a"?'],
  [noValidate({ module: "a", sourceContainer: "src" }), {}],
  [{ sources: { source: ["src", "package.json"] } }, {}, 'the source folder "package.json" does not exist'],
  [{ sources: { source: ["src", "./src/scr"] } }, {}, 'did you mean "./src/src"?'],
  [{ n4lint: {} }, {}, "it belongs at the top level"],
  [{ other: {}, sources: { source: ["src"], n4lint: [] } }, {}],
  [{ projectType: "plugin" }, {}, 'unknown projectType "plugin"; use one of api, '],
]) {
  test(`of ${JSON.stringify([n4js, n4lint])} a check says ${notice ?? "nothing"}`, async () => {
    const { notices } = await checkFiles(["src/a.n4js"], { host: hostWith(n4lint, "", n4js) });
    assert.equal(
      notices.map(({ message }) => (message.includes(notice) ? notice : message)),
      notice ? [notice] : [],
    );
  });
}

test("a pattern in workspaces is questioned only if it matches nothing and is close to a folder", async () => {
  const host = hostWith({}, "", {}, { workspaces: ["src/src", "src/scr", "later/*"] });
  const { notices } = await checkFiles(["src/a.n4js"], { host });
  assert.equal(
    notices.map(({ message }) => message),
    ['the pattern "src/scr" in workspaces matches nothing; did you mean "src/src"?'],
  );
});

test("for a hook, a named file or folder is passed over if a check of the working directory would skip it", async () => {
  const host = new MemoryHost({
    "package.json": JSON.stringify({ n4lint: { ignore: ["gen/", "old.n4js", "a.n4js/"] } }),
    ".gitignore": "out",
    ...Object.fromEntries(["a", "old", "gen/b", "out/deep/c"].map((name) => [`${name}.n4js`, ""])),
  });
  const named = ["a.n4js", "old.n4js", "gen", "out/deep/c.n4js", "deleted.md"];
  const { files, problems } = await checkFiles(named, { host, forceExclude: true });
  assert.equal([files, problems], [["a.n4js"], []]);
});

test("a broken package.json is a problem also behind a glob", async () => {
  const { problems } = await checkFiles(["src/*.n4js"], { host: hostWith([], "") });
  assert.equal(
    problems.map(({ file }) => file),
    ["package.json"],
  );
});

test.run();
