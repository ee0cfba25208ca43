// Runs each uvu test file in its own process. uvu alone exits with 0 when a hook or a string is thrown, when
// `test.run()` is missing, when `.only` is left in, or when no file matches; this runner fails on all of those.
import { execFile } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { OFFLINE } from "../support/environment.js";
import { compileTests } from "./compile.js";

interface Outcome {
  readonly passed: number;
  readonly failed: number;
  readonly output: string;
}

/** The tools' tests take longest, so they start first. */
function allTestFiles(): string[] {
  const folders = ["tools/test", ...readdirSync("packages").map((name) => join("packages", name, "test"))];
  return folders.filter(existsSync).flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".test.ts"))
      .map((name) => join(folder, name)),
  );
}

function runFile(file: string, script: string): Promise<Outcome> {
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      ["--enable-source-maps", script],
      // Only the slow tests use the network.
      {
        maxBuffer: 2 ** 28,
        env: { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined, ...(file.endsWith(".test.ts") && OFFLINE) },
      },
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
const files =
  wanted.length === 0
    ? allTestFiles()
    : wanted.flatMap((part) => (part.endsWith(".ts") ? part : allTestFiles().filter((file) => file.includes(part))));
let [passed, failed] = [0, files.length === 0 ? 1 : 0];
let done = 0;
if (files.length === 0) console.error("No test file matches.");
// esbuild has printed the cause of a failure.
const scripts = await compileTests(files).catch(() => process.exit(1));
const queue = files.entries();

async function work(): Promise<void> {
  for (const [index, file] of queue) {
    const started = Date.now();
    const outcome = await runFile(file, scripts[index]!);
    const progress = `[${++done}/${files.length}]`;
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
