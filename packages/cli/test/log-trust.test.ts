import { test } from "uvu";
import * as assert from "uvu/assert";
import { utimesSync } from "node:fs";
import { join } from "node:path";
import { FORMATS } from "@n4lint/diagnostics";
import { writeFiles } from "../../../tools/compiler/recorded/cases.js";
import {
  diagnosticsOf,
  findings,
  folder,
  manifest,
  n4lint,
  project,
  read,
} from "../../../tools/test/support/sandbox.js";
import { consoleLog, verdict } from "../../../tools/test/support/console-log.js";
import { LOG, states, TILL, tillProject } from "./till.js";

const FROM_STDIN = ["--diagnostics", "-"];
const ERROR = '"x" is not a subtype of int.';
const LIVE = `@IDEBUG(1, ${JSON.stringify(ERROR)})\nfunction f(): int { return unknown("x"); }\n`;
const STALE = [`ERR 1:2 ${verdict(1)}`];
const prune = (cwd, input, ...paths) => n4lint(cwd, ["idebug", "prune", ...paths, ...FROM_STDIN], { input });
const entry = (file, message = "other") => ({
  file,
  severity: "error",
  message,
  range: { start: { line: 1, column: 1 } },
});

for (const [name, log] of Object.entries({
  "a console log that is silent about it": consoleLog({ "src/a.n4js": [] }),
  "a verdict on another bug": consoleLog({ "src/a.n4js": [`ERR 1:2 ${verdict(2)}`] }),
  "a verdict at another place": consoleLog({ "src/a.n4js": [`ERR 2:1 ${verdict(1)}`] }),
  "an empty notification": JSON.stringify({ uri: "src/a.n4js", diagnostics: [] }),
  "a report that names no file": '{ "diagnostics": [] }',
  "a report that names another file": JSON.stringify({ diagnostics: [entry("src/b.n4js")] }),
  "a filtered report": JSON.stringify({ diagnostics: [entry("src/a.n4js")], filtered: true }),
  "SARIF without results": '{ "version": "2.1.0", "runs": [{ "results": [] }] }',
})) {
  test(`no writer removes an @IDEBUG on ${name}`, () => {
    const cwd = project({ "src/a.n4js": LIVE, "src/b.n4js": "" });
    prune(cwd, log);
    n4lint(cwd, ["--fix", "--unsafe-fixes", ...FROM_STDIN], { input: log });
    assert.is(read(cwd, "src/a.n4js"), LIVE);
  });
}

test("the compiler's verdict removes it, also after a safe fix has moved it", () => {
  const cwd = project({ "src/a.n4js": `@Final @Final class A {}\n${LIVE}` });
  n4lint(cwd, ["--fix", "--unsafe-fixes", ...FROM_STDIN], {
    input: consoleLog({ "src/a.n4js": [`ERR 2:2 ${verdict(1)}`] }),
  });
  assert.is(read(cwd, "src/a.n4js"), '@Final class A {}\nfunction f(): int { return unknown("x"); }\n');
});

test("a report of ours that leaves something out says so", () => {
  const cwd = project({ "src/a.n4js": `${LIVE}@Zap class A {}` });
  for (const format of ["json", "sarif"]) {
    const report = n4lint(cwd, ["--format", format, "--unverified-idebug", "off"]).stdout;
    assert.equal(states(cwd, FROM_STDIN, report), ["1 unverified"]);
  }
});

test("an abbreviation that other messages share is not stale on our word", () => {
  const texts = ["Cannot override field…", "The method A.m cannot override…", "Cannot extend final…"];
  const cwd = folder({
    "a.n4js": `${texts.map((text, index) => `@IDEBUG(${index + 1}, "${text}")`).join(" ")} class A {}`,
  });
  assert.equal(states(cwd), ["1 unverified", "2 unverified", "3 stale"]);
});

test("a stale @IDEBUG that keeps another alive stays", () => {
  const text = '@IDEBUG(2, "No matching error found…") @IDEBUG(1, "The annotation @Zap is not defined.") class A {}';
  const cwd = folder({ "a.n4js": text });
  n4lint(cwd, ["idebug", "prune"]);
  assert.is(read(cwd, "a.n4js"), text);
});

test("nothing is removed when an imported file changed after the log", () => {
  const text = `${LIVE}import "c"; import { B } from "b";`;
  const cwd = project({ "src/a.n4js": text, "src/b.n4js": "export class B {}" });
  utimesSync(join(cwd, "src/b.n4js"), 2 ** 32, 2 ** 32);
  assert.match(prune(cwd, consoleLog({ "src/a.n4js": STALE })).stderr, "A file that this one imports changed");
  assert.is(read(cwd, "src/a.n4js"), text);
});

const nested = (files) => project({ "demo/package.json": manifest(), "demo/src/a.n4js": LIVE, ...files });

test("paths start at the folder that was compiled", () => {
  const cwd = nested({ "src/a.n4js": "class Root {}", "demo/src/b.n4js": "" });
  const log = consoleLog({ "src/a.n4js": [`WRN 2:28 IDEBUG-1: ${ERROR}`], "src/b.n4js": [] });
  for (const paths of [[], ["demo"]]) assert.equal(states(cwd, [...paths, ...FROM_STDIN], log), ["1 matching"]);
  assert.match(prune(cwd, log, "src").stderr, "none of its files");
});

