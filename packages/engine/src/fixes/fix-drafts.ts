import { applyEdits, compatibleFixes, type Edit, type Finding, type Fix } from "@n4lint/diagnostics";
import { parse } from "@n4lint/parser";
import type { OutsideFindings } from "@n4lint/rules";
import { inTextOrder, isBroken } from "@n4lint/rules/internal";
import type { FileResult, Program } from "../program/program.js";

/** A file on its way through the fixes. */
interface Draft {
  /** Before any fix. It leaves out the summary, which need not be kept. */
  readonly original: Pick<FileResult, "source" | "outside">;
  /** The check of its present text. */
  result: FileResult;
  /** How many fixes that text holds. */
  count: number;
  /** The outside findings, moved along with the text. */
  outside: OutsideFindings | undefined;
  /** How many characters were parsed in search of the fixes that would break it. */
  searched: number;
}

export function draftOf(result: FileResult): Draft {
  const { source, outside } = result;
  return { original: { source, outside }, result, count: 0, outside, searched: 0 };
}

/** One fix can uncover another, as when a moved annotation turns out to be a duplicate. Real chains are short. */
const MAX_ROUNDS = 20;
/**
 * Finding the fix that adds a syntax error parses the file again and again. Past this many characters, all that it is
 * grouped with are left out.
 */
const MAX_SEARCHED = 10_000_000;

/**
 * Applies fixes until none is left; `program` holds the fixed texts afterwards. Each round changes all files and then
 * checks all, because a fix can uncover one in another file, and because every change makes the hierarchy stale.
 */
export function fixDrafts(
  program: Program,
  drafts: readonly Draft[],
  unsafe: boolean,
  mayChange: (draft: Draft) => boolean = () => true,
): void {
  const applyToAll = (withUnsafe: boolean): boolean => {
    let hasChanged = false;
    for (const draft of drafts) {
      const fixes = offeredFixes(draft.result, withUnsafe);
      if (fixes.length > 0 && mayChange(draft) && apply(program, draft, fixes)) hasChanged = true;
    }
    return hasChanged;
  };
  // Safe fixes go first, since they may make an unsafe one needless.
  for (let round = 0; round < MAX_ROUNDS && (applyToAll(false) || (unsafe && applyToAll(true))); round++) {
    for (const draft of drafts) draft.result = program.check(draft.result.path, draft.outside);
  }
}

/** Returns whether any of the fixes could be applied. */
function apply(program: Program, draft: Draft, offered: readonly Fix[]): boolean {
  const {
    result: { path, module, findings },
    outside,
  } = draft;
  const fixes = fixesThatParse(draft, compatibleFixes(offered));
  if (fixes.length === 0) return false;
  const edits = editsOf(fixes);
  draft.count += fixes.length;
  draft.outside = outside && { ...outside, findings: moveFindings(withoutFixable(outside.findings, findings), edits) };
  program.replaceText(path, applyEdits(module.text, edits));
  return true;
}

function offeredFixes({ module, findings }: FileResult, withUnsafe: boolean): Fix[] {
  if (isBroken(module.syntaxErrors)) return [];
  // Several findings may share one fix, or have equal ones.
  const fixes = findings.flatMap(({ fix }) => (fix && (fix.safe || withUnsafe) ? fix : []));
  return [...new Map(fixes.map((fix) => [JSON.stringify(fix.edits), fix])).values()];
}

function editsOf(fixes: readonly Fix[]): Edit[] {
  return inTextOrder(fixes.flatMap(({ edits }) => edits));
}

/** Leaves out what would add a syntax error, such as a removal after which two lines run together. */
function fixesThatParse(draft: Draft, fixes: readonly Fix[], accepted: readonly Fix[] = []): Fix[] {
  const { text, profile } = draft.result.module;
  if (!isBroken(parse(applyEdits(text, editsOf([...accepted, ...fixes])), { profile }).errors)) return [...fixes];
  if (fixes.length === 1 || draft.searched > MAX_SEARCHED) return [];
  draft.searched += 2 * text.length;
  const early = fixesThatParse(draft, fixes.slice(0, fixes.length >> 1), accepted);
  return early.concat(fixesThatParse(draft, fixes.slice(fixes.length >> 1), accepted.concat(early)));
}

/** Where both tools report a fixable finding, only our own report can tell when it is gone. */
function withoutFixable(outside: readonly Finding[], reported: readonly Finding[]): Finding[] {
  // A verdict on an @IDEBUG is the proof that its removal rests on, so it stays.
  const fixable = new Set(
    reported.flatMap(({ code, start, message, fix }) =>
      fix && code !== "ANN_UNUSED_IDEBUG" ? `${start} ${message}` : [],
    ),
  );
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
