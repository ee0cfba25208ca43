import { test } from "uvu";
import * as assert from "uvu/assert";
import { utimesSync } from "node:fs";
import { join } from "node:path";
import { writeFiles } from "../../../tools/compiler/recorded/cases.js";
import { diagnosticsOf, findings, folder, manifest, n4lint, read } from "../../../tools/test/support/sandbox.js";
import { consoleLog, verdict } from "../../../tools/test/support/console-log.js";
import { LOG, states, TILL, tillProject } from "./till.js";

const MERGED = [
  "src/Till.n4js:3:3 error ANN_UNUSED_IDEBUG",
  "src/Till.n4js:5:10 warning COMPILER",
  "src/Till.n4js:8:9 error CLF_OVERRIDE_ANNOTATION",
  "src/Till.n4js:9:10 error COMPILER",
  "src/Till.n4js:12:3 error ANN_NOT_DEFINED",
  "src/Till.n4js:13:3 error COMPILER",
];
const FROM_STDIN = ["--diagnostics", "-"];
/** The project with the log written after the sources. */
function compiled() {
  const cwd = tillProject();
  writeFiles(cwd, { "n4jsc.log": LOG });
  return cwd;
}

test("the compiler's log is merged: one prefix, and shared findings once", () => {
  const cwd = tillProject();
  assert.equal(findings(cwd, FROM_STDIN, { input: LOG }), MERGED);
  assert.is(
    diagnosticsOf(n4lint(cwd, ["--format", "json", ...FROM_STDIN], { input: LOG }))[1].message,
    'IDEBUG-5: "zwölf" is not a subtype of int.',
  );
});

test("logs from other shells, folders and machines give the same result", () => {
  const cwd = tillProject();
  const moved = (to) => LOG.replace(/(?<=[ \r])src\/(?=Till|Clean)/g, () => to);
  const variants = [
    Buffer.concat([Buffer.from([0xe9, 0x0a]), Buffer.from(LOG)]),
    Buffer.from(`\ufeff${LOG.replaceAll("\n", "\r\n")}`, "utf16le"),
    moved("src\\"),
    moved(`${cwd}/src/`),
    moved("C:\\build\\shop\\src\\"),
    moved("packages/shop/src/"),
  ];
  const report = (input) => n4lint(cwd, FROM_STDIN, { input });
  for (const input of variants) assert.equal(report(input), report(LOG));
  writeFiles(cwd, { "n4jsc.log": LOG });
  assert.equal(
    findings(join(cwd, "src"), ["--diagnostics", "../n4jsc.log", "--diagnostics", "../n4jsc.log"]),
    MERGED.map((line) => line.slice(4)),
  );
});

test("our own JSON and SARIF carry the compiler's verdicts on, but not the lack of them", () => {
  const cwd = compiled();
  for (const format of ["json", "sarif"]) {
    assert.equal(
      findings(cwd, FROM_STDIN, { input: n4lint(cwd, ["--format", format, "--diagnostics", "n4jsc.log"]).stdout }),
      MERGED,
    );
    assert.equal(states(cwd, FROM_STDIN, n4lint(cwd, ["--format", format]).stdout), ["5 matching", "6 unverified"]);
  }
});

test("a log speaks only for its project, and a notification only for its file", () => {
  const cwd = folder({
    "a/package.json": manifest(),
    "a/src/Till.n4js": TILL,
    "b/package.json": manifest(),
    "b/src/Other.n4js": '@@IDEBUG(9, "x")',
    "b/src/Third.n4js": '@@IDEBUG(10, "x")',
  });
  assert.equal(states(cwd, FROM_STDIN, LOG), ["5 matching", "6 stale", "9 unverified", "10 unverified"]);
  const published = JSON.stringify({ uri: `file://${cwd}/b/src/Other.n4js`, diagnostics: [] });
  assert.equal(states(cwd, FROM_STDIN, published), ["5 matching", "6 unverified", "9 unverified", "10 unverified"]);
  const range = { start: { line: 0, character: 2 }, end: { line: 0, character: 16 } };
  const judged = JSON.stringify({ ...JSON.parse(published), diagnostics: [{ range, message: verdict(9) }] });
  assert.equal(states(cwd, FROM_STDIN, judged), ["5 matching", "6 unverified", "9 stale", "10 unverified"]);
});

