import type { Diagnostic } from "../diagnostic.js";
import { detailsOf, placeOf, printable, type Report } from "./report.js";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };

function escape(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => ENTITIES[character]!);
}

/** Of two cases with one name, GitLab shows only the first. `taken` counts the names in the suite. */
function failedCase(diagnostic: Diagnostic, taken: Map<string, number>): string {
  const { file, severity, code, message, range } = diagnostic;
  const place = `${code} at ${range.start.line}:${range.start.column}`;
  const rank = taken.set(place, (taken.get(place) ?? 0) + 1).get(place)!;
  const name = rank > 1 ? `${place} (${rank})` : place;
  const details = [`${placeOf(diagnostic)}: ${message}`, ...detailsOf(diagnostic, "help: ")].map(escape).join("\n");
  return `    <testcase name="${escape(name)}" classname="${escape(file)}">
      <failure type="${severity}" message="${escape(message)}">${details}</failure>
    </testcase>\n`;
}

function erroneousCase(file: string, message: string): string {
  return `    <testcase name="not done" classname="${escape(file)}">
      <error message="${escape(message)}">${escape(`${file}: ${message}`)}</error>
    </testcase>\n`;
}

/** A suite for each file, with a failed case for each diagnostic and an error for its problem, or else one passed case. */
export function formatJunit({ diagnostics, files = [], problems = [] }: Report): string {
  const problemOf = new Map(problems.map(({ file, message }) => [file, message]));
  const byFile = new Map<string, Diagnostic[]>([...files, ...problemOf.keys()].map((file) => [file, []]));
  for (const diagnostic of diagnostics) {
    if (!byFile.has(diagnostic.file)) byFile.set(diagnostic.file, []);
    byFile.get(diagnostic.file)!.push(diagnostic);
  }
  let tests = 0;
  const suites = [...byFile].map(([file, found]) => {
    const taken = new Map<string, number>();
    const errors = problemOf.has(file) ? [erroneousCase(file, problemOf.get(file)!)] : [];
    const cases = [...errors, ...found.map((one) => failedCase(one, taken))];
    if (cases.length === 0) cases.push(`    <testcase name="annotations" classname="${escape(file)}"/>\n`);
    tests += cases.length;
    return `  <testsuite name="${escape(file)}" tests="${cases.length}" failures="${found.length}" errors="${errors.length}">\n${cases.join("")}  </testsuite>\n`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="n4lint" tests="${tests}" failures="${diagnostics.length}" errors="${problemOf.size}">
${suites.join("")}</testsuites>\n`;
}
