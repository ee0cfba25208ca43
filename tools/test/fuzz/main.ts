// Mutates real sources and logs for a while, and stops at the first crash, broken invariant or very slow input.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { checkText, fixText } from "@n4lint/api";
import { formatReport, FORMATS, LogError, readLog } from "@n4lint/diagnostics";
import { tokenize } from "@n4lint/lexer";
import { CASES, readCases } from "../../compiler/recorded/cases.js";
import { readSyntaxTable } from "../../compiler/recorded/syntax-table.js";
import { Random } from "../support/random.js";
import { FRAGMENTS } from "../support/arbitraries.js";
import { outlineDiffers } from "../support/outline-invariant.js";
import { brokenInvariant } from "../support/tree-invariants.js";

const SLOW_MS = 2000;

const { values } = parseArgs({
  options: { minutes: { type: "string", default: "10" }, seed: { type: "string", default: String(Date.now() % 1e9) } },
});
const random = new Random(Number(values.seed));

const sources = [
  ...readdirSync(CASES)
    .filter((name) => !name.startsWith("matrix"))
    .flatMap((name) => readCases(join(CASES, name)))
    .flatMap(({ files }) => Object.values(files)),
  ...readSyntaxTable("packages/parser/test/syntax.txt").map(({ source }) => source),
];
const report = checkText('@Zap @IDEBUG(1, "x") class A {}');
const range = { start: { line: 0, character: 1 }, end: { line: 0, character: 4 } };
const published = JSON.stringify({
  method: "textDocument/publishDiagnostics",
  params: { uri: "file:///a.n4js", diagnostics: [{ range, message: "m", severity: 1 }] },
});
const logs = [
  readFileSync("tools/test/support/n4jsc.log", "utf8"),
  formatReport(report, "json"),
  formatReport(report, "sarif"),
  `${published}\n${published}`,
  `Content-Length: ${published.length}\r\n\r\n${published}`,
];
const LOG_FRAGMENTS = [
  "null",
  "[]",
  "{}",
  "0",
  "-1",
  "1e99",
  '""',
  '"__proto__"',
  "\r",
  "\n",
  "  ERR 1:1  ",
  "%",
  "\u001b[31m",
];

function mutate(corpus: readonly string[], fragments: readonly string[]): string {
  let text = random.pick(corpus);
  for (let count = 1 + random.below(4); count > 0; count--) {
    const start = random.below(text.length + 1);
    const end = start + random.pick([0, 0, 1, 2, 5, 20, 200]);
    const other = random.pick(corpus);
    const from = random.below(other.length);
    const insertion = random.pick([
      "",
      random.pick(fragments),
      ` ${random.pick(fragments)} `,
      other.slice(from, from + random.below(60)),
      text.slice(start, end).repeat(3),
    ]);
    text = text.slice(0, start) + insertion + text.slice(end);
  }
  return text;
}

function trySource(text: string): string | undefined {
  if (
    tokenize(text, { trivia: true })
      .map((token) => token.text)
      .join("") !== text
  )
    return "the tokens do not cover the text";
  const options = { profile: random.pick(["compiler", "spec"] as const), unsafe: random.chance(0.5) };
  const before = checkText(text, options);
  formatReport(before, random.pick(FORMATS));
  const fixed = fixText(text, options);
  const syntaxErrors = ({ diagnostics }: typeof before): number =>
    diagnostics.filter(({ code }) => code === "SYNTAX").length;
  if (syntaxErrors(fixed) > syntaxErrors(before)) return "a fix added a syntax error";
  if (fixed.text !== text && fixText(fixed.text, options).text !== fixed.text)
    return "fixing twice differs from fixing once";
  return outlineDiffers(text) ? "the outline differs from the whole parse" : brokenInvariant(text);
}

function tryLog(text: string): string | undefined {
  try {
    const stray = readLog(text).entries.find(
      ({ file, message, start }) => typeof file !== "string" || typeof message !== "string" || !(start.line >= 0),
    );
    return stray && `a malformed entry: ${JSON.stringify(stray)}`;
  } catch (error) {
    if (error instanceof LogError) return undefined;
    throw error;
  }
}

const deadline = Date.now() + Number(values.minutes) * 60_000;
let runs = 0;
for (; Date.now() < deadline; runs++) {
  const isLog = random.chance(0.3);
  const text = isLog ? mutate(logs, LOG_FRAGMENTS) : mutate(sources, FRAGMENTS);
  const started = Date.now();
  let finding: string | undefined;
  try {
    finding = isLog ? tryLog(text) : trySource(text);
  } catch (error) {
    finding = (error as Error).stack ?? String(error);
  }
  if (Date.now() - started > SLOW_MS) finding ??= "it took too long";
  if (finding === undefined) continue;
  const file = join(tmpdir(), `n4lint-fuzz-${values.seed}.txt`);
  writeFileSync(file, text);
  console.error(`Run ${runs} of seed ${values.seed}: ${finding}\nThe input is in ${file}`);
  process.exit(1);
}
console.log(`${runs} inputs from seed ${values.seed}, nothing found`);
