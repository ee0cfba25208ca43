import { existsSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { explain, listRules, UsageError } from "@n4lint/api";
import type { FormatOptions, Report } from "@n4lint/diagnostics";
import { plainText } from "@n4lint/diagnostics/internal";

function repositoryRoot(): string {
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    if (existsSync(join(folder, ".git"))) return folder;
    // A job may have the sources without their history.
    if (folder === dirname(folder)) break;
  }
  const named = process.env.GITHUB_WORKSPACE ?? process.env.CI_PROJECT_DIR;
  return named && !relative(named, ".").startsWith("..") ? named : ".";
}

/** GitHub and GitLab look for a file from the repository's root, wherever the command ran. */
export function fromRepositoryRoot(report: Report): Report {
  const root = repositoryRoot();
  const moved = (file: string): string =>
    file === "<text>" ? file : relative(root, resolve(file)).replaceAll(sep, "/");
  const move = <Place extends { file: string }>(place: Place): Place => ({ ...place, file: moved(place.file) });
  return { diagnostics: report.diagnostics.map((one) => ({ ...move(one), related: one.related?.map(move) })) };
}

export const describeRule: NonNullable<FormatOptions["describeRule"]> = (code) => {
  try {
    const help = explain(code);
    const rule = listRules().find((one) => one.code === code);
    const description = plainText(rule?.explanation ?? help.replace(/^.*\n\n/, ""));
    return { summary: description.split(/(?<=\.) (?=[A-Z@])/, 1)[0]!, description, help };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const text = "A diagnostic that was merged in from another tool.";
    return { summary: text, description: text, help: text };
  }
};
