import { LineIndex, type Diagnostic, type Finding } from "@n4lint/diagnostics";
import type { OutsideFindings } from "@n4lint/rules";
import { isBroken, type Related } from "@n4lint/rules/internal";
import type { FileResult, Program } from "../program/program.js";
import { describeUnchecked, type UncheckedType } from "./unchecked.js";

/** What a report needs of a file's check. It is plain data, and holds nothing that depends on the working directory. */
export interface Outcome {
  readonly path: string;
  /** Their related places have absolute paths. */
  readonly diagnostics: readonly Omit<Diagnostic, "file">[];
  readonly unchecked: readonly Omit<UncheckedType, "file">[];
  readonly filtered: boolean;
  readonly hasSyntaxError: boolean;
}

export function outcomeOf(program: Program, { path, module, findings, incomplete, filtered }: FileResult): Outcome {
  const lines = new LineIndex(incomplete.length > 0 ? module.text : "");
  return {
    path,
    diagnostics: placeFindings(program, module.text, findings),
    unchecked: incomplete.map((type) => describeUnchecked(lines.rangeOf(type), type)),
    filtered,
    hasSyntaxError: isBroken(module.syntaxErrors),
  };
}

/** Checks a file of which nothing more is wanted, so that the program may free its memory. */
export function outcomeOfCheck(program: Program, path: string, outside: OutsideFindings | undefined): Outcome {
  const result = program.check(path, outside);
  program.release(result);
  return outcomeOf(program, result);
}

export function placeFindings(program: Program, text: string, findings: readonly Finding[]): Outcome["diagnostics"] {
  if (findings.length === 0) return [];
  const lines = new LineIndex(text);
  return findings.map((finding) => {
    const { code, severity, message, help, fix, unverified } = finding;
    const related = (finding.related as readonly Related[] | undefined)?.flatMap((one) => {
      const place = program.placeOf(one.module, one);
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
