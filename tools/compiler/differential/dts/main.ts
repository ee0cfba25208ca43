// Redefines the members of classes from npm packages, with and without @Override, and compares with the compiler.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { checkFiles } from "@n4lint/api";
import { askAboutFolder } from "../../ask.js";
import { installRuntime } from "../../install.js";
import { describeAnswer, writeCases, writeFiles, type Answer } from "../../recorded/cases.js";
import { NPM_ENV } from "../../../test/support/environment.js";
import { subclassesOf } from "./subclasses.js";

const POPULAR =
  "rxjs@7.8.2 acorn@8.15.0 commander@14.0.0 eventemitter3@5.0.1 ajv@8.17.1 yaml@2.8.0 @types/luxon@3.6.2 decimal.js@10.5.0 lru-cache@10.4.3 graphql@16.11.0";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    classes: { type: "string", default: "8" },
    // Takes the compiler's answers from the last run, so that a fix can be tried without asking again.
    again: { type: "boolean" },
    // Writes the last package's subclasses with the compiler's answers to this set.
    record: { type: "string" },
  },
});

/**
 * `wanted` is what npm installs, with `+` before each package that augments the first. After a colon may follow what is
 * imported, as in `@types/node@20:stream` or `dayjs:dayjs+dayjs/plugin/utc`.
 */
async function compareOn(wanted: string): Promise<{ agreed: number; missed: number; wrong: string[] }> {
  const [installed = "", imported] = wanted.split(":");
  const names = installed.split("+").map((one) => one.replace(/(?<=.)@.*/, ""));
  const [specifier, ...companions] = imported?.split("+") ?? names.map((one) => one.replace("@types/", ""));
  const root = join(tmpdir(), "n4lint-dts", wanted.replace(/\W/g, "-"));
  const answersFile = join(root, "answers.json");
  if (!values.again || !existsSync(answersFile)) {
    mkdirSync(root, { recursive: true });
    writeFileSync(join(root, "package.json"), "{}");
    execFileSync("npm", ["install", "--ignore-scripts", "--silent", ...installed.split("+"), "@types/node@20.19.0"], {
      cwd: root,
      env: NPM_ENV,
    });
    installRuntime(root);
    const modules = subclassesOf(specifier!, companions, root, Number(values.classes));
    if (modules.length === 0) return { agreed: 0, missed: 0, wrong: [] };
    const n4js = { projectType: "library", output: "src-gen", sources: { source: ["src"] } };
    const files = {
      "package.json": JSON.stringify({
        name: "heirs",
        type: "module",
        dependencies: Object.fromEntries(["n4js-runtime", ...names].map((one) => [one, "*"])),
        n4js,
      }),
      ...Object.fromEntries(modules.map((text, index) => [`src/Heirs${index}.n4js`, text])),
    };
    writeFiles(root, files);
    const expected = await askAboutFolder(root);
    writeFileSync(answersFile, JSON.stringify(expected));
    if (values.record) writeCases(values.record, [{ id: wanted, files, expected }]);
  }
  const describe = (answer: Answer): string => `${join(root, answer.file)} ${describeAnswer(answer)}`;
  const answers = JSON.parse(readFileSync(answersFile, "utf8")) as Answer[];
  // Where a superclass does not resolve, or one of its own checks throws, the compiler's answers mean nothing.
  const spoilt = new Set(
    answers.filter(({ code, message }) => code === "0" || message.endsWith("Type 'Base'.")).map(({ file }) => file),
  );
  const isSound = ({ file }: Answer): boolean => !spoilt.has(file);
  const theirs = new Set(
    answers
      .filter(isSound)
      .filter(({ code }) => /^CLF_OVERRIDE_(?:ANNOTATION|NON_EX|FINAL|WITH_FINAL)/.test(code))
      .map(describe),
  );
  const ours = (await checkFiles(["."], { cwd: root, ignore: ["RUN_*"] })).diagnostics.filter(isSound).map(describe);
  const all = new Set(answers.map(describe));
  const agreed = ours.filter((one) => theirs.has(one)).length;
  return { agreed, missed: theirs.size - agreed, wrong: ours.filter((one) => !all.has(one)) };
}

const total = { agreed: 0, missed: 0, wrong: 0 };
for (const wanted of positionals.length > 0 ? positionals : POPULAR.split(" ")) {
  const { agreed, missed, wrong } = await compareOn(wanted);
  for (const one of wrong) console.log(`false ${one}`);
  console.log(`${wanted}: ${agreed} of ${agreed + missed} found, ${wrong.length} false`);
  total.agreed += agreed;
  total.missed += missed;
  total.wrong += wrong.length;
}
console.log(`In all: ${total.agreed} of ${total.agreed + total.missed} found, ${total.wrong} false`);
process.exitCode = total.wrong > 0 || total.agreed === 0 ? 1 : 0;
