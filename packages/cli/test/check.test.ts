import { test } from "uvu";
import * as assert from "uvu/assert";
import { spawnSync } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import {
  CLI,
  diagnosticsOf,
  findings,
  folder,
  manifest,
  n4lint,
  project,
  read,
} from "../../../tools/test/support/sandbox.js";

const TYPO = "@final class A {}\n";
const WARNING = "export class T { @Test m() {} }\n";
const [UNFIXED, FIXED] = ["", "@Override "].map(
  (annotation) => `class A { m() {} } // …\nclass B extends A { ${annotation}m() {} }\n`,
);

test("the default output is a code frame on stdout and a summary on stderr", () => {
  assert.equal(n4lint(project({ "src/a.n4js": `\t${TYPO}` }), []), {
    status: 1,
    stdout: `error[ANN_NOT_DEFINED]: The annotation @final is not defined.
 --> src/a.n4js:1:3
1 |     @final class A {}
  |      ^^^^^
  = help: Letter case matters. Did you mean @Final?
  = unsafe fix: Rename to @Final

`,
    stderr: "Checked 1 file: 1 error, 0 warnings. Fixable: 1 with --fix --unsafe-fixes.\n",
  });
});

test("JSON has the documented shape, sorted by file and position", () => {
  const diagnostics = diagnosticsOf(
    n4lint(project({ "src/b.n4js": TYPO, "src/a.n4js": "@Spec @Zap class A {}" }), ["check", "--format", "json", "."]),
  );
  assert.equal(
    diagnostics.map(({ file, code }) => `${file} ${code}`),
    ["src/a.n4js ANN_DISALLOWED_AT_LOCATION", "src/a.n4js ANN_NOT_DEFINED", "src/b.n4js ANN_NOT_DEFINED"],
  );
  assert.equal(diagnostics[2], {
    file: "src/b.n4js",
    code: "ANN_NOT_DEFINED",
    severity: "error",
    message: "The annotation @final is not defined.",
    range: { start: { line: 1, column: 2 }, end: { line: 1, column: 7 } },
    help: "Letter case matters. Did you mean @Final?",
    fix: { title: "Rename to @Final", safe: false, edits: [{ start: 1, end: 6, text: "Final" }] },
  });
});

test("warnings pass, unless --max-warnings says otherwise; --quiet hides them", () => {
  const cwd = project({ "src/a.n4js": WARNING });
  assert.equal(
    [[], ["--max-warnings", "1"], ["--quiet", "--max-warnings", "0"]].map((args) => n4lint(cwd, args).status),
    [0, 0, 1],
  );
  assert.equal(n4lint(cwd, ["--quiet"]), { status: 0, stdout: "", stderr: "" });
});

test("stdin stands for the named file in its project", () => {
  const cwd = project({ "test/a.n4js": TYPO });
  assert.equal(findings(cwd, ["-", "--stdin-filename", "test/a.n4js"], { input: WARNING }), []);
  assert.equal(findings(cwd, ["-", "--stdin-filename", "src/new.n4js"], { input: WARNING }), [
    "src/new.n4js:1:19 warning ANN__TEST_ONLY_IN_TEST_SOURCES",
  ]);
  assert.equal(findings(cwd, ["-"], { input: TYPO }), ["<text>:1:2 error ANN_NOT_DEFINED"]);
});

test("--help and --version answer on stdout", () => {
  assert.is(n4lint(".", ["--version"]).stdout, `${JSON.parse(read(".", "package.json")).version}\n`);
  assert.match(n4lint(".", ["--help"]).stdout, "Exit codes");
  assert.match(n4lint(".", ["check", "--help"]).stdout, "--stdin-filename");
});

