// What N4Injector does when it is asked for a type, as a graph of needs.
import {
  builtInType,
  classifierIn,
  constructorOf,
  declaredTypeOf,
  isAbstract,
  isBuiltIn,
  allMembersIn,
  named,
  spend,
  typeOfWritten,
  type Classifier,
  type Element,
  type Member,
  type Parameter,
  type StaticType,
} from "@n4lint/model";
import type { Context } from "../../context.js";
import { bindingsOf, type Bindings } from "./binders.js";
import { chainOf, instanceFieldsWith } from "./declarations.js";

export interface Injector {
  /** Absent for that of the test runner. */
  readonly component: Classifier | undefined;
  readonly binders: readonly Classifier[];
  readonly parent: Injector | "unknown" | undefined;
}

/** A type as one injector looks it up. */
export interface Need {
  readonly type: Classifier;
  readonly injector: Injector;
  /** The shortest way here. Absent for the type that was asked for. */
  readonly via: Step | undefined;
  readonly steps: Step[];
  /** Set if the injector makes the object with `new`, and so does not pass the request on. */
  isCreated?: true;
}

export interface Step {
  readonly from: Need;
  readonly to: Need;
  /** The field, constructor, provider method or binder. */
  readonly element: Element;
  /** An argument is needed before its object exists, a field afterwards, and an `N4Provider` only when it is used. */
  readonly time: "before" | "after" | "later";
}

/** All needs that a request leads to, the nearest first. One that cannot be known has no steps and is not created. */
export function needsOf(context: Context, wanted: Classifier, asked: Injector): Need[] {
  const needs: Need[] = [{ type: wanted, injector: asked, via: undefined, steps: [] }];
  const known = new Map([[asked, new Map([[wanted, needs[0]!]])]]);
  const bindings = new Map<Classifier, Bindings>();
  const bindingsIn = (binder: Classifier): Bindings =>
    bindings.get(binder) ?? bindings.set(binder, bindingsOf(binder)).get(binder)!;

  function addStep(
    from: Need,
    element: Element,
    written: StaticType | Classifier,
    time: Step["time"],
    injector = asked,
  ): void {
    spend("lookUp");
    while (
      written.kind === "instance" &&
      written.declaration === builtInType("N4Provider") &&
      written.typeArguments[0]
    ) {
      // A provider that a parent's method gets asks that parent alone.
      if (injector !== asked) return;
      [written, time] = [written.typeArguments[0], "later"];
    }
    const type = "module" in written ? written : classifierIn(written);
    if (!type) return;
    const byType = known.get(injector) ?? known.set(injector, new Map()).get(injector)!;
    const step = { from, element, time, to: byType.get(type)! };
    if (!byType.has(type)) {
      byType.set(type, (step.to = { type, injector, via: step, steps: [] }));
      needs.push(step.to);
    }
    from.steps.push(step);
  }

  const addArguments = (from: Need, method: Member, injector?: Injector): void =>
    method.parameters.forEach((one) =>
      addStep(from, method, typeOfWritten(one.declaredType, method), "before", injector),
    );

  /** Returns false if no binder has the type. */
  function followBinding(need: Need): boolean {
    for (let injector: Injector["parent"] = need.injector; injector; injector = injector.parent) {
      if (injector === "unknown" || injector.binders.some((one) => bindingsIn(one).isIncomplete)) return true;
      const [binder, rival] = injector.binders.filter(
        (one) => bindingsIn(one).bound.has(need.type) || bindingsIn(one).provided.has(need.type),
      );
      // Which of two binders wins depends on the instances that are passed.
      if (rival) return true;
      if (!binder) continue;
      const { bound, provided } = bindingsIn(binder);
      const target = bound.get(need.type)?.target;
      if (target === need.type) return false;
      if (target) addStep(need, binder, target, "before");
      else if (!bound.has(need.type)) addArguments(need, provided.get(need.type)![0]!, injector);
      return true;
    }
    return false;
  }

  for (const need of needs) {
    if (isOpaque(context, need.type) || followBinding(need)) continue;
    need.isCreated = true;
    const { injectedConstructor } = context.hierarchy.lineageOf(need.type);
    if (injectedConstructor) addArguments(need, injectedConstructor);
    const fields = instanceFieldsWith("Inject", chainOf(need.type, context.hierarchy));
    for (const field of new Map(fields.toReversed().map((one) => [one.name, one])).values())
      addStep(need, field, declaredTypeOf(field, context.inference), "after");
  }
  return needs;
}

/** The injector gives itself, and the test runner binds its own types. */
function isOpaque({ hierarchy }: Context, type: Classifier): boolean {
  const { kind, place } = type.module;
  return (
    kind === "n4jsd" ||
    isBuiltIn(type) ||
    type.typeParameters.length > 0 ||
    /^n4js-runtime$|mangelhaft/.test(place.project.manifest?.name ?? "") ||
    hierarchy.lineageOf(type).gap !== undefined ||
    hierarchy.polyfillsOf(type).length > 0
  );
}

/** The first parameter that gets nothing when a class is created with that many arguments. */
export function unsuppliedParameter(
  { hierarchy }: Context,
  type: Classifier,
  supplied: number,
): { constructor: Member; parameter: Parameter } | undefined {
  const chain = chainOf(type, hierarchy);
  const constructor = chain.map(constructorOf).find(Boolean);
  // `@Inject log: Log; constructor(log: Log) { this.log = log; }` serves both `new` and an injector.
  const filledLater = new Set(instanceFieldsWith("Inject", chain).map(({ name }) => name));
  const parameter = constructor?.parameters
    .slice(supplied)
    .find(
      ({ name, optional, rest, annotations }) =>
        optional || rest || !(named(annotations, "Spec") ?? filledLater.has(name)),
    );
  return parameter && !parameter.optional && !parameter.rest ? { constructor: constructor!, parameter } : undefined;
}

export function abstractMemberOf({ hierarchy }: Context, type: Classifier): Member | undefined {
  if (!type.modifiers.includes("abstract")) return undefined;
  return allMembersIn(hierarchy.lineageOf(type).members).find(isAbstract);
}

/** The needs from which a cycle of such steps can be reached. It peels off those without one, and so does not recurse. */
export function leadingToCycles(needs: readonly Need[], counts: (step: Step) => boolean): Set<Need> {
  const left = new Map(needs.map((need) => [need, need.steps.filter(counts).length]));
  const incoming = new Map(needs.map((need) => [need, [] as Need[]]));
  for (const { from, to } of needs.flatMap(({ steps }) => steps.filter(counts))) incoming.get(to)!.push(from);
  const peeled = needs.filter((need) => left.get(need) === 0);
  for (const need of peeled) {
    left.delete(need);
    for (const from of incoming.get(need)!) if (left.set(from, left.get(from)! - 1).get(from) === 0) peeled.push(from);
  }
  return new Set(left.keys());
}

export function pathTo(need: Need): Step[] {
  const path: Step[] = [];
  for (let step = need.via; step; step = step.from.via) path.push(step);
  return path.reverse();
}
