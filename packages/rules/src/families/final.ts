import {
  classifierIn,
  constructorOf,
  hasAnnotation,
  isFinal,
  isPolyfill,
  isStatic,
  memberName,
  memberVisibility,
  spend,
  typeOfWritten,
  type Classifier,
  type Element,
  type Member,
} from "@n4lint/model";
import type { Advice, Context } from "../context.js";
import { defineFamily } from "../family.js";
import { specParameterOf, structuralThisOf } from "./constructors/spec-parameter.js";
import type { Violation } from "./uses/access.js";
import { checkVariance, varianceRules } from "./variance.js";
import { nameOf } from "../wording.js";
import { toAnnotation, toDeclaration } from "../related.js";

export const final = defineFamily({
  title: "Final classes and members",
  check: checkFinals,
  rules: {
    ...varianceRules,
    CLF_EXTEND_FINAL: {
      message: "Cannot extend final class {0}.",
      decidedBy: "project",
      explanation: "A `@Final` class has no subclasses.",
      wrong: "@Final class Money {}\nclass Euro extends Money {}",
      right: "class Money {}\nclass Euro extends Money {}",
      parts: ["Money"],
    },
    CLF_UPPER_BOUND_FINAL: {
      message:
        "Final type {0} should not be used as upper bound of type parameter {1}. Final types cannot be extended.",
      severity: "warning",
      decidedBy: "project",
      explanation:
        "Only one type satisfies a final bound, so the type parameter is useless. Primitive types are final.",
      wrong: "class Box<T extends string> { value: T; }",
      right: "class Box { value: string; }",
      parts: ["string", "T"],
    },
    CLF_ABSTRACT_FINAL: {
      decidedBy: "project",
      explanation: "What is abstract must be completed by a subtype, which `@Final` forbids.",
      wrong: "@Final abstract class Money {}",
      right: "abstract class Money {}",
      parts: ["class"],
    },
    ITF_NO_FINAL: {
      decidedBy: "project",
      explanation: "An interface exists to be implemented.",
      wrong: "@Final interface Named {}",
      right: "interface Named {}",
    },
    CLF_NO_FINAL_INTERFACE_MEMBER: {
      decidedBy: "project",
      explanation: "In an interface, only a method with a body can be protected from overriding.",
      wrong: 'interface Named { @Final name = "none"; }',
      right: 'interface Named { @Final name(): string { return "none"; } }',
    },
    CLF_FIELD_CONST_FINAL: {
      decidedBy: "project",
      explanation: "A `const` field can never be assigned anyway.",
      wrong: "class Cart { @Final const LIMIT = 9; }",
      right: "class Cart { const LIMIT = 9; }",
    },
    CLF_FIELD_FINAL_STATIC: {
      decidedBy: "project",
      explanation: "A static field that never changes is written `const`.",
      wrong: "class Cart { @Final static LIMIT = 9; }",
      right: "class Cart { const LIMIT = 9; }",
    },
    CLF_FIELD_FINAL_MISSING_INIT: {
      message: "Final field {0} must be provided with an initializer or must be initialized in the constructor.",
      decidedBy: "project",
      explanation:
        "A `@Final` field gets its value from an initializer, the constructor or, if public, a `@Spec` parameter.",
      wrong: "class Cart { @Final id: int; }",
      right: "class Cart { @Final id: int; constructor(id: int) { this.id = id; } }",
      parts: ["id"],
    },
    CLF_FIELD_FINAL_MISSING_INIT_IN_STATIC_POLYFILL: {
      message:
        "Final field {0} must be provided with an initializer or must be initialized in the constructor. HINT: You might want to check the polyfilled constructor.",
      decidedBy: "project",
      explanation: "A static polyfill's constructor replaces the class's own, so the final fields need initializers.",
      wrong:
        "@@StaticPolyfillAware\nexport public class Cart { @Final id: int; }\n// file: fill/a.n4js\n@@StaticPolyfillModule\n@StaticPolyfill export public class Cart extends Cart { public constructor() {} }",
      right:
        "@@StaticPolyfillAware\nexport public class Cart { @Final id = 1; }\n// file: fill/a.n4js\n@@StaticPolyfillModule\n@StaticPolyfill export public class Cart extends Cart { public constructor() {} }",
      parts: ["id"],
    },
    CLF_FIELD_FINAL_REINIT_IN_CTOR: {
      message: "Final field {0} has an initializer and may therefore not be initialized in the constructor.",
      decidedBy: "project",
      explanation: "A `@Final` field is assigned once. No `@IDEBUG` can downgrade this error.",
      wrong: "class Cart { @Final id = 1; constructor() { this.id = 2; } }",
      right: "class Cart { @Final id: int; constructor() { this.id = 2; } }",
      parts: ["id"],
    },
  },
});

