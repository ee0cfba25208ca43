import { parseDowngraded, type Finding, type Span } from "@n4lint/diagnostics";
import { matchesCode, type Level, type SettingOptions, type Settings } from "./settings.js";

/** Codes which say that a file went unchecked. `select` keeps them, so that such a file cannot pass in silence. */
const ALWAYS_SELECTED = new Set(["SYNTAX", "LIMIT", "ENCODING"]);

/** What decides whether a finding is reported, and how severely. */
export type Levels = Pick<Settings, "severity" | "unverifiedIdebug"> & Pick<SettingOptions, "select" | "ignore">;

export function levelsOf({ severity, unverifiedIdebug }: Settings, { select, ignore }: SettingOptions): Levels {
  return { severity, unverifiedIdebug, select, ignore };
}

/** Drops findings and changes their severity as the user has asked. This runs after @IDEBUG matching. */
export function applyLevels<One extends Omit<Finding, keyof Span | "related">>(
  findings: readonly One[],
  { severity, unverifiedIdebug, select, ignore }: Levels,
): One[] {
  return findings.flatMap((finding) => {
    const { code, unverified } = finding;
    const isSelected = select && matchesCode(select, code);
    if ((select && !isSelected && !ALWAYS_SELECTED.has(code)) || (ignore && matchesCode(ignore, code))) return [];
    const configured = severity.get(code);
    const level: Level | undefined =
      (unverified && unverifiedIdebug) || (isSelected && configured === "off" ? undefined : configured);
    if (level === "off") return [];
    return level && !parseDowngraded(finding.message) ? { ...finding, severity: level } : finding;
  });
}
