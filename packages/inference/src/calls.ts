import { hasAnnotation, isSubtypeOf, typeOfMember, type StaticType, type Tree, type TypeContext } from "@n4lint/model";
import {
  boundOf,
  builtIn,
  isNothing,
  membersOf,
  primitive,
  substitute,
  UNKNOWN,
  type Signature,
} from "@n4lint/model/internal";
import type { CallExpression, Expression } from "@n4lint/parser";
import { awaitedOf } from "./containers.js";
import type { Inference } from "./inference.js";
import { inferTypeArguments } from "./type-arguments.js";
import { typeWrittenAt } from "./variables.js";

export function signatureAt(call: CallExpression, tree: Tree, inference: Inference): Signature | undefined {
  const { callee } = call;
  const isConstruction = call.type === "NewExpression" || callee.type === "SuperExpression";
  const target = inference.typeOf(call.type === "NewExpression" ? call : callee, tree);
  const [constructor] = isConstruction ? membersOf(target, "constructor", inference.hierarchy) : [];
  const signature = isConstruction ? constructor && typeOfMember(constructor, target, inference) : boundOf(target);
  if (signature?.kind !== "function") return undefined;
  if (signature.typeParameters.length === 0) return signature;
  const written =
    callee.type === "MemberExpression" && callee.typeArguments.length > 0 ? callee.typeArguments : call.typeArguments;
  const bindings =
    written.length > 0
      ? new Map(
          signature.typeParameters.map(({ parameter }, index) => [
            parameter,
            typeWrittenAt(written[index], call, tree),
          ]),
        )
      : inferTypeArguments(signature, call.arguments, tree, inference);
  return substitute({ ...signature, typeParameters: [] }, bindings) as Signature;
}

/** What `@Promisify` makes of a call: a promise of what the callback takes after its error. */
export function promisified(signature: Signature | undefined, context: TypeContext): StaticType {
  const callback = signature?.parameters.at(-1)?.type;
  if (callback?.kind !== "function") return UNKNOWN;
  const types = callback.parameters.map(({ type }) => type);
  const hasError = types.length > 0 && !isNothing(types[0]!) && isSubtypeOf(types[0]!, builtIn("Error"), context);
  if (hasError === undefined) return UNKNOWN;
  const [result = primitive("undefined"), surplus] = types.slice(Number(hasError));
  return builtIn("Promise", surplus ? UNKNOWN : result, hasError ? types[0]! : primitive("undefined"));
}

/** Awaiting a call of a `@Promisifiable` function promisifies it. */
export function typeOfAwait(operand: Expression, tree: Tree, inference: Inference): StaticType {
  const signature = operand.type === "CallExpression" ? inference.signatureAt(operand, tree) : undefined;
  const isPromisified = signature?.declaration && hasAnnotation(signature.declaration, "Promisifiable");
  return awaitedOf(isPromisified ? promisified(signature, inference) : inference.typeOf(operand, tree), inference);
}
