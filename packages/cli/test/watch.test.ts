import { test } from "uvu";
import * as assert from "uvu/assert";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { checkFiles, diskHost, IncrementalCheck } from "@n4lint/api";
import { ObservedDisk } from "@n4lint/workspace";
import { formatReport } from "@n4lint/diagnostics";
import { writeFiles } from "../../../tools/compiler/recorded/cases.js";
import { Random } from "../../../tools/test/support/random.js";
import { AS_NOBODY, CLI, copyOfCli, folder, manifest, project } from "../../../tools/test/support/sandbox.js";

const ZAP = "@Zap class A {}";

test("--watch follows edits, new, renamed and deleted files, and package.json", async () => {
  const cwd = project({
    "src/Sub.n4js": 'import { Base } from "Base"; class Sub extends Base { m() {} }',
    "src/z.n4js": "",
  });
  const child = spawn("sh", ["-c", 'exec "$0" "$1" --watch --format concise 2>&1', process.execPath, CLI], {
    cwd,
    timeout: 60_000,
  });
  const output = child.stdout.setEncoding("utf8")[Symbol.asyncIterator]();
  async function after(change, wanted) {
    change();
    for (let text = ""; !wanted.test(text);) {
      const { value, done } = await output.next();
      assert.not.ok(done, `${wanted} never came: ${text}`);
      text += value;
    }
  }
  const write = (file, text) => () => writeFiles(cwd, { [file]: text });
  try {
    await after(() => {}, /could be checked[^]*Watching/);
    assert.not(existsSync(join(cwd, ".n4lint-cache")));
    await after(
      write("src/Base.n4js", "export class Base { m() {} }"),
      /CLF_OVERRIDE_ANNOTATION[^]*2 files checked again/,
    );
    await after(write("src/z.n4js", ZAP), /2 errors[^]*1 file checked again/);
    await after(
      () => renameSync(join(cwd, "src/z.n4js"), join(cwd, "src/y.n4js")),
      /y\.n4js.*\nChecked 3 files: 2 errors/,
    );
    await after(write("package.json", "{"), /n4lint: package\.json/);
    await after(
      write("package.json", manifest({}, { n4lint: { severity: { "ANN_*": "warning" } } })),
      /1 error, 1 warning/,
    );
    await after(() => rmSync(join(cwd, "src/Base.n4js")), /Checked 2 files: 0 errors, 1 warning/);
  } finally {
    child.kill("SIGINT");
  }
  assert.equal(await once(child, "exit"), [0, null]);
});

const heir = (name, from) =>
  `import { C as B } from "${from}"; export public class C extends B { public ${name}(): void {} }`;
const BASES = [
  "export public class C { public m(): void {} }",
  "@Final export public class C {}",
  "export public class C {}",
];
const DTS = ["export declare class C { m(): void }", "export declare class C { n(): void }"];
const VERSIONS = {
  "package.json": [
    '{ "workspaces": ["*"] }',
    '{ "workspaces": ["app"] }',
    '{ "workspaces": ["*"], "n4lint": { "ignore": ["y/"] } }',
  ],
  "app/package.json": [{}, { sources: { source: ["src/x"] } }].map((n4js) =>
    manifest(n4js, { name: "app", dependencies: { lib: "*", ts: "*", dep: "*" } }),
  ),
  "app/.gitignore": ["", "x/"],
  "app/src/main.n4js": ["x/A", "lib/A", "ts", "dep/A", "link/A"].map((from) => heir("m", from)),
  "app/src/other.n4js": ["y/A", "main", "ts", "dep/A"].map((from) => heir("m", from)),
  "app/src/x/A.n4js": BASES,
  "app/src/y/A.n4js": [...BASES, ZAP, heir("m", "x/A")],
  "app/node_modules/dep/package.json": [manifest({}, { name: "dep" })],
  "app/node_modules/dep/src/A.n4js": BASES,
  "lib/package.json": [manifest({}, { name: "lib" })],
  "lib/src/A.n4js": BASES,
  "ts/package.json": ['{ "name": "ts", "types": "index.d.ts" }'],
  "ts/index.d.ts": DTS,
  "outside/A.n4js": [...BASES, ZAP],
};
const FOLDERS = [
  "app",
  "app/src",
  "app/src/x",
  "app/src/y",
  "app/src/link",
  "app/node_modules",
  "lib",
  "ts",
  "outside",
];

