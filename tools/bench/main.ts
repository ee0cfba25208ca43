// Measures n4lint beside n4jsc and acorn, and prints the table of docs/performance.md. Arguments name the parts to run.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as delay } from "node:timers/promises";
import { readLog } from "@n4lint/diagnostics";
import { rulesQuotedBy } from "@n4lint/rules";
import { CACHE_PARTS } from "./cache.js";
import { interfaces } from "./interfaces.js";
import { measure, median, n4lint, node, sideBySide, type Command, type Measurement } from "./measure.js";
import { browserProject, generatedModule, generatedProject } from "./projects.js";
import { compare, row, show, time } from "./table.js";
import { n4jsc } from "../compiler/run.js";
import { HARD_INPUTS } from "../test/support/hard-inputs.js";
import { publishedProjects, randomMarks } from "../test/support/libraries.js";
import { LspClient } from "../test/support/lsp-client.js";
import { CLI, folder } from "../test/support/sandbox.js";

const firstBuild = (cwd: string): Command => ({ cwd, argv: n4jsc(["compile", "--noPersist", "."]) });

function annotationErrors({ stdout }: Measurement): string[] {
  const errors = readLog(stdout).entries.filter(
    ({ severity, message }) => severity === "error" && rulesQuotedBy(message).length > 0,
  );
  return errors.map(({ file, start, message }) => `${file}:${start.line}:${start.column} ${message}`).sort();
}

/** Each of the compiler's runs lies between runs of n4lint. */
function againstCompiler(work: string, cwd: string, rounds: number): void {
  const [before, theirs, ...after] = sideBySide(rounds, [n4lint(cwd), firstBuild(cwd), n4lint(cwd), n4lint(cwd)]);
  const ours = [before, ...after].sort((a, b) => a.milliseconds - b.milliseconds)[1]!;
  const errors = annotationErrors(ours);
  const wanted = new Set(annotationErrors(theirs));
  assert.deepEqual(
    errors.filter((error) => !wanted.has(error)),
    [],
  );
  assert.ok(errors.length > 0);
  compare(`${work}; it finds ${errors.length} of ${wanted.size} errors`, ours, theirs);
}

