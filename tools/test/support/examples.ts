import { execFileSync } from "node:child_process";
import { resolve } from "node:path";

/** Runs one of the programs in `examples`, and gives the lines that it prints. */
export function runExample(name: string, cwd: string, args: readonly string[]): string[] {
  const output = execFileSync(process.execPath, [resolve(`examples/${name}.mjs`), ...args], { cwd, encoding: "utf8" });
  return output.trimEnd().split("\n");
}
