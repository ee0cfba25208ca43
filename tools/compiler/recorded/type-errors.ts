import { join } from "node:path";
import { diskHost } from "../../../packages/api/src/disk-host.js";
import { Program } from "../../../packages/engine/src/program/program.js";
import { placeFindings, withFileNames } from "../../../packages/engine/src/runs/outcome.js";
import { runFamilies } from "../../../packages/rules/src/check-module.js";
import { folder } from "../../test/support/sandbox.js";
import { agrees, type Answer, type Case } from "./cases.js";
import { CRASHED, WITH_OTHER_CAUSES, writeCasesTo } from "./compare.js";

/** `worded otherwise`: the compiler has another error on that line. `wrong`: it has none. */
export type Agreement = "exact" | "worded otherwise" | "wrong" | "missed";

export interface ComparedError {
  readonly id: string;
  readonly file: string;
  readonly agreement: Agreement;
  readonly ours?: Answer;
  readonly theirs?: Answer | undefined;
  /** The line of code. */
  readonly line: string;
}

/** Compares the errors that n4lint is sure of, also those that it would not report for want of a cause. */
export function compareTypeErrors(cases: readonly Case[]): ComparedError[] {
  const root = folder();
  writeCasesTo(root, cases);
  return cases.flatMap(({ id, files, expected }, index) => {
    const program = new Program({ host: diskHost });
    return Object.entries(files).flatMap(([file, text]) => {
      const answers = expected.filter((one) => one.file === file);
      const isBroken = answers.some(({ code }) => code === "SYNTAX" || code === CRASHED);
      if (isBroken || !/^(?!node_modules\/).*\.n4js[dx]?$/.test(file)) return [];
      const lines = text.split(/\r\n?|\n/);
      return compareFile(sureErrorsIn(program, join(root, String(index), file), file), answers.map(beforeIdebug)).map(
        (one) => ({ id, file, line: lines[(one.ours ?? one.theirs)!.range.start.line - 1]!, ...one }),
      );
    });
  });
}

function sureErrorsIn(program: Program, path: string, file: string): Answer[] {
  const module = program.modules.moduleOf(path);
  const context = runFamilies(module, program.modules.hierarchyOf(module).seenFrom(module));
  const explained = context.findings.filter(({ code }) => WITH_OTHER_CAUSES.has(code));
  return withFileNames(file, placeFindings(program.modules, module, [...explained, ...context.unexplained]), String);
}

function beforeIdebug(answer: Answer): Answer {
  const message = answer.message.replace(/^IDEBUG-\S+: /, "");
  return message === answer.message ? answer : { ...answer, message, severity: "error" };
}

function compareFile(
  found: readonly Answer[],
  answers: readonly Answer[],
): Omit<ComparedError, "id" | "file" | "line">[] {
  const errors = answers.filter(({ severity }) => severity === "error");
  const compared = found.map((ours) => {
    const exact = errors.find((one) => agrees(ours, one));
    const onLine = errors.filter(({ range }) => range.start.line === ours.range.start.line);
    const theirs = exact ?? onLine.find(({ code }) => code === ours.code) ?? onLine[0];
    return { ours, theirs, agreement: exact ? "exact" : theirs ? "worded otherwise" : "wrong" } as const;
  });
  const missed = errors.filter(
    (one) => WITH_OTHER_CAUSES.has(one.code) && !compared.some(({ theirs }) => theirs === one),
  );
  return [...compared, ...missed.map((theirs) => ({ theirs, agreement: "missed" }) as const)];
}
