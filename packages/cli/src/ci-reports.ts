import { existsSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { explain, listRules, UsageError } from "@n4lint/api";
import { plainText, type FormatOptions, type Report } from "@n4lint/diagnostics";

function repositoryRootOf(folder: string): string {
  for (let above = folder; ; above = dirname(above)) {
    if (existsSync(join(above, ".git"))) return above;
    // A job may have the sources without their history.
    if (above === dirname(above)) break;
  }
  const named = process.env.GITHUB_WORKSPACE ?? process.env.CI_PROJECT_DIR;
  return named && !relative(named, ".").startsWith("..") ? named : ".";
}

/** GitHub and GitLab look for a file from the root of its repository, wherever the command ran. */
export function fromRepositoryRoot({ diagnostics, problems }: Report): Report {
  const moved = new Map([["<text>", "<text>"]]);
  const move = <Place extends { file: string }>(place: Place): Place => {
    const path = resolve(place.file);
    if (!moved.has(place.file))
      moved.set(place.file, relative(repositoryRootOf(path), path).replaceAll(sep, "/") || ".");
    return { ...place, file: moved.get(place.file)! };
  };
  return {
    diagnostics: diagnostics.map((one) => ({ ...move(one), related: one.related?.map(move) })),
    problems: problems?.map(move),
  };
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
