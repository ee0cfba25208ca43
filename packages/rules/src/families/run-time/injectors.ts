import {
  addToGroup,
  classifierIn,
  hasAnnotation,
  isClassifier,
  isMember,
  type Classifier,
  type Element,
  type Module,
} from "@n4lint/model";
import type { CallExpression, Span } from "@n4lint/parser";
import type { Context } from "../../context.js";
import { oncePerCheck } from "../../per-check.js";
import { toAnnotation, toDeclaration, toMissing } from "../../related.js";
import { nameOf } from "../../wording.js";
import { chainOf, componentOf, instanceFieldsWith, isNoValue, isTestClass } from "./declarations.js";
import { faultsOf, type Fault } from "./faults.js";
import { unsuppliedParameter, type Injector, type Step } from "./graph.js";
import { classifierNamed, injectorAt, isCallOf, namedBy } from "./injector-calls.js";

/** How many steps of a path a message shows. */
const MAX_SHOWN = 8;
/** Each component of a chain walks all its parents, so one with more is not judged. */
const MAX_CHAIN = 32;

/** Walks the graph from each test class, from the own needs of each component, and from each `create` of a known injector. */
export function checkInjectors(context: Context): void {
  const { tree, hierarchy } = context;
  const reported = new Set<Element>();
  const report = (faults: readonly Fault[], root: Span): void => {
    for (const fault of faults) if (reported.size < reported.add(fault.culprit).size) reportFault(context, fault, root);
  };
  for (const type of context.classifiers) {
    if (type.kind !== "Class") continue;
    const ofTest = isTestClass(type, hierarchy) ? injectorOfTest(context, type) : undefined;
    for (const binder of ofTest?.binders ?? []) checkUnpassedBinder(context, binder, type.nameSpan);
    report(ofTest ? faultsOf(context, type, ofTest) : ownFaults(context, type), type.nameSpan);
  }
  for (const call of context.methodCalls) {
    if (isCallOf(call, tree)) checkCallOf(context, call);
    const {
      callee,
      arguments: [argument],
    } = call;
    const wanted =
      callee.type === "MemberExpression" && callee.property.name === "create" && classifierNamed(argument, tree);
    const injector = wanted ? injectorAt(context, callee.object, tree) : "unknown";
    if (!wanted || injector === "unknown") continue;
    // The component's own module reports these.
    const isOurs = wanted === injector.component && wanted.module.place.project === context.module.place.project;
    const known = new Set(isOurs ? ownFaults(context, wanted).map(({ culprit }) => culprit) : []);
    report(
      faultsOf(context, wanted, injector).filter(({ culprit }) => !known.has(culprit)),
      argument!,
    );
  }
}

/** The runner takes the nearest component among the superclasses, or else its own injector, which binds only its own types. */
function injectorOfTest({ hierarchy }: Context, type: Classifier): Injector | undefined {
  const component = componentOf(type, hierarchy);
  const binders = component ? namedBy(component, "UseBinder") : [];
  return (
    binders && {
      component,
      binders,
      parent: component && hasAnnotation(component, "WithParentInjector") ? "unknown" : undefined,
    }
  );
}

/**
 * What fails when a component is created by its own injector. One with a child may never be, and where its parent has
 * another child, that may be passed in the parent's place.
 */
function ownFaults(context: Context, component: Classifier): Fault[] {
  if (!hasAnnotation(component, "GenerateInjector") || context.hierarchy.lineageOf(component).test) return [];
  const chain = [component];
  for (const one of chain) {
    chain.push(...(namedBy(one, "WithParentInjector") ?? []).filter((parent) => !chain.includes(parent)));
    if (chain.length > MAX_CHAIN) return [];
  }
  const injector = chain.reduceRight<Injector["parent"]>((parent, one) => {
    const binders = namedBy(one, "WithParentInjector") && namedBy(one, "UseBinder");
    return binders ? { component: one, binders, parent } : "unknown";
  }, undefined)!;
  const faults =
    injector === "unknown" || component.modifiers.includes("abstract") ? [] : faultsOf(context, component, injector);
  if (faults.length === 0) return [];
  const { project } = component.module.place;
  const children = [
    childrenInModule(context, component.module),
    project.remember("children of components", () => childrenIn(project.modulesWithWord("WithParentInjector"))),
  ];
  const hasOtherChild = (parent: Classifier): boolean =>
    children.some((byParent) => byParent.get(parent)?.some((child) => !chain.includes(child)));
  return chain.some(hasOtherChild) ? [] : faults;
}

/** For each component, those that name it as their parent. */
function childrenIn(modules: readonly Module[]): Map<Classifier, Classifier[]> {
  const children = new Map<Classifier, Classifier[]>();
  for (const child of modules.flatMap(({ elements }) => elements.filter(isClassifier)))
    for (const parent of namedBy(child, "WithParentInjector") ?? []) addToGroup(children, parent, child);
  return children;
}