for (const [files, args, cause] of [
  [{}, ["nowhere"], "nowhere: no such file or folder"],
  [{ "a.js": "" }, [], "no N4JS files to check in ."],
  [{ "a.js": "" }, ["a.js"], "a.js: this is no .n4js, .n4jsx or .n4jsd file"],
  [{ "package.json": manifest(), "lib/a.n4js": "" }, [], "see n4js.sources"],
  [{ "package.json": '{\n"n4js": {},\n}', "a.n4js": "" }, [], /package.json: it is not valid JSON: .* on line 3/],
  [
    { "package.json": manifest({ sources: { source: "src" } }), "a.n4js": "" },
    ["a.n4js"],
    '"n4js.sources.source" must be a list',
  ],
  [{ "package.json": Buffer.from('{"a":"\x95\\"}', "latin1"), "a.n4js": "" }, [], "not valid JSON, nor UTF-8"],
  [{ "a.n4js": "" }, ["--format", "xml"], "Allowed choices"],
  [{ "a.n4js": "" }, ["--fixx"], "Did you mean --fix?"],
  [{ "a.n4js": "" }, ["--max-warnings", "many"], "whole number"],
  [{ "a.n4js": "" }, ["--unsafe-fixes"], "needs --fix or --diff"],
  [{ "a.n4js": "" }, ["--select", "ANN_NOT_DEFIND"], 'did you mean "ANN_NOT_DEFINED"?'],
  [{ "a.n4js": "" }, ["--output-file", "a.n4js"], "would overwrite"],
  [{ "a.n4js": "" }, ["-", "--diagnostics", "-"], "only once"],
]) {
  test(`exit 2: ${cause}`, () => {
    const { status, stdout, stderr } = n4lint(folder(files), args);
    assert.equal([status, stdout], [2, ""]);
    assert.match(stderr, cause);
    assert.not.match(stderr, /^\s+at /m);
  });
}

test("an unreadable file or a broken project does not hide the others", () => {
  const cwd = folder({ "good.n4js": TYPO, "bad/package.json": "{", "bad/a.n4js": TYPO, "unrelated/package.json": "{" });
  symlinkSync("gone", join(cwd, "dangling.n4js"));
  const run = n4lint(cwd, ["--format", "json"]);
  assert.equal([run.status, diagnosticsOf(run).map(({ file }) => file)], [2, ["good.n4js"]]);
  assert.equal(run.stderr.match(/^n4lint: [^:]+/gm).sort(), ["n4lint: bad/package.json", "n4lint: dangling.n4js"]);
});

test("the summary says once how many classes were not fully checked, and why", () => {
  const cwd = project({
    "package.json": manifest({}, { dependencies: { lib: "*" } }),
    "src/a.n4js": 'import { L } from "lib"; class A extends L {} class B extends A {}',
  });
  assert.is(
    n4lint(cwd, []).stderr,
    "Checked 1 file: no problems in what could be checked.\n2 classes could not be fully checked: a dependency is not installed (2).\nNot installed: lib.\n--verbose lists them.\n",
  );
});

test("a pipe gets colour only with FORCE_COLOR, and NO_COLOR wins", () => {
  const cwd = folder({ "a.n4js": TYPO });
  const environments = [{}, { FORCE_COLOR: "1" }, { FORCE_COLOR: "1", NO_COLOR: "1" }];
  assert.equal(
    environments.map((env) => n4lint(cwd, [], { env }).stdout.includes("\u001b[31m")),
    [false, true, false],
  );
});

test("a closed pipe is quiet", () => {
  const cwd = folder({ "a.n4js": TYPO.repeat(5000) });
  const { stdout, stderr } = spawnSync("sh", ["-c", '"$0" "$1" | head -n 1', process.execPath, CLI], {
    cwd,
    encoding: "utf8",
  });
  assert.match(stdout, /^error.*\n$/);
  assert.match(stderr, /^Checked 1 file.*\n$/);
});

test("--fix keeps the file's mode and links, and leaves nothing behind", () => {
  const cwd = folder({ "real/a.n4js": UNFIXED });
  chmodSync(join(cwd, "real/a.n4js"), 0o750);
  symlinkSync("real/a.n4js", join(cwd, "link.n4js"));
  assert.equal(n4lint(cwd, ["--fix", "link.n4js"]), {
    status: 0,
    stdout: "",
    stderr: "Applied 1 fix in 1 file.\nChecked 1 file: no problems.\n",
  });
  assert.equal(
    [read(cwd, "real/a.n4js"), statSync(join(cwd, "real/a.n4js")).mode & 0o777, readdirSync(join(cwd, "real"))],
    [FIXED, 0o750, ["a.n4js"]],
  );
  assert.ok(lstatSync(join(cwd, "link.n4js")).isSymbolicLink());
});

