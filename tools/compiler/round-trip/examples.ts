import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { installRuntime } from "../install.js";
import { writeFiles, writeProject } from "../recorded/cases.js";
import { runExample } from "../../test/support/examples.js";
import { INJECTION_FILES, INJECTION_PROGRAMS, unmetIn } from "../../test/support/injection-programs.js";
import { publishedProjects } from "../../test/support/libraries.js";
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
  assert.deepEqual(ours.sort(), theirs.sort());
  console.log(`The example lists the ${theirs.length} tests of the compiler's catalog.`);
}

/** Creates each program's `App`, and prints by program the interface for which the runtime finds no binding. */
const RUN_INJECTORS = `import { N4Injector } from "n4js-runtime/src-gen/n4js/lang/N4Injector.js";
const unbound = {};
for (const name of ${JSON.stringify(Object.keys(INJECTION_PROGRAMS))}) {
  const { App, Parent } = await import(\`./src-gen/\${name}.js\`);
  try {
    N4Injector.of(App, Parent && N4Injector.of(Parent)).create(App).later?.get();
  } catch (error) {
    if (error.name !== "DIUnsatisfiedBindingError") throw error;
    unbound[name] = error.unsatisfiedBinding.n4type.name;
  }
}
console.log(JSON.stringify(unbound));`;

export function injectionVerdictsAreTheRuntimes(): void {
  const root = join(folder(), "injection");
  writeProject(root, "injection", {
    n4js: { sources: { source: ["src"] } },
    files: { ...INJECTION_FILES, "run.mjs": `import "n4js-runtime";\n${RUN_INJECTORS}` },
  });
  installRuntime(root);
  const { succeeded, log } = compile(root, ["."]);
  assert.ok(succeeded, String(log).slice(-2000));
  const theirs = JSON.parse(execFileSync(process.execPath, ["run.mjs"], { cwd: root, encoding: "utf8" })) as object;
  const ours = Object.entries(unmetIn(runExample("check-injection", root, ["."], 1)));
  assert.deepEqual(Object.fromEntries(ours.map(([name, unmet]) => [name, unmet.split(",")[0]])), theirs);
  console.log(`The example says of ${Object.keys(INJECTION_PROGRAMS).length} programs what the runtime does.`);
}
