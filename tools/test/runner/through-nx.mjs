// Runs the `test` target of every package, and adds up their closing lines. With arguments, it runs only those files.
import { spawn } from "node:child_process";
import console from "node:console";
import { once } from "node:events";
import process from "node:process";
import { createInterface } from "node:readline";

const words = process.argv.slice(2).map((word) => JSON.stringify(word));
const command =
  words.length > 0
    ? `nx run-many -t build && node --import tsx tools/test/runner/main.ts ${words.join(" ")}`
    : "nx run-many -t test";
const child = spawn(command, {
  shell: true,
  stdio: ["ignore", "pipe", "inherit"],
  env: { ...process.env, NX_DEFAULT_OUTPUT_STYLE: "static" },
});
const exit = once(child, "close");
let [passed, failed] = [0, 0];
for await (const line of createInterface(child.stdout)) {
  const counts = /^(\d+) passed, (\d+) failed$/.exec(line);
  if (counts) [passed, failed] = [passed + Number(counts[1]), failed + Number(counts[2])];
  else console.log(line);
}
const [code] = await exit;
// A build that fails keeps tests from running at all.
if (code !== 0 || passed === 0) failed ||= 1;
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
