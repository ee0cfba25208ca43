import type { Fix, Span } from "@n4lint/diagnostics";
import { treeOf, argumentTypeOf, named, nearestAnnotation, permits, subjectOf, type Element } from "@n4lint/model";
import type { Annotation } from "@n4lint/parser";
import { describeElementType, findAnnotation, signatureOf, type AnnotationDefinition } from "@n4lint/spec";
import { checkValidUse } from "../constraints.js";
import type { Advice, Context } from "../../context.js";
import { insertionAtTop, removal, removalFix } from "../../edits.js";
import { defineFamily } from "../../family.js";
import { adviseOnName } from "./unknown-names.js";
import { enumerate, withoutAtSign } from "../../wording.js";
import { Related } from "../../related.js";

const ARGUMENT_NAMES = {
  int: "IntLiteral",
  string: "StringLiteral",
  boolean: "BooleanLiteral",
  type: "TypeRef",
} as const;

export const placement = defineFamily({
  title: "Names, places and arguments",
  check: checkPlacement,
  rules: {
    ANN_NOT_DEFINED: {
      message: "The annotation @{0} is not defined.",
      decidedBy: "module",
      explanation: "The set of annotations is closed: code can use only those in the table, spelt exactly.",
      wrong: "@final class Money {}",
      right: "@Final class Money {}",
      parts: ["final"],
    },
    ANN_DISALLOWED_AT_LOCATION: {
      message: "The annotation @{0} is disallowed for this location.",
      decidedBy: "module",
      explanation:
        "Each annotation means something only on certain elements. `@@` annotates the script, `@` the next element.",
      wrong: "@StringBased class State {}",
      right: "@StringBased enum State { OPEN }",
      parts: ["StringBased"],
    },
    ANN_NON_REPEATABLE: {
      message: "Duplicate annotation of non-repeatable type @{0}.",
      decidedBy: "module",
      explanation: "Only annotations that the table calls repeatable may stand twice on one element.",
      wrong: "@Final @Final class Money {}",
      right: "@Final class Money {}",
      parts: ["Final"],
    },
    ANN_WRONG_NUMBER_OF_ARGUMENTS: {
      message: "Wrong number of annotation arguments: @{0} expects {1} but got {2}.",
      decidedBy: "module",
      explanation: "An annotation takes the arguments that the table lists. Only optional ones may be left out.",
      wrong: "class Cart { @Writable id: int; }",
      right: "class Cart { @Writable(true) id: int; }",
      parts: ["Writable", "1", "0"],
    },
    ANN_WRONG_ARGUMENT_TYPE: {
      message: "The annotation @{0} expects a {1} here.",
      decidedBy: "module",
      explanation:
        "An argument is a literal or a type, as the table says. An `int` is written in plain decimal digits.",
      wrong: 'class Cart { @Writable("yes") id: int; }',
      right: "class Cart { @Writable(true) id: int; }",
      parts: ["Writable", "BooleanLiteral"],
    },
    ANN_ONL_ALLOWED_IN_VARIANTS: {
      message: "The annotation @{0} may only be applied in {1} files.",
      decidedBy: "module",
      explanation:
        "The compiler creates these annotations when it reads a `.d.ts` file. They cannot be written in N4JS.",
      wrong: "@ContainsIndexSignature interface Table {}",
      right: "interface Table {}",
      parts: ["ContainsIndexSignature", "TypeScript Definitions"],
    },
    ANN_UNNECESSARY: {
      message: "Unnecessary @{0}.",
      severity: "warning",
      decidedBy: "module",
      explanation: "A transitive annotation already applies to everything inside its element.",
      wrong: '// file: test/a.n4js\n@Ignore("slow") export class CartTest { @Ignore("slow") @Test adds() {} }',
      right: '// file: test/a.n4js\n@Ignore("slow") export class CartTest { @Test adds() {} }',
      parts: ["Ignore"],
    },
    ANN__N4JS_NO_EFFECT: {
      message: "This annotation is deprecated and has no effect.",
      severity: "warning",
      decidedBy: "module",
      explanation: "The annotation is deprecated, and the compiler ignores it.",
      wrong: "// file: src/a.n4jsd\n@N4JS export external public class Cart {}",
      right: "// file: src/a.n4jsd\nexport external public class Cart {}",
    },
    AST_SCRIPT_ANNO_INVALID_PLACEMENT: {
      message: "The script annotation @@{0} must be placed at the top of the module.",
      decidedBy: "module",
      explanation: 'Script annotations come before every statement, even before imports and `"use strict"`.',
      wrong: "class Cart {}\n@@StaticPolyfillAware",
      right: "@@StaticPolyfillAware\nclass Cart {}",
      parts: ["StaticPolyfillAware"],
    },
    ANN_DISALLOWED_IN_NONDEFINTION_FILE: {
      message: "The annotation @{0} can only be applied in definition files.",
      decidedBy: "module",
      explanation: "The annotation describes code that is implemented elsewhere, so it belongs in an `.n4jsd` file.",
      wrong: "@IgnoreImplementation export public class Widget {}",
      right: "// file: src/a.n4jsd\n@IgnoreImplementation export external public class Widget {}",
      parts: ["IgnoreImplementation"],
    },
  },
});

