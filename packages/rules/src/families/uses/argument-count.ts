import { calledAt } from "@n4lint/inference";
import { classifierIn, type Signature, type StaticType } from "@n4lint/model";
import type { CallExpression, Node } from "@n4lint/parser";
import type { Advice, Context } from "../../context.js";
import { defineRules } from "../../family.js";

export const argumentCountRules = defineRules({
  EXP_NUM_OF_ARGS_TOO_FEW: {
    message: "Incorrect number of arguments: expected {0}, got {1}.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation: "`await` passes the callback only to a function that is marked `@Promisifiable`.",
    wrong: "function load(done: (Error) => void) {}\nasync function run() { await load(); }",
    right: "@Promisifiable function load(done: (Error) => void) {}\nasync function run() { await load(); }",
    parts: ["1", "0"],
  },
  EXP_NUM_OF_ARGS_TOO_MANY: {
    message: "Incorrect number of arguments: expected {0}, got {1}.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation: "`await` and `@Promisify` pass a callback of their own to a `@Promisifiable` function.",
    wrong: "@Promisifiable function load(done: (Error) => void) {}\nasync function run() { await load(null); }",
    right: "@Promisifiable function load(done: (Error) => void) {}\nasync function run() { await load(); }",
    parts: ["0", "1"],
  },
});

const codeFor = (given: number, expected: number): keyof typeof argumentCountRules =>
  given < expected ? "EXP_NUM_OF_ARGS_TOO_FEW" : "EXP_NUM_OF_ARGS_TOO_MANY";

export function hasWrongArgumentCount(call: CallExpression, parameters: Signature["parameters"]): boolean {
  if (call.arguments.some(({ type }) => type === "SpreadElement")) return false;
  const given = call.arguments.length;
  const needed = parameters.findIndex(({ optional, rest }) => optional || rest);
  return given < (needed < 0 ? parameters.length : needed) || (given > parameters.length && !parameters.at(-1)?.rest);
}

export function reportArgumentCount(context: Context, call: CallExpression, expected: number, advice: Advice): void {
  const given = call.arguments.length;
  context.report(codeFor(given, expected), call, [expected, given], advice);
}

/**
 * Notes a wrong number of arguments, which an @IDEBUG may quote. Where `@Promisifiable` bears on it, `checkAwaited`
 * does.
 */
export function noteArgumentCount(context: Context, call: CallExpression, parent: Node): void {
  if (parent.type === "PromisifyExpression" || (parent.type === "UnaryExpression" && parent.operator === "await"))
    return;
  const { tree, inference } = context;
  const { parameters } = calledAt(call, tree, inference) ?? {};
  if (!parameters || !hasWrongArgumentCount(call, parameters)) return;
  const given = call.arguments.length;
  if (call.type === "NewExpression" && !isClass(inference.typeOf(call.callee, tree))) return;
  const code = codeFor(given, parameters.length);
  context.setAside(code, call, context.messageFor(code, [parameters.length, given]));
}

function isClass(type: StaticType): boolean {
  return type.kind === "classifier" && type.keyword === "constructor" && classifierIn(type.of)?.kind === "Class";
}