test("errors in files that are not checked are counted", () => {
  assert.match(
    n4lint(tillProject(), ["src/Clean.n4js", ...FROM_STDIN], { input: LOG }).stderr,
    "The log has 5 more errors",
  );
});

test("add keeps a Windows-1252 file in its encoding by escaping", () => {
  const cwd = folder({
    "package.json": '{ "n4lint": { "encoding": "latin1" } }',
    "a.n4js": Buffer.from("@Größe class A {}", "latin1"),
  });
  n4lint(cwd, ["idebug", "add", "--bug", "7"]);
  assert.match(read(cwd, "a.n4js"), String.raw`"The annotation @Gr\u00f6\u00dfe is not defined."`);
  assert.equal(states(cwd), ["7 matching"]);
});

test("the log of a build with nothing to do is valid, and proves nothing", () => {
  assert.equal(states(tillProject(), FROM_STDIN, consoleLog({})), ["5 matching", "6 unverified"]);
});

for (const [input, cause] of [
  ["", "empty"],
  ["Killed", "not n4jsc's output"],
  [LOG.slice(0, -200), "cut off"],
  [LOG.replace(/Till|Clean/g, "Other$&"), "none of its files"],
]) {
  test(`a useless log is exit 2 and prunes nothing: ${cause}`, () => {
    const cwd = tillProject();
    for (const command of [["check"], ["idebug", "prune"]]) {
      const { status, stdout, stderr } = n4lint(cwd, [...command, ...FROM_STDIN], { input });
      assert.equal([status, stdout, read(cwd, "src/Till.n4js")], [2, "", TILL]);
      assert.match(stderr, cause);
    }
  });
}

test("Example 98: bug 166 becomes the warning and bug 91 the error, in both profiles", () => {
  for (const profile of ["compiler", "spec"]) {
    const run = n4lint("examples/known-bugs", [
      "--format",
      "json",
      "--profile",
      profile,
      "--diagnostics",
      "type-errors.json",
    ]);
    assert.equal(
      diagnosticsOf(run).map(({ severity, message }) => `${severity} ${message}`),
      [
        "error No matching error found, apparently bug IDEBUG-91 has been fixed or does not occur here.",
        "warning IDEBUG-166: {function(number):void} is not a subtype of {function(T):void}.",
      ],
    );
  }
});

test("without a log, an @IDEBUG for a type error is unverified", () => {
  const cwd = folder({ "a.n4js": '@IDEBUG(1, "a type error") @IDEBUG(2, "Cannot extend final class A.") class B {}' });
  const [unverified, stale] = diagnosticsOf(n4lint(cwd, ["--format", "json"]));
  assert.equal([unverified.severity, unverified.unverified, stale.unverified], ["warning", true, undefined]);
  assert.match(unverified.help, "--compile");
  assert.equal(
    findings(cwd, ["--unverified-idebug", "error"]).map((line) => line.split(" ")[1]),
    ["error", "error"],
  );
  assert.equal(findings(cwd, ["--unverified-idebug", "off"]), ["a.n4js:1:29 error ANN_UNUSED_IDEBUG"]);
});

test("an @IDEBUG for one of our rules is unverified while a supertype is unknown", () => {
  assert.equal(states(folder({ "a.n4js": '@IDEBUG(2, "Cannot extend final class A.") class B extends A {}' })), [
    "2 unverified",
  ]);
});

test("list groups by bug, with place, scope and state", () => {
  assert.is(
    n4lint(compiled(), ["idebug", "list", "--diagnostics", "n4jsc.log"]).stdout,
    `IDEBUG-5
  src/Till.n4js:2:2  method Till.total  matching 1 error  "\\"zwölf\\" is not a subtype of int."
IDEBUG-6
  src/Till.n4js:3:2  method Till.total  stale  "string is not a subtype of Date."
`,
  );
});

