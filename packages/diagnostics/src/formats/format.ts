import { toReport, type Reportable } from "./from-log.js";
import { formatGithub } from "./github.js";
import { formatGitlab } from "./gitlab.js";
import { formatJunit } from "./junit.js";
import { printableJson, type FormatOptions, type Report } from "./report.js";
import { formatSarif } from "./sarif.js";
import { formatConcise, formatPretty } from "./text.js";

export const FORMATS = ["pretty", "concise", "json", "github", "sarif", "junit", "gitlab"] as const;

export type Format = (typeof FORMATS)[number];

function formatJson({ diagnostics, problems, filtered, unchecked, missingDependencies, skipped }: Report): string {
  const unlessEmpty = (list: readonly unknown[] = []): object | undefined => (list.length > 0 ? list : undefined);
  return printableJson({
    diagnostics,
    problems: unlessEmpty(problems),
    filtered: filtered || undefined,
    unchecked: unlessEmpty(unchecked),
    missingDependencies: unlessEmpty(missingDependencies),
    skipped: unlessEmpty(skipped),
  });
}

const FORMATTERS: Record<Format, (report: Report, options: FormatOptions) => string> = {
  pretty: formatPretty,
  concise: formatConcise,
  json: formatJson,
  github: formatGithub,
  sarif: formatSarif,
  junit: formatJunit,
  gitlab: formatGitlab,
};

export function formatReport(report: Reportable, format: Format, options: FormatOptions = {}): string {
  return FORMATTERS[format](toReport(report), options);
}
