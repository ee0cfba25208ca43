import { typeWrittenAt } from "@n4lint/inference/internal";
import { isBuiltIn, isFinal, isSubtypeOf, spell, type StaticType, type TypeContext, type Verdict } from "@n4lint/model";
import { anyOf, enumLiteralsOf, erasureOf, isStructure, variableOf } from "@n4lint/model/internal";
import type { CallExpression, CastExpression, TypeReference } from "@n4lint/parser";
import { explanationOf } from "../causes/advice.js";
import type { Context } from "../context.js";

/** Reports a cast that an annotation rules out. */
export function checkCast(context: Context, node: CastExpression): void {
  const { tree, inference } = context;
  const [from, to] = [inference.typeOf(node.expression, tree), typeWrittenAt(node.targetType, node, tree)];
  const advice = explanationOf(context, (supposed) => mayCast(from, to, supposed));
  const names = advice && [spell(from), spell(to)];
  if (names?.every((name) => name !== undefined)) context.report("EXP_CAST_FAILED", node, names, advice);
}

/** It knows the casts between an enum and a primitive or built-in class, and between a class and an interface. */
function mayCast(from: StaticType, to: StaticType, context: TypeContext): Verdict {
  const declarations = [from, to].flatMap((type) =>
    type.kind === "instance" && !isStructure(type) && !type.dynamic && type.declaration.typeParameters.length === 0
      ? type.declaration
      : [],
  );
  const isRelated = anyOf([isSubtypeOf(from, to, context), isSubtypeOf(to, from, context)]);
  const [enumeration, ofClass, ofInterface] = ["Enum", "Class", "Interface"].map((kind) =>
    declarations.find((one) => one.kind === kind),
  );
  if (ofClass && ofInterface) return isRelated || (isFinal(ofClass) ? isRelated : true);
  if (enumeration?.kind !== "Enum") return undefined;
  if (from.kind === "literal" && erasureOf(enumeration))
    return [...enumLiteralsOf(enumeration).values()].some((value) => value === from.value);
  const isPlain = [from, to].some(({ kind }) => kind === "primitive" || kind === "literal");
  return isPlain || (ofClass && isBuiltIn(ofClass)) ? isRelated : undefined;
}

/** Reports an enum as a type argument that is out of its bound because of an annotation. */
export function checkTypeArguments(context: Context, node: TypeReference | CallExpression): void {
  const { tree, inference } = context;
  const type = node.type === "TypeReference" ? typeWrittenAt(node, node, tree) : inference.typeOf(node, tree);
  if (type.kind !== "instance" || type.reference) return;
  node.typeArguments.forEach((argument, index) => {
    const parameter = type.declaration.typeParameters[index];
    const [given, bound] = [type.typeArguments[index], parameter && variableOf(parameter, type.declaration).bound()];
    if (given?.kind !== "instance" || !bound || isStructure(bound)) return;
    const advice = explanationOf(context, (supposed) => isSubtypeOf(given, bound, supposed));
    const names = advice && [spell(given), spell(bound)];
    if (names?.every((name) => name !== undefined)) context.report("TypeErrorIssueCode", argument, names, advice);
  });
}
