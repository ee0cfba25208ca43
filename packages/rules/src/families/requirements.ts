import {
  hasAnnotation,
  isConstructor,
  isMember,
  isStatic,
  named,
  permits,
  subjectOf,
  type Element,
  type Module,
} from "@n4lint/model";
import type { Annotation } from "@n4lint/parser";
import { listAnnotations, type AnnotationDefinition, type Requirement } from "@n4lint/spec";
import type { Context } from "../context.js";
import type { Family } from "../family.js";
import type { RuleCode } from "../messages.js";

/** The placement family runs these, once an annotation's place and arguments are right. */
export const requirements: Family = () => ({
  title: "Files and surroundings",
  rules: {
    ANN_DISALLOWED_IN_NONDEFINTION_FILE: {
      explanation: "The annotation describes code that is implemented elsewhere, so it belongs in an `.n4jsd` file.",
      wrong: "@IgnoreImplementation export public class Widget {}",
      right: "// file: src/a.n4jsd\n@IgnoreImplementation export external public class Widget {}",
    },
    ANN_DISALLOWED_IN_NON_RUNTIME_COMPONENT: {
      explanation: "Only a project of type `runtimeLibrary` or `runtimeEnvironment` may say what the engine provides.",
      wrong: "// file: src/a.n4jsd\n@@ProvidedByRuntime",
      right: "// file: src/a.n4jsd\n@@IgnoreImplementation",
    },
    ANN_DISALLOWED_ON_SHAPES: {
      explanation: "A structural interface (`~I`) does not exist at run time, so it cannot be an N4JS interface.",
      wrong: "// file: src/a.n4jsd\n@N4JS export external public interface ~Options {}",
      right: "// file: src/a.n4jsd\nexport external public interface ~Options {}",
    },
    ANN_ONLY_ALLOWED_LOCATION_CONSTRUCTORS: {
      explanation: "`@Spec` initialises a new object, which only a constructor does.",
      wrong: "class Cart { fill(@Spec spec: ~i~this) {} }",
      right: "class Cart { constructor(@Spec spec: ~i~this) {} }",
    },
    ANN_ONL_ALLOWED_AT_CLASSES_IN_N4JSD: {
      explanation: "Only an external class can be plain JavaScript. Every class in an `.n4js` file extends N4Object.",
      wrong: "@EcmaScript export public class Widget {}",
      right: "// file: src/a.n4jsd\n@EcmaScript export external public class Widget {}",
    },
    ANN_POLY_AWARE_AND_MODULE_MUTUAL_EXCLUSIVE: {
      explanation: "A module either is filled by a static polyfill or is one.",
      wrong: "@@StaticPolyfillAware\n@@StaticPolyfillModule",
      right: "@@StaticPolyfillAware",
    },
    ANN_POLY_STATIC_POLY_ONLY_IN_POLYFILL_MODULE: {
      explanation: "A static polyfill is merged into another module, so its own module must say that it emits no code.",
      wrong: "@StaticPolyfill export public class Cart extends Cart {}",
      right:
        "@@StaticPolyfillAware\nexport public class Cart {}\n// file: fill/a.n4js\n@@StaticPolyfillModule\n@StaticPolyfill export public class Cart extends Cart {}",
    },
    ANN_THIS_DISALLOWED_ON_STATIC_MEMBER_OF_INTERFACE: {
      explanation: "Static members of an interface are not inherited and have no `this`.",
      wrong: "interface Named { @This(Named) static parse() {} }",
      right: "interface Named { static parse() {} }",
    },
    ANN__TEST_ONLY_IN_TEST_SOURCES: {
      explanation: "Tests are found only in the folders under `n4js.sources.test`. Elsewhere they would never run.",
      wrong: "export class CartTest { @Test adds() {} }",
      right: "// file: test/a.n4js\nexport class CartTest { @Test adds() {} }",
    },
  },
});

/** Absent for a file outside any project. */
export function isRuntimeProject(module: Module): boolean | undefined {
  const { manifest } = module.place.project;
  return manifest && (manifest.projectType === "runtimelibrary" || manifest.projectType === "runtimeenvironment");
}

/** The annotation lists of each constructor's parameters. */
const ownLists = new WeakMap<Element, Set<readonly Annotation[]>>();

const CONDITIONS: Record<Requirement, { code: RuleCode; holds(element: Element): boolean }> = {
  constructorParameter: {
    code: "ANN_ONLY_ALLOWED_LOCATION_CONSTRUCTORS",
    holds({ parent, annotations }) {
      if (!isMember(parent) || !isConstructor(parent)) return false;
      // An arrow function is no element, so its parameters have the same parent.
      if (!ownLists.has(parent)) ownLists.set(parent, new Set(parent.parameters.map((one) => one.annotations)));
      return ownLists.get(parent)!.has(annotations);
    },
  },
  definitionClass: {
    code: "ANN_ONL_ALLOWED_AT_CLASSES_IN_N4JSD",
    holds: (element) => element.module.kind === "n4jsd" && subjectOf(element).kind === "Class",
  },
  nominalInterface: {
    code: "ANN_DISALLOWED_ON_SHAPES",
    // The compiler looks only at an annotation before `export`.
    holds: (element) =>
      !(element.kind === "Export" && element.declaration?.kind === "Interface" && element.declaration.structural),
  },
  notStaticInInterface: {
    code: "ANN_THIS_DISALLOWED_ON_STATIC_MEMBER_OF_INTERFACE",
    holds: (element) => !(isMember(element) && isStatic(element) && element.parent.kind === "Interface"),
  },
  runtimeProject: {
    code: "ANN_DISALLOWED_IN_NON_RUNTIME_COMPONENT",
    holds: ({ module }) => isRuntimeProject(module) !== false,
  },
  staticPolyfillModule: {
    code: "ANN_POLY_STATIC_POLY_ONLY_IN_POLYFILL_MODULE",
    holds: (element) => hasAnnotation(element, "StaticPolyfillModule"),
  },
  testSources: {
    code: "ANN__TEST_ONLY_IN_TEST_SOURCES",
    holds: ({ module: { place } }) => place.inTestFolder || !place.project.manifest,
  },
  unawareModule: {
    code: "ANN_POLY_AWARE_AND_MODULE_MUTUAL_EXCLUSIVE",
    holds: (element) => !hasAnnotation(element, "StaticPolyfillAware"),
  },
};

/** The annotations that could be added to an element without a placement error. */
export function applicableAnnotations(element: Element): AnnotationDefinition[] {
  const { profile, kind } = element.module;
  return listAnnotations(profile).filter(
    ({ name, fileKinds, requires, repeatable }) =>
      permits(element, name) &&
      fileKinds.includes(kind) &&
      (!requires || CONDITIONS[requires].holds(element)) &&
      (repeatable || !named(element.annotations, name)),
  );
}

export function checkRequirements(
  context: Context,
  element: Element,
  annotation: Annotation,
  definition: AnnotationDefinition,
): void {
  const { name, fileKinds, requires } = definition;
  if (!fileKinds.includes(context.module.kind)) {
    if (fileKinds.includes("n4jsd")) context.report("ANN_DISALLOWED_IN_NONDEFINTION_FILE", annotation.name, [name]);
    else context.report("ANN_ONL_ALLOWED_IN_VARIANTS", annotation.name, [name, fileKinds.join(", ").toUpperCase()]);
  } else if (requires && !CONDITIONS[requires].holds(element)) {
    context.report(CONDITIONS[requires].code, annotation.name, [name]);
  }
}
