import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import type { IdebugList } from "@n4lint/api";
import { folder, n4lint, read } from "../../test/support/sandbox.js";
import { installCompiler, installRuntime } from "../install.js";
import { writeProject } from "../recorded/cases.js";

/** Cases whose id ends in `/live` or `/stale`, each a file with one @IDEBUG. */
const SET = "../shared/conformance/idebugs.jsonl.gz";

/** Each writer has work here that could break an @IDEBUG. */
const DELICATE = {
  "src/Lines.n4js": `class A { m() {} }
export class B extends A {
  m() {}
  @IDEBUG(1, "Cannot cast from A to B")
  n() {}
  @IDEBUG(2, "Variable a duplicates variable a (line 7).")
  twice() { let a; let a; }
}
`,
  "src/Renamed.n4js": `class Creature {}\n@IDEBUG(3, "Animal is not a subtype of string.")\nexport const s: string = new Creature();\n`,
  "src/Twice.n4js": "export class T {\n  a() {}\n  a() {}\n  b() { let c; let c; }\n}\n",
};

function casesOfSet(): { id: string; files: Record<string, string> }[] {
  const lines = existsSync(SET)
    ? String(gunzipSync(readFileSync(SET)))
        .trim()
        .split("\n")
    : [];
  return lines.map((line) => JSON.parse(line) as ReturnType<typeof casesOfSet>[number]);
}

/** With `--compile`, every @IDEBUG has its verdict, and the writers make the project compile. */
export function compilerVerifiesAll(): void {
  const cwd = folder();
  const cases = casesOfSet().map(
    ({ id, files }) => [`src/${id.replace(/\W/g, "_")}.n4js`, files["src/Case.n4js"]!] as const,
  );
  writeProject(cwd, "verdicts", {
    files: { ...DELICATE, ...Object.fromEntries(cases) },
    n4js: { sources: { source: ["src"] } },
  });
  installRuntime(cwd);
  installCompiler(cwd);
  const run = (...args: string[]): ReturnType<typeof n4lint> => n4lint(cwd, [...args, "--compile"]);

  const { bugs } = JSON.parse(run("idebug", "list", "--format", "json").stdout) as IdebugList;
  const states = new Map(bugs.flatMap(({ idebugs }) => idebugs).map(({ file, state }) => [file, state]));
  for (const [file] of cases) assert.equal(states.get(file), file.endsWith("_live.n4js") ? "matching" : "stale", file);

  assert.match(run("idebug", "prune").stderr, /Renamed.n4js:2:1: kept the @IDEBUG of bug 3/);
  run("--fix", "--unsafe-fixes");
  assert.match(read(cwd, "src/Renamed.n4js"), /@IDEBUG\(3, "Creature is not/);
  run("idebug", "add", "--bug", "4");
  const { status, stdout, stderr } = run("--format", "concise");
  assert.equal(status, 0, stdout + stderr);
  assert.doesNotMatch(stdout, /Not verified/);
  console.log(`--compile verified ${cases.length} cases, and the project compiles after the writers.`);
}
