// Holds the fixes, the writers of @IDEBUG and the example programs against the real compiler. Needs Java 17 and a build.
import { parseArgs } from "node:util";
import { completionsCompile } from "./completions.js";
import { curesCompile } from "./cures.js";
import { warningsAreTheRuntimes, listedTestsAreTheCatalog, sealedLibrariesCompile } from "./examples.js";
import { runLifeCycle } from "./life-cycle.js";
import { keepsCompiling } from "./property.js";
import { compilerVerifiesAll } from "./verdicts.js";

const { values } = parseArgs({
  options: { seed: { type: "string", default: "1" }, count: { type: "string", default: "3" } },
});
await curesCompile();
await completionsCompile();
runLifeCycle();
compilerVerifiesAll();
sealedLibrariesCompile();
listedTestsAreTheCatalog();
warningsAreTheRuntimes();
for (let index = 0; index < Number(values.count); index++) keepsCompiling(Number(values.seed) + index);