test("a log that fits two folders is refused, except in one of them", () => {
  const cwd = nested({ "src/a.n4js": LIVE });
  const log = consoleLog({ "src/a.n4js": STALE });
  for (const paths of [[], ["demo"]]) assert.match(prune(cwd, log, ...paths).stderr, "ambiguous");
  assert.match(prune(join(cwd, "demo"), log).stderr, "Removed 1");
  assert.is(read(cwd, "src/a.n4js"), LIVE);
});

test("the compiler counts a byte-order mark as a column", () => {
  const cwd = project({ "src/a.n4js": `\ufeff${LIVE}` });
  assert.equal(states(cwd, FROM_STDIN, consoleLog({ "src/a.n4js": [`ERR 1:3 ${verdict(1)}`] })), ["1 stale"]);
});

for (const [name, literal, message, written] of [
  ["several lines", "x", "No cycle is allowed here.\n    a.n4js --> b.n4js", "No cycle is allowed here.…"],
  ["question marks for lost letters", "größe", '"gr??e" is no int.', '"größe" is no int.'],
  ["question marks for lost bytes", "größe 名", '"gr????e ???" is no int.', '"größe 名" is no int.'],
  ["real question marks", "why?", '"why?" is no Array<? extends A,?>.', '"why?" is no Array<? extends A,?>.'],
  ["a lost name from elsewhere", "x", "Cannot use the type Gr??e here.", "Cannot use the type Gr…"],
  ["GBK", "名前", '"\xc3\xfb\xc7\xb0" is no int.', '"名前" is no int.'],
  ["too little that is sure", "x", "Gr??e is no int.", undefined],
]) {
  test(`add writes only what the compiler will match: ${name}`, () => {
    const text = `function f(): int { return "${literal}"; }`;
    const cwd = project({ "src/a.n4js": text });
    const input = Buffer.from(consoleLog({ "src/a.n4js": [`ERR 1:28 ${message}`] }), "latin1");
    const { status } = n4lint(cwd, ["idebug", "add", "--bug", "7", ...FROM_STDIN], { input });
    const expected = written
      ? [0, `@IDEBUG(7, ${JSON.stringify(written).replace("…", "\\u2026")})\n${text}`]
      : [1, text];
    assert.equal([status, read(cwd, "src/a.n4js")], expected);
  });
}

test("every command says when a log no longer fits, and shows nothing from it", () => {
  const cwd = tillProject();
  writeFiles(cwd, { "src/Till.n4js": `\n${TILL}` });
  for (const command of [["check"], ["idebug", "list"], ["idebug", "prune"], ["idebug", "add", "--bug", "1"]]) {
    const { status, stdout, stderr } = n4lint(cwd, [...command, ...FROM_STDIN], { input: LOG });
    assert.equal([status, /stale |is not a subtype of string/.test(stdout)], [2, false]);
    assert.match(
      stderr,
      "src/Till.n4js: it changed after the log was written, so the log no longer fits it; compile again",
    );
  }
});

test("a log that is merely older is merged, with a word and without offering fixes", () => {
  const cwd = tillProject();
  writeFiles(cwd, { "old.log": LOG });
  utimesSync(join(cwd, "old.log"), 1000, 1000);
  const { status, stderr } = n4lint(cwd, ["--diagnostics", "old.log"]);
  assert.equal([status, stderr.includes("Fixable")], [1, false]);
  assert.match(stderr, "changed after the log was written; compile again");
});

test("SARIF regions may be offsets, in code points", () => {
  const cwd = folder({ "a.n4js": "// 😀\nlet abc;" });
  const physicalLocation = { artifactLocation: { uri: "a.n4js" }, region: { charOffset: 9, charLength: 3 } };
  const run = {
    columnKind: "unicodeCodePoints",
    results: [{ message: { text: "m" }, locations: [{ physicalLocation }] }],
  };
  const input = JSON.stringify({ version: "2.1.0", runs: [run] });
  assert.equal(diagnosticsOf(n4lint(cwd, ["--format", "json", ...FROM_STDIN], { input }))[0].range, {
    start: { line: 2, column: 5 },
    end: { line: 2, column: 8 },
  });
});

test("every format marks an unverified @IDEBUG, and none calls its bug fixed", () => {
  const [unverified, stale] = [LIVE, '@IDEBUG(1, "The annotation @Zap is not defined.") class A {}'].map((text) =>
    folder({ "a.n4js": text }),
  );
  for (const format of FORMATS) {
    const [unsure, sure] = [unverified, stale].map((cwd) => n4lint(cwd, ["--format", format]).stdout);
    assert.match(unsure, /Not verified: .*IDEBUG-1/);
    assert.not.match(sure, /"unverified"|Not verified/);
    assert.not.match(unsure, "has been fixed");
  }
});

test("a file with a syntax error is not called fixable, and the reason is given", () => {
  const cwd = folder({ "a.n4js": "@Final @Final class A {}\nlet = ;" });
  for (const args of [[], ["--fix"]]) {
    const { stderr } = n4lint(cwd, args);
    assert.not.match(stderr, "Fixable");
    assert.match(stderr, "No fix is applied to a.n4js, because it has a syntax error.");
  }
});

test("--diff prints the diff and a summary, and a report only of the text on disk", () => {
  const cwd = folder({ "a.n4js": "class A {\n  @Final\n  @Final f = 1;\n  @Zap g;\n}" });
  const { status, stderr } = n4lint(cwd, ["--diff", "--format", "json", "--output-file", "report.json"]);
  assert.equal(
    [status, stderr],
    [1, "Would apply 1 fix in 1 file.\nChecked 1 file: 1 error, 0 warnings would remain.\n"],
  );
  assert.equal(JSON.parse(read(cwd, "report.json")).diagnostics.length, findings(cwd).length);
});

test.run();
