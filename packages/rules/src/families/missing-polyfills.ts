import {
  builtInType,
  classifierIn,
  hasAnnotation,
  isClassifier,
  isFinal,
  isPolyfill,
  isStaticPolyfillModule,
  modulesBeside,
  permits,
  typeOfWritten,
  type Classifier,
} from "@n4lint/model";
import type { TypeReference } from "@n4lint/parser";
import { additionFix } from "../causes/advice.js";
import type { Advice, Context } from "../context.js";
import { insertionAtTop } from "../edits.js";
import { defineFamily } from "../family.js";
import { toAnnotation, toDeclaration } from "../related.js";

const RUNTIME = "// file: src/a.n4jsd\n@@Global @@ProvidedByRuntime\n";
const ITERATOR = "export external public interface ~Iterator<out T> extends Iterator<T> {}";
const AWARE = "@@StaticPolyfillAware\nexport public class Cart {}\n// file: fill/a.n4js\n";
const FILLER = "@StaticPolyfill export public class Cart extends Cart {}";

export const missingPolyfills = defineFamily({
  title: "Polyfills without their annotation",
  check: checkMissingPolyfills,
  rules: {
    CLF_INHERITANCE_CYCLE: {
      message: "Inheritance cycle detected: {0}, {0}.",
      decidedBy: "compiler",
      hasOtherCauses: true,
      explanation:
        "A polyfill extends the type of its own name. Without `@Polyfill`, that name means the polyfill itself.",
      wrong: RUNTIME + ITERATOR,
      right: `${RUNTIME}@Polyfill ${ITERATOR}`,
      projectType: "runtimeLibrary",
      parts: ["Iterator"],
    },
    CLF_DUP_MODULE: {
      message: "A duplicate module {0} is also defined in {1}.",
      decidedBy: "compiler",
      hasOtherCauses: true,
      explanation:
        "Only `@@StaticPolyfillModule` lets a second module have the path of a `@@StaticPolyfillAware` one. The message names a path in the workspace, so it is reported only in one.",
      wrong: `${AWARE}${FILLER}`,
      right: `${AWARE}@@StaticPolyfillModule\n${FILLER}`,
      isInWorkspace: true,
      parts: ["a", "packages/shop/src/a.n4js"],
    },
  },
});

function checkMissingPolyfills(context: Context): void {
  if (isStaticPolyfillModule(context.module)) return;
  for (const one of context.classifiers) {
    const reference =
      one.kind === "ClassExpression" || isPolyfill(one) || isFinal(one) ? undefined : selfReferenceOf(one);
    if (reference) context.report("CLF_INHERITANCE_CYCLE", reference, [one.name!], adviceOnCycle(one));
  }
  checkDuplicate(context);
}

/** The clause with which a type extends itself, if it has no other that could lead into a cycle first. */
export function selfReferenceOf(one: Classifier): TypeReference | undefined {
  const [first] = one.kind === "Interface" ? one.interfaces : [one.superclass];
  const isNamesake = typeof first === "object" && first.name.at(-1)!.name === one.name;
  return isNamesake && classifierIn(typeOfWritten(first, one)) === one ? first : undefined;
}

function adviceOnCycle(one: Classifier): Advice {
  const { project } = one.module.place;
  const name = one.name!;
  const globals = [project, ...project.dependencies()].flatMap((other) => other.globalModules(name));
  const filled = [builtInType(name), ...globals.map(({ script }) => script.types.get(name))].find(
    (other) => isClassifier(other) && other !== one && !selfReferenceOf(other),
  );
  const isRuntime = hasAnnotation(one, "Global") && hasAnnotation(one, "ProvidedByRuntime") && permits(one, "Polyfill");
  return {
    help: `To add members to another type named ${name}, it needs @Polyfill, or @StaticPolyfill for a class of your own.`,
    fix: isRuntime && filled?.kind === one.kind ? additionFix(one, "Polyfill") : undefined,
    related: filled && toDeclaration(filled, "the other"),
  };
}

function checkDuplicate(context: Context): void {
  const { module } = context;
  const { project, specifier } = module.place;
  const [filled, third] = specifier === "" ? [] : modulesBeside(module);
  if (!filled || third || filled.kind !== module.kind || !hasAnnotation(filled.script, "StaticPolyfillAware")) return;
  const folder = project.pathInWorkspace();
  const { annotations, body } = context.tree.root;
  const first = body[0] ?? annotations[0];
  if (!folder || !first || hasAnnotation(module.script, "StaticPolyfillAware")) return;
  context.report(
    "CLF_DUP_MODULE",
    first,
    [specifier, `${folder}/${filled.place.sourceFolder}/${specifier}.${filled.kind}`],
    {
      help: "That module is @@StaticPolyfillAware. To fill it, this one needs @@StaticPolyfillModule.",
      related: toAnnotation(filled.script, "StaticPolyfillAware"),
      fix: {
        title: "Add @@StaticPolyfillModule",
        safe: false,
        edits: [insertionAtTop(module, "@@StaticPolyfillModule")],
      },
    },
  );
}
