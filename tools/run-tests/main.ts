// Runs each uvu test file in its own process. uvu alone exits with 0 when a hook or a string is thrown, when
// `test.run()` is missing, when `.only` is left in, or when no file matches; this runner fails on all of those.
import { execFile } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";

interface Outcome {
  readonly passed: number;
  readonly failed: number;
  readonly output: string;
}

/** Reading extra certificates adds about 60 ms to each start of Node, and only the slow tests use the network. */
const OFFLINE = { NODE_EXTRA_CA_CERTS: undefined };

function allTestFiles(): string[] {
  const folders = [...readdirSync("packages").map((name) => join("packages", name, "test")), "tools/test"];
  return folders.filter(existsSync).flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".test.ts"))
      .map((name) => join(folder, name)),
  );
}

function runFile(file: string): Promise<Outcome> {
  const command = ["--conditions", "n4lint-source", "--import", "tsx", file];
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      command,
      { maxBuffer: 2 ** 28, env: { ...process.env, NO_COLOR: "1", ...(file.endsWith(".test.ts") && OFFLINE) } },
      (error, stdout, stderr) => {
        const figure = (label: string): number =>
          Number(new RegExp(`^ +${label}: +(\\d+)$`, "m").exec(stdout)?.[1] ?? 0);
        const passed = figure("Passed");
        const notPassed = figure("Total") - passed + figure("Skipped");
        resolve({ passed, failed: notPassed || Number(error !== null || passed === 0), output: stdout + stderr });
      },
    );
  });
}

// An argument is a test file, or a part of the names of test files.
const wanted = process.argv.slice(2);
const queue =
  wanted.length === 0
    ? allTestFiles()
    : wanted.flatMap((part) => (part.endsWith(".ts") ? part : allTestFiles().filter((file) => file.includes(part))));
let [passed, failed] = [0, queue.length === 0 ? 1 : 0];
const total = queue.length;
let done = 0;
if (queue.length === 0) console.error("No test file matches.");

async function work(): Promise<void> {
  for (let file = queue.shift(); file; file = queue.shift()) {
    const started = Date.now();
    const outcome = await runFile(file);
    const progress = `[${++done}/${total}]`;
    const seconds = ((Date.now() - started) / 1000).toFixed(1);
    passed += outcome.passed;
    failed += outcome.failed;
    console.log(
      outcome.failed > 0
        ? `FAIL ${file}\n${outcome.output}`
        : `ok   ${file} (${outcome.passed}) ${seconds} s ${progress}`,
    );
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
