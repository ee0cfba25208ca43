import { hasAnnotation, isFinal, permits, type Classifier } from "@n4lint/model";
import type { Context } from "../context.js";
import { defineFamily } from "../family.js";
import { nameOf } from "../wording.js";
import { toAnnotation } from "../related.js";

export const observable = defineFamily({
  title: "Observable classes",
  check: checkObservables,
  rules: {
    CLF_OBSERVABLE_MISSING: {
      message: "Class {0} extends observable class {1} and must therefore be annotated with @Observable.",
      decidedBy: "project",
      explanation: "A subclass can stand in for its observable superclass, so it must be observable too.",
      wrong: "@Observable class Item {}\nclass Gift extends Item {}",
      right: "@Observable class Item {}\n@Observable class Gift extends Item {}",
      parts: ["Gift", "Item"],
    },
    CLF_EXT_NO_OBSERV_ANNO: {
      decidedBy: "project",
      explanation: "The compiler emits no code for an external type, so it cannot make one observable.",
      wrong: "// file: src/a.n4jsd\n@Observable export external public class Widget {}",
      right: "// file: src/a.n4jsd\nexport external public class Widget {}",
      parts: ["classes"],
    },
    CLF_EXT_METHOD_NO_ANNO: {
      decidedBy: "project",
      explanation: "`@Observable` and `@Nfon` need emitted code, which the members of an external type do not have.",
      wrong: "// file: src/a.n4jsd\nexport external public class Widget { @Observable public size: int; }",
      right: "// file: src/a.n4jsd\nexport external public class Widget { public size: int; }",
      parts: ["Fields", "classes", "Observable"],
    },
  },
});

function checkObservables(context: Context): void {
  for (const one of context.classifiers)
    if (one.kind === "Class" && one.superclass && !hasAnnotation(one, "Polyfill")) checkSubclass(context, one);
}

function checkSubclass(context: Context, subclass: Classifier): void {
  const superclass = context.hierarchy.lineageOf(subclass).superclass?.classifier;
  if (superclass?.kind !== "Class" || !hasAnnotation(superclass, "Observable") || isFinal(superclass)) return;
  if (hasAnnotation(subclass, "Observable") || !permits(subclass, "Observable")) return;
  context.report("CLF_OBSERVABLE_MISSING", subclass.nameSpan, [nameOf(subclass), nameOf(superclass)], {
    related: toAnnotation(superclass, "Observable"),
  });
}
