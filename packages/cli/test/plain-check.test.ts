import { test } from "uvu";
import * as assert from "uvu/assert";
import { folder, n4lint, project, read } from "../../../tools/testing/sandbox.js";
import { readPlainArguments } from "../src/plain-arguments.js";

test("paths and a format are read without commander, and nothing else is", () => {
  assert.equal(readPlainArguments([]), { paths: [], format: "pretty" });
  assert.equal(readPlainArguments(["check", "a", "--format", "json", "b"]), { paths: ["a", "b"], format: "json" });
  for (const line of [
    "-",
    "--fix",
    "a --help",
    "--format",
    "--format xml",
    "--format=json",
    "--format json --format json",
    "--format json check",
    "-- a",
  ]) {
    assert.is(readPlainArguments(line.split(" ")), undefined, line);
  }
});

test("no command is taken for a path", () => {
  const { stdout } = n4lint(folder(), ["--help"]);
  const commands = stdout.split("Commands:")[1].match(/(?<=^ {2})\w+/gm);
  assert.ok(commands.includes("explain"));
  for (const command of commands) assert.is(readPlainArguments(["check", command]), undefined, command);
});

test("a plain check answers exactly as the check command does", () => {
  const many = Array.from({ length: 12 }, (_, index) => [`test/${index}.n4js`, "class A {}"]);
  const cwd = project({ "src/a.n4js": "@Zap class A { @Override m() {} }", ...Object.fromEntries(many) });
  const lines = [[], ["check", "test"], ["src", "--format", "sarif"], ["src", "missing"], ["package.json"]];
  const plain = lines.map((args) => n4lint(cwd, args));
  // The default profile changes nothing, but the flag needs commander.
  assert.equal(
    plain,
    lines.map((args) => n4lint(cwd, [...args, "--profile", "compiler"])),
  );
  assert.equal(
    plain.map(({ status }) => status),
    [1, 0, 1, 2, 2],
  );
  assert.is(plain[1].stderr, "Checked 12 files: no problems.\n");
});

test("a plain check's bundle is ASCII and holds neither commander nor the other commands", () => {
  const [plain, commands] = [read("dist", "plain-check.cjs"), read("dist", "commands.cjs")];
  assert.not.match(plain, /[\x80-\uffff]/);
  for (const text of ["commander.unknownOption", "Would apply", "A `@Final` class has no subclasses."]) {
    assert.equal([plain.includes(text), commands.includes(text)], [false, true], text);
  }
});

test.run();
