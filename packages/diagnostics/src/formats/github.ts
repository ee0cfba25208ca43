import { detailsOf, placeOf, printable, type Report } from "./report.js";

const COMMANDS = { error: "error", warning: "warning", info: "notice" } as const;

function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}

/** Workflow commands, which GitHub Actions shows as annotations. */
export function formatGithub({ diagnostics, problems = [] }: Report): string {
  const lines = diagnostics.map((diagnostic) => {
    const { file, severity, code, message } = diagnostic;
    const { start, end } = diagnostic.range;
    // GitHub shows ten annotations for a step, and of the others only this text, in the log.
    const text = [`${placeOf(diagnostic)}: ${message}`, ...detailsOf(diagnostic)].join("\n");
    // GitHub drops an annotation that has columns and spans lines.
    const columns = start.line === end.line ? `,col=${start.column},endColumn=${end.column}` : "";
    const properties = `file=${escapeProperty(file)},line=${start.line},endLine=${end.line}${columns},title=${escapeProperty(code)}`;
    return `::${COMMANDS[severity]} ${properties}::${escapeData(text)}\n`;
  });
  const failures = problems.map(
    ({ file, message }) => `::error file=${escapeProperty(file)},title=n4lint::${escapeData(`${file}: ${message}`)}\n`,
  );
  return [...failures, ...lines].join("");
}