test("--diff writes nothing, and git applies it", () => {
  const cwd = folder({ "a.n4js": `\ufeff${UNFIXED}`, "b.n4js": TYPO });
  const { status, stdout } = n4lint(cwd, ["--diff", "--unsafe-fixes"]);
  assert.equal([status, read(cwd, "b.n4js")], [1, TYPO]);
  assert.is(spawnSync("git", ["apply"], { cwd, input: stdout }).status, 0);
  assert.equal([read(cwd, "a.n4js"), read(cwd, "b.n4js")], [`\ufeff${FIXED}`, "@Final class A {}\n"]);
});

test("a diff of thousands of changes applies too", () => {
  const cwd = folder({ "a b.n4js": `${"@Final @Final class A {}\n".repeat(3000)}// end` });
  assert.is(spawnSync("git", ["apply"], { cwd, input: n4lint(cwd, ["--diff"]).stdout }).status, 0);
  assert.is(read(cwd, "a b.n4js"), `${"@Final class A {}\n".repeat(3000)}// end`);
});

test("--fix on stdin prints the text, and spares the file", () => {
  const cwd = folder({ "a.n4js": UNFIXED });
  const fixed = (input) => n4lint(cwd, ["--fix", "-", "--stdin-filename", "a.n4js"], { input }).stdout;
  assert.equal([fixed(UNFIXED), fixed(TYPO), read(cwd, "a.n4js")], [FIXED, TYPO, UNFIXED]);
});

const SAVED_AS = {
  "UTF-8 with a BOM": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text.replace("…", "\u0085"), "latin1"),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  tabs: (text) => Buffer.from(text.replaceAll("class ", "class\t")),
  "non-breaking spaces": (text) => Buffer.from(text.replaceAll("class ", "class\u00a0")),
};

for (const [name, save] of Object.entries(SAVED_AS)) {
  test(`a file saved with ${name} is checked and fixed like a clean one`, () => {
    const file = "src/мой каталог/商 店.n4js";
    const settings = name === "Windows-1252" ? { n4lint: { encoding: name } } : {};
    const cwd = folder({ "package.json": `\ufeff${manifest({}, settings)}`, [file]: save(UNFIXED) });
    const isWide = name.startsWith("UTF-16");
    const warning = isWide ? [`${file}:1:1 error ENCODING`] : [];
    assert.equal(findings(cwd), [...warning, `${file}:2:21 error CLF_OVERRIDE_ANNOTATION`]);
    assert.is(n4lint(cwd, ["--fix"]).status, Number(isWide));
    assert.ok(readFileSync(join(cwd, file)).equals(save(FIXED)));
  });
}

test("the summary names what is missing, and --verbose and the JSON list each case", () => {
  const cwd = project({
    "package.json": manifest({}, { dependencies: { gone: "*" }, n4lint: { ignore: ["b.n4js"] } }),
    "src/a.n4js": 'import { U } from "gone"; class A extends U {}',
    "src/b.n4js": "",
  });
  const summary = `Checked 1 file: no problems in what could be checked.
1 class could not be fully checked: a dependency is not installed (1).
Not installed: gone.
`;
  assert.is(n4lint(cwd, []).stderr, `${summary}--verbose lists them.\n`);
  assert.is(
    n4lint(cwd, ["--verbose"]).stderr,
    `${summary}  src/a.n4js:1:33: A is not fully checked: a dependency is not installed (U, needs gone)\n  src/b.n4js: skipped: the ignore setting names it\n`,
  );
  const { unchecked, skipped } = JSON.parse(n4lint(cwd, ["--format", "json"]).stdout);
  assert.equal([unchecked[0].missing, skipped], [["gone"], [{ file: "src/b.n4js", reason: "ignore-setting" }]]);
});

test.run();
