import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { installRuntime, linkMembers } from "../install.js";
import { WORKSPACE_MANIFEST, writeFiles, writeProject } from "../recorded/cases.js";
import { Random } from "../../test/support/random.js";
import { folder, n4lint } from "../../test/support/sandbox.js";
import { compile, type Build } from "../run.js";
import { CYCLE, filesOf, mapSpots, randomSources, randomSpot, type Source } from "./sources.js";

/** The projects of each layout, and the folder that is compiled. Beside a sub-folder lies a root with namesakes. */
const LAYOUTS = [
  { name: "one project", projects: ["."], compiled: "." },
  { name: "a sub-folder", projects: ["demo"], compiled: "demo" },
  { name: "a workspace", projects: ["packages/a", "packages/b"], compiled: "." },
];
const ENCODINGS = ["UTF-8", "US-ASCII", "GBK"];
const WRITERS = [
  ["idebug", "prune"],
  ["--fix", "--unsafe-fixes"],
];

/**
 * With a fresh log, `add` and `prune` make a random project compile. With any log at all, old, copied, piped or
 * incremental, a project that compiles still does after `prune` and `--fix`.
 */
export function keepsCompiling(seed: number): void {
  const random = new Random(seed);
  const { name, projects, compiled } = LAYOUTS[seed % LAYOUTS.length]!;
  const encoding = ENCODINGS[(seed + Math.floor(seed / LAYOUTS.length)) % ENCODINGS.length]!;
  const root = join(folder(), "root");
  const n4js = { sources: { source: ["src"] } };
  const sources = projects.map(() => randomSources(random, encoding));
  for (const [index, project] of projects.entries())
    writeProject(join(root, project), join(root, project).split("/").at(-1)!, {
      files: { ...filesOf(sources[index]!), ...CYCLE },
      n4js,
    });
  if (compiled !== ".") writeProject(root, "root", { files: { "src/index.n4js": "export class Root {}\n" }, n4js });
  installRuntime(join(root, compiled));
  if (projects.length > 1) {
    writeFiles(root, { "package.json": WORKSPACE_MANIFEST });
    linkMembers(root, ["a", "b"]);
  }

  const logs: string[] = [];
  const build = (): Build => {
    const result = compile(root, [compiled], encoding);
    logs.push(`build-${logs.length}.log`);
    writeFileSync(join(root, logs.at(-1)!), result.log);
    return result;
  };
  const assertCompiles = (when: string): void => {
    const { succeeded, log } = build();
    assert.ok(succeeded, `Seed ${seed} does not compile ${when}:\n${String(log).replace(/.*\r/g, "")}`);
  };
  const run = (args: readonly string[], log: string, input?: Buffer): ReturnType<typeof n4lint> =>
    n4lint(root, [...args, compiled, "--diagnostics", log], { input });

  for (const args of [WRITERS[seed % 2]!, ["idebug", "add", "--bug", "9"]]) {
    build();
    const { status, stderr } = run(args, logs.at(-1)!);
    assert.notEqual(status, 2, `Seed ${seed}, ${args.join(" ")}: ${stderr}`);
  }
  assertCompiles("after prune and add");

  let runs = 0;
  const assertSurvives = (edit: (before: Source[]) => Source[], hideAge: boolean): void => {
    projects.forEach((project, index) => writeFiles(join(root, project), filesOf(edit(sources[index]!))));
    assertCompiles("after an edit");
    for (const log of logs) {
      const bytes = readFileSync(join(root, log));
      writeFileSync(join(root, "copy.log"), bytes);
      for (const args of WRITERS) {
        const results = [run(args, log), ...(hideAge ? [run(args, "copy.log"), run(args, "-", bytes)] : [])];
        // In a project that compiles every @IDEBUG is live, so any removal would break it.
        for (const { stderr } of results) assert.match(stderr, /^(?:Removed|Applied) 0 /, `Seed ${seed}, ${log}`);
        runs += results.length;
      }
    }
  };
  // Errors come back under the very @IDEBUGs that an old log calls stale. Only the log's time can show that.
  assertSurvives((before) => mapSpots(before, (spot) => ({ ...spot, isBroken: spot.isAnnotated })), false);
  const rewrite = (): Source[] =>
    mapSpots(randomSources(random, encoding), ({ isBroken }) => ({
      ...randomSpot(random, 10 + random.below(5)),
      isBroken,
      isAnnotated: isBroken,
    }));
  assertSurvives(rewrite, true);
  assertCompiles("at the end");
  for (const args of WRITERS)
    assert.match(run(args, logs.at(-1)!).stderr, /^(?:Removed|Applied) 0 /, `Seed ${seed}, a build with nothing to do`);
  console.log(
    `Seed ${seed}, ${name}, console in ${encoding}: still compiles after ${runs + WRITERS.length} runs of the writers.`,
  );
}