function checkFinals(context: Context): void {
  for (const element of context.module.elements) if (element.typeParameters.length > 0) checkBounds(context, element);
  for (const element of context.classifiers) {
    checkClassifier(context, element);
    const fields = element.members.filter((member) => member.kind === "Field" && isFinal(member));
    // For `class { @Final a; }` the compiler reports only the missing name.
    const isNameless = element.kind === "Class" && element.name === undefined;
    if (fields.length > 0 && context.module.kind !== "n4jsd" && !isNameless)
      checkInitialization(context, element, fields);
  }
}

const OPEN_PRIMITIVES = new Set(["any", "void", "undefined"]);

function checkBounds(context: Context, element: Element): void {
  for (const { name, bound } of element.typeParameters) {
    if (bound?.type !== "TypeReference") continue;
    const type = typeOfWritten(bound, element);
    const target = classifierIn(type);
    const finalName =
      type.kind === "primitive"
        ? !OPEN_PRIMITIVES.has(type.name) && type.name
        : target?.kind === "Class" && isFinal(target) && target.name;
    const span = { start: bound.name[0]!.start, end: bound.name.at(-1)!.end };
    if (finalName)
      context.report("CLF_UPPER_BOUND_FINAL", span, [finalName, name.name], {
        related: target && toAnnotation(target, "Final"),
      });
  }
}

function checkClassifier(context: Context, classifier: Classifier): void {
  checkVariance(context, classifier);
  if (classifier.kind !== "Class" || !classifier.superclass || isPolyfill(classifier)) return;
  const { superclass } = context.hierarchy.lineageOf(classifier);
  if (superclass?.reference && superclass.classifier.kind === "Class" && isFinal(superclass.classifier)) {
    const related = toAnnotation(superclass.classifier, "Final");
    context.report("CLF_EXTEND_FINAL", superclass.reference, [nameOf(superclass.classifier)], { related });
  }
}

function checkInitialization(context: Context, classifier: Classifier, fields: readonly Member[]): void {
  const { hierarchy } = context;
  const own = constructorOf(classifier);
  const initialized = new Map(
    fields.filter((field) => field.initializer && !isStatic(field)).map((field) => [memberName(field), field]),
  );
  // If a supertype has a writable `a`, the compiler takes `this.a = 1` to assign that, and not the final field.
  const { inherited, implemented } = hierarchy.lineageOf(classifier);
  const meansOwnField = ({ name }: { name: string }): boolean =>
    ![inherited, ...implemented].some((table) => table?.get(hierarchy.key(name, false))?.writable);
  spend("lookUp", (own?.assignments?.length ?? 0) * implemented.length);
  for (const assignment of own?.assignments ?? []) {
    if (assignment.direct && initialized.has(assignment.name) && meansOwnField(assignment)) {
      const { code, advice } = reassignment(context, initialized.get(assignment.name)!, assignment.name);
      context.report(code, assignment, [assignment.name], advice());
    }
  }
  // The constructor that is missing from a broken class may well assign them.
  if (classifier.incomplete || (classifier.module.syntaxErrors.length > 0 && own)) return;

  const polyfills = hasAnnotation(classifier, "StaticPolyfillAware") ? hierarchy.polyfillsOf(classifier) : [];
  const replacement = polyfills.map(constructorOf).find(Boolean);
  const constructor = replacement ?? own;
  const assigned = new Set(constructor?.assignments?.filter(meansOwnField).map(({ name }) => name));
  const effective = constructor ?? hierarchy.findMembers(classifier, "constructor", false)[0];
  const parameter = specParameterOf(effective);
  const specified = parameter && structuralThisOf(parameter);
  spend("item", specified?.members.length ?? 0);
  const added = new Set(specified?.members.map(({ name }) => name?.name));
  // An unknown superclass may have any @Spec constructor.
  if (!constructor && hierarchy.lineageOf(classifier).gap) return;

  for (const field of fields) {
    const name = memberName(field);
    if (field.initializer || name === undefined || added.has(name)) continue;
    // The compiler matches what @Spec fills by name, so a static field passes with a public namesake.
    const onInstance = hierarchy.findMembers(classifier, name, false);
    if (specified && onInstance.some((one) => memberVisibility(one).endsWith("public"))) continue;
    // Without a namesake on the instance, `this.name` is taken to mean the static field.
    if (assigned.has(name) && (!isStatic(field) || onInstance.length === 0)) continue;
    context.report(
      replacement ? "CLF_FIELD_FINAL_MISSING_INIT_IN_STATIC_POLYFILL" : "CLF_FIELD_FINAL_MISSING_INIT",
      field.nameSpan,
      [name],
      { related: replacement && toDeclaration(replacement, "the static polyfill has its own") },
    );
  }
}

/** The error for `this.a = 1` in a constructor, where `@Final a = 0` has its value already. */
export function reassignment(context: Context, field: Member, name: string): Violation {
  const code = "CLF_FIELD_FINAL_REINIT_IN_CTOR";
  const advice = (): Advice => ({ related: toAnnotation(field, "Final") });
  return { code, message: context.messageFor(code, [name]), advice };
}
