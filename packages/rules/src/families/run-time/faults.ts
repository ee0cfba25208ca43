import { hasAnnotation, spend, type Classifier, type Element } from "@n4lint/model";
import type { Context } from "../../context.js";
import { nameOf } from "../../wording.js";
import {
  abstractMemberOf,
  leadingToCycles,
  needsOf,
  pathTo,
  unsuppliedParameter,
  type Injector,
  type Need,
  type Step,
} from "./graph.js";

/** What goes wrong when an injector is asked for a type. */
export interface Fault {
  readonly code: "RUN_INJECTION_FAILS" | "RUN_INJECTION_INCOMPLETE" | "RUN_SINGLETON_TWICE";
  /** Those of the message, to whose last the path is added. */
  readonly parts: readonly string[];
  readonly help: string;
  readonly culprit: Element;
  readonly path: readonly Step[];
}

export function faultsOf(context: Context, wanted: Classifier, injector: Injector): Fault[] {
  const needs = needsOf(context, wanted, injector);
  const endless = endlessCycles(needs);
  return [
    ...needs.flatMap((need) => (need.isCreated && faultOfCreating(context, need)) || []),
    ...(endless.length > 0 ? endless : doubledSingletons(needs)),
  ];
}

function faultOfCreating(context: Context, need: Need): Fault | undefined {
  const { type } = need;
  const name = nameOf(type);
  const bindIt = `Add @Bind(${name}, …) or a @Provides method for it to a binder of the injector.`;
  if (type.kind === "Interface")
    return {
      code: "RUN_INJECTION_FAILS",
      parts: [`nothing binds the interface ${name}`],
      help: bindIt,
      culprit: type,
      path: pathTo(need),
    };
  const abstract = abstractMemberOf(context, type);
  if (abstract) {
    const parts = [`${name}.${abstract.name}`, `it creates the abstract class ${name} itself`];
    return { code: "RUN_INJECTION_INCOMPLETE", parts, help: bindIt, culprit: type, path: pathTo(need) };
  }
  const unsupplied = unsuppliedParameter(
    context,
    type,
    context.hierarchy.lineageOf(type).injectedConstructor?.parameters.length ?? 0,
  );
  return (
    unsupplied && {
      code: "RUN_INJECTION_INCOMPLETE",
      parts: [
        `the parameter ${unsupplied.parameter.name}`,
        `the constructor of ${nameOf(unsupplied.constructor.parent)} has no @Inject`,
      ],
      help: "Add @Inject to the constructor, give the parameter a default, or create the class in a @Provides method.",
      culprit: unsupplied.constructor,
      path: pathTo(need),
    }
  );
}

/** An object that exists already ends a cycle, so only one of arguments and bindings is endless. */
function endlessCycles(needs: readonly Need[]): Fault[] {
  const isArgument = ({ time }: Step): boolean => time === "before";
  const candidates = leadingToCycles(needs, isArgument);
  const next = (need: Need): Step => need.steps.find((step) => isArgument(step) && candidates.has(step.to))!;
  const seen = new Set<Need>();
  return [...candidates].flatMap((start): Fault | [] => {
    const trail: Step[] = [];
    let need = start;
    for (; !seen.has(need); need = trail.at(-1)!.to) {
      seen.add(need);
      trail.push(next(need));
    }
    const first = trail.findIndex(({ from }) => from === need);
    if (first < 0) return [];
    return {
      code: "RUN_INJECTION_FAILS",
      parts: [`${nameOf(need.type)} is needed to create itself`],
      help: "The stack overflows. Inject one of them into a field, or as an N4Provider.",
      culprit: need.type,
      path: [...pathTo(need), ...trail.slice(first)],
    };
  });
}

/** While the arguments of its constructor are made, a singleton does not exist yet, so a field that needs it gets a second. */
function doubledSingletons(needs: readonly Need[]): Fault[] {
  const candidates = leadingToCycles(needs, ({ time }) => time !== "later");
  return [...candidates].flatMap((singleton): Fault | [] => {
    if (!singleton.isCreated || !hasAnnotation(singleton.type, "Singleton")) return [];
    const path = pathTo(singleton);
    const existing = new Set(path.flatMap(({ from, time }) => (time === "after" ? from : [])));
    const reached = new Map<Need, Step>();
    const queue = singleton.steps.filter(({ time }) => time === "before");
    for (const step of queue) {
      spend("item");
      if (step.time === "later" || reached.has(step.to) || existing.has(step.to)) continue;
      reached.set(step.to, step);
      if (step.to !== singleton) queue.push(...step.to.steps);
    }
    const cycle = [reached.get(singleton)];
    if (!cycle[0]) return [];
    while (cycle.at(-1)!.from !== singleton) cycle.push(reached.get(cycle.at(-1)!.from));
    return {
      code: "RUN_SINGLETON_TWICE",
      parts: [nameOf(singleton.type), "an argument of its constructor needs it"],
      help: "Inject that argument into a field instead, or as an N4Provider.",
      culprit: singleton.type,
      path: [...path, ...(cycle as Step[]).reverse()],
    };
  });
}
