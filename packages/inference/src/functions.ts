import {
  ANY,
  isPrimitive,
  isSubtypeOf,
  parameterAt,
  primitive,
  resultOf,
  UNKNOWN,
  withoutParentheses,
  type Signature,
  type StaticType,
  type Tree,
} from "@n4lint/model";
import { walk, type ArrowFunction, type Expression, type FunctionExpression } from "@n4lint/parser";
import type { Inference } from "./inference.js";
import { choiceIn } from "./target-typing.js";

export type FunctionLiteral = ArrowFunction | FunctionExpression;

export function isFunctionLiteral(node: Expression): node is FunctionLiteral {
  return node.type === "ArrowFunction" || node.type === "FunctionExpression";
}

export function signatureAskedBy(wanted: StaticType): StaticType | undefined {
  return choiceIn(wanted, ({ kind }) => kind === "function");
}

/** What a function leaves untyped it takes from `wanted`, provided that it then fits. */
export function functionAgainst(
  node: FunctionLiteral,
  wanted: StaticType,
  tree: Tree,
  inference: Inference,
): StaticType {
  const { parameters, returnType, typeParameters, async, generator } = node.signature;
  const asked = signatureAskedBy(wanted);
  const isTyped = parameters.every(({ declaredType }) => declaredType);
  if (!asked || (isTyped && returnType)) return functionWithoutContext(node, asked, tree, inference);
  if (asked.kind !== "function" || generator || typeParameters.length > 0) return UNKNOWN;

  const own = inference.typeOf(node, tree) as Signature;
  const taken: Signature = {
    ...own,
    parameters: own.parameters.map((one, index) =>
      parameters[index]!.declaredType ? one : (parameterAt(asked, index) ?? { ...one, type: ANY }),
    ),
    returns: returnType || (async && !isPromise(asked.returns)) ? own.returns : asked.returns,
  };
  const fits = isSubtypeOf(taken, asked, inference);
  if (fits !== false) return fits ? taken : UNKNOWN;
  // Where `(a, b) => {}` is given for `(int) => void`, it does not fit, but `a` is still an `int`.
  const isSurplus = !isTyped && parameters.length > asked.parameters.length;
  // Where `(a: int) => 1` is given for `(int=) => A`, it still takes the result.
  const needsMore =
    isTyped && !isPrimitive(asked.returns, "void") && asked.parameters.some(({ optional, rest }) => optional || rest);
  return isSurplus || needsMore ? UNKNOWN : functionWithoutContext(node, asked, tree, inference);
}

/** A function that takes no types from its place has `any` for them. It still takes what is optional. */
export function functionWithoutContext(
  node: FunctionLiteral,
  asked: StaticType | undefined,
  tree: Tree,
  inference: Inference,
): StaticType {
  const { parameters, returnType } = node.signature;
  const own = inference.typeOf(node, tree) as Signature;
  if (returnType && parameters.every(({ declaredType }) => declaredType)) return own;
  const model = asked?.kind === "function" ? asked : undefined;
  return {
    ...own,
    parameters: own.parameters.map((one, index) => {
      const { declaredType, initializer } = parameters[index]!;
      const optional = model?.parameters[index]?.optional || one.optional;
      return declaredType ? one : { ...one, optional, type: initializer ? UNKNOWN : ANY };
    }),
    returns: returnType ? own.returns : resultOf(untypedResultOf(node, tree, inference), node.signature),
    mayReturnNothing: returnType ? own.mayReturnNothing : model?.mayReturnNothing === true,
  };
}

const isPromise = (type: StaticType): boolean => type.kind === "instance" && type.declaration.name === "Promise";

/** The compiler infers nothing from a body but whether it gives a value. */
function untypedResultOf({ body }: FunctionLiteral, tree: Tree, inference: Inference): StaticType {
  if (body && body.type !== "BlockStatement") {
    const isCall = withoutParentheses(body).type === "CallExpression";
    const type = isCall ? inference.typeOf(body, tree) : ANY;
    return type.kind === "unknown" || isPrimitive(type, "void") ? type : ANY;
  }
  let givesValue = false;
  walk({ tree: body }, (node) => {
    givesValue ||= node.type === "ReturnStatement" && node.argument !== undefined;
    return !("signature" in node);
  });
  return givesValue ? ANY : primitive("void");
}
