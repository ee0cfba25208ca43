import type { Edit } from "@n4lint/diagnostics";
import { lastLineQuotedIn, lineKeeper } from "@n4lint/rules";
import { FileProblem, type ProjectManifest, type TextFile } from "@n4lint/workspace/pure";
import type { Questions } from "../record/questions.js";
import { folderOf, type Inputs } from "./inputs.js";

const bySource = new WeakMap<TextFile, number>();

function quotedIn(source: TextFile | FileProblem): number {
  if (source instanceof FileProblem) return 0;
  if (!bySource.has(source)) bySource.set(source, lastLineQuotedIn(source.text));
  return bySource.get(source)!;
}

/** A message about an override quotes a line of the supertype's module, so all of the workspace counts. */
export function lastLineQuotedAround(inputs: Inputs, project: ProjectManifest): number {
  return [project, ...(inputs.workspace.membersAround(project.folder)?.projects() ?? [])]
    .flatMap((one) => inputs.indexOf(one).pathsWithWord("IDEBUG"))
    .reduce((last, path) => Math.max(last, quotedIn(inputs.sources.get(path))), 0);
}

/** Reshapes edits of a file so that they move no line that an @IDEBUG quotes. It gives nothing for those that must. */
export function lineKeeperFor(
  ask: Questions,
  path: string,
  text: string,
): (edits: readonly Edit[]) => Edit[] | undefined {
  return lineKeeper(text, () => {
    const folder = ask.home(folderOf(path));
    return Math.max(quotedIn(ask.file(path).source), folder === undefined ? 0 : ask.lastQuotedLine(folder));
  });
}
