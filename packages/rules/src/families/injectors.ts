import {
  classifierIn,
  constructorOf,
  hasAnnotation,
  ownAnnotation,
  ownAnnotations,
  subjectOf,
  typeOfWritten,
  type Classifier,
  type Element,
} from "@n4lint/model";
import type { Annotation } from "@n4lint/parser";
import { findAnnotation } from "@n4lint/spec";
import type { Context } from "../context.js";
import { defineFamily } from "../family.js";
import { nameOf } from "../wording.js";
import { bindingsOf, reportDuplicates, type PlacedBinding } from "./binders.js";
import { toAnnotation } from "../related.js";

export const injectors = defineFamily({
  title: "Injectors",
  check: checkInjectors,
  rules: {
    DI_ANN_INJECTOR_EXTENDS: {
      decidedBy: "project",
      explanation: "Components are nested with `@WithParentInjector`, not by inheritance.",
      wrong: "class Base {}\n@GenerateInjector class App extends Base {}",
      right: "@GenerateInjector class App {}",
    },
    DI_ANN_INJECTOR_CTOR_MUST_BE_INJECT: {
      message: "The constructor of an injector must itself be injected unless it declares no parameters.",
      decidedBy: "project",
      explanation: "A component is created by its injector, which passes only injected arguments.",
      wrong: "class Mailer {}\n@GenerateInjector class App { constructor(mailer: Mailer) {} }",
      right: "class Mailer {}\n@GenerateInjector class App { @Inject constructor(mailer: Mailer) {} }",
    },
    DI_ANN_ARG_MUST_BE_ANNOTATED_WITH: {
      decidedBy: "project",
      explanation: "`@UseBinder` names a `@Binder`, and `@WithParentInjector` names a `@GenerateInjector`.",
      wrong: "class Setup {}\n@GenerateInjector @UseBinder(Setup) class App {}",
      right: "@Binder class Setup {}\n@GenerateInjector @UseBinder(Setup) class App {}",
      parts: ["UseBinder", "Binder"],
    },
    DI_ANN_USE_INJECTOR_CYCLE: {
      message: "A cycle was detected among the parent injectors: {0}.",
      decidedBy: "project",
      explanation: "A parent injector is created first, so the chain of parents must end.",
      wrong: "@GenerateInjector @WithParentInjector(App) class App {}",
      right: "@GenerateInjector class App {}",
      parts: ["App > App"],
    },
  },
});

function checkInjectors(context: Context): void {
  if (!context.has("GenerateInjector", "WithParentInjector")) return;
  if (!findAnnotation("GenerateInjector", context.module.profile)) return;
  const rooted = new Set<Classifier>();
  for (const element of context.module.elements) {
    const subject = subjectOf(element);
    const mayHaveParent = subject.kind !== "Class" || hasAnnotation(subject, "GenerateInjector");
    for (const annotation of mayHaveParent ? element.annotations : []) {
      const parent = annotation.name.name === "WithParentInjector" ? classArgument(annotation, subject) : undefined;
      if (parent?.kind === "Class" && hasAnnotation(parent, "GenerateInjector"))
        checkCycle(context, parent, annotation, rooted);
    }
    if (element.kind === "Class" && hasAnnotation(element, "GenerateInjector")) checkInjector(context, element);
  }
}

function checkInjector(context: Context, injector: Classifier): void {
  const constructor = constructorOf(injector);
  if (constructor?.parameters.length && !hasAnnotation(constructor, "Inject")) {
    context.report("DI_ANN_INJECTOR_CTOR_MUST_BE_INJECT", constructor, [], {
      related: toAnnotation(injector, "GenerateInjector"),
    });
  }
  reportDuplicates(context, bindingsUsedBy(injector));
}

/** One by one, since their number is a product of two counts. */
function* bindingsUsedBy(injector: Classifier): Generator<PlacedBinding> {
  for (const use of ownAnnotations(injector, "UseBinder")) {
    const binder = classArgument(use, injector);
    if (!binder || !hasAnnotation(binder, "Binder")) continue;
    for (const binding of bindingsOf(binder)) yield { ...binding, span: use.name };
  }
}

function classArgument(annotation: Annotation | undefined, from: Element): Classifier | undefined {
  const argument = annotation?.arguments[0];
  return argument && argument.type !== "Literal" ? classifierIn(typeOfWritten(argument, from)) : undefined;
}

/** `rooted` holds the injectors whose chain is known to end, so that a long chain is followed once. */
function checkCycle(context: Context, parent: Classifier, annotation: Annotation, rooted: Set<Classifier>): void {
  const chain = new Set<Classifier>();
  let current: Classifier | undefined = parent;
  for (
    ;
    current && !rooted.has(current);
    current = classArgument(ownAnnotation(current, "WithParentInjector"), current)
  ) {
    if (chain.has(current)) {
      return context.report(
        "DI_ANN_USE_INJECTOR_CYCLE",
        annotation.name,
        [[...chain, current].map(nameOf).join(" > ")],
        { related: toAnnotation(current, "WithParentInjector") },
      );
    }
    chain.add(current);
  }
  for (const injector of chain) rooted.add(injector);
}
