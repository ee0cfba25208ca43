import {
  classifierIn,
  isStatic,
  isWritable,
  memberVisibility,
  typeOfWritten,
  type Classifier,
  type Member,
} from "@n4lint/model";
import type { TypeNode } from "@n4lint/parser";
import { adviceOn } from "../causes/advice.js";
import type { Context } from "../context.js";
import { defineRules } from "../family.js";

type Variance = "in" | "out";

export const varianceRules = defineRules({
  CLF_TYPE_VARIABLE_AT_INVALID_POSITION: {
    message: "Cannot use {0} type variable at invariant position.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation: "A field whose type holds an `in` or `out` type variable must not be writable.",
    wrong: "class Box<out T> { item: T = null; }",
    right: "class Box<out T> { @Final item: T = null; }",
    parts: ["covariant (out)"],
  },
});

/** A field that can be written takes values in and gives them out. With `@Final` it only gives them out. */
export function checkVariance(context: Context, { typeParameters, members }: Classifier): void {
  for (const field of typeParameters.some(({ variance }) => variance) ? members : []) {
    if (field.kind === "Field" && isWritable(field) && !isStatic(field) && memberVisibility(field) !== "private")
      checkPosition(context, field, field.declaredType, "out");
  }
}

/** `position` is the variance that `node` would have if the field were final. */
function checkPosition(context: Context, field: Member, node: TypeNode | undefined, position: Variance): void {
  const opposite = position === "in" ? "out" : "in";
  const check = (inner: TypeNode | undefined, variance: Variance): void =>
    checkPosition(context, field, inner, variance);
  if (node?.type === "UnionType" || node?.type === "IntersectionType") {
    for (const member of node.members) check(member, position);
  } else if (node?.type === "FunctionType" && node.typeParameters.length === 0) {
    for (const { declaredType } of node.parameters) check(declaredType, opposite);
    check(node.returnType, position);
  } else if (node?.type === "Wildcard") {
    check(node.upperBound, position);
    check(node.lowerBound, opposite);
  } else if (node?.type === "TypeReference") {
    const type = typeOfWritten(node, field);
    if (type.kind === "variable" && !type.reference && type.parameter.variance === position) {
      const advice = adviceOn(context, { element: field, name: "Final", isWritten: false });
      const parts = [position === "out" ? "covariant (out)" : "contravariant (in)"];
      context.report("CLF_TYPE_VARIABLE_AT_INVALID_POSITION", node, parts, advice);
    }
    const generic = type.reference ? undefined : classifierIn(type);
    generic?.typeParameters.forEach(({ variance }, index) => {
      const argument = node.typeArguments[index];
      if (argument?.type === "Wildcard" || variance)
        check(argument, argument?.type !== "Wildcard" && variance === "in" ? opposite : position);
    });
  }
}
