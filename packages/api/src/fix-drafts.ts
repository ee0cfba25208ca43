import { applyEdits, compatibleFixes, type Edit, type Finding, type Fix } from "@n4lint/diagnostics";
import { parse } from "@n4lint/parser";
import type { OutsideFindings } from "@n4lint/rules";
import type { Profile } from "@n4lint/spec";
import type { FileResult, Program } from "./program.js";

/** One fix can uncover another, as when a moved annotation turns out to be a duplicate. Real chains are short. */
const MAX_PASSES = 20;

export interface FixedFile {
  readonly text: string;
  readonly count: number;
  /** The outside findings, moved along with the text. */
  readonly outside: OutsideFindings | undefined;
}

/** Applies fixes until none is left. `program` holds the fixed text afterwards. */
export function fixFile(program: Program, first: FileResult, unsafe: boolean, outside?: OutsideFindings): FixedFile {
  let result = first;
  let count = 0;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const { text, profile } = result.module;
    const fixes = soundFixes(text, profile, compatibleFixes(offeredFixes(result, unsafe)));
    if (fixes.length === 0) break;
    const edits = editsOf(fixes);
    count += fixes.length;
    outside &&= { ...outside, findings: moveFindings(withoutFixable(outside.findings, result.findings), edits) };
    program.replaceText(result.path, applyEdits(text, edits));
    result = program.check(result.path, outside);
  }
  return { text: result.module.text, count, outside };
}

/** Safe fixes go first, since they may make an unsafe one needless. */
function offeredFixes({ module, findings }: FileResult, unsafe: boolean): Fix[] {
  if (module.syntaxErrors.some(({ reason }) => reason !== "space-before-arguments")) return [];
  const fixes = findings.flatMap(({ fix }) => fix ?? []);
  const safe = fixes.filter((fix) => fix.safe);
  return safe.length > 0 || !unsafe ? safe : fixes;
}

/** A script annotation that moves to the top must land before an annotation that is inserted at the same offset. */
function editsOf(fixes: readonly Fix[]): Edit[] {
  const rank = ({ text }: Edit): number => (text.startsWith("@@") ? 0 : 1);
  return fixes.flatMap(({ edits }) => edits).sort((a, b) => a.start - b.start || a.end - b.end || rank(a) - rank(b));
}

/** Leaves out what would add a syntax error, such as a removal after which two lines run together. */
function soundFixes(text: string, profile: Profile, fixes: readonly Fix[], accepted: readonly Fix[] = []): Fix[] {
  if (fixes.length === 0) return [];
  const { errors } = parse(applyEdits(text, editsOf([...accepted, ...fixes])), { profile });
  if (errors.every(({ reason }) => reason === "space-before-arguments")) return [...fixes];
  if (fixes.length === 1) return [];
  const early = soundFixes(text, profile, fixes.slice(0, fixes.length >> 1), accepted);
  return early.concat(soundFixes(text, profile, fixes.slice(fixes.length >> 1), accepted.concat(early)));
}

/** Where both tools report a fixable finding, only our own report can tell when it is gone. */
function withoutFixable(outside: readonly Finding[], reported: readonly Finding[]): Finding[] {
  const fixable = new Set(reported.flatMap(({ start, message, fix }) => (fix ? `${start} ${message}` : [])));
  return outside.filter(({ start, message }) => !fixable.has(`${start} ${message}`));
}

/** Shifts findings past the sorted edits, and drops those that an edit overwrites. */
function moveFindings(findings: readonly Finding[], edits: readonly Edit[]): Finding[] {
  let [index, shift] = [0, 0];
  return findings
    .toSorted((a, b) => a.start - b.start)
    .flatMap((finding) => {
      for (let edit = edits[index]; edit && edit.end <= finding.start; edit = edits[++index])
        shift += edit.text.length - (edit.end - edit.start);
      const isOverwritten = (edits[index]?.start ?? Infinity) <= finding.start;
      return isOverwritten ? [] : { ...finding, start: finding.start + shift, end: finding.end + shift };
    });
}
