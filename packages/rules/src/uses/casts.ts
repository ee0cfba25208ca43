import { typeWrittenAt } from "@n4lint/inference/internal";
import { spell } from "@n4lint/model";
import { mayCast } from "@n4lint/model/internal";
import type { CastExpression } from "@n4lint/parser";
import { reportIfCaused, typeError } from "../causes/report.js";
import type { Context } from "../context.js";

/** Reports a cast that an annotation rules out. */
export function checkCast(context: Context, node: CastExpression): void {
  const { tree, inference } = context;
  const [from, to] = [inference.typeOf(node.expression, tree), typeWrittenAt(node.targetType, node, tree)];
  reportIfCaused(
    context,
    (supposed) => mayCast(supposed.typeOf(node.expression, tree), to, supposed),
    () => typeError("EXP_CAST_FAILED", node, [spell(from), spell(to)]),
  );
}
