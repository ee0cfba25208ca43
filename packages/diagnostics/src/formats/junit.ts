import type { Diagnostic } from "../diagnostic.js";
import { detailsOf, placeOf, printable, type Report } from "./report.js";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };

function escape(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => ENTITIES[character]!);
}

function failedCase(diagnostic: Diagnostic): string {
  const { file, severity, code, message, range } = diagnostic;
  const name = `${code} at ${range.start.line}:${range.start.column}`;
  const details = [`${placeOf(diagnostic)}: ${message}`, ...detailsOf(diagnostic, "help: ")].map(escape).join("\n");
  return `    <testcase name="${escape(name)}" classname="${escape(file)}">
      <failure type="${severity}" message="${escape(message)}">${details}</failure>
    </testcase>\n`;
}

/** A suite for each file, with a failed case for each diagnostic or one passed case. */
export function formatJunit({ diagnostics, files = [] }: Report): string {
  const byFile = new Map<string, Diagnostic[]>(files.map((file) => [file, []]));
  for (const diagnostic of diagnostics) {
    if (!byFile.has(diagnostic.file)) byFile.set(diagnostic.file, []);
    byFile.get(diagnostic.file)!.push(diagnostic);
  }
  let tests = 0;
  const suites = [...byFile].map(([file, found]) => {
    const cases = found.map(failedCase).join("") || `    <testcase name="annotations" classname="${escape(file)}"/>\n`;
    tests += found.length || 1;
    return `  <testsuite name="${escape(file)}" tests="${found.length || 1}" failures="${found.length}" errors="0">\n${cases}  </testsuite>\n`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="n4lint" tests="${tests}" failures="${diagnostics.length}" errors="0">
${suites.join("")}</testsuites>\n`;
}