function checkPlacement(context: Context): void {
  const { elements, script, text } = context.module;
  const { bodyStart } = context.tree;
  for (const element of elements) if (element.annotations.length > 0) checkList(context, element);
  for (const annotation of script.annotations) {
    if (annotation.start < bodyStart) continue;
    const edits = [
      insertionAtTop(context.module, text.slice(annotation.start, annotation.end)),
      removal(text, annotation),
    ];
    const fix = { title: `Move @@${annotation.name.name} to the top`, safe: true, edits };
    context.report("AST_SCRIPT_ANNO_INVALID_PLACEMENT", annotation, [annotation.name.name], { fix });
  }
}

function checkList(context: Context, element: Element): void {
  const { profile, text } = context.module;
  // In `@Group(1) @Group(2)`, the compiler reports only the first wrong argument.
  let failed: Set<string> | undefined;
  for (const annotation of element.annotations) {
    const { name } = annotation.name;
    const definition = findAnnotation(name, profile);
    if (!definition) {
      context.report("ANN_NOT_DEFINED", annotation.name, [name], adviseOnName(annotation, profile));
      continue;
    }
    if (definition.deprecated) {
      const advice = { help: definition.deprecated, fix: removalFix(text, annotation, false) };
      context.report("ANN__N4JS_NO_EFFECT", withoutAtSign(annotation), [], advice);
    }
    const earlier = named(element.annotations, name)!;
    if (earlier !== annotation && !definition.repeatable) {
      const fix = removalFix(text, annotation, haveSameArguments(text, annotation, earlier));
      const related = [new Related(context.module, earlier.name, `the first @${name}`)];
      context.report("ANN_NON_REPEATABLE", annotation.name, [name], { fix, related });
    } else if (!failed?.has(name) && !checkUse(context, element, annotation, definition)) {
      (failed ??= new Set()).add(name);
    }
  }
}

