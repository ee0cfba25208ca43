// The parts of the benchmark that measure the cache.
import assert from "node:assert/strict";
import { readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { measure, n4lint, node, sideBySide, type Command, type Measurement } from "./measure.js";
import { barrelProject, chainedWorkspace, generatedModule, generatedProject } from "./projects.js";
import { compare, row, show, time } from "./table.js";
import { n4jsc } from "../compiler/run.js";
import { CLI } from "../test/support/sandbox.js";

const cached = (cwd: string): Command => node(cwd, CLI, "--format", "json", "--cache-location", "cache");
const clearCache = (cwd: string): void => rmSync(join(cwd, "cache"), { recursive: true, force: true });
const cacheBytes = (cwd: string): number =>
  readdirSync(join(cwd, "cache")).reduce((sum, name) => sum + statSync(join(cwd, "cache", name)).size, 0);

const withStatement = (text: string, round: number): string =>
  text.replace("let sum", `let added${round} = 1; let sum`);
const withClass = (text: string, round: number): string => `${text}@Zap${round} class Added {}`;

/** Times a cached run beside a baseline, after each of some edits to a module of the generated project. */
function afterEdits(
  baseline: Command,
  module: number,
  edit: typeof withClass,
  rounds: number,
): readonly [Measurement, Measurement] {
  const { cwd } = baseline;
  const write = (round: number): void =>
    writeFileSync(join(cwd, `src/m${module}.n4js`), edit(generatedModule(module), round));
  write(rounds);
  measure(cached(cwd));
  const results = sideBySide(rounds, [cached(cwd), baseline], write);
  assert.equal(measure(cached(cwd)).stdout, measure(n4lint(cwd)).stdout);
  return results;
}

function growth(work: string, project: (size: number) => string, size: number): void {
  const folders = [project(size * 10), project(size)] as const;
  const [large, small] = sideBySide(3, [cached(folders[0]), cached(folders[1])], () => folders.forEach(clearCache));
  assert.match(large.stdout, /CLF_OVERRIDE_ANNOTATION/);
  const [largeCache, smallCache] = [cacheBytes(folders[0]), cacheBytes(folders[1])];
  const describe = (ms: number, bytes: number): string => `${time(ms)}, a cache of ${(bytes / 1024).toFixed(0)} KB`;
  row(
    `${(size * 10).toLocaleString("en")} ${work}`,
    describe(large.milliseconds, largeCache),
    `${size}: ${describe(small.milliseconds, smallCache)}`,
    `${(large.milliseconds / small.milliseconds).toFixed(1)}× and ${(largeCache / smallCache).toFixed(1)}×`,
  );
}

export const CACHE_PARTS: Record<string, () => void> = {
  rebuild() {
    const incremental: Command = { cwd: generatedProject(1000), argv: n4jsc(["compile", "."]) };
    measure(incremental);
    compare("Rebuild of 1,000 modules: a class added to a leaf", ...afterEdits(incremental, 999, withClass, 3));
    compare("The same: a statement added to the root", ...afterEdits(incremental, 0, withStatement, 3));
  },

  "cached-edits"() {
    const cwd = generatedProject(1000);
    writeFileSync(join(cwd, "src/unresolved.n4js"), "export const a = limit;");
    const withThis = (text: string, round: number): string =>
      `${text}@This(Service998) export function total(): void { let added${round} = 1; }`;
    const withField = (text: string, round: number): string => text.replace("@Final", `added${round} = 1; @Final`);
    for (const [work, module, edit] of [
      ["With the cache: a statement added to the root", 0, withStatement],
      ["The same: an edit to a leaf, beside an unresolved name", 999, withClass],
      ["The same: an edit to a body that has `@This`", 998, withThis],
      ["The same: a field added to the root's class", 0, withField],
    ] as const) {
      const [ours, plain] = afterEdits(n4lint(cwd), module, edit, 3);
      const share = plain.milliseconds / ours.milliseconds;
      row(work, show(ours), `without: ${time(plain.milliseconds)}`, `1/${share.toFixed(1)}`);
    }
  },

  "first-cached"() {
    const cwd = generatedProject(1000);
    const [first, plain] = sideBySide(9, [cached(cwd), n4lint(cwd)], () => clearCache(cwd));
    const ratio = (first.milliseconds / plain.milliseconds).toFixed(2);
    row("First run with the cache, 1,000 modules", show(first), `without: ${show(plain)}`, `${ratio}× the time`);
  },

  growth() {
    growth("modules that import from one index", barrelProject, 200);
    growth("members, each depending on three", (size) => chainedWorkspace(size, false), 60);
    growth("members, with `@Internal` and vendors", (size) => chainedWorkspace(size, true), 60);
  },
};
