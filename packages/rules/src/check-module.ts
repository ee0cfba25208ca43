import type { Finding, Span } from "@n4lint/diagnostics";
import {
  isGap,
  resolveModule,
  withinSteps,
  type Classifier,
  type Gap,
  type Hierarchy,
  type Module,
  type Project,
} from "@n4lint/model";
import type { ParseError } from "@n4lint/parser";
import { CATALOG } from "./catalog.js";
import { withCures } from "./causes/cures.js";
import { Context } from "./context.js";
import { FAMILIES } from "./families/index.js";
import { applyIdebugs, type IdebugResult } from "./idebug/apply.js";
import type { OutsideFindings } from "./idebug/merge.js";
import { impossibilityTest } from "./idebug/preconditions.js";

export interface IncompleteType extends Span {
  readonly name: string | undefined;
  readonly gap: Gap;
  /** The supertype that could not be followed, as it is written, here or further up. */
  readonly supertype: string | undefined;
  /** Where that name is imported from, and the project that imports it. */
  readonly specifier: string | undefined;
  readonly project: Project;
}

export interface ModuleResult extends IdebugResult {
  /** The classes and interfaces whose supertypes are not all known. */
  readonly incomplete: IncompleteType[];
}

/** A few seconds' work, or about 90,000 findings. */
const MAX_STEPS = 250_000_000;

const TOO_MUCH_WORK: Finding = {
  code: "LIMIT",
  severity: "error",
  message: "The file has too many findings, or too many elements that depend on each other, so it was not checked.",
  start: 0,
  end: 0,
};

/** Runs every rule on a module. `wantsCures` is asked before the first cure is tried, since each costs a second check. */
export function checkModule(
  module: Module,
  ofProject: Hierarchy,
  outside?: OutsideFindings,
  wantsCures = (): boolean => true,
): ModuleResult {
  const result = withinSteps(MAX_STEPS, () => runRules(module, ofProject, outside, wantsCures));
  return (
    result ?? {
      findings: [TOO_MUCH_WORK, ...(outside?.findings.toSorted(byPosition) ?? [])],
      idebugs: [],
      incomplete: [],
    }
  );
}

function byPosition(a: Finding, b: Finding): number {
  return a.start - b.start || a.end - b.end;
}

function runRules(
  module: Module,
  ofProject: Hierarchy,
  outside: OutsideFindings | undefined,
  wantsCures: () => boolean,
): ModuleResult {
  const context = runFamilies(module, ofProject.seenFrom(module));
  const hasCures = [...context.cures.values()].some(({ element }) => element.module === module);
  if (!hasCures || !wantsCures()) return conclude(context, context.findings, outside);
  const own = withCures(
    context,
    () => conclude(context, context.findings).findings,
    (edited) => {
      const trial = runFamilies(edited, ofProject.anew().seenFrom(edited));
      return { findings: conclude(trial, trial.findings).findings, unexplained: trial.unexplained };
    },
  );
  return conclude(context, own, outside);
}

export function runFamilies(module: Module, hierarchy: Hierarchy): Context {
  const context = new Context(module, hierarchy, CATALOG);
  for (const error of module.syntaxErrors) context.findings.push(syntaxFinding(error, module.text));
  for (const { check } of FAMILIES) check?.(context);
  return context;
}

/** Matches the @IDEBUGs, and notes what could not be checked. */
function conclude(context: Context, own: Finding[], outside?: OutsideFindings): ModuleResult {
  const { module, hierarchy } = context;
  const incomplete = context.classifiers.flatMap((classifier) => describeGap(classifier, hierarchy) ?? []);

  let isResolved: boolean | undefined;
  const isDecided = (code: string): boolean => {
    const { decidedBy, needsManifest } = CATALOG.get(code)!;
    if (decidedBy === "compiler" || (needsManifest && !module.place.project.manifest)) return false;
    // The specification asks less than the compiler, such as no @Override on a field.
    if (module.profile !== "compiler") return false;
    return (
      decidedBy === "module" ||
      (isResolved ??= incomplete.length === 0 && !context.hasUnresolvedArgument && importsResolve(module))
    );
  };
  const { findings, idebugs } =
    outside || context.has("IDEBUG")
      ? applyIdebugs(
          module,
          { own, unexplained: context.unexplained, outside },
          { isDecided, isImpossible: impossibilityTest(context) },
        )
      : { findings: own, idebugs: [] };
  return { findings: findings.toSorted(byPosition), idebugs, incomplete };
}

/** Absent if all supertypes are known. */
export function describeGap(classifier: Classifier, hierarchy: Hierarchy): IncompleteType | undefined {
  const { gap, culprit } = hierarchy.lineageOf(classifier);
  if (!gap) return undefined;
  const { imports, place } = (culprit?.owner ?? classifier).module;
  const path = culprit?.reference.name.map(({ name }) => name);
  const { start, end } = classifier.nameSpan;
  const specifier = path && imports.get(path[0]!)?.specifier;
  return { name: classifier.name, start, end, gap, supertype: path?.join("."), specifier, project: place.project };
}

function importsResolve({ imports, place }: Module): boolean {
  return [...imports.values()].every(({ specifier }) => !isGap(resolveModule(specifier, place.project)));
}

function syntaxFinding({ message, start, end, reason }: ParseError, text: string): Finding {
  const mendable = reason === "space-before-arguments" && text.slice(start, end).trim() === "";
  const fix = mendable ? { title: "Remove the space", safe: true, edits: [{ start, end, text: "" }] } : undefined;
  return {
    code: reason === "too-deep" || reason === "too-many-tokens" ? "LIMIT" : "SYNTAX",
    severity: "error",
    message,
    start,
    end,
    fix,
  };
}
