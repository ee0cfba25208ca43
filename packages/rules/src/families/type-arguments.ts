import { isGap, permits, resolveQualifiedName, type Element } from "@n4lint/model";
import { walk, type Annotation, type TypeReference } from "@n4lint/parser";
import type { Context } from "../context.js";
import { defineFamily } from "../family.js";
import { keywordOf } from "../wording.js";

export const typeArguments = defineFamily({
  title: "Types in annotations",
  check: checkTypesInAnnotations,
  rules: {
    EXP_WRONG_NUMBER_OF_TYPEARGS_FOR_ELEMENT: {
      message: "Incorrect number of type arguments for {0}: expected {1}, got {2}.",
      decidedBy: "compiler",
      hasOtherCauses: true,
      explanation: "A generic type needs its type arguments in `@This` and `@Bind` as anywhere else.",
      wrong: "class Box<T> {}\n@This(Box) function open() {}",
      right: "class Box<T> {}\n@This(Box<?>) function open() {}",
      parts: ["class Box", "1", "0"],
    },
  },
});

function checkTypesInAnnotations(context: Context): void {
  for (const element of context.module.elements) {
    for (const annotation of element.annotations) {
      if (annotation.arguments.length === 0 || !permits(element, annotation.name.name)) continue;
      walk(annotation, {
        enter(node) {
          if (node.type === "TypeReference") checkCount(context, node, annotation, element);
          // A function type has type parameters of its own, and `type{A}` takes no type arguments.
          return node.type !== "FunctionType" && node.type !== "ClassifierType";
        },
      });
    }
  }
}

function checkCount(context: Context, reference: TypeReference, annotation: Annotation, element: Element): void {
  const path = reference.name.map(({ name }) => name);
  const target = resolveQualifiedName(path, element, "types");
  if (isGap(target) || (target.kind !== "Class" && target.kind !== "Interface" && target.kind !== "TypeAlias")) return;
  const { typeParameters } = target;
  const [given, least, most] = [
    reference.typeArguments,
    typeParameters.filter(({ optional }) => !optional),
    typeParameters,
  ].map(({ length }) => length) as [number, number, number];
  // For too many of a range, the compiler's words are not known.
  if (given >= least && (given <= most || least < most)) return;
  const span = { start: reference.name[0]!.start, end: reference.name.at(-1)!.end };
  const written = `${path.join(".")}${least > 0 ? `<${Array(least).fill("?").join(", ")}>` : ""}`;
  const isMendable = given === 0 && annotation.name.name === "This";
  context.report(
    "EXP_WRONG_NUMBER_OF_TYPEARGS_FOR_ELEMENT",
    span,
    [`${keywordOf(target)} ${target.name}`, least < most ? `at least ${least}` : least, given],
    {
      help: `The type in @${annotation.name.name} must be written in full, such as ${written}.`,
      fix: isMendable ? { title: `Write ${written}`, safe: false, edits: [{ ...span, text: written }] } : undefined,
    },
  );
}
