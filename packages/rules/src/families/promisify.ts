import {
  builtIn,
  functionTypeOf,
  hasAnnotation,
  isBuiltIn,
  isDynamicAny,
  isPrimitive,
  isSubtypeOf,
  ownAnnotation,
  permits,
  type FunctionElement,
  type Member,
  type Tree,
} from "@n4lint/model";
import type { Annotation, Expression, WrapperExpression } from "@n4lint/parser";
import { adviceOn } from "../causes/advice.js";
import type { Context } from "../context.js";
import { defineFamily } from "../family.js";
import { toMissing } from "../related.js";
import { argumentCountRules, reportArgumentCount } from "./uses/argument-count.js";
import { reportVoidValue } from "./uses/assignments.js";

export const promisify = defineFamily({
  title: "Promisifiable functions",
  check: checkPromisify,
  rules: {
    ANN_PROMISIFIABLE_MISSING_CALLBACK: {
      message:
        "The annotation @Promisifiable is only allowed on functions/methods that take a function as a last argument (i.e. the callback).",
      decidedBy: "compiler",
      explanation:
        "`@Promisify` passes its own callback as the last argument, so that parameter needs a function type.",
      wrong: "@Promisifiable function load(path: string) {}",
      right: "@Promisifiable function load(path: string, done: (Error, string) => void) {}",
    },
    ANN_PROMISIFIABLE_BAD_CALLBACK_ERROR_NOT_FIRST_ARG: {
      message:
        "If the callback of a @Promisifiable function/method has a parameter of type Error, this parameter must be the first parameter.",
      decidedBy: "compiler",
      explanation: "As in Node.js, a callback receives the error first.",
      wrong: "@Promisifiable function load(done: (string, Error) => void) {}",
      right: "@Promisifiable function load(done: (Error, string) => void) {}",
    },
    ANN_PROMISIFIABLE_BAD_CALLBACK_MORE_THAN_ONE_ERROR: {
      message: "The callback of a @Promisifiable function/method must not have more than one parameter of type Error.",
      decidedBy: "compiler",
      explanation: "A promise is rejected with one error.",
      wrong: "@Promisifiable function load(done: (Error, TypeError) => void) {}",
      right: "@Promisifiable function load(done: (Error) => void) {}",
    },
    ...argumentCountRules,
    EXP_PROMISIFY_INVALID_USE: {
      message:
        "@Promisify may only be applied to a call expression with a @Promisifiable function or method as target.",
      decidedBy: "compiler",
      explanation: "`@Promisify` applies to a call of a function or method that is marked `@Promisifiable`.",
      wrong: "function load(done: (Error) => void) {}\n@Promisify load();",
      right: "@Promisifiable function load(done: (Error) => void) {}\n@Promisify load();",
    },
  },
});

function checkPromisify(context: Context): void {
  for (const element of context.has("Promisifiable") ? context.module.elements : []) {
    if (element.kind !== "Function" && element.kind !== "Method") continue;
    const annotation = ownAnnotation(element, "Promisifiable");
    if (annotation?.arguments.length === 0) checkCallback(context, annotation, element);
  }
}

export function checkPromisified(context: Context, node: WrapperExpression, tree: Tree): void {
  const { argument } = node;
  const callee = argument.type === "CallExpression" ? argument.callee : undefined;
  const called = callee && context.inference.typeOf(callee, tree);
  const receiver = callee?.type === "MemberExpression" ? context.inference.typeOf(callee.object, tree) : undefined;
  const isWrong =
    !called ||
    // The compiler makes up the members of a union, an intersection and `any+`, without annotations.
    (receiver !== undefined && "members" in receiver) ||
    (receiver !== undefined && isDynamicAny(receiver)) ||
    (called.kind === "function" && !(called.declaration && hasAnnotation(called.declaration, "Promisifiable")));
  const declaration = called?.kind === "function" ? called.declaration : undefined;
  const related =
    declaration && !hasAnnotation(declaration, "Promisifiable") ? toMissing(declaration, "Promisifiable") : [];
  if (isWrong) context.report("EXP_PROMISIFY_INVALID_USE", node, [], { related });
  else if (called.kind === "function") checkAwaited(context, argument, tree);
}

/** `await` passes the callback to a `@Promisifiable` function, and to no other. */
export function checkAwaited(context: Context, call: Expression, tree: Tree): void {
  if (call.type !== "CallExpression") return;
  const signature = context.inference.signatureAt(call, tree);
  const { declaration: element, parameters = [] } = signature ?? {};
  const callback = parameters.at(-1);
  if (!element || isBuiltIn(element) || callback?.type.kind !== "function" || callback.rest) return;
  const isWritten = hasAnnotation(element, "Promisifiable");
  const [given, taken] = [call.arguments.length, parameters.length - 1];
  const advice = adviceOn(context, { element, name: "Promisifiable", isWritten });
  if (isWritten) {
    if (given === taken + 1) reportArgumentCount(context, call, taken, { ...advice, cure: undefined });
  } else if (given === taken && permits(element, "Promisifiable")) {
    if (!callback.optional) reportArgumentCount(context, call, taken + 1, advice);
    if (isPrimitive(signature!.returns, "void")) reportVoidValue(context, call, advice);
  }
}

function checkCallback(context: Context, { name }: Annotation, element: FunctionElement | Member): void {
  const { inference } = context;
  const type = functionTypeOf(element, inference).parameters.at(-1)?.type;
  if (type?.kind === "unknown") return;
  if (type?.kind !== "function") return context.report("ANN_PROMISIFIABLE_MISSING_CALLBACK", name);

  const isError = type.parameters.map((one) => isSubtypeOf(one.type, builtIn("Error"), inference));
  const errors = isError.filter(Boolean).length;
  if (errors > 1) context.report("ANN_PROMISIFIABLE_BAD_CALLBACK_MORE_THAN_ONE_ERROR", name);
  else if (errors === 1 && !isError[0] && !isError.includes(undefined))
    context.report("ANN_PROMISIFIABLE_BAD_CALLBACK_ERROR_NOT_FIRST_ARG", name);
}