/** Returns whether file, place and arguments are right. */
function checkUse(
  context: Context,
  element: Element,
  annotation: Annotation,
  definition: AnnotationDefinition,
): boolean {
  const { text } = context.module;
  const { name, fileKinds, transitive, repeatable } = definition;
  if (fileKinds.every((kind) => kind === "d.ts")) {
    const fix = removalFix(text, annotation, false);
    context.report("ANN_ONL_ALLOWED_IN_VARIANTS", withoutAtSign(annotation), [name, "TypeScript Definitions"], { fix });
    return false;
  }
  if (!permits(element, name)) {
    context.report(
      "ANN_DISALLOWED_AT_LOCATION",
      annotation.name,
      [name],
      adviseOnPlace(element, annotation, definition),
    );
    return false;
  }
  if (!checkArguments(context, annotation, definition)) return false;

  const outer = transitive && !repeatable ? nearestAnnotation(element.parent, name) : undefined;
  if (outer) {
    const help = `The @${name} on line ${context.module.lineOf(outer.start)} already applies here.`;
    const fix = removalFix(
      text,
      annotation,
      haveSameArguments(text, annotation, outer) && standsRightly(element.parent!, outer),
    );
    const related = [new Related(context.module, outer.name, `the outer @${name}`)];
    context.report("ANN_UNNECESSARY", annotation.name, [name], { help, fix, related });
  }
  if (fileKinds.includes(context.module.kind)) checkValidUse(context, element, annotation, definition);
  else if (fileKinds.includes("n4jsd")) context.report("ANN_DISALLOWED_IN_NONDEFINTION_FILE", annotation.name, [name]);
  else context.report("ANN_ONL_ALLOWED_IN_VARIANTS", annotation.name, [name, fileKinds.join(", ").toUpperCase()]);
  return true;
}

/** Whether `annotation`, which is on `element` or around it, is permitted where it is. */
function standsRightly(element: Element, annotation: Annotation): boolean {
  while (nearestAnnotation(element.parent, annotation.name.name) === annotation && element.parent)
    element = element.parent;
  return permits(element, annotation.name.name);
}

function haveSameArguments(text: string, a: Annotation, b: Annotation): boolean {
  const spell = ({ start, end }: Span): string => text.slice(start, end);
  return (
    a.arguments.length === b.arguments.length &&
    a.arguments.every((argument, index) => spell(argument) === spell(b.arguments[index]!))
  );
}

function checkArguments(context: Context, annotation: Annotation, definition: AnnotationDefinition): boolean {
  const { name, arguments: wanted } = definition;
  const given = annotation.arguments;
  const advice = (): Advice => ({ help: `The signature is ${signatureOf(definition)}.` });
  if (given.length > wanted.length || wanted[given.length]?.optional === false) {
    context.report("ANN_WRONG_NUMBER_OF_ARGUMENTS", annotation.name, [name, wanted.length, given.length], advice());
    return false;
  }
  let valid = true;
  given.forEach((argument, index) => {
    const { type } = wanted[index]!;
    if (argumentTypeOf(argument) === type) return;
    context.report("ANN_WRONG_ARGUMENT_TYPE", argument, [name, ARGUMENT_NAMES[type]], advice());
    valid = false;
  });
  return valid;
}

function adviseOnPlace(element: Element, annotation: Annotation, { name, targets }: AnnotationDefinition): Advice {
  const { profile, text, script } = element.module;
  const places = `@${name} is permitted on: ${enumerate(targets[profile]!.map(describeElementType), "or")}.`;
  const remove = removalFix(text, annotation, false);
  if (annotation.script)
    return { help: `@@ annotates the whole script; one @ annotates the next element. ${places}`, fix: remove };
  const isTopLevel =
    element.parent === script || (element.parent?.parent === script && subjectOf(element.parent) === element);
  if (!isTopLevel || !permits(script, name)) return { help: places, fix: remove };
  const fix = name === "IDEBUG" ? remove : scriptAnnotationFix(element, annotation, targets[profile]!.length === 1);
  return { help: `To annotate the whole script, write @@${name} at its top. ${places}`, fix };
}

/** It is safe when the script is the only place that the author can have meant. */
function scriptAnnotationFix({ module }: Element, annotation: Annotation, safe: boolean): Fix {
  const [{ text }, { bodyStart }] = [module, treeOf(module)];
  const { start, end, name } = annotation;
  const edits =
    start === bodyStart
      ? [{ start, end: start, text: "@" }]
      : [insertionAtTop(module, `@${text.slice(start, end)}`), removal(text, annotation)];
  return { title: `Write @@${name.name}`, safe, edits };
}
