import { test } from "uvu";
import * as assert from "uvu/assert";
import { spawnSync } from "node:child_process";
import { chmodSync, linkSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { encode } from "@n4lint/workspace";
import { CLI, folder, n4lint, read } from "../../../tools/test/support/sandbox.js";

const SOURCE = `class A { m() {} }
class B extends A { m() {} }
@IDEBUG(1, "The annotation @Nope is not defined.") class C {}
${"// precious\n".repeat(2000)}`;
const WRITERS = [["--fix"], ["idebug", "prune"], ["idebug", "add", "--bug", "2"]];

/** Makes a function of node:fs do something else first. */
const injecting = (name, fault) => ({
  env: {
    NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(`
      const fs = process.getBuiltinModule("fs"), original = fs.${name};
      fs.${name} = (...values) => { ${fault}; return original(...values); };
      process.getBuiltinModule("module").syncBuiltinESMExports();`)}`,
  },
});
const failing = (name, code) => injecting(name, `throw Object.assign(new Error("raw"), { code: "${code}" })`);

function assertLeftAlone(run, cause) {
  const cwd = folder({ "a.n4js": SOURCE, "b.n4js": SOURCE });
  const { status, stderr } = run(cwd);
  assert.equal([status, readdirSync(cwd)], [2, ["a.n4js", "b.n4js"]]);
  for (const file of ["a.n4js", "b.n4js"]) {
    assert.ok(read(cwd, file) === SOURCE);
    assert.match(stderr, `n4lint: ${file}: ${cause}`);
  }
}

for (const args of WRITERS) {
  test(`${args.join(" ")} loses nothing to a short write`, () =>
    assertLeftAlone(
      (cwd) =>
        spawnSync("sh", ["-c", 'ulimit -f 8; exec "$@"', "sh", process.execPath, CLI, ...args], {
          cwd,
          encoding: "utf8",
        }),
      "it would exceed the limit on the size of files",
    ));
}

for (const [name, code, cause] of [
  ["ftruncateSync", "EDQUOT", "the disk quota is used up"],
  ["fsyncSync", "EIO", "the device reported"],
]) {
  test(`${code} in ${name} loses nothing`, () =>
    assertLeftAlone((cwd) => n4lint(cwd, ["--fix"], failing(name, code)), cause));
}

/** A fault in the step of the file itself, which comes after that of its copy. */
const inTheFile = (name, fault) =>
  injecting(name, `if ((globalThis.calls = (globalThis.calls ?? 0) + 1) % 3 === 2) { ${fault} }`);

test("a failure after the file was written into puts the old text back", () =>
  assertLeftAlone(
    (cwd) => n4lint(cwd, ["--fix"], inTheFile("fsyncSync", 'throw Object.assign(new Error(), { code: "ENOSPC" })')),
    "no space is left",
  ));

test("if that fails too, the copy stays and is named", () => {
  const cwd = folder({ "a.n4js": SOURCE });
  const { stderr } = n4lint(
    cwd,
    ["--fix"],
    injecting("fsyncSync", 'if (globalThis.isLater) throw new Error("gone"); globalThis.isLater = true'),
  );
  assert.match(stderr, /gone; its old text is in .*a\.n4js\.n4lint-copy/);
  assert.ok(read(cwd, "a.n4js.n4lint-copy") === SOURCE);
});

test("a killed run leaves a private copy, which every later run names and none overwrites", () => {
  const cwd = folder({ "real/a.n4js": SOURCE, "linked/b.n4js": "" });
  symlinkSync("../real/a.n4js", join(cwd, "linked/a.n4js"));
  n4lint(cwd, ["--fix", "real"], inTheFile("ftruncateSync", 'process.kill(process.pid, "SIGKILL")'));
  for (const args of [["real"], ["real/a.n4js"], ["linked"], ["real", "--fix", "--unsafe-fixes"]]) {
    const { status, stderr } = n4lint(cwd, args);
    assert.is(status, 2);
    assert.match(stderr, "real/a.n4js.n4lint-copy: a run was killed");
  }
  assert.ok(read(cwd, "real/a.n4js.n4lint-copy") === SOURCE);
  assert.is(statSync(join(cwd, "real/a.n4js.n4lint-copy")).mode & 0o077, 0);
});

test("nothing is written below node_modules, even through a link", () => {
  const cwd = folder({ "node_modules/kit/a.n4js": SOURCE });
  symlinkSync("node_modules/kit/a.n4js", join(cwd, "a.n4js"));
  assert.match(n4lint(cwd, ["--fix"]).stderr, "a.n4js: it lies in node_modules");
  assert.ok(read(cwd, "a.n4js") === SOURCE);
});

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  test(`${signal} in the middle of a write loses nothing`, () =>
    assertLeftAlone(
      (cwd) => n4lint(cwd, ["--fix"], injecting("fsyncSync", `process.kill(process.pid, "${signal}")`)),
      `n4lint was interrupted by ${signal}`,
    ));
}

test("a program that uses the API still ends on a signal, once the old text is back", () => {
  const cwd = folder({ "a.n4js": SOURCE });
  const program = `import("${pathToFileURL(resolve("dist/api/index.js"))}").then((api) => api.fixFiles("."))`;
  const { env } = injecting("fsyncSync", 'process.kill(process.pid, "SIGTERM")');
  const { signal } = spawnSync(process.execPath, ["--eval", program], { cwd, env });
  assert.equal([signal, readdirSync(cwd), read(cwd, "a.n4js") === SOURCE], ["SIGTERM", ["a.n4js"], true]);
});

test("what is saved while the copy is written stays", () => {
  const cwd = folder({ "a.n4js": SOURCE });
  const { status } = n4lint(cwd, ["--fix"], injecting("fsyncSync", 'fs.writeFileSync("a.n4js", "newer")'));
  assert.equal([status, read(cwd, "a.n4js")], [2, "newer"]);
});

test("a fix works with the longest name, and keeps the mode and a hard link", () => {
  const name = `${"n".repeat(250)}.n4js`;
  const cwd = folder({ [name]: SOURCE });
  chmodSync(join(cwd, name), 0o664);
  linkSync(join(cwd, name), join(cwd, "twin"));
  n4lint(cwd, ["--fix"]);
  assert.match(read(cwd, name), "@Override");
  assert.equal([statSync(join(cwd, name)).mode & 0o777, read(cwd, "twin") === read(cwd, name)], [0o664, true]);
});

for (const [name, bom, lineEnd] of [
  ["windows-1252", false, "\r\n"],
  ["utf-8", true, "\r"],
  ["utf-16le", true, "\r\n"],
  ["utf-16be", true, "\n"],
]) {
  test(`git apply makes of the diff what --fix makes, in ${name}`, () => {
    const files = {
      "package.json": JSON.stringify({ n4lint: { encoding: "windows-1252" } }),
      "é \t.n4js": encode(`// café…\n${SOURCE.slice(0, 120)}`.replaceAll("\n", lineEnd), { name, bom }),
    };
    const [patched, fixed] = [folder(files), folder(files)];
    const input = spawnSync(process.execPath, [CLI, "--diff"], { cwd: patched }).stdout;
    assert.is(spawnSync("git", ["apply"], { cwd: patched, input }).status, 0);
    n4lint(fixed, ["--fix"]);
    const [a, b] = [patched, fixed].map((cwd) => readFileSync(join(cwd, "é \t.n4js")));
    assert.ok(a.equals(b) && !a.equals(files["é \t.n4js"]));
  });
}

test("a --diff exits with 1 unless it is empty, for every command", () => {
  const statuses = (text) => WRITERS.map((args) => n4lint(folder({ "a.n4js": text }), [...args, "--diff"]).status);
  assert.equal(
    [statuses(SOURCE), statuses("class A {}")],
    [
      [1, 1, 1],
      [0, 0, 0],
    ],
  );
});

test("no fix removes the @Override of a name that is close to an inherited one", () => {
  const many = Array.from({ length: 60 }, (_, index) => `class D${index} extends B { @Override runn() {} }`).join("\n");
  const text = `class B { run() {} } class C extends B { @Override run() {} @Override runn() {} } class F extends B { @Override runn; }\n${many}`;
  const cwd = folder({ "a.n4js": text });
  assert.match(n4lint(cwd, ["--fix", "--unsafe-fixes"]).stdout, "Did you mean run");
  assert.is(read(cwd, "a.n4js"), text);
});

test.run();
