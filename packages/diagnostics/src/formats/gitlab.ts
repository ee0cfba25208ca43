import { printableJson, type Report } from "./report.js";

const SEVERITIES = { error: "major", warning: "minor", info: "info" } as const;

/** 64-bit FNV-1a. A fingerprint needs no more, and this package also runs where `node:crypto` does not. */
function hash(text: string): string {
  let value = 0xcbf29ce484222325n;
  for (const character of text)
    value = BigInt.asUintN(64, (value ^ BigInt(character.codePointAt(0)!)) * 0x100000001b3n);
  return value.toString(16).padStart(16, "0");
}

/** A GitLab Code Quality report. Fingerprints leave out the line, also one that a message quotes, so that they survive edits above it. */
export function formatGitlab({ diagnostics, problems = [] }: Report): string {
  const occurrences = new Map<string, number>();
  const issues = diagnostics.map((diagnostic) => {
    const { file, severity, code, message, range } = diagnostic;
    const identity = JSON.stringify([file, code, message.replace(/(?<=\bline) \d+/g, "")]);
    const occurrence = occurrences.get(identity) ?? 0;
    occurrences.set(identity, occurrence + 1);
    return {
      description: message,
      check_name: code,
      fingerprint: hash(`${occurrence}${identity}`),
      severity: SEVERITIES[severity],
      location: { path: file, lines: { begin: range.start.line, end: range.end.line } },
    };
  });
  const failures = problems.map(({ file, message }) => ({
    description: message,
    check_name: "n4lint",
    fingerprint: hash(JSON.stringify([file, message])),
    severity: "blocker",
    location: { path: file, lines: { begin: 1 } },
  }));
  return printableJson([...failures, ...issues]);
}
