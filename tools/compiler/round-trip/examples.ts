import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { installRuntime } from "../install.js";
import { writeFiles, writeProject } from "../recorded/cases.js";
import { runExample } from "../../test/support/examples.js";
import { publishedProjects } from "../../test/support/libraries.js";
import { filesOf, PROGRAMS } from "../../test/support/run-time-programs.js";
import { folder, read } from "../../test/support/sandbox.js";
import { TEST_SUITE } from "../../test/support/test-suite.js";
import { compile } from "../run.js";

const MANGELHAFT = "org.eclipse.n4js.mangelhaft";

interface TestCatalog {
  readonly testDescriptors: readonly { readonly fqn: string; readonly testMethods: readonly string[] }[];
}

export function sealedLibrariesCompile(): void {
  const root = publishedProjects((text) => text);
  cpSync(`node_modules/${MANGELHAFT}/node_modules/@types`, join(root, "node_modules/@types"), { recursive: true });
  // The compiler would follow `typesVersions` into a folder that has only a part of Node's types.
  const nodeTypes = "node_modules/@types/node/package.json";
  writeFiles(root, { [nodeTypes]: JSON.stringify({ ...JSON.parse(read(root, nodeTypes)), typesVersions: undefined }) });
  const sealed = runExample("seal-leaves", root, [`packages/${MANGELHAFT}`]).at(-1)!;
  assert.match(sealed, /^Sealed [1-9]/);
  const { succeeded, log } = compile(root, ["--clean", "."]);
  assert.ok(succeeded, String(log).slice(-2000));
  console.log(`${sealed} mangelhaft still compiles.`);
}

export function listedTestsAreTheCatalog(): void {
  const root = join(folder(), "suite");
  writeProject(root, "suite", { files: TEST_SUITE });
  installRuntime(root);
  compile(root, ["."]);
  const { testDescriptors } = JSON.parse(read(root, "test-catalog.json")) as TestCatalog;
  const theirs = testDescriptors.flatMap(({ fqn, testMethods }) =>
    testMethods.map((name) => `${fqn.split("/").at(-1)}.${name}`),
  );
  const ours = runExample("list-tests", root, ["."]).map((line) => line.split(" ")[0]);
  // The catalog has a static test, which the runner passes over.
  assert.deepEqual(ours.sort(), theirs.filter((name) => name !== "CartTest.onClass").sort());
  console.log(`The example lists ${ours.length} tests of the compiler's catalog.`);
}

/** Each program that has a warning goes wrong when it runs, and each other goes right. */
export function warningsAreTheRuntimes(): void {
  const root = join(folder(), "programs");
  const files = Object.entries(PROGRAMS).flatMap(([name, [, text]]) =>
    Object.entries(filesOf(text, `src/${name}.n4js`)),
  );
  writeProject(root, "programs", { n4js: { sources: { source: ["src"] } }, files: Object.fromEntries(files) });
  installRuntime(root);
  const { succeeded, log } = compile(root, ["."]);
  assert.ok(succeeded, String(log).slice(-2000));
  for (const [name, [code]] of Object.entries(PROGRAMS))
    assert.equal(
      spawnSync(process.execPath, [`src-gen/${name}.js`], { cwd: root }).status !== 0,
      code !== undefined,
      name,
    );
  console.log(`The runtime does with ${Object.keys(PROGRAMS).length} programs what the warnings say.`);
}
