// Asks the reference compiler again, rewrites the answers in the named sets, and lists where n4lint differs.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { askCompiler } from "../ask.js";
import { describeAdvice } from "./advice.js";
import { allCases, describeAnswer, readCases, writeCases } from "./cases.js";
import { checkCases, compareCases, isRelevant } from "./compare.js";
import { askExpressions, markExpressions } from "./expression-table.js";
import { askSubtypes, markSubtypes } from "./subtype-table.js";
import { recordSyntaxTable } from "./syntax-table.js";
import { readTypeTable, writeTypeTable } from "./type-tables.js";

const TYPE_TABLES = [
  { name: "subtypes.txt", ask: askSubtypes, mark: markSubtypes },
  { name: "expressions.txt", ask: askExpressions, mark: markExpressions },
];

const { values, positionals: paths } = parseArgs({
  allowPositionals: true,
  options: {
    // Keeps the recorded answers, and so needs no Java.
    again: { type: "boolean" },
    // Marks what differs now as known, and drops the marks that are no longer true.
    mark: { type: "boolean" },
  },
});
if (paths.length === 0) {
  console.error(
    "Usage: npm run record -- [--again] [--mark] FILE...   (.cases, .jsonl.gz, advice.txt, or a table of syntax or types)",
  );
  process.exitCode = 2;
}
for (const path of paths) {
  const table = TYPE_TABLES.find(({ name }) => path.endsWith(name));
  if (table) {
    writeTypeTable(path, table.mark(values.again ? readTypeTable(path) : await table.ask(readTypeTable(path))));
    continue;
  }
  if (path.endsWith("advice.txt")) {
    const cases = allCases();
    writeFileSync(path, describeAdvice(cases, await checkCases(cases)));
    continue;
  }
  if (path.endsWith(".txt")) {
    await recordSyntaxTable(path);
    continue;
  }
  const answered = values.again ? readCases(path) : await askCompiler(readCases(path));
  const cases = path.endsWith(".gz")
    ? answered
    : answered.map((one) => ({ ...one, expected: one.expected.filter(isRelevant) }));
  writeCases(path, cases);
  // The author of a new rule needs the compiler's code and words for it.
  const unknown = path.endsWith(".gz")
    ? []
    : answered.flatMap(({ expected }) => expected.filter((one) => !isRelevant(one)));
  for (const one of new Map(unknown.map((answer) => [answer.code, answer])).values())
    console.log(`not recorded, since no rule has its code: ${describeAnswer(one)}`);
  const { agreed, differences, byCase } = await compareCases(cases);
  if (values.mark)
    writeCases(
      path,
      cases.map((one, index) => ({ ...one, known: byCase[index] })),
    );
  for (const { text } of differences) console.log(text);
  console.log(`${path}: ${agreed} agree, ${differences.length} differ`);
}
