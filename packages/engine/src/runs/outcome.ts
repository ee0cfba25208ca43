import { LineIndex, type Diagnostic, type Finding, type LogEntry } from "@n4lint/diagnostics";
import type { Module } from "@n4lint/model";
import { isBroken, type OutsideFindings, type Related } from "@n4lint/rules";
import { checkFile, type FileResult } from "../program/check-file.js";
import type { Modules } from "../program/modules.js";
import { applyLevels, type Levels } from "../settings/levels.js";
import { describeUnchecked, type UncheckedType } from "./unchecked.js";

/** What a report needs of a file's check. It is plain data, and holds nothing that depends on the working directory. */
export interface Outcome {
  readonly path: string;
  /** Their related places have absolute paths. */
  readonly diagnostics: readonly Omit<Diagnostic, "file">[];
  readonly unchecked: readonly Omit<UncheckedType, "file">[];
  readonly filtered: boolean;
  readonly hasSyntaxError: boolean;
  readonly hasUntriedCures: boolean;
}

function outcomeOf(
  modules: Modules,
  { path, module, findings, incomplete, filtered, hasUntriedCures }: FileResult,
): Outcome {
  const lines = new LineIndex(module.text);
  return {
    path,
    diagnostics: placeFindings(modules, module, findings),
    unchecked: incomplete.map((type) => describeUnchecked(lines.rangeOf(type), type)),
    filtered,
    hasUntriedCures,
    hasSyntaxError: isBroken(module.syntaxErrors),
  };
}

/** Checks a file of which nothing more is wanted, so that its memory may be freed. */
export function outcomeOfCheck(modules: Modules, path: string, outside: OutsideFindings | undefined): Outcome {
  const result = checkFile(modules, path, outside);
  modules.release(path, result.module);
  return outcomeOf(modules, result);
}

/** For a file that only the compiler judges. */
export function outcomeOfEntries(path: string, entries: readonly LogEntry[], levels: Levels): Outcome {
  const all = entries
    .toSorted((a, b) => a.start.line - b.start.line || a.start.column - b.start.column)
    .map(({ code = "COMPILER", severity, message, start, end = start }) => ({
      code,
      severity,
      message,
      range: { start, end },
    }));
  const diagnostics = applyLevels(all, levels);
  const filtered = diagnostics.length < all.length;
  return { path, diagnostics, unchecked: [], filtered, hasSyntaxError: false, hasUntriedCures: false };
}

export function placeFindings(modules: Modules, module: Module, findings: readonly Finding[]): Outcome["diagnostics"] {
  const lines = new LineIndex(module.text);
  return findings.map((finding) => {
    const { code, severity, message, help, fix, unverified } = finding;
    const related = (finding.related as readonly Related[] | undefined)?.flatMap((one) => {
      const place = one.module === module ? modules.placeOf(module, one) : modules.relatedPlace(one.module, one);
      return place ? { ...place, message: one.message } : [];
    });
    return {
      code,
      severity,
      message,
      range: lines.rangeOf(finding),
      ...(help && { help }),
      ...(fix && { fix }),
      ...(unverified && { unverified }),
      ...(related?.length && { related }),
    };
  });
}

/** The diagnostics of the file at `path`, with all files named as `nameOf` has it. */
export function withFileNames(
  path: string,
  diagnostics: Outcome["diagnostics"],
  nameOf: (path: string) => string,
): Diagnostic[] {
  return diagnostics.map((one) => ({
    file: nameOf(path),
    ...one,
    ...(one.related && { related: one.related.map((place) => ({ ...place, file: nameOf(place.file) })) }),
  }));
}
