import { LineIndex, type Finding, type Fix, type Span } from "@n4lint/diagnostics";
import { Inference } from "@n4lint/inference";
import { isClassifier, spend, type Classifier, type Hierarchy, type Module, type Tree } from "@n4lint/model";
import type { AnnotationName } from "@n4lint/spec";
import { messageFor, MESSAGES, type RuleCode } from "./messages.js";

export interface Advice {
  readonly help?: string | undefined;
  readonly fix?: Fix | undefined;
}

/** What a check is given for one module. */
export class Context {
  readonly module: Module;
  readonly hierarchy: Hierarchy;
  readonly inference: Inference;
  readonly findings: Finding[] = [];
  readonly classifiers: Classifier[] = [];
  /** The names of all annotations in the module. */
  readonly written = new Set<string>();
  #lines: LineIndex | undefined;

  constructor(module: Module, hierarchy: Hierarchy) {
    this.module = module;
    this.hierarchy = hierarchy;
    this.inference = new Inference(hierarchy);
    for (const element of module.elements) {
      if (isClassifier(element)) this.classifiers.push(element);
      for (const { name } of element.annotations) this.written.add(name.name);
    }
  }

  /** Whether one of these annotations stands anywhere in the module. Most modules have few, so most checks end here. */
  has(...names: AnnotationName[]): boolean {
    return names.some((name) => this.written.has(name));
  }

  report(
    code: RuleCode,
    { start, end }: Span,
    parts: readonly (string | number)[] = [],
    { help, fix }: Advice = {},
  ): void {
    this.add({ code, severity: MESSAGES[code].severity, message: messageFor(code, parts), start, end, help, fix });
  }

  add(finding: Finding): void {
    spend("finding");
    spend("character", finding.message.length + (finding.help?.length ?? 0));
    this.findings.push(finding);
  }

  get tree(): Tree {
    return this.inference.treeOf(this.module);
  }

  lineOf(offset: number): number {
    return (this.#lines ??= new LineIndex(this.module.text)).positionAt(offset).line;
  }
}
