import {
  boundOf,
  builtIn,
  builtInType,
  hasAnnotation,
  instanceOf,
  isNothing,
  isSubtypeOf,
  membersOf,
  primitive,
  substitute,
  typeOfMember,
  typeOfWritten,
  UNKNOWN,
  withoutThis,
  type Signature,
  type StaticType,
  type Tree,
  type TypeContext,
} from "@n4lint/model";
import type { CallExpression, Expression, Node, TypeNode } from "@n4lint/parser";
import { awaitedOf } from "./containers.js";
import type { Inference } from "./inference.js";
import { inferTypeArguments } from "./type-arguments.js";
import { typeWrittenAt } from "./variables.js";

/** What a call or a `new` calls, with its own type parameters still open. */
export function calledAt(call: CallExpression, tree: Tree, inference: Inference): Signature | undefined {
  const isConstruction = call.type === "NewExpression" || call.callee.type === "SuperExpression";
  const target = inference.typeOf(call.type === "NewExpression" ? call : call.callee, tree);
  const [constructor] = isConstruction ? membersOf(target, "constructor", inference.hierarchy) : [];
  const signature = isConstruction ? constructor && typeOfMember(constructor, target, inference) : boundOf(target);
  if (signature?.kind !== "function") return undefined;
  return typeArgumentsOf(call).length === 0 && takesDefaults(signature) ? withDefaults(signature) : signature;
}

/** If every type parameter has a default, as in `function <T = State> now(): T`, the compiler infers nothing. */
function takesDefaults({ typeParameters }: Signature): boolean {
  return typeParameters.length > 0 && typeParameters.every(({ parameter }) => parameter.defaultType);
}

function withDefaults(signature: Signature): Signature {
  const { typeParameters } = signature;
  const open = new Map(typeParameters.map(({ parameter }) => [parameter, UNKNOWN]));
  const defaults = typeParameters.map(
    ({ parameter, owner }) => [parameter, substitute(typeOfWritten(parameter.defaultType, owner), open)] as const,
  );
  return substitute({ ...signature, typeParameters: [] }, new Map(defaults)) as Signature;
}

/** Those of `<A>f()` or of `x.<A>f()`. */
export function typeArgumentsOf({ callee, typeArguments }: CallExpression): readonly TypeNode[] {
  return callee.type === "MemberExpression" && callee.typeArguments.length > 0 ? callee.typeArguments : typeArguments;
}

/** The generic function that a node calls, if it leaves the type arguments to be inferred. */
export function genericAt(node: Node, tree: Tree, inference: Inference): Signature | undefined {
  if (node.type !== "CallExpression" || typeArgumentsOf(node).length > 0) return undefined;
  const callee = boundOf(inference.typeOf(node.callee, tree));
  return callee.kind === "function" && callee.typeParameters.length > 0 && !takesDefaults(callee) ? callee : undefined;
}

export function signatureAt(call: CallExpression, tree: Tree, inference: Inference): Signature | undefined {
  const signature = calledAt(call, tree, inference);
  if (!signature || signature.typeParameters.length === 0) return signature;
  const written = typeArgumentsOf(call);
  const bindings =
    written.length > 0
      ? new Map(
          signature.typeParameters.map(({ parameter }, index) => [
            parameter,
            typeWrittenAt(written[index], call, tree),
          ]),
        )
      : inferTypeArguments(signature, call, tree, inference).bindings;
  return bindings && (substitute({ ...signature, typeParameters: [] }, bindings) as Signature);
}

export function resultOfCall(signature: Signature | undefined): StaticType {
  // A call of a `{function(int)}` may be used as a value, unlike one of a `{function(int): void}`.
  const isLeftOut = signature?.written && !signature.written.node.returnType;
  return signature && !isLeftOut ? withoutThis(signature.returns, 0) : UNKNOWN;
}

/** What `@Promisify` makes of a call: a promise of what the callback takes after its error. */
export function promisified(signature: Signature | undefined, context: TypeContext): StaticType {
  const callback = signature?.parameters.at(-1)?.type;
  if (callback?.kind !== "function") return UNKNOWN;
  const types = callback.parameters.map(({ type }) => type);
  const hasError = types.length > 0 && !isNothing(types[0]!) && isSubtypeOf(types[0]!, builtIn("Error"), context);
  if (hasError === undefined) return UNKNOWN;
  const results = types.slice(Number(hasError));
  const tuple = builtInType(`Iterable${results.length}`);
  const result =
    results.length < 2 ? (results[0] ?? primitive("undefined")) : tuple ? instanceOf(tuple, results) : UNKNOWN;
  return builtIn("Promise", result, hasError ? types[0]! : primitive("undefined"));
}

/** Awaiting a call of a `@Promisifiable` function promisifies it. */
export function typeOfAwait(operand: Expression, tree: Tree, inference: Inference): StaticType {
  const signature = operand.type === "CallExpression" ? inference.signatureAt(operand, tree) : undefined;
  const isPromisified = signature?.declaration && hasAnnotation(signature.declaration, "Promisifiable");
  return awaitedOf(isPromisified ? promisified(signature, inference) : inference.typeOf(operand, tree), inference);
}
