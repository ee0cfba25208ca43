import type { Finding } from "@n4lint/diagnostics";
import type { Module } from "@n4lint/model";
import { checkModule, type ModuleResult, type OutsideFindings } from "@n4lint/rules";
import { ContentProblem, FileProblem, type TextFile } from "@n4lint/workspace/internal";
import { applyLevels } from "../settings/levels.js";
import type { Modules } from "./modules.js";
import { lineKeeperFor } from "./quoted-lines.js";

export interface FileResult extends ModuleResult {
  readonly path: string;
  readonly module: Module;
  /** Absent when the file's content ruled out checking it. */
  readonly source: TextFile | undefined;
  /** The outside findings that it was checked with. */
  readonly outside: OutsideFindings | undefined;
  /** The findings before the settings have dropped any, or changed a severity. */
  readonly unlevelled: readonly Finding[];
  /** The settings have left out some findings. */
  readonly filtered: boolean;
  readonly hasUntriedCures: boolean;
}

const LEGACY_ENCODING: Finding = {
  code: "ENCODING",
  severity: "warning",
  message: "This file is not valid UTF-8, so it was read as Windows-1252.",
  help: "Save it as UTF-8.",
  start: 0,
  end: 0,
};

/** Throws a `FileProblem` if the file cannot be read, or if its package.json is broken. */
export function checkFile(modules: Modules, path: string, outside?: OutsideFindings): FileResult {
  const levels = modules.ask.levels(path);
  const module = modules.moduleOf(path);
  const { source } = modules.ask.file(path);
  if (source instanceof ContentProblem) {
    const message = `This file was not checked, because ${source.reason}.`;
    const code = source.kind === "size" ? "LIMIT" : "ENCODING";
    const findings = applyLevels([{ code, severity: "error", message, start: 0, end: 0 }], levels);
    const nothing = { idebugs: [], gaps: [], incomplete: [], filtered: false, hasUntriedCures: false };
    return { path, module, source: undefined, outside, findings, unlevelled: findings, ...nothing };
  }
  if (source instanceof FileProblem) throw source;

  let hasUntriedCures = false;
  const wantsCures = (): boolean => {
    hasUntriedCures = !modules.ask.wantsCures();
    return !hasUntriedCures;
  };
  const { findings, ...rest } = checkModule(module, modules.hierarchyOf(module), outside, wantsCures);
  if (source.encoding.name === "windows-1252") findings.unshift(LEGACY_ENCODING);
  const keepingLines = lineKeeperFor(modules.ask, path, source.text);
  const kept = applyLevels(findings, levels).map((finding) => {
    if (!finding.fix) return finding;
    const edits = keepingLines(finding.fix.edits);
    return { ...finding, fix: edits && { ...finding.fix, edits } };
  });
  return {
    path,
    module,
    source,
    outside,
    findings: kept,
    unlevelled: findings,
    filtered: kept.length < findings.length,
    hasUntriedCures,
    ...rest,
  };
}
