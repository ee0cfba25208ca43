import { hasAnnotation, isSubtypeOf, ownAnnotation, type FunctionElement, type Member, type Tree } from "@n4lint/model";
import { builtIn, isDynamicAny, signatureOf } from "@n4lint/model/internal";
import type { Annotation, WrapperExpression } from "@n4lint/parser";
import type { Context } from "../context.js";
import type { Family } from "../family.js";

export const promisify: Family = () => ({
  title: "Promisifiable functions",
  rules: {
    ANN_PROMISIFIABLE_MISSING_CALLBACK: {
      explanation:
        "`@Promisify` passes its own callback as the last argument, so that parameter needs a function type.",
      wrong: "@Promisifiable function load(path: string) {}",
      right: "@Promisifiable function load(path: string, done: (Error, string) => void) {}",
    },
    ANN_PROMISIFIABLE_BAD_CALLBACK_ERROR_NOT_FIRST_ARG: {
      explanation: "As in Node.js, a callback receives the error first.",
      wrong: "@Promisifiable function load(done: (string, Error) => void) {}",
      right: "@Promisifiable function load(done: (Error, string) => void) {}",
    },
    ANN_PROMISIFIABLE_BAD_CALLBACK_MORE_THAN_ONE_ERROR: {
      explanation: "A promise is rejected with one error.",
      wrong: "@Promisifiable function load(done: (Error, TypeError) => void) {}",
      right: "@Promisifiable function load(done: (Error) => void) {}",
    },
    EXP_PROMISIFY_INVALID_USE: {
      explanation: "`@Promisify` applies to a call of a function or method that is marked `@Promisifiable`.",
      wrong: "function load(done: (Error) => void) {}\n@Promisify load();",
      right: "@Promisifiable function load(done: (Error) => void) {}\n@Promisify load();",
    },
  },
});

export function checkPromisify(context: Context): void {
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
    // The compiler makes up the members of a union and of `any+`, without annotations.
    receiver?.kind === "union" ||
    (receiver !== undefined && isDynamicAny(receiver)) ||
    (called.kind === "function" && !(called.declaration && hasAnnotation(called.declaration, "Promisifiable")));
  if (isWrong) context.report("EXP_PROMISIFY_INVALID_USE", node);
}

function checkCallback(context: Context, { name }: Annotation, element: FunctionElement | Member): void {
  const { inference } = context;
  const type = signatureOf(element, inference).parameters.at(-1)?.type;
  if (type?.kind === "unknown") return;
  if (type?.kind !== "function") return context.report("ANN_PROMISIFIABLE_MISSING_CALLBACK", name);

  const isError = type.parameters.map((one) => isSubtypeOf(one.type, builtIn("Error"), inference));
  const errors = isError.filter(Boolean).length;
  if (errors > 1) context.report("ANN_PROMISIFIABLE_BAD_CALLBACK_MORE_THAN_ONE_ERROR", name);
  else if (errors === 1 && !isError[0] && !isError.includes(undefined))
    context.report("ANN_PROMISIFIABLE_BAD_CALLBACK_ERROR_NOT_FIRST_ARG", name);
}
