import { isGap, resolveName, type Instance, type Tree } from "@n4lint/model";
import type { Expression } from "@n4lint/parser";
import { genericAt } from "./calls.js";
import type { Inference } from "./inference.js";

/** Which optional members a value may lack. Only `{ … }`, `new A()` or a `const` set to one is known to have no others. */
export function whatMayLack(value: Expression, tree: Tree, inference: Inference): Instance["mayLack"] {
  const ofFresh = (node: Expression | undefined): Instance["mayLack"] =>
    node?.type === "ObjectLiteral" ? "all" : node?.type === "NewExpression" ? "getters" : undefined;
  // `same({})` is as fresh as its argument.
  if (genericAt(value, tree, inference)) return undefined;
  if (value.type === "MemberExpression" || value.type === "CallExpression" || value.type === "ThisExpression")
    return "none";
  if (value.type === "ConditionalExpression") {
    const [one, other] = [value.consequent, value.alternate].map((branch) => whatMayLack(branch, tree, inference));
    return one === other ? one : undefined;
  }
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
