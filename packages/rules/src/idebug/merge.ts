import { parseDowngraded, type Finding } from "@n4lint/diagnostics";
import { isSyntaxMessage } from "./unmatchable.js";

export interface OutsideFinding extends Finding {
  /** How much of the message is surely the compiler's, if not all: a log may lose characters and line ends. */
  readonly soundLength?: number | undefined;
}

/** What other tools said about one module. */
export interface OutsideFindings {
  readonly findings: readonly OutsideFinding[];
  /** They include every error that the compiler finds in it, so an @IDEBUG that matches none is stale. */
  readonly complete: boolean;
  /** The tool has applied the module's @IDEBUGs itself, so only its own "No matching error found" makes one stale. */
  readonly judged?: boolean | undefined;
  /** They come from a build of this very text, so they count for more than n4lint's own findings. */
  readonly current?: boolean | undefined;
  /** Why they are too weak a proof to remove an @IDEBUG on, if they are. */
  readonly doubt?: string | undefined;
}

export interface Candidate {
  /** Without any `IDEBUG-n:` prefix. */
  readonly finding: Finding;
  /** The bug under which the other tool has already downgraded it. */
  readonly downgradedBy?: string | undefined;
}

/** `n4jsc compile` spells this path without its first folder, and `n4jsc lsp` with it. */
const PATH_OF_DUPLICATE = /^(A duplicate module \S+) is also defined in .*/;

/** Joins our findings with outside ones. Of one that both have, ours stays, since it has a full range and advice. */
export function mergeFindings(own: readonly Finding[], outside: readonly OutsideFinding[]): Candidate[] {
  const candidates: Candidate[] = own.map((finding) => ({ finding }));
  if (outside.length === 0) return candidates;
  const keyOf = ({ start, message }: Finding): string => `${start} ${message.replace(PATH_OF_DUPLICATE, "$1")}`;
  const indexes = new Map(own.map((finding, index) => [keyOf(finding), index]));
  // Two parsers word and place one mistake differently.
  const isBroken = own.some(({ code }) => code === "SYNTAX");
  for (const entry of outside) {
    const downgraded = entry.severity === "warning" ? parseDowngraded(entry.message) : undefined;
    const finding: OutsideFinding = downgraded
      ? { ...entry, severity: "error", message: downgraded.message, soundLength: undefined }
      : entry;
    if (isBroken && (finding.code === "SYNTAX" || isSyntaxMessage(finding.message))) continue;
    const index = indexes.get(keyOf(finding));
    if (index === undefined)
      indexes.set(keyOf(finding), candidates.push({ finding, downgradedBy: downgraded?.bug }) - 1);
    // An @IDEBUG quotes the compiler's words.
    else if (index < own.length) candidates[index] = { finding: { ...own[index]!, message: finding.message } };
  }
  return candidates;
}
