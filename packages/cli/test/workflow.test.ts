import { test } from "uvu";
import * as assert from "uvu/assert";
import { join } from "node:path";
import { findings, folder, manifest, n4lint, project } from "../../../tools/test/support/sandbox.js";

const ZAP = "@Zap class A {}";
const withSettings = (n4lint, files) => project({ "package.json": manifest({}, { n4lint }), ...files });

test("--force-exclude passes over ignored files and other kinds, even if none is left", () => {
  const cwd = withSettings({ ignore: ["gen/"] }, { "src/gen/a.n4js": ZAP, "src/b.n4js": ZAP, "README.md": "" });
  assert.equal(findings(cwd, ["--force-exclude", "src/gen/a.n4js", "src/b.n4js", "README.md"]), [
    "src/b.n4js:1:2 error ANN_NOT_DEFINED",
  ]);
  assert.is(n4lint(cwd, ["--force-exclude", "--fix", "src/gen/a.n4js", "README.md"]).status, 0);
  assert.is(n4lint(cwd, ["--force-exclude", "src/missing.n4js"]).status, 2);
});

test("a quoted glob is expanded, unless a file has that name", () => {
  const cwd = project({ "src/a.n4js": ZAP, "src/x/b.n4js": ZAP, "src/x/c.txt": "", "test/{a,b}.n4js": ZAP });
  const files = (glob) => findings(cwd, [glob]).map((one) => one.split(":")[0]);
  assert.equal(files("src/**/*.{n4js,n4jsx}"), ["src/a.n4js", "src/x/b.n4js"]);
  assert.equal(files(`${cwd}/src/x/*`), ["src/x/b.n4js"]);
  assert.equal(files("test/{a,b}.n4js"), ["test/{a,b}.n4js"]);
  assert.is(n4lint(cwd, ["lib/*.n4js"]).stderr, "n4lint: no N4JS files to check in lib/*.n4js\n");
});

test("--statistics counts by code, and -q leaves out warnings", () => {
  const cwd = folder({ "a.n4js": `${ZAP} @Zip @Final @Final class B {}` });
  assert.match(
    n4lint(cwd, ["--statistics", "-q"]).stderr,
    /^2 {2}ANN_NOT_DEFINED\n1 {2}ANN_NON_REPEATABLE {2}\(1 fixable\)\n/,
  );
});

test("the flags for colour win over the environment", () => {
  const cwd = folder({ "a.n4js": ZAP });
  const hasColour = (args, env) => n4lint(cwd, args, { env }).stdout.includes("\u001b[");
  assert.equal(
    [
      hasColour(["--color"], { NO_COLOR: "1" }),
      hasColour(["--no-color"], { FORCE_COLOR: "1" }),
      hasColour([], { FORCE_COLOR: "false" }),
    ],
    [true, false, false],
  );
});

test("a misspelt command gets a suggestion, and explain prints no Markdown", () => {
  assert.match(n4lint(folder(), ["explian", "Final"]).stderr, 'did you mean "explain"?');
  assert.match(n4lint(folder(), ["explain", "Final"]).stdout, /^@Final\n[^`#]+$/);
});

test("a code in the ignore setting gets a message, and the more specific severity wins", () => {
  const cwd = withSettings(
    { ignore: ["ANN_NOT_DEFINED"], severity: { ANN_NOT_DEFINED: "warning", "ANN_*": "off" } },
    { "src/a.n4js": `@Final @Final ${ZAP}` },
  );
  assert.equal(findings(cwd), ["src/a.n4js:1:16 warning ANN_NOT_DEFINED"]);
  assert.match(n4lint(cwd, []).stderr, 'package.json: n4lint.ignore lists files, but "ANN_NOT_DEFINED" is a code');
});

test("the formats for forges name files from the repository's root, and SARIF describes its rules", () => {
  const cwd = join(folder({ ".git/HEAD": "", "packages/x/a.n4js": ZAP }), "packages/x");
  for (const format of ["github", "gitlab", "sarif"])
    assert.match(n4lint(cwd, ["--format", format]).stdout, /["=]packages\/x\/a\.n4js/);
  n4lint(cwd, ["--format", "sarif", "--output-file", "log.sarif"]);
  assert.equal(findings(cwd, ["--diagnostics", "log.sarif"]), ["a.n4js:1:2 error ANN_NOT_DEFINED"]);
  const [rule] = JSON.parse(n4lint(cwd, ["--format", "sarif"]).stdout).runs[0].tool.driver.rules;
  for (const key of ["shortDescription", "fullDescription", "help"]) assert.match(rule[key].text, /annotation/);
});

test.run();
