import { test } from "uvu";
import * as assert from "uvu/assert";
import { readFileSync } from "node:fs";
import { formatReport, LogError, logPath, readLog } from "../src/index.js";

const LOG = readFileSync("tools/test/support/n4jsc.log", "utf8");
const range = { start: { line: 0, character: 4 }, end: { line: 1, character: 0 } };
const published = (uri, ...messages) => ({ uri, diagnostics: messages.map((message) => ({ range, message })) });
const sarif = (run) => JSON.stringify({ version: "2.1.0", runs: [run] });

test("the compiler's console output is read through its progress bar", () => {
  const { format, entries, files } = readLog(LOG);
  assert.equal([format, entries.length], ["n4jsc", 6]);
  assert.equal(entries[1], {
    file: "src/Till.n4js",
    severity: "warning",
    message: 'IDEBUG-5: "zwölf" is not a subtype of int.',
    start: { line: 5, column: 10 },
  });
  assert.ok(files.includes("src/Clean.n4js"));
});

test("CRLF, a BOM, odd spaces, colour codes and carriage returns turned into lines change nothing", () => {
  const variants = [
    LOG.replace(/\n/g, "  \n"),
    LOG.replaceAll(" ", "\u00a0"),
    LOG.replaceAll("\n", "\r\n"),
    `\ufeff${LOG}`,
    LOG.replace(/ERR(?= \d+:)/g, "\u001b[1;31m$&\u001b[0m"),
    LOG.replace(/\r|\n/g, "\r\n"),
  ];
  for (const variant of variants) assert.equal(readLog(variant), readLog(LOG));
});

test("a message may run over several lines", () => {
  const log = readLog("a.n4js\n  ERR 1:2  first\nsecond\nCompile results - Errors: 1, Warnings: 0\n");
  assert.is(log.entries[0].message, "first\nsecond");
});

test("LSP parameters are read bare, in a list, by lines and in frames; the last for a file counts", () => {
  const messages = [
    published("file:///a.n4js", "old"),
    { method: "textDocument/publishDiagnostics", params: published("file:///a.n4js", "new") },
  ];
  const lines = messages.map((one) => JSON.stringify(one));
  const framed = lines.map((line) => `Content-Length: ${line.length}\r\n\r\n${line}`).join("");
  for (const text of [lines[1], JSON.stringify(messages), lines.join("\n"), framed]) {
    const [entry, ...rest] = readLog(text).entries;
    assert.equal([entry.message, entry.severity, entry.start, rest], ["new", "error", { line: 1, column: 5 }, []]);
  }
});

test("SARIF levels, base URIs and artifact indexes are followed", () => {
  const at = (artifactLocation) => [{ physicalLocation: { artifactLocation, region: { startLine: 2 } } }];
  const { entries } = readLog(
    sarif({
      tool: { driver: { rules: [{ id: "T", defaultConfiguration: { level: "error" } }] } },
      originalUriBaseIds: { ROOT: { uri: "file:///repo/" } },
      artifacts: [{ location: { uri: "src/a%20b.n4js" } }],
      results: [
        { ruleId: "T", message: { text: "m" }, locations: at({ index: 0 }) },
        { message: { text: "m" }, locations: at({ uri: "c.n4js", uriBaseId: "ROOT" }) },
        { kind: "pass", message: { text: "m" }, locations: at({ index: 0 }) },
      ],
    }),
  );
  assert.equal(
    entries.map(({ file, severity }) => `${logPath(file)} ${severity}`),
    ["src/a b.n4js error", "/repo/c.n4js warning"],
  );
});

test("paths come out with slashes", () => {
  assert.equal(["src\\a.n4js", "file:///C:/a%20b/c.n4js", "100%.n4js"].map(logPath), [
    "src/a.n4js",
    "C:/a b/c.n4js",
    "100%.n4js",
  ]);
});

for (const [text, cause] of [
  [" \n", /empty/],
  ["sh: n4jsc: not found", /not n4jsc's output/],
  ["[]", /not n4jsc's output/],
  ['{"name":"shop"}', /not n4jsc's output/],
  [LOG.slice(0, LOG.indexOf("Full build")), /cut off.*Compile results/],
  [LOG + LOG.slice(0, 60), /cut off/],
  [LOG.replace(/.*ERR 9:10.*\n/, ""), /lists 4 of the build's 5 errors/],
  [LOG.replace("Full build done", "Full build ABORTED"), /aborted/],
  ['{"diagnostics":[{"file":"a', /cut off or broken/],
  ['{"diagnostics":[{"file":"a","severity":"fatal"}]}', /diagnostics\[0\]\.severity must be one of/],
  ['{"version":"2.1.0","runs":[]}', /no run/],
  [sarif({}), /runs\[0\]\.results must be a list/],
  [sarif({ results: [], invocations: [{ executionSuccessful: false }] }), /tool failed/],
]) {
  test(`refuses a log: ${cause.source}`, () =>
    assert.throws(
      () => readLog(text),
      (error) => error instanceof LogError && cause.test(error.message),
    ));
}

test("an indented line goes on with its message, even if it looks like a file", () => {
  const log = readLog(
    "a.n4js\n  ERR 1:2  cycle\n    a.n4js --> b.n4js\n  WRN 2:1  next\nCompile results - Errors: 1, Warnings: 1\n",
  );
  assert.equal([log.files, log.entries[0].message], [["a.n4js"], "cycle\n    a.n4js --> b.n4js"]);
});

test("SARIF messages are filled in, and rules are found by index", () => {
  const locations = [{ physicalLocation: { artifactLocation: { uri: "a.n4js" } } }];
  const rule = { id: "T", defaultConfiguration: { level: "error" }, messageStrings: { m: { text: "{0} in {{{1}}}" } } };
  const messages = [{ text: "union{{A}}" }, { text: "{a:{b}}" }, { id: "m", arguments: ["{{x}}", "y"] }];
  const results = messages.map((message) => ({ ruleIndex: 1, message, locations }));
  const { entries } = readLog(sarif({ tool: { driver: { rules: [{ id: "S" }, rule] } }, results }));
  assert.equal(
    entries.map(({ severity, code, message }) => `${severity} ${code} ${message}`),
    ["error T union{A}", "error T {a:{b}}", "error T {{x}} in {y}"],
  );
});

test("our SARIF doubles braces, and reads back", () => {
  const [message, at] = ["{0} is no {function():{}}", { line: 1, column: 1 }];
  const diagnostic = { file: "a.n4js", code: "T", severity: "error", message, range: { start: at, end: at } };
  const text = formatReport({ diagnostics: [diagnostic] }, "sarif");
  assert.is(JSON.parse(text).runs[0].results[0].message.text, "{{0}} is no {{function():{{}}}}");
  assert.is(readLog(text).entries[0].message, message);
});

test("a log, or its entries, can be formatted", () => {
  const log = readLog(
    "src\\a.n4js\n   ERR 2:3   12 is not a subtype of string.\nCompile results - Errors: 1, Warnings: 0\n",
  );
  const line = "src/a.n4js:2:3: error COMPILER 12 is not a subtype of string.\n";
  assert.equal([formatReport(log, "concise"), formatReport({ diagnostics: log.entries }, "concise")], [line, line]);
  assert.equal(
    readLog(formatReport(log, "sarif")).entries.map(({ start }) => start),
    [{ line: 2, column: 3 }],
  );
});

test.run();
