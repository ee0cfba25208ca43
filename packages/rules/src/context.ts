import { LineIndex, type Finding, type Fix, type Span } from "@n4lint/diagnostics";
import type { Hierarchy, Module } from "@n4lint/model";
import { messageFor, MESSAGES, type RuleCode } from "./messages.js";

export interface Advice {
  readonly help?: string | undefined;
  readonly fix?: Fix | undefined;
}

/** What a check is given for one module. */
export class Context {
  readonly module: Module;
  readonly hierarchy: Hierarchy;
  readonly findings: Finding[] = [];
  #lines: LineIndex | undefined;

  constructor(module: Module, hierarchy: Hierarchy) {
    this.module = module;
    this.hierarchy = hierarchy;
  }

  report(
    code: RuleCode,
    { start, end }: Span,
    parts: readonly (string | number)[] = [],
    { help, fix }: Advice = {},
  ): void {
    const { severity } = MESSAGES[code];
    this.findings.push({ code, severity, message: messageFor(code, parts), start, end, help, fix });
  }

  lineOf(offset: number): number {
    return (this.#lines ??= new LineIndex(this.module.text)).positionAt(offset).line;
  }
}
