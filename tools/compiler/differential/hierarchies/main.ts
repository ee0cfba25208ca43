// Generates class hierarchies with random annotations, asks the reference compiler, and lists where n4lint differs.
import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { askCompiler } from "../../ask.js";
import { formatCase, readCases, writeCases } from "../../recorded/cases.js";
import { compareCases, isRelevant } from "../../recorded/compare.js";
import { randomProgram } from "./hierarchies.js";

const { values } = parseArgs({
  options: {
    count: { type: "string", default: "2000" },
    seed: { type: "string", default: "1" },
    // A .jsonl.gz file that keeps the compiler's answers, so that a fix can be tried without asking again.
    answers: { type: "string" },
    // How many differing programs to print, in the form of a .cases file.
    show: { type: "string", default: "3" },
  },
});

const programs = Array.from({ length: Number(values.count) }, (_, index) => randomProgram(Number(values.seed) + index));
const cases = values.answers && existsSync(values.answers) ? readCases(values.answers) : await askCompiler(programs);
if (values.answers) writeCases(values.answers, cases);

const { agreed, differences } = await compareCases(cases);
const differing = new Set(differences.map(({ id }) => id));
for (const one of cases.filter(({ id }) => differing.has(id)).slice(0, Number(values.show))) {
  console.log(formatCase({ ...one, expected: one.expected.filter(isRelevant) }));
}
for (const { text } of differences) console.log(text);
console.log(
  `${cases.length} programs: ${agreed} diagnostics agree, ${differences.length} differ in ${differing.size} programs`,
);
process.exitCode = differences.length > 0 ? 1 : 0;
