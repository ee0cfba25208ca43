// Asks the reference compiler again, rewrites the answers in the named sets, and lists where n4lint differs.
import { askCompiler } from "../compiler/ask.js";
import { readCases, writeCases } from "../conformance/cases.js";
import { compareCases, isRelevant } from "../conformance/compare.js";
import { recordSyntaxTable } from "../conformance/syntax-table.js";

const paths = process.argv.slice(2);
if (paths.length === 0) {
  console.error("Usage: npm run record -- FILE...   (.cases, .jsonl.gz, or the parser's syntax.txt)");
  process.exitCode = 2;
}
for (const path of paths) {
  if (path.endsWith(".txt")) {
    await recordSyntaxTable(path);
    continue;
  }
  const answered = await askCompiler(readCases(path));
  const cases = path.endsWith(".gz")
    ? answered
    : answered.map((one) => ({ ...one, expected: one.expected.filter(isRelevant) }));
  writeCases(path, cases);
  const { agreed, differences } = await compareCases(cases);
  for (const { text } of differences) console.log(text);
  console.log(`${path}: ${agreed} agree, ${differences.length} differ`);
}
