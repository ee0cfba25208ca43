import { LineIndex, type Diagnostic, type Finding } from "@n4lint/diagnostics";
import type { OutsideFindings } from "@n4lint/rules";
import { isBroken } from "@n4lint/rules/internal";
import type { FileResult, Program } from "../program/program.js";
import { describeUnchecked, type UncheckedType } from "./unchecked.js";

/** What a report needs of a file's check. It is plain data, and holds nothing that depends on the working directory. */
export interface Outcome {
  readonly path: string;
  readonly diagnostics: readonly Omit<Diagnostic, "file">[];
  readonly unchecked: readonly Omit<UncheckedType, "file">[];
  readonly filtered: boolean;
  readonly hasSyntaxError: boolean;
}

export function outcomeOf({ path, module, findings, incomplete, filtered }: FileResult): Outcome {
  const lines = new LineIndex(incomplete.length > 0 ? module.text : "");
  return {
    path,
    diagnostics: placeFindings(module.text, findings),
    unchecked: incomplete.map((type) => describeUnchecked(lines, type)),
    filtered,
    hasSyntaxError: isBroken(module.syntaxErrors),
  };
}

/** Checks a file of which nothing more is wanted, so that the program may free its memory. */
export function outcomeOfCheck(program: Program, path: string, outside: OutsideFindings | undefined): Outcome {
  const result = program.check(path, outside);
  program.release(result);
  return outcomeOf(result);
}

export function placeFindings(text: string, findings: readonly Finding[]): Outcome["diagnostics"] {
  if (findings.length === 0) return [];
  const lines = new LineIndex(text);
  return findings.map((finding) => {
    const { code, severity, message, help, fix, unverified } = finding;
    return {
      code,
      severity,
      message,
      range: lines.rangeOf(finding),
      ...(help && { help }),
      ...(fix && { fix }),
      ...(unverified && { unverified }),
    };
  });
}

export function inFile<Item>(file: string, items: readonly Item[]): ({ file: string } & Item)[] {
  return items.map((item) => ({ file, ...item }));
}
