import { calledAt } from "@n4lint/inference/internal";
import type { StaticType } from "@n4lint/model";
import { classifierIn } from "@n4lint/model/internal";
import type { CallExpression, Node } from "@n4lint/parser";
import type { Context } from "../../context.js";

/**
 * Notes a wrong number of arguments, which an @IDEBUG may quote. Where `@Promisifiable` bears on it, `checkAwaited`
 * does.
 */
export function noteArgumentCount(context: Context, call: CallExpression, parent: Node): void {
  if (parent.type === "PromisifyExpression" || (parent.type === "UnaryExpression" && parent.operator === "await"))
    return;
  const { tree, inference } = context;
  const { parameters } = calledAt(call, tree, inference) ?? {};
  if (!parameters || call.arguments.some(({ type }) => type === "SpreadElement")) return;
  const given = call.arguments.length;
  const needed = parameters.findIndex(({ optional, rest }) => optional || rest);
  const isShort = given < (needed < 0 ? parameters.length : needed);
  if (!isShort && (given <= parameters.length || parameters.at(-1)?.rest)) return;
  if (call.type === "NewExpression" && !isClass(inference.typeOf(call.callee, tree))) return;
  const code = isShort ? "EXP_NUM_OF_ARGS_TOO_FEW" : "EXP_NUM_OF_ARGS_TOO_MANY";
  context.setAside(code, call, context.messageFor(code, [parameters.length, given]));
}

function isClass(type: StaticType): boolean {
  return type.kind === "classifier" && type.keyword === "constructor" && classifierIn(type.of)?.kind === "Class";
}
