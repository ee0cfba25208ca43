import { hasAnnotation, isExported, ownAnnotation, permits, type Classifier, type Member } from "@n4lint/model";
import type { Context } from "../context.js";
import type { Family } from "../family.js";
import { describeMember } from "../wording.js";

export const tests: Family = () => ({
  title: "Tests",
  rules: {
    ANN_REQUIRES_TEST: {
      explanation:
        "Only a test can be skipped or expected to fail. On a class, `@Ignore` and `@Fixme` apply to every method.",
      wrong: "// file: test/a.n4js\nexport class CartTest { @Ignore adds() {} }",
      right: "// file: test/a.n4js\nexport class CartTest { @Ignore @Test adds() {} }",
    },
    CLF_TEST_CLASS_NOT_EXPORTED: {
      explanation: "The test runner has to import the class to run its own and inherited tests.",
      wrong: "// file: test/a.n4js\nclass CartTest { @Test adds() {} }",
      right: "// file: test/a.n4js\nexport class CartTest { @Test adds() {} }",
    },
  },
});

export function checkTests(context: Context): void {
  for (const one of context.classifiers) if (one.kind === "Class") checkClass(context, one);
  if (!context.has("Ignore", "Fixme")) return;
  for (const element of context.module.elements) if (element.kind === "Method") checkMethod(context, element);
}

function checkMethod(context: Context, method: Member): void {
  for (const name of ["Ignore", "Fixme"] as const) {
    if (!hasAnnotation(method, name) || hasAnnotation(method, "Test") || !permits(method, "Test")) continue;
    const own = ownAnnotation(method, name);
    if (own) {
      context.report("ANN_REQUIRES_TEST", own.name, [name]);
    } else {
      // The compiler has no place for an inherited annotation, and reports at the start of the file.
      const help = `The ${describeMember(method)} on line ${context.lineOf(method.nameSpan.start)} is no test, but inherits @${name}.`;
      context.report("ANN_REQUIRES_TEST", { start: 0, end: 0 }, [name], { help });
    }
  }
}

function checkClass(context: Context, declaration: Classifier): void {
  if (isExported(declaration) || declaration.modifiers.includes("abstract")) return;
  if (context.hierarchy.lineageOf(declaration).hasTest)
    context.report("CLF_TEST_CLASS_NOT_EXPORTED", declaration.nameSpan);
}
