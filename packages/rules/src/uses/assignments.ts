import type { Inference } from "@n4lint/inference";
import { expectedTypeOf } from "@n4lint/inference/internal";
import { isGap, isSubtypeOf, resolveName, type StaticType, type Tree } from "@n4lint/model";
import {
  boundOf,
  capabilitiesAskedBy,
  describeMismatch,
  isStructure,
  UNKNOWN,
  withoutParentheses,
  type Instance,
} from "@n4lint/model/internal";
import type { Expression, Node } from "@n4lint/parser";
import { explanationOf } from "../causes/advice.js";
import type { Context } from "../context.js";

/** The expressions in a node whose place asks for a type. */
export function valuesIn(node: Node): readonly (Expression | undefined)[] {
  switch (node.type) {
    case "CallExpression":
    case "NewExpression":
      return node.arguments;
    case "Variable":
    case "Parameter":
    case "FieldDeclaration":
      return node.declaredType ? [node.initializer] : [];
    case "AssignmentExpression":
      return [node.right];
    case "BinaryExpression":
      return [node.left, node.right];
    case "ReturnStatement":
    case "UnaryExpression":
      return [node.argument];
    case "ArrowFunction":
      return node.body.type === "BlockStatement" ? [] : [node.body];
    default:
      return [];
  }
}

/** Reports a value that does not fit its place because of an annotation. */
export function checkAssignment(context: Context, written: Expression): void {
  const { tree, inference } = context;
  const value = withoutParentheses(written);
  if (value.type === "Literal" || value.type === "SpreadElement" || takesTypesFromPlace(value)) return;
  const typesIn = (supposed: Inference): [StaticType, StaticType] => {
    const wanted = expectedTypeOf(written, tree, supposed) ?? UNKNOWN;
    return [wanted.kind === "unknown" ? wanted : typeOfValue(value, wanted, tree, supposed), wanted];
  };
  const advice = explanationOf(context, (supposed) => isSubtypeOf(...typesIn(supposed), supposed));
  if (!advice || [value, tree.parentOf(written)!].some((node) => infersTypeArguments(node, tree, inference))) return;
  const message = describeMismatch(...typesIn(inference), inference);
  if (message) context.reportAs("TypeErrorIssueCode", value, message, advice);
}

/** What a function leaves untyped comes from its place, even whether a parameter is optional. No message could spell it. */
function takesTypesFromPlace(value: Expression): boolean {
  if (!("signature" in value)) return false;
  return !value.signature.returnType || value.signature.parameters.some(({ declaredType }) => !declaredType);
}

/** Where that fails, the compiler words its message with the type variables. */
function infersTypeArguments(node: Node, tree: Tree, inference: Inference): boolean {
  if ((node.type !== "CallExpression" && node.type !== "NewExpression") || node.typeArguments.length > 0) return false;
  const callee = boundOf(inference.typeOf(node.callee, tree));
  const created = callee.kind === "classifier" ? boundOf(callee.of) : callee;
  if (callee.kind === "function") return callee.typeParameters.length > 0;
  return node.type === "NewExpression" && created.kind === "instance" && created.declaration.typeParameters.length > 0;
}

function typeOfValue(value: Expression, wanted: StaticType, tree: Tree, inference: Inference): StaticType {
  const type = inference.typeOf(value, tree);
  const structure = boundOf(wanted);
  const isPlainArray = type.kind === "instance" && type.typeArguments[0]?.kind === "instance";
  if (value.type === "ArrayLiteral" && !isPlainArray) return UNKNOWN;
  if (type.kind !== "instance" || structure.kind !== "instance" || !isStructure(structure)) return type;
  // A property of a literal takes the type that is asked of it, if it fits.
  const asked = value.type === "ObjectLiteral" ? capabilitiesAskedBy(structure, inference) : [];
  const added = type.added?.map((own) => {
    const theirs = asked.find(({ name }) => name === own.name)?.type();
    return theirs && own.kind === "field" && isSubtypeOf(own.type(), theirs, inference)
      ? { ...own, type: () => theirs }
      : own;
  });
  return { ...type, added, mayLack: whatMayLack(value, tree, inference) };
}

/** Only a fresh object, also through one constant, is known to have no more members than its type shows. */
function whatMayLack(value: Expression, tree: Tree, inference: Inference): Instance["mayLack"] {
  const ofFresh = (node: Expression | undefined): Instance["mayLack"] =>
    node?.type === "ObjectLiteral" ? "all" : node?.type === "NewExpression" ? "getters" : undefined;
  if (value.type !== "Identifier") return ofFresh(value);
  const found = tree.lookUp(value) ?? resolveName(value.name, tree.scopeOf(value).element, "values");
  if (isGap(found)) return undefined;
  const home = "nameSpan" in found ? inference.treeOf(found.module) : tree;
  const binding = "type" in found ? found : "nameSpan" in found ? home.declarationAt(found.nameSpan.start) : undefined;
  if (binding?.type !== "Variable" && binding?.type !== "Parameter") return undefined;
  const statement = home.parentOf(binding);
  const isConstant = statement?.type === "VariableStatement" && statement.keyword === "const";
  return (isConstant && ofFresh(binding.initializer)) || "none";
}
