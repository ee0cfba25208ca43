import { test } from "uvu";
import * as assert from "uvu/assert";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { CLI, findings, folder, manifest, n4lint, project, read } from "../../../tools/test/support/sandbox.js";

const BIN = "node_modules/.bin/n4jsc";
const SOURCE = '@IDEBUG(1, "a is not a subtype of b.")\nexport class A {}\n';
const STALE = "  ERR 1:2 No matching error found, apparently bug IDEBUG-1 has been fixed or does not occur here.";
const totals = (errors) => `Compile results - Generated: 1, Deleted: 0, Errors: ${errors}, Warnings: 0`;

/** A stand-in for the compiler, which notes where it has run. */
function compiler(lines, status = 4) {
  return `#!/bin/sh\necho "$@" > ran\n${lines.map((line) => `echo '${line}'\n`).join("")}exit ${status}\n`;
}

function withCompiler(script, files = { "src/A.n4js": SOURCE }, make = project) {
  const cwd = make({ [BIN]: script, ...files });
  chmodSync(join(cwd, BIN), 0o755);
  return cwd;
}

const FINDS_STALE = compiler(["src/A.n4js", STALE, totals(1)]);

test("only the flag starts the project's compiler, whose output is the log", () => {
  const cwd = withCompiler(FINDS_STALE);
  assert.equal(findings(cwd), ["src/A.n4js:1:2 warning ANN_UNUSED_IDEBUG"]);
  assert.not(existsSync(join(cwd, "ran")));
  assert.equal(findings(join(cwd, "src"), ["--compile"]), ["A.n4js:1:2 error ANN_UNUSED_IDEBUG"]);
  assert.is(read(cwd, "ran"), "compile .\n");
  assert.match(n4lint(cwd, ["idebug", "list", "--compile"]).stdout, "stale");
  n4lint(cwd, ["idebug", "prune", "--compile"]);
  assert.is(read(cwd, "src/A.n4js"), "export class A {}\n");
});

test("without one of its own it takes the one on the PATH, or says how to get one", () => {
  const cwd = project({ "src/A.n4js": SOURCE });
  const run = (PATH) => n4lint(cwd, ["--compile"], { env: { PATH } });
  assert.is(run(join(withCompiler(FINDS_STALE), "node_modules/.bin")).status, 1);
  const { status, stderr } = run(folder());
  assert.is(status, 2);
  assert.match(stderr, "npm install -D n4js-cli");
});

test("it builds the workspace, or the folder above neighbours", () => {
  const log = compiler(["a/src/A.n4js", STALE, totals(1)]);
  const [a, b] = [manifest({}, { dependencies: { b: "*" } }), manifest({}, { name: "b" })];
  for (const more of [{ "package.json": '{ "workspaces": ["a"] }' }, { "b/package.json": b }]) {
    const cwd = withCompiler(log, { "a/package.json": a, "a/src/A.n4js": SOURCE, ...more }, folder);
    assert.equal(findings(join(cwd, "a"), ["--compile"]), ["src/A.n4js:1:2 error ANN_UNUSED_IDEBUG"]);
    assert.ok(existsSync(join(cwd, "ran")));
  }
});

for (const [name, script, expected] of [
  ["fails", compiler(["java: not found"], 127), 'exit code 127 ("java: not found"); check that Java 17'],
  ["prints nothing", compiler([], 0), "exit code 0; check that Java 17"],
  ["stops early", compiler(["Scanning workspace"], 0), "the build of .: the log is cut off"],
  ["is killed", "#!/bin/sh\nkill -9 $$\n", "broke off with SIGKILL"],
])
  test(`a build that ${name} gives exit code 2`, () => {
    const { status, stderr } = n4lint(withCompiler(script), ["--compile"]);
    assert.is(status, 2);
    assert.match(stderr, expected);
  });

test("what the compiler cannot build is refused", () => {
  assert.match(n4lint(folder({ "A.n4js": SOURCE }), ["--compile"]).stderr, "needs a package.json");
  const cwd = withCompiler(FINDS_STALE);
  assert.match(
    n4lint(cwd, ["--compile", "--stdin-filename", "src/A.n4js"], { input: "" }).stderr,
    "files that are saved",
  );
  assert.is(n4lint(cwd, ["--compile", "--watch"]).status, 2);
});

test("a signal reaches the process that the launcher has started, and then ends n4lint", async () => {
  const java = `trap 'touch stopped; exit' TERM; touch started; sleep 60 & wait`;
  const cwd = withCompiler(`#!/bin/sh\nsh -c "${java}"\necho\n`);
  const child = spawn(process.execPath, [CLI, "--compile"], { cwd });
  while (!existsSync(join(cwd, "started"))) await setTimeout(20);
  child.kill("SIGTERM");
  assert.equal(await once(child, "close"), [null, "SIGTERM"]);
  assert.ok(existsSync(join(cwd, "stopped")));
});

test("an error in a checked project's package.json fails the check, and one in another's does not", () => {
  const failing = (file) =>
    withCompiler(compiler([file, "  ERR 1:2 No such module.", totals(1)]), {
      "src/A.n4js": "",
      "node_modules/x/package.json": manifest(),
    });
  const cwd = failing("package.json");
  assert.equal(findings(cwd, ["--compile"]), ["package.json:1:2 error COMPILER"]);
  assert.equal(findings(cwd, ["--compile", "--ignore", "COMPILER"]), []);
  const added = n4lint(cwd, ["idebug", "add", "--bug", "1", "--compile"]);
  assert.is(added.status, 1);
  assert.match(added.stderr, "package.json:1:2: cannot be downgraded, because it is not in an N4JS file");
  assert.match(
    n4lint(failing("node_modules/x/package.json"), ["--compile"]).stderr,
    "1 more error in files that were not checked",
  );
});

test("no writer moves a line that an @IDEBUG of the project quotes", () => {
  const cwd = project({
    "src/A.n4js":
      'class A { m() {} }\nclass B extends A {\n  m() {}\n}\n@IDEBUG(1, "Cannot cast from …")\nclass C {}\n',
    "src/B.n4js": '@IDEBUG(2, "The method C.m (line 6) is bad.") class D {}',
  });
  n4lint(cwd, ["--fix"]);
  n4lint(cwd, ["idebug", "prune"]);
  assert.is(read(cwd, "src/A.n4js"), "class A { m() {} }\nclass B extends A {\n  @Override m() {}\n}\n\nclass C {}\n");
});

test("idebug add writes for no error that only a setting makes", () => {
  const cwd = folder({
    "package.json": manifest({}, { n4lint: { severity: { "ANN_*": "error" } } }),
    "src/A.n4js": "export class T { @Test m() {} }",
  });
  assert.equal(findings(cwd), ["src/A.n4js:1:19 error ANN__TEST_ONLY_IN_TEST_SOURCES"]);
  assert.match(n4lint(cwd, ["idebug", "add", "--bug", "1"]).stderr, "Added 0");
});

test.run();