/** One thing that people and tools do to a folder. */
function disturb(root, random) {
  const [a, b] = [0, 1].map(() => join(root, random.pick(FOLDERS)));
  const spare = join(root, ".spare");
  const remove = (path) => rmSync(path, { recursive: true, force: true });
  const write = (file) => writeFiles(root, { [file]: random.pick(VERSIONS[file]) });
  const edit = () => write(random.pick(Object.keys(VERSIONS)));
  const actions = [
    ...Array(8).fill(edit),
    ...Array(3).fill(() =>
      Object.keys(VERSIONS)
        .filter((file) => !existsSync(join(root, file)))
        .forEach(write),
    ),
    () => remove(join(root, random.pick(Object.keys(VERSIONS)))),
    () => remove(a),
    () => (cpSync(a, spare, { recursive: true, verbatimSymlinks: true }), remove(a), renameSync(spare, a)),
    () => (
      renameSync(join(root, "app/src/x"), spare),
      renameSync(join(root, "app/src/y"), join(root, "app/src/x")),
      renameSync(spare, join(root, "app/src/y"))
    ),
    () => (remove(join(root, "app/src/link")), symlinkSync(b, join(root, "app/src/link"))),
    () => (remove(join(root, "app/src/y/A.n4js")), symlinkSync("../x/A.n4js", join(root, "app/src/y/A.n4js"))),
  ];
  try {
    random.pick(actions)();
  } catch {
    // What it needs is not there just now, and a change that is half done is a change too.
  }
  remove(spare);
}

const startingTree = () => folder(Object.fromEntries(Object.entries(VERSIONS).map(([file, [first]]) => [file, first])));

for (const seed of [1, 2, 3]) {
  test(`what the disk is asked again makes each round equal a fresh check, seed ${seed}`, async () => {
    const [cwd, random, disk] = [startingTree(), new Random(seed), new ObservedDisk()];
    const incremental = new IncrementalCheck(["app"], { cwd, host: { ...diskHost, ...disk.files } });
    const brief = async (check) => {
      try {
        const { diagnostics, files, unchecked, skipped, problems, notices } = await check();
        return { diagnostics, files, unchecked, skipped, problems, notices };
      } catch (error) {
        return error.message;
      }
    };
    let shown = await brief(() => incremental.check());
    const seen = new Set();
    for (let step = 0; step < 300; step++) {
      for (let count = random.below(3); count >= 0; count--) disturb(cwd, random);
      const changed = disk.changes();
      if (changed.length > 0) shown = await brief(() => incremental.check(changed));
      assert.equal(shown, await brief(() => checkFiles(["app"], { cwd })), `step ${step}`);
      seen.add(JSON.stringify(shown.diagnostics));
    }
    assert.ok(seen.size > 10);
  });
}

function startWatching(cwd, args, command = [CLI]) {
  const report = join(folder(), "report");
  chmodSync(dirname(report), 0o777);
  const child = spawn(
    process.execPath,
    [...command, "--watch", "--format", "concise", "--output-file", report, ...args],
    { cwd, timeout: 120_000 },
  );
  let stderr = "";
  child.stderr.on("data", (text) => (stderr += text));
  const exit = once(child, "close");
  async function untilFresh() {
    const fresh = await checkFiles(args, { cwd }).then(
      (result) => formatReport(result, "concise"),
      () => "",
    );
    while (!existsSync(report) || readFileSync(report, "utf8") !== fresh) {
      assert.equal([child.exitCode, child.signalCode], [null, null], `never came: ${fresh}${stderr.slice(-300)}`);
      await delay(10);
    }
  }
  return { report, untilFresh, stop: () => (child.kill("SIGTERM"), exit), exit, stderr: () => stderr };
}

test("the running command follows a random sequence too", async () => {
  const [cwd, random] = [startingTree(), new Random(4)];
  const { untilFresh, stop } = startWatching(cwd, ["app"]);
  for (let step = 0; step < 40; step++) {
    await untilFresh();
    disturb(cwd, random);
  }
  await untilFresh();
  assert.equal(await stop(), [0, null]);
});

test("a loop of links and a folder that may not be read do not end it", async () => {
  const cwd = project({ "src/A.n4js": ZAP, ".gitignore": "data" });
  symlinkSync("..", join(cwd, "src/up"));
  mkdirSync(join(cwd, "data"), 0);
  const dist = copyOfCli();
  for (const path of [dirname(cwd), cwd, dist]) chmodSync(path, 0o755);
  const { untilFresh, stop } = startWatching(cwd, [], [...AS_NOBODY, join(dist, "n4lint.cjs")]);
  await untilFresh();
  writeFiles(cwd, { "src/B.n4js": ZAP });
  await untilFresh();
  assert.equal(await stop(), [0, null]);
  chmodSync(join(cwd, "data"), 0o755);
});

test("a report that cannot be written ends it with the cause and exit code 2", async () => {
  const cwd = project({ "src/A.n4js": ZAP });
  const { report, untilFresh, exit, stderr } = startWatching(cwd, []);
  await untilFresh();
  rmSync(report);
  mkdirSync(report);
  writeFiles(cwd, { "src/B.n4js": ZAP });
  assert.equal(await exit, [2, null]);
  assert.match(stderr(), /report: cannot write the report/);
});

test("--watch ends with 2 when the reader of its report has gone", async () => {
  const cwd = project({ "src/a.n4js": ZAP });
  const child = spawn(process.execPath, [CLI, "--watch"], {
    cwd,
    timeout: 60_000,
    stdio: ["ignore", "pipe", "ignore"],
  });
  await once(child.stdout, "data");
  child.stdout.destroy();
  await once(child.stdout, "close");
  writeFiles(cwd, { "src/b.n4js": ZAP });
  assert.equal(await once(child, "exit"), [2, null]);
});

test.run();
