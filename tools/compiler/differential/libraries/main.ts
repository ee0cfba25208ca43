// Marks members of the N4JS libraries from npm with @Final and @Internal at random, and compares with the compiler.
import { parseArgs } from "node:util";
import { checkFiles, listRules } from "@n4lint/api";
import { askAboutFolder } from "../../ask.js";
import { describeAnswer, writeCases, type Answer } from "../../recorded/cases.js";
import { publishedProjects, randomMarks } from "../../../test/support/libraries.js";

const AT_USES = new Set<string>(listRules().flatMap(({ code }) => (/^VIS_|NON_ACCESSIBLE/.test(code) ? code : [])));
const SHARE_TO_FIND = 0.98;

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "1" },
    // A node_modules folder with other N4JS libraries.
    from: { type: "string" },
    // Writes the compiler's answers for the last seed to this set.
    record: { type: "string" },
  },
});

const describe = (answer: Answer): string => `${answer.file} ${describeAnswer(answer)}`;
let [wanted, missed, wrong] = [0, 0, 0];
for (let seed = Number(values.seed); seed < Number(values.seed) + Number(values.count); seed++) {
  const root = publishedProjects(randomMarks(seed), values.from);
  const answers = await askAboutFolder(root);
  if (values.record) writeCases(values.record, [{ id: String(seed), files: {}, expected: answers }]);
  const theirs = new Set(answers.map(describe));
  const ours = new Set((await checkFiles(["."], { cwd: root, ignore: ["RUN_*"] })).diagnostics.map(describe));
  const uses = answers.filter(({ code }) => AT_USES.has(code)).map(describe);
  const [lacking, extra] = [uses.filter((one) => !ours.has(one)), [...ours].filter((one) => !theirs.has(one))];
  for (const one of lacking) console.log(`seed ${seed} missed ${one}`);
  for (const one of extra) console.log(`seed ${seed} extra ${one}`);
  [wanted, missed, wrong] = [wanted + uses.length, missed + lacking.length, wrong + extra.length];
}
const share = 1 - missed / wanted;
console.log(`${wanted - missed} of ${wanted} errors at uses found (${(share * 100).toFixed(1)}%), ${wrong} false`);
process.exitCode = share >= SHARE_TO_FIND && wrong === 0 ? 0 : 1;
