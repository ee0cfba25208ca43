import type { Finding, Fix, Span } from "@n4lint/diagnostics";
import { Inference } from "@n4lint/inference";
import {
  isClassifier,
  spend,
  type Classifier,
  type Hierarchy,
  type Member,
  type Module,
  type Tree,
} from "@n4lint/model";
import type { CallExpression } from "@n4lint/parser";
import type { AnnotationName } from "@n4lint/spec";
import type { Catalog, RuleCode } from "./catalog.js";
import { Causes, type Cause } from "./causes/search.js";
import type { Related } from "./related.js";
import { fillIn } from "./templates.js";

/** A member may implement thousands. */
const MAX_RELATED = 10;

export interface Advice {
  readonly help?: string | undefined;
  readonly fix?: Fix | undefined;
  /** The cause comes first. */
  readonly related?: readonly Related[] | undefined;
  /** The annotation whose addition or removal is offered as the fix, if that breaks nothing else in the file. */
  readonly cure?: Cause | undefined;
}

/** What a check is given for one module. */
export class Context {
  readonly rules: Catalog;
  readonly module: Module;
  readonly hierarchy: Hierarchy;
  readonly inference: Inference;
  readonly findings: Finding[] = [];
  /** The errors that n4lint is sure of, but that no annotation causes. Only an @IDEBUG brings one out. */
  readonly unexplained: Finding[] = [];
  readonly classifiers: Classifier[] = [];
  /** The calls such as `a.m()`, which the walk over all uses collects for later families. */
  readonly methodCalls: CallExpression[] = [];
  /** The constructors that read a field before it is injected. */
  readonly earlyUsers = new Set<Member>();
  /** The names of all annotations in the module. */
  readonly written = new Set<string>();
  readonly cures = new Map<Finding, Cause>();
  /** A type in an annotation's argument does not resolve, so the rules about that argument may be silent. */
  hasUnresolvedArgument = false;
  #causes: Causes | undefined;
  #tree: Tree | undefined;

  constructor(module: Module, hierarchy: Hierarchy, rules: Catalog) {
    this.rules = rules;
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

  messageFor(code: RuleCode, parts: readonly (string | number)[]): string {
    return fillIn(this.rules.get(code)!.template, parts);
  }

  report(code: RuleCode, { start, end }: Span, parts: readonly (string | number)[] = [], advice: Advice = {}): void {
    this.reportAs(code, { start, end }, this.messageFor(code, parts), advice);
  }

  /** For a code with more than one message. */
  reportAs(code: RuleCode, { start, end }: Span, message: string, { help, fix, cure, related }: Advice): void {
    const finding = {
      code,
      severity: this.rules.get(code)!.severity,
      message,
      start,
      end,
      help,
      fix,
      ...this.elsewhere(start, related),
    };
    this.add(finding);
    if (cure) this.cures.set(finding, cure);
  }

  /** The related places of a finding at `start`, without its own. */
  elsewhere(start: number, places: readonly Related[] = []): Pick<Finding, "related"> {
    const related = places.filter((one) => one.module !== this.module || one.start !== start).slice(0, MAX_RELATED);
    return related.length > 0 ? { related } : {};
  }

  setAside(code: RuleCode, { start, end }: Span, message: string): void {
    this.unexplained.push({ code, severity: this.rules.get(code)!.severity, message, start, end });
  }

  add(finding: Finding): void {
    spend("finding");
    spend("character", finding.message.length + (finding.help?.length ?? 0));
    this.findings.push(finding);
  }

  get causes(): Causes {
    return (this.#causes ??= new Causes(this.hierarchy));
  }

  get tree(): Tree {
    return (this.#tree ??= this.inference.treeOf(this.module));
  }
}
