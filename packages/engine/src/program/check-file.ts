import type { Finding } from "@n4lint/diagnostics";
import type { Module } from "@n4lint/model";
import { checkModule, type ModuleResult, type OutsideFindings } from "@n4lint/rules";
import { FileProblem, SizeProblem, type TextFile } from "@n4lint/workspace/pure";
import { applyLevels } from "../settings/levels.js";
import { encodingFindings, NO_TEXT } from "./encoding-findings.js";
import { folderOf } from "./inputs.js";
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

/** Throws a `FileProblem` if the file cannot be read, or if its package.json is broken. */
export function checkFile(modules: Modules, path: string, outside?: OutsideFindings): FileResult {
  const levels = modules.ask.levels(folderOf(path));
  const module = modules.moduleOf(path);
  const { source } = modules.ask.file(path);
  const unchecked = (finding: Finding): FileResult => {
    const findings = applyLevels([finding], levels);
    const nothing = { idebugs: [], incomplete: [], filtered: false, hasUntriedCures: false };
    return { path, module, source: undefined, outside, findings, unlevelled: findings, ...nothing };
  };
  if (source instanceof SizeProblem) {
    const message = `This file was not checked, because ${source.reason}.`;
    return unchecked({ code: "LIMIT", severity: "error", message, start: 0, end: 0 });
  }
  if (source instanceof FileProblem) throw source;
  if (module.syntaxErrors.some(({ start }) => source.text[start] === "\0")) return unchecked(NO_TEXT);

  let hasUntriedCures = false;
  const wantsCures = (): boolean => {
    hasUntriedCures = !modules.ask.wantsCures();
    return !hasUntriedCures;
  };
  const { findings: ofRules, ...rest } = checkModule(module, modules.hierarchyOf(module), outside, wantsCures);
  const findings = [...encodingFindings(source), ...ofRules].sort((a, b) => a.start - b.start);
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
