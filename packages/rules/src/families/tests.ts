import { isExported, type Classifier, type Element } from "@n4lint/model";
import type { Context } from "../context.js";
import { defineFamily } from "../family.js";
import { toAnnotation } from "../related.js";

export const tests = defineFamily({
  title: "Tests",
  check: checkTests,
  rules: {
    ANN_REQUIRES_TEST: {
      decidedBy: "project",
      explanation:
        "Only a test can be skipped or expected to fail. On a class, `@Ignore` and `@Fixme` apply to every method.",
      wrong: "// file: test/a.n4js\nexport class CartTest { @Ignore adds() {} }",
      right: "// file: test/a.n4js\nexport class CartTest { @Ignore @Test adds() {} }",
      parts: ["Ignore"],
    },
    CLF_TEST_CLASS_NOT_EXPORTED: {
      message: "Classes containing test methods must be abstract or marked with modifier export.",
      severity: "warning",
      decidedBy: "project",
      explanation: "The test runner has to import the class to run its own and inherited tests.",
      wrong: "// file: test/a.n4js\nclass CartTest { @Test adds() {} }",
      right: "// file: test/a.n4js\nexport class CartTest { @Test adds() {} }",
    },
  },
});

function checkTests(context: Context): void {
  for (const one of context.classifiers) if (one.kind === "Class") checkClass(context, one);
}

function checkClass(context: Context, declaration: Classifier): void {
  if (isInExport(declaration) || declaration.modifiers.includes("abstract")) return;
  const { test } = context.hierarchy.lineageOf(declaration);
  if (test)
    context.report("CLF_TEST_CLASS_NOT_EXPORTED", declaration.nameSpan, [], { related: toAnnotation(test, "Test") });
}

/** `export namespace N { class A {} }` exports `A` too. */
function isInExport(element: Element): boolean {
  return isExported(element) || (element.parent?.kind === "Namespace" && isInExport(element.parent));
}
