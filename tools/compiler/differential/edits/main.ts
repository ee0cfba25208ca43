// Adds or deletes one annotation at a time in projects of several files, and compares with the compiler.
// Whatever the compiler says anew is caused by that annotation, whichever code it has.
import { parseArgs } from "node:util";
import { isAboutRunTime } from "@n4lint/rules";
import { askCompiler, CompilerCrash } from "../../ask.js";
import { agrees, describeAnswer, readCases, writeCases, type Answer, type Case } from "../../recorded/cases.js";
import { checkCases, CRASHED } from "../../recorded/compare.js";
import { Random } from "../../../test/support/random.js";
import { applyEdit, drawEdits } from "./draw.js";
import { libraries, numbered, programs, unnumbered } from "./projects.js";

const { values, positionals: sets } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    // For each source: the programs and the libraries, or each named set.
    count: { type: "string", default: "100" },
    // The share of the breaking edits that must be caught.
    min: { type: "string", default: "0.9" },
    // Writes the edited projects of the last source with the compiler's answers to this set.
    record: { type: "string" },
  },
});
const sources =
  sets.length > 0
    ? sets.map((set) => [set, readCases(set)] as const)
    : Object.entries({ programs: programs(), libraries: libraries() });

/** A case such as `class A extends A` may end the compiler's whole build. It is found by halving, and has no answer. */
async function ask(cases: readonly Case[], first = 0): Promise<(Case | undefined)[]> {
  try {
    return await askCompiler(cases.map((one, index) => numbered(one, first + index)));
  } catch (error) {
    if (!(error instanceof CompilerCrash)) throw error;
    if (cases.length === 1) return [undefined];
    const half = cases.length >> 1;
    return [...(await ask(cases.slice(0, half), first)), ...(await ask(cases.slice(half), first + half))];
  }
}

const placeOf = ({ file, range, code }: Answer): string => `${unnumbered(file)}:${range.start.line} ${code}`;
const isJudged = (one: Case | undefined): one is Case =>
  one !== undefined && !one.expected.some(({ code }) => code === "SYNTAX" || code === CRASHED);

for (const [name, unasked] of sources) {
  const answered = await ask(unasked);
  const before = new Map(unasked.map((one, index) => [one, new Set(answered[index]?.expected.map(placeOf))]));
  const projects = unasked.filter((_, index) => isJudged(answered[index]));
  const edits = drawEdits(projects, Number(values.count), new Random(Number(values.seed)));
  const asked = await ask(edits.map(applyEdit));
  const judged = edits.filter((_, index) => isJudged(asked[index]));
  const edited = asked.filter(isJudged);
  if (values.record) writeCases(values.record, edited);
  const found = await checkCases(edited);

  let [breaking, caught, wrong] = [0, 0, 0];
  edited.forEach((one, index) => {
    const tell = (verdict: string, answer: Answer): void =>
      console.log(`${verdict} ${one.id} ${answer.file} ${describeAnswer(answer)}`);
    const extra = found[index]!.filter(
      (ours) => !ours.unverified && !isAboutRunTime(ours.code) && !one.expected.some((theirs) => agrees(ours, theirs)),
    );
    for (const ours of extra) tell("false", ours);
    wrong += extra.length;
    const old = before.get(judged[index]!.project)!;
    const caused = one.expected.filter((theirs) => theirs.severity === "error" && !old.has(placeOf(theirs)));
    if (caused.length === 0) return;
    breaking++;
    if (caused.some((theirs) => found[index]!.some((ours) => agrees(ours, theirs)))) caught++;
    else tell("silent", caused[0]!);
  });
  console.log(`${name}: ${judged.length} edits, ${breaking} break the build, ${caught} caught, ${wrong} false`);
  if (wrong > 0 || caught < Number(values.min) * breaking) process.exitCode = 1;
}