/** A module may have no project, or be a trial's edited copy. */
const childrenInModule = oncePerCheck((_, module: Module) => childrenIn([module]));

function checkCallOf(context: Context, call: CallExpression): void {
  const { tree, inference, hierarchy } = context;
  const [first, second, ...passed] = call.arguments;
  const component = classifierNamed(first, tree);
  if (!component || component.module.kind === "n4jsd" || hierarchy.lineageOf(component).gap) return;
  const name = nameOf(component);
  const fails = (
    span: Span,
    cause: string,
    help: string,
    related = toAnnotation(component, "GenerateInjector"),
  ): void => context.report("RUN_INJECTION_FAILS", span, [cause], { help, related });
  // Any annotation of injection gives a class the data that the call looks for.
  const isPlain = ({ annotations, members, parent }: Classifier): boolean =>
    annotations.length + parent!.annotations.length === 0 && !members.some((one) => hasAnnotation(one, "Inject"));
  if (chainOf(component, hierarchy).every(isPlain))
    return fails(
      first!,
      `${name} is no component`,
      `Add @GenerateInjector to ${name}.`,
      toMissing(component, "GenerateInjector"),
    );
  const [injector, parents] = [injectorAt(context, call, tree), namedBy(component, "WithParentInjector")];
  if (injector === "unknown" || !parents) return;

  const [expected] = parents;
  let ancestor = injector.parent;
  while (typeof ancestor === "object" && ancestor.component !== expected) ancestor = ancestor.parent;
  if (expected && !ancestor)
    fails(
      second ?? first!,
      `${name} needs an injector of ${nameOf(expected)} as its parent`,
      `Pass N4Injector.of(${nameOf(expected)}) as the second argument.`,
      toAnnotation(component, "WithParentInjector"),
    );
  if (!expected && typeof injector.parent === "object")
    fails(
      second!,
      `${name} expects no parent`,
      `Add @WithParentInjector(${nameOf(injector.parent.component!)}) to ${name}, or pass none.`,
    );

  const instances = passed
    .filter((one) => !isNoValue(one))
    .map((one) => [one, classifierIn(inference.typeOf(one, tree))] as const);
  const isKnown = instances.every(([, type]) => type && hasAnnotation(type, "Binder"));
  for (const [argument, type] of instances) {
    if (
      type &&
      (argument.type === "NewExpression" || hasAnnotation(type, "Binder")) &&
      !injector.binders.includes(type)
    )
      fails(
        argument,
        `${name} does not use the binder ${nameOf(type)}`,
        `Add @UseBinder(${nameOf(type)}) to ${name}, or do not pass it.`,
      );
  }
  for (const binder of isKnown && second?.type !== "SpreadElement" ? injector.binders : [])
    if (!instances.some(([, type]) => type === binder)) checkUnpassedBinder(context, binder, first!);
}

/** The injector makes such a binder with a bare `new`. */
function checkUnpassedBinder(context: Context, binder: Classifier, span: Span): void {
  const [field] = instanceFieldsWith("Inject", [binder]);
  const unsupplied = unsuppliedParameter(context, binder, 0);
  if (field ?? unsupplied)
    context.report(
      "RUN_INJECTION_INCOMPLETE",
      span,
      [
        field ? `${nameOf(binder)}.${field.name}` : `the parameter ${unsupplied!.parameter.name}`,
        `it injects nothing into its binder ${nameOf(binder)}`,
      ],
      {
        help: "Take the value as a parameter of the @Provides method, or pass a finished binder to N4Injector.of.",
        related: toDeclaration(field ?? unsupplied!.constructor, "the value is needed by"),
      },
    );
}

function describeStep({ element, from }: Step): string {
  const owner = nameOf(from.type);
  if (!isMember(element)) return `@Bind(${owner}) in ${element.name}`;
  return element.name === "constructor" ? `new ${owner}` : `${nameOf(element.parent)}.${element.name}`;
}

/** It stands at the last step of the path in this module, or else where the request is made. */
function reportFault(context: Context, { code, parts, help, culprit, path }: Fault, root: Span): void {
  const steps = [...path.map(describeStep), ...path.slice(-1).map(({ to }) => nameOf(to.type))];
  if (steps.length > MAX_SHOWN) steps.splice(1, steps.length - MAX_SHOWN + 1, "…");
  const withPath = [...parts.slice(0, -1), [parts.at(-1), steps.join(" → ")].filter(Boolean).join(": ")];
  const here = path.findLast(({ element }) => element.module === context.module)?.element.nameSpan;
  const related = [
    ...toDeclaration(culprit, "the"),
    ...path.slice(-MAX_SHOWN).flatMap(({ element, to }) => toDeclaration(element, `${nameOf(to.type)} is needed by`)),
  ];
  context.report(code, here ?? root, withPath, { help, related });
}