const PARTS: Record<string, () => void | Promise<void>> = {
  "1-module"() {
    againstCompiler("First build, 1 module", generatedProject(1), 5);
  },

  "1000-modules"() {
    againstCompiler("First build, 1,000 modules", generatedProject(1000), 3);
  },

  ...CACHE_PARTS,

  libraries() {
    // Without their @Override there are errors to compare.
    const cwd = publishedProjects((text) => text.replaceAll("@Override", ""));
    againstCompiler("First build, the npm libraries", cwd, 3);
  },

  "marked-libraries"() {
    againstCompiler("The same, marked at random", publishedProjects(randomMarks(1)), 3);
  },

  dom() {
    const cwd = browserProject();
    const check = (file: string): Command => node(cwd, CLI, "--format", "json", file);
    const [widget, plain] = sideBySide(21, [check("src/widget.n4js"), check("src/plain.n4js")]);
    assert.match(widget.stdout, /implementing method HTMLElement.click/);
    row(
      "One line that extends `HTMLElement`",
      time(widget.milliseconds),
      `a plain file beside it: ${time(plain.milliseconds)}`,
      `${(widget.milliseconds / plain.milliseconds).toFixed(1)}× the time`,
    );
  },

  "start-up"() {
    const cwd = generatedProject(1);
    const [ours, bare] = sideBySide(41, [n4lint(cwd), node(cwd, "-e", "0")]);
    const extra = ours.milliseconds - bare.milliseconds;
    row(
      "Start-up: 1 module",
      time(ours.milliseconds),
      `\`node -e 0\`: ${time(bare.milliseconds)}`,
      `${time(extra)} more`,
    );
  },

  scaling() {
    const [large, small] = sideBySide(3, [
      n4lint(generatedProject(10_000), "--max-old-space-size=768"),
      n4lint(generatedProject(1000)),
    ]);
    assert.equal(annotationErrors(large).length, 10_000);
    const ratio = large.milliseconds / small.milliseconds;
    row(
      "10,000 modules in a 768 MB heap",
      show(large),
      `1,000 modules: ${time(small.milliseconds)}`,
      `${ratio.toFixed(1)}× the time`,
    );
  },

  parser() {
    const timeOf = (library: string): Record<"cold" | "warm", number> =>
      JSON.parse(
        measure(node(".", "tools/bench/time-parse.mjs", library, "node_modules/acorn/dist/acorn.js")).stdout,
      ) as Record<"cold" | "warm", number>;
    const rounds = Array.from({ length: 9 }, () => ({ ours: timeOf("n4lint/parser"), acorn: timeOf("acorn") }));
    for (const state of ["cold", "warm"] as const) {
      const [ours, acorn] = [
        median(rounds.map((one) => one.ours[state])),
        median(rounds.map((one) => one.acorn[state])),
      ];
      row(`\`parse\`, ${state}`, time(ours), `acorn: ${time(acorn)}`, `${(ours / acorn).toFixed(2)}× the time`);
    }
  },

  async editor() {
    const cwd = generatedProject(1000);
    const [full] = sideBySide(3, [n4lint(cwd)]);
    const path = (index: number): string => join(cwd, `src/m${index}.n4js`);
    const client = new LspClient(CLI);
    await client.initialize();
    for (let index = 0; index < 1000; index++) await client.open(path(index), generatedModule(index));
    const times: number[] = [];
    for (let edit = 0; edit < 101; edit++) {
      const started = performance.now();
      const diagnostics = await client.change(path(edit * 9), `${generatedModule(edit * 9)}@Zap class Added {}`);
      times.push(performance.now() - started);
      assert.equal(diagnostics.length, 2);
    }
    await client.stop();
    const share = full.milliseconds / median(times);
    row(
      "Edit to diagnostics, 1,000 open modules",
      time(median(times)),
      `full check: ${time(full.milliseconds)}`,
      `1/${share.toFixed(0)}`,
    );
  },

  async watch() {
    const cwd = generatedProject(1000);
    const [full] = sideBySide(3, [node(cwd, CLI)]);
    const child = spawn(process.execPath, [CLI, "--watch"], { cwd, stdio: "pipe" });
    child.stdout.resume();
    const lines = createInterface(child.stderr)[Symbol.asyncIterator]();
    const nextReport = async (): Promise<string> => {
      const [summary] = [await lines.next(), await lines.next()];
      return String(summary.value);
    };
    await nextReport();
    const times: number[] = [];
    for (let edit = 1; edit <= 41; edit++) {
      await delay(200);
      const started = performance.now();
      writeFileSync(join(cwd, `src/m${edit * 24}.n4js`), `${generatedModule(edit * 24)}@Zap class Added {}`);
      const summary = await nextReport();
      times.push(performance.now() - started);
      assert.match(summary, new RegExp(` ${1000 + edit} errors`));
    }
    child.kill();
    const share = full.milliseconds / median(times);
    row(
      "`--watch`, save to report, 1,000 modules",
      time(median(times)),
      `full check: ${time(full.milliseconds)}`,
      `1/${share.toFixed(0)}`,
    );
  },

  interfaces,

  limits() {
    const results = HARD_INPUTS.map(({ name, content }) => {
      const [whole, half] = [1, 0.5].map(
        (scale) => measure(node(folder({ "a.n4js": content(scale) }), "--max-old-space-size=512", CLI)).milliseconds,
      );
      return { name, whole: whole!, half: half! };
    });
    for (const { name, whole, half } of results.sort((a, b) => b.whole - a.whole).slice(0, 3)) {
      row(`Hard input: ${name}`, time(whole), `half its size: ${time(half)}`, `${(whole / half).toFixed(1)}× the time`);
    }
  },
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
assert.ok(
  wanted.every((name) => Object.hasOwn(PARTS, name)),
  `The parts are: ${Object.keys(PARTS).join(", ")}`,
);
row("Work", "n4lint", "Baseline", "Result");
row("---", "---", "---", "---");
for (const name of wanted) await PARTS[name]!();
