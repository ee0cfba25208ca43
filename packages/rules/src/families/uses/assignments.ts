import {
  expectedTypeOf,
  fitsAgainst,
  genericAt,
  inferTypeArguments,
  isFunctionLiteral,
  typeAgainst,
  functionWithoutContext,
} from "@n4lint/inference";
import {
  describeMismatch,
  isPrimitive,
  isSubtypeOf,
  parameterAt,
  UNKNOWN,
  withoutParentheses,
  type Signature,
  type StaticType,
} from "@n4lint/model";
import type { CallExpression, Expression, Node, Span } from "@n4lint/parser";
import { reportIfCaused, type TypeError } from "../../causes/report.js";
import type { Verification } from "../../causes/search.js";
import type { Advice, Context } from "../../context.js";
import { missingThisFor } from "./missing-this.js";
import { defineRules } from "../../family.js";

export const assignmentRules = defineRules({
  TypeErrorIssueCode: {
    message: "{0} is not a subtype of {1}.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation: "A value does not fit its place, and would with one annotation more or less.",
    wrong: "enum State { OPEN }\nlet text: string = State.OPEN;",
    right: "@StringBased enum State { OPEN }\nlet text: string = State.OPEN;",
    parts: ["State.OPEN", "string"],
  },
});

/** The expressions in a node whose place asks for a type. Absent for a node that has no such place. */
function valuesIn(node: Node): readonly (Expression | undefined)[] | undefined {
  switch (node.type) {
    case "CallExpression":
    case "NewExpression":
      return node.arguments;
    case "Variable":
    case "Parameter":
    case "FieldDeclaration":
      return node.declaredType ? [node.initializer] : undefined;
    case "Property":
      return node.declaredType ? [node.value] : undefined;
    case "AssignmentExpression":
    case "ForOfStatement":
    case "ForInStatement":
      return [node.right];
    case "BinaryExpression":
      return [node.left, node.right];
    case "ReturnStatement":
    case "UnaryExpression":
    case "YieldExpression":
      return [node.argument];
    case "ArrowFunction":
      return node.body.type === "BlockStatement" ? undefined : [node.body];
    default:
      return undefined;
  }
}

/** Reports the values in a node that do not fit their places because of an annotation. */
export function checkValuesIn(context: Context, node: Node): void {
  const values = valuesIn(node);
  if (!values) return;
  const generic = genericAt(node, context.tree, context.inference);
  if (generic) return checkGenericCall(context, node as CallExpression, generic);
  for (const value of values) if (value && value.type !== "SpreadElement") checkValue(context, value, node);
}

/** The error for a value of the type `given`, if it surely does not fit. */
export function mismatch(
  { inference }: Context,
  span: Span,
  given: StaticType,
  wanted: StaticType,
): TypeError | undefined {
  const message = isSubtypeOf(given, wanted, inference) === false && describeMismatch(given, wanted, inference);
  return message ? { code: "TypeErrorIssueCode", span, message } : undefined;
}

/** The compiler's range has them in `(a) < 1`, in `key in (a)` and in `for (const one of (a))`. */
function keepsParentheses(value: Expression, parent: Node, wanted: StaticType): boolean {
  if (parent.type !== "BinaryExpression") return parent.type.startsWith("For");
  return parent.left === value ? /^[<>]/.test(parent.operator) && wanted.kind !== "union" : parent.operator === "in";
}

function checkValue(context: Context, written: Expression, parent: Node): void {
  const { tree, inference } = context;
  const value = withoutParentheses(written);
  const wanted = expectedTypeOf(written, tree, inference, parent) ?? UNKNOWN;
  if (wanted.kind === "unknown") return;
  // `() => log()` returns nothing, rather than a value of the type `void`.
  if (parent.type === "ArrowFunction" && isPrimitive(inference.typeOf(value, tree), "void")) return;
  const span = keepsParentheses(written, parent, wanted) ? written : value;
  reportIfCaused(
    context,
    (supposed) => {
      const asked = supposed === inference ? wanted : expectedTypeOf(written, tree, supposed, parent);
      return fitsAgainst(value, asked ?? UNKNOWN, tree, supposed);
    },
    () => mismatch(context, span, typeAgainst(value, wanted, tree, inference), wanted),
    () => (value.type === "ThisExpression" ? missingThisFor(context, value, wanted) : undefined),
  );
}

/** Where no type arguments fit, the compiler compares with the bare type variables: `State is not a subtype of T.` */
function checkGenericCall(context: Context, call: CallExpression, generic: Signature): void {
  const { tree, inference } = context;
  if (inference.signatureAt(call, tree)) return;
  const isSolvable: Verification = (supposed) => {
    const signature = genericAt(call, tree, supposed);
    return signature && inferTypeArguments(signature, call, tree, supposed).isSolvable;
  };
  call.arguments.forEach((argument, index) => {
    const [value, wanted] = [withoutParentheses(argument), parameterAt(generic, index)?.type];
    // No argument takes a type from such a call. A generic call among them is left unsolved too.
    if (!wanted || genericAt(value, tree, inference)) return;
    const given = isFunctionLiteral(value)
      ? functionWithoutContext(value, wanted, tree, inference)
      : inference.typeOf(value, tree);
    reportIfCaused(context, isSolvable, () => mismatch(context, value, given, wanted));
  });
  const parent = tree.parentOf(call)!;
  const wanted = valuesIn(parent)?.includes(call) && expectedTypeOf(call, tree, inference);
  if (wanted) reportIfCaused(context, isSolvable, () => mismatch(context, call, generic.returns, wanted));
}

/** A call that gives nothing is used as a value, as in `await save()` for `function save(…): void`. */
export function reportVoidValue(context: Context, call: Span, advice: Advice): void {
  context.report("TypeErrorIssueCode", call, ["void", "any"], advice);
}
