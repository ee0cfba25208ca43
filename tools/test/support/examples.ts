import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";

/** Runs one of the programs in `examples`, and gives the lines that it prints. */
export function runExample(name: string, cwd: string, args: readonly string[], exitCode = 0): string[] {
  const { stdout, stderr, status } = spawnSync(process.execPath, [resolve(`examples/${name}.mjs`), ...args], {
    cwd,
    encoding: "utf8",
  });
  assert.equal(status, exitCode, stderr);
  return stdout.trimEnd().split("\n");
}
