import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { checkFiles, listRules, type Diagnostic } from "@n4lint/api";
import { isAboutRunTime } from "@n4lint/rules";
import {
  describeAnswer,
  isWorkspace,
  writeProject,
  writeWorkspace,
  type Answer,
  type Case,
  type Difference,
} from "./cases.js";

const OUR_CODES = new Set<string>(listRules().map(({ code }) => code));
/** The code under which the compiler reports that one of its own checks threw, leaving its answer incomplete. */
export const CRASHED = "0";
/**
 * The compiler raises these also for `private` and `const`. Only cases named `use/…`, `type/…` or `cause/…` demand them
 * all.
 */
const ALSO_WITHOUT_ANNOTATION = /^VIS_|NON_ACCESSIBLE/;
/**
 * Only cases named `cause/…` demand these. One that no annotation causes is marked as missed there, which pins our
 * silence.
 */
export const WITH_OTHER_CAUSES = new Set<string>(
  listRules().flatMap(({ code, hasOtherCauses }) => (hasOtherCauses ? code : [])),
);
const UNRESOLVED = new Set(["Linking", "IMP_UNRESOLVED", "CLF_INHERITANCE_CYCLE"]);

/** Whether an answer bears on a comparison. The others, such as type errors, need not be stored. */
export function isRelevant({ code, message }: Answer): boolean {
  return code === CRASHED || OUR_CODES.has(code) || /^(?:SYNTAX|VCO_)/.test(code) || message.startsWith("IDEBUG-");
}

export interface Comparison {
  /** How many diagnostics agree in file, code, severity, message and range. */
  readonly agreed: number;
  /** Those that are not marked as known, and the marks that are no longer true. */
  readonly differences: { readonly id: string; readonly text: string }[];
  /** For each case, all its differences. */
  readonly byCase: Difference[][];
}

/** Writes each case into a folder that is named after its index. */
export function writeCasesTo(root: string, cases: readonly Case[]): void {
  cases.forEach((one, index) => {
    const folder = join(root, String(index));
    if (!isWorkspace(one)) return writeProject(folder, `p${index}`, one);
    writeWorkspace(folder, one);
    mkdirSync(join(folder, "node_modules"), { recursive: true });
    for (const name of ["n4js-runtime", "n4js-runtime-es2015"])
      symlinkSync(resolve("node_modules", name), join(folder, "node_modules", name));
  });
}

function inItsCase<Place extends { file: string }>(place: Place): Place {
  return { ...place, file: place.file.replace(/^\d+\//, "") };
}

/** Checks the cases as projects on disk. Gives each one's diagnostics, with files relative to it. */
export async function checkCases(cases: readonly Case[]): Promise<Diagnostic[][]> {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "n4lint-cases-")));
  try {
    writeCasesTo(root, cases);
    const { diagnostics, problems } = await checkFiles(["."], { cwd: root });
    if (problems[0]) throw new Error(`${problems[0].file}: ${problems[0].message}`);
    const found = cases.map((): Diagnostic[] => []);
    for (const diagnostic of diagnostics) {
      const index = Number(diagnostic.file.split("/")[0]);
      found[index]!.push({ ...inItsCase(diagnostic), related: diagnostic.related?.map(inItsCase) });
    }
    return found;
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

/** Compares what n4lint says of the cases with the compiler's answers. */
export async function compareCases(cases: readonly Case[]): Promise<Comparison> {
  const found = await checkCases(cases);
  let agreed = 0;
  const byCase = cases.map(({ id, files, expected }, index) =>
    Object.keys(files)
      .filter((file) => /^(?!node_modules\/).*\.n4js[dx]?$/.test(file))
      .flatMap((file) => {
        const isInFile = (answer: Answer): boolean => answer.file === file;
        const result = compareFile(
          found[index]!.filter((one) => isInFile(one) && !isAboutRunTime(one.code)),
          expected.filter(isInFile),
          id,
        );
        agreed += result.agreed;
        return result.differences.map((text) => ({ file, text }));
      }),
  );
  const differences = cases.flatMap(({ id, known = [] }, index) => {
    const [actual, marked] = [byCase[index]!, known].map((list) =>
      list.map(({ file, text }) => `${id} ${file} ${text}`),
    );
    const untrue = marked!.filter((one) => !actual!.includes(one)).map((one) => `${one} (marked, but no longer so)`);
    return [...actual!.filter((one) => !marked!.includes(one)), ...untrue].map((text) => ({ id, text }));
  });
  return { agreed, differences, byCase };
}

function compareFile(
  ours: readonly Diagnostic[],
  theirs: readonly Answer[],
  id: string,
): { agreed: number; differences: string[] } {
  // Such a file compares nothing, so it passes only with a mark.
  if (theirs.some(({ code }) => code === CRASHED))
    return { agreed: 0, differences: ["uncompared: the compiler crashes"] };
  // Two parsers recover differently, so a broken file is judged on the verdict alone.
  const [weRefuse, theyRefuse] = [
    ours.find(({ code }) => code === "SYNTAX"),
    theirs.find(({ code }) => /^(?:SYNTAX|VCO_)/.test(code)),
  ];
  if (weRefuse && theyRefuse) return { agreed: 0, differences: ["uncompared: both parsers refuse it"] };
  if (weRefuse ?? theyRefuse)
    return {
      agreed: 0,
      differences: [`${weRefuse ? "extra" : "missed"} ${describeAnswer((weRefuse ?? theyRefuse)!)}`],
    };

  // "Not verified" neither agrees nor differs, unless the compiler has matched an error that n4lint should know.
  const hasForeignMatch = theirs.some(
    ({ code, message }) => message.startsWith("IDEBUG-") && (!OUR_CODES.has(code) || WITH_OTHER_CAUSES.has(code)),
  );
  const isVerdictOn = (one: Diagnostic, { code, range }: Answer): boolean =>
    one.unverified === true && code === one.code && isDeepStrictEqual(range, one.range);
  const extra = ours
    .filter((one) => !(one.unverified && hasForeignMatch) && !theirs.some((answer) => isVerdictOn(one, answer)))
    .map(describeAnswer);
  // Where a name does not resolve, the compiler guesses on and n4lint stays silent.
  const guessed = theirs.filter(({ code }) => UNRESOLVED.has(code)).map(({ range }) => range.start.line);
  const demandsAll = id.startsWith("cause/");
  const isDemanded = ({ code, range }: Answer): boolean =>
    !WITH_OTHER_CAUSES.has(code) &&
    (/^(?:use|type)\//.test(id) || !ALSO_WITHOUT_ANNOTATION.test(code)) &&
    !guessed.includes(range.start.line);
  const missed: string[] = [];
  let agreed = 0;
  for (const answer of theirs.filter(({ code }) => OUR_CODES.has(code))) {
    if (ours.some((one) => isVerdictOn(one, answer))) continue;
    const at = extra.indexOf(describeAnswer(answer));
    if (at >= 0) agreed += extra.splice(at, 1).length;
    else if (demandsAll || isDemanded(answer)) missed.push(describeAnswer(answer));
  }
  return {
    agreed,
    differences: [...missed.map((text) => `missed ${text}`), ...extra.map((text) => `extra ${text}`)],
  };
}
