// What users wrote and stored with commit abfc0e2. generate.test.ts opens its annotation table.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { execFileSync } from "node:child_process";
import { CLI, read } from "./support/sandbox.js";

const RELEASED = "tools/test/released";

/** Leaves out what a later release may add: a field in the JSON, and other words for people about an unverified @IDEBUG. */
function run(command, args, env = process.env) {
  const output = execFileSync(command, args, { encoding: "utf8", env });
  return output
    .replace(/,\n {2}"skipped": \[[^\]]*\]/g, "")
    .replace(/,\s*"(?:notices|related)": ?\[[^\]]*\]/g, "")
    .replace(/\s*"visibility": ?"\w+",\s*"annotation": ?"\w+",/g, "")
    .replace(
      /Not verified: n4lint cannot tell whether bug (\S+) still occurs here\.(?: To verify it.*? or off\.)?/g,
      "No matching error found, apparently bug $1 has been fixed or does not occur here.",
    );
}

test("a program written against the first release prints the same", () => {
  assert.fixture(run(process.execPath, [`${RELEASED}/program.mjs`]), read(RELEASED, "program.txt"));
});

test("its command lines, with its settings and its JSON report as a log, print and exit the same", () => {
  const env = { ...process.env, NODE: process.execPath, N4LINT: CLI };
  // That release documented exit code 1 for any --diff that is not empty, but gave 0 for this one.
  const corrected = read(RELEASED, "commands.txt").replace("exit 0\nn4lint find Final", "exit 1\nn4lint find Final");
  assert.fixture(run("sh", [`${RELEASED}/commands.sh`], env), corrected);
});

test.run();
