// Compares every type error that n4lint is sure of with the compiler's answers, whether or not an annotation causes it.
// Each of them becomes a finding as soon as an annotation is near, so none may be wrong.
import { parseArgs } from "node:util";
import { askCompiler } from "../../ask.js";
import { describeAnswer, readCases, writeCases } from "../../recorded/cases.js";
import { compareTypeErrors, type Agreement } from "../../recorded/type-errors.js";
import { drawPlaces } from "./places.js";

const { values, positionals: sets } = parseArgs({
  allowPositionals: true,
  options: {
    "min-exact": { type: "string", default: "0" },
    "max-worded": { type: "string", default: "Infinity" },
    // Also lists the compiler's errors of these codes on which n4lint is silent.
    missed: { type: "boolean" },
    // Draws that many statements and asks the compiler, which needs Java.
    seed: { type: "string" },
    count: { type: "string", default: "8000" },
    // Writes the drawn statements with their errors to this set.
    record: { type: "string" },
  },
});
if (sets.length === 0 && values.seed === undefined) {
  console.error(
    "Usage: npm run differential:types -- [--missed] [--min-exact N] [--max-worded N] [--seed N [--count N] [--record SET]] SET...",
  );
  process.exit(2);
}

const drawn = values.seed === undefined ? [] : [drawPlaces(Number(values.seed), Number(values.count))];
const answered = (await askCompiler(drawn)).map((one) => ({
  ...one,
  expected: one.expected.filter(({ severity }) => severity === "error"),
}));
if (values.record !== undefined) writeCases(values.record, answered);

const compared = compareTypeErrors([...sets.flatMap(readCases), ...answered]);
for (const { id, agreement, file, ours, theirs, line } of compared) {
  if (agreement === "exact" || (agreement === "missed" && !values.missed)) continue;
  console.log(`${agreement} ${id} ${file}\n  code:   ${line.trim()}`);
  if (ours) console.log(`  ours:   ${describeAnswer(ours)}`);
  if (theirs) console.log(`  theirs: ${describeAnswer(theirs)}`);
}
const count = (kind: Agreement): number => compared.filter(({ agreement }) => agreement === kind).length;
const [exact, worded, wrong] = [count("exact"), count("worded otherwise"), count("wrong")];
console.log(`${exact} exact, ${worded} worded otherwise, ${wrong} wrong`);
process.exitCode =
  wrong === 0 && exact >= Number(values["min-exact"]) && worded <= Number(values["max-worded"]) ? 0 : 1;
