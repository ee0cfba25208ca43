import { test } from "uvu";
import * as assert from "uvu/assert";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import { XMLParser } from "fast-xml-parser";
import { folder, n4lint, read } from "../../../tools/test/support/sandbox.js";

const FILE = 'a "<b>" & 100%,c:\n\u001b[2J.n4js';
const SHOWN = 'a "<b>" & 100%,c:\\n\\u001b[2J.n4js';
const BUG = "IDEBUG-<&]]>%0A\n::error::\u001b\u009b";
const MESSAGE = `No matching error found, apparently bug ${BUG} has been fixed or does not occur here.`;
const cwd = folder({
  [FILE]: '@IDEBUG("<&]]>%0A\\n::error::\u001b\u009b", "The annotation @Zap is not defined.") class A {}',
  "clean.n4js": "",
});
const report = (format) => n4lint(cwd, ["--format", format, "--select", "ANN_UNUSED_IDEBUG"]).stdout;

test("no format lets a control character through", () => {
  for (const format of ["pretty", "concise", "json", "github", "sarif", "junit", "gitlab"]) {
    assert.match(report(format), "IDEBUG-");
    assert.not.match(report(format).replaceAll("\n", ""), /\p{Cc}/u, format);
  }
});

test("concise is one line for each diagnostic", () => {
  assert.is(
    report("concise"),
    `${SHOWN}:1:2: error ANN_UNUSED_IDEBUG ${MESSAGE.replace("\n", "\\n").replace("\u001b\u009b", "\\u001b\\u009b")}\n`,
  );
});

test("github escapes properties and data", () => {
  const [line, ...rest] = report("github").split("\n");
  assert.equal(rest, [""]);
  assert.match(line, '::error file=a "<b>" & 100%25%2Cc%3A%0A\\u001b[2J.n4js,line=1,endLine=1,col=2,endColumn=');
  assert.match(line, "IDEBUG-<&]]>%250A%0A::error::");
});

test("sarif is valid against the 2.1.0 schema, and keeps the text", () => {
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false, validateSchema: false }));
  const { id, $schema, ...schema } = JSON.parse(
    read("node_modules/@microsoft/jest-sarif/lib/schemas", "sarif-2.1.0-rtm.5.json"),
  );
  const validate = ajv.compile(schema);
  const log = JSON.parse(report("sarif"));
  assert.ok(validate(log), `${id} ${$schema}: ${ajv.errorsText(validate.errors)}`);
  assert.not.ok(validate({ ...log, runs: [{ results: [] }] }));
  const [{ message, locations }] = log.runs[0].results;
  assert.equal([message.text, decodeURIComponent(locations[0].physicalLocation.artifactLocation.uri)], [MESSAGE, FILE]);
});

test("junit is XML with a suite for each file", () => {
  const { testsuites } = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "" }).parse(report("junit"));
  assert.equal([testsuites.tests, testsuites.failures], ["2", "1"]);
  assert.equal(
    testsuites.testsuite.map(({ name, failures }) => [name, failures]),
    [
      [SHOWN, "1"],
      ["clean.n4js", "0"],
    ],
  );
  assert.match(testsuites.testsuite[0].testcase.failure.message, "IDEBUG-<&]]>%0A\\n");
});

test("gitlab fingerprints are distinct, and survive a moved line", () => {
  const [issue] = JSON.parse(report("gitlab"));
  assert.equal([issue.description, issue.location.path, issue.severity], [MESSAGE, FILE, "major"]);
  const prints = (text) =>
    JSON.parse(n4lint(folder({ "a.n4js": text }), ["--format", "gitlab"]).stdout).map(({ fingerprint }) => fingerprint);
  assert.is(new Set(prints("@Zap @Zap class A {}")).size, 2);
  assert.equal(prints("\n\n@Zap @Zap class A {}"), prints("@Zap @Zap class A {}"));
});

test("--output-file takes the report, in a new folder if need be", () => {
  const { status, stdout } = n4lint(cwd, [
    "--format",
    "sarif",
    "--select",
    "ANN_UNUSED_IDEBUG",
    "--output-file",
    "reports/n4lint.sarif",
  ]);
  assert.equal([status, stdout, read(cwd, "reports/n4lint.sarif")], [1, "", report("sarif")]);
});

test.run();
