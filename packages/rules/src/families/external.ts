import { hasAnnotation, permits, type Classifier, type Element } from "@n4lint/model";
import { adviceOn } from "../causes/advice.js";
import type { Context } from "../context.js";
import { defineFamily } from "../family.js";
import { toMissing } from "../related.js";

const DEFINITION = "// file: src/a.n4jsd\n";

export const external = defineFamily({
  title: "External declarations",
  check: checkExternals,
  rules: {
    CLF_EXT_PROVIDED_BY_RUNTIME_IN_RUNTIME_TYPE: {
      decidedBy: "project",
      needsManifest: true,
      explanation:
        "Only a project of type `runtimeLibrary` or `runtimeEnvironment` may declare what the engine provides.",
      wrong: `${DEFINITION}@ProvidedByRuntime export external public class Screen {}`,
      right: `${DEFINITION}export external public class Screen {}`,
    },
    CLF_EXT_PROVIDES_IMPL_ONLY_IN_DEFFILES: {
      decidedBy: "project",
      needsManifest: true,
      explanation:
        "These annotations stand in for a body or initializer. Outside definition files, write the real one.",
      wrong: "interface Named { @ProvidesDefaultImplementation name(): string; }",
      right: 'interface Named { name(): string { return ""; } }',
      parts: ["ProvidesDefaultImplementation", "interfaces"],
    },
    CLF_EXT_PROVIDES_IMPL_ONLY_IN_INTERFACE_MEMBERS: {
      decidedBy: "project",
      needsManifest: true,
      explanation: "A method of an external class has an implementation unless it is `abstract`.",
      wrong: `${DEFINITION}export external public class Tag { @ProvidesDefaultImplementation name(): string; }`,
      right: `${DEFINITION}export external public class Tag { name(): string; }`,
      parts: ["ProvidesDefaultImplementation"],
    },
    CLF_EXT_PROVIDES_IMPL_ONLY_IN_N4JS_INTERFACES: {
      decidedBy: "project",
      needsManifest: true,
      explanation:
        "Only N4JS types hand defaults to their subtypes; structural interfaces and `@EcmaScript` classes do not.",
      wrong: `${DEFINITION}export external public interface ~Named { @ProvidesDefaultImplementation name(): string; }`,
      right: `${DEFINITION}export external public interface Named { @ProvidesDefaultImplementation name(): string; }`,
      parts: ["ProvidesDefaultImplementation"],
    },
    CLF_EXT_NOT_ANNOTATED_EXTEND_N4OBJECT: {
      message: "External classes annotated with @EcmaScript are not allowed to inherit from n4js classes.",
      decidedBy: "project",
      needsManifest: true,
      explanation: "A subclass of an N4JS class extends N4Object, so it is not plain JavaScript.",
      wrong: `${DEFINITION}export external public class Base {}\n@EcmaScript export external public class Widget extends Base {}`,
      right: `${DEFINITION}@EcmaScript export external public class Base {}\n@EcmaScript export external public class Widget extends Base {}`,
    },
    CLF_CALL_CONSTRUCT_SIG_NOT_IN_N4JS: {
      message: "Call and construct signatures are not allowed in n4js classifiers. Use shapes or @EcmaScript.",
      decidedBy: "compiler",
      hasOtherCauses: true,
      explanation: "Only a class that is plain JavaScript can be called like a function.",
      wrong: `${DEFINITION}export external public class Route { (path: string): void; }`,
      right: `${DEFINITION}@EcmaScript export external public class Route { (path: string): void; }`,
    },
    CLF_IN_DEFINITION_PRJ_NON_N4JS: {
      message: "Class declarations in definition projects should be annotated with @EcmaScript.",
      severity: "warning",
      decidedBy: "project",
      needsManifest: true,
      explanation: "A definition project describes a JavaScript package, whose classes do not extend N4Object.",
      wrong: `${DEFINITION}export external public class Widget {}`,
      right: `${DEFINITION}@EcmaScript export external public class Widget {}`,
      projectType: "definition",
    },
  },
});

function checkExternals(context: Context): void {
  if (context.module.kind !== "n4jsd") return;
  for (const one of context.classifiers) {
    if (one.kind === "Class") checkClass(context, one);
    checkSignatures(context, one);
  }
}

/** Only a shape and an `@EcmaScript` class can have `(): int` or `new (): A`. */
function checkSignatures(context: Context, declaration: Classifier): void {
  const isClass = declaration.kind === "Class";
  if (isClass ? hasAnnotation(declaration, "EcmaScript") : declaration.structural) return;
  for (const member of declaration.members) {
    if (member.name !== "()" && (isClass || member.name !== "new" || member.kind !== "Method")) continue;
    const advice = isClass
      ? adviceOn(context, { element: declaration, name: "EcmaScript", isWritten: false })
      : { help: "Only a class can be marked @EcmaScript. Write `interface ~Name` for a shape." };
    context.report("CLF_CALL_CONSTRUCT_SIG_NOT_IN_N4JS", member, [], advice);
  }
}

/** A namespace makes all in it external. */
function isExternal(element: Element | undefined): boolean {
  return element !== undefined && (element.modifiers.includes("external") || isExternal(element.parent));
}

function checkClass(context: Context, declaration: Classifier): void {
  if (!hasAnnotation(declaration, "EcmaScript")) {
    const inDefinitionProject = context.module.place.project.manifest?.projectType === "definition";
    if (inDefinitionProject && permits(declaration, "EcmaScript"))
      context.report("CLF_IN_DEFINITION_PRJ_NON_N4JS", declaration.nameSpan);
  } else if (declaration.superclass && isExternal(declaration)) {
    const superclass = context.hierarchy.lineageOf(declaration).superclass?.classifier;
    if (superclass?.kind === "Class" && !hasAnnotation(superclass, "EcmaScript")) {
      context.report("CLF_EXT_NOT_ANNOTATED_EXTEND_N4OBJECT", declaration.nameSpan, [], {
        related: toMissing(superclass, "EcmaScript"),
      });
    }
  }
}