test("prune removes only what is proven stale", () => {
  const cwd = compiled();
  assert.match(n4lint(cwd, ["idebug", "prune"]).stderr, "Kept 1 unverified");
  assert.match(n4lint(cwd, ["idebug", "prune", "--diagnostics", "n4jsc.log", "--diff"]).stdout, "\n-\t@IDEBUG(6");
  assert.is(read(cwd, "src/Till.n4js"), TILL);
  assert.is(n4lint(cwd, ["idebug", "prune", "--diagnostics", "n4jsc.log"]).status, 0);
  assert.is(read(cwd, "src/Till.n4js"), TILL.replace(/\t@IDEBUG\(6.*\n/, ""));
});

test("prune keeps comments, and takes neighbours with their line", () => {
  const cwd = folder({
    "a.n4js": '@IDEBUG(1, "a") @IDEBUG(2, "b")\r\n@IDEBUG(3, /* why */ "c")\r\n@IDEBUG(4, "d") // note\r\nclass A {}',
  });
  n4lint(cwd, ["idebug", "prune", ...FROM_STDIN], {
    input: consoleLog({
      "a.n4js": ["1:2", "1:18", "2:2", "3:2"].map((place, index) => `ERR ${place} ${verdict(index + 1)}`),
    }),
  });
  assert.is(read(cwd, "a.n4js"), "/* why */\r\n// note\r\nclass A {}");
});

test("add annotates the narrowest element, and says what it cannot downgrade", () => {
  const cwd = compiled();
  const { status, stderr } = n4lint(cwd, ["idebug", "add", "--bug", "7", "--diagnostics", "n4jsc.log"]);
  assert.is(status, 1);
  assert.match(stderr, "src/Till.n4js:13:3: cannot be downgraded, because it is an unresolved reference");
  assert.is(
    read(cwd, "src/Till.n4js"),
    TILL.replace(
      "\tpublic toString",
      '\t@IDEBUG(7, "The method Till.toString overriding method Object.toString must be annotated with @Override.")\n\t@IDEBUG(7, "12 is not a subtype of string.")\n$&',
    ).replace("\t@Pooled", '\t@IDEBUG(7, "The annotation @Pooled is not defined.")\n$&'),
  );
});

test("add takes --match, writes once per element and text, and falls back on the script", () => {
  const cwd = folder({ "a.n4js": "@Zap export class A { @Spec m(@Zap a, @Zap b) {} }\nlet @Zap v;" });
  const idebug = '@IDEBUG(7, "The annotation @Zap is not defined.")';
  for (const repeat of ["Added 3", "Added 0"])
    assert.match(n4lint(cwd, ["idebug", "add", "--bug", "7", "--match", "not defined"]).stderr, repeat);
  assert.is(
    read(cwd, "a.n4js"),
    `@${idebug}\n${idebug}\n@Zap export class A { ${idebug} @Spec m(@Zap a, @Zap b) {} }\nlet @Zap v;`,
  );
  assert.is(n4lint(cwd, ["idebug", "add", "--bug", "0x7"]).status, 2);
});

test("add goes around the elements that the compiler's grammar cannot annotate", () => {
  const source = "class A { async *m(@Zap p) {} n() { return { async o(@Zap p) {} }; } }";
  const cwd = folder({ "a.n4js": source });
  const idebug = '@IDEBUG(7, "The annotation @Zap is not defined.")';
  n4lint(cwd, ["idebug", "add", "--bug", "7"]);
  assert.is(read(cwd, "a.n4js"), `${idebug}\n${source.replace("n()", `${idebug} n()`)}`);
});

test("the writers refuse a file that changed after the log", () => {
  const cwd = compiled();
  utimesSync(join(cwd, "n4jsc.log"), 1000, 1000);
  const shifted = tillProject();
  writeFiles(shifted, { "src/Till.n4js": `\n${TILL}` });
  for (const command of [["idebug", "prune"], ["idebug", "add", "--bug", "7"], ["--fix"]]) {
    for (const run of [
      n4lint(cwd, [...command, "--diagnostics", "n4jsc.log"]),
      n4lint(shifted, [...command, ...FROM_STDIN], { input: LOG }),
    ]) {
      assert.is(run.status, 2);
      assert.match(run.stderr, "src/Till.n4js: it changed after the log was written");
    }
  }
  assert.equal([read(cwd, "src/Till.n4js"), read(shifted, "src/Till.n4js")], [TILL, `\n${TILL}`]);
});

test("--fix moves the log's findings along with the text", () => {
  assert.equal(findings(compiled(), ["--fix", "--diagnostics", "n4jsc.log"]), [
    ...MERGED.slice(0, 2),
    "src/Till.n4js:10:10 error COMPILER",
    "src/Till.n4js:13:3 error ANN_NOT_DEFINED",
    "src/Till.n4js:14:3 error COMPILER",
  ]);
});

test.run();
