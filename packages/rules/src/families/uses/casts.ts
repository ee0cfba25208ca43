import { typeWrittenAt } from "@n4lint/inference";
import { mayCast, spell } from "@n4lint/model";
import type { CastExpression } from "@n4lint/parser";
import { reportIfCaused, typeError } from "../../causes/report.js";
import type { Context } from "../../context.js";
import { defineRules } from "../../family.js";

export const castRules = defineRules({
  EXP_CAST_FAILED: {
    message: "Cannot cast from {0} to {1}",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation:
      "Only a `@StringBased` or `@NumberBased` enum is related to a primitive, and a `@Final` class to no interface but its own.",
    wrong: "enum State { OPEN }\nfunction parse(text: string): State { return text as State; }",
    right: "@StringBased enum State { OPEN }\nfunction parse(text: string): State { return text as State; }",
    parts: ["string", "State"],
  },
});

/** Reports a cast that an annotation rules out. */
export function checkCast(context: Context, node: CastExpression): void {
  const { tree, inference } = context;
  const [from, to] = [inference.typeOf(node.expression, tree), typeWrittenAt(node.targetType, node, tree)];
  reportIfCaused(
    context,
    (supposed) => mayCast(supposed.typeOf(node.expression, tree), to, supposed),
    () => typeError(context, "EXP_CAST_FAILED", node, [spell(from), spell(to)]),
  );
}
