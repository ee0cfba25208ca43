import { calledAt, typeArgumentsOf, typeWrittenAt } from "@n4lint/inference";
import {
  isGap,
  isSubtypeOf,
  resolveQualifiedName,
  substitute,
  variableOf,
  type StaticType,
  type Variable,
} from "@n4lint/model";
import type { CallExpression, TypeNode, TypeReference } from "@n4lint/parser";
import { reportIfCaused } from "../../causes/report.js";
import type { Context } from "../../context.js";
import { mismatch } from "./assignments.js";

/** Reports a type argument that is out of its bound because of an annotation. */
export function checkTypeArguments(context: Context, node: TypeReference | CallExpression): void {
  const written: readonly TypeNode[] = node.type === "TypeReference" ? node.typeArguments : typeArgumentsOf(node);
  const variables = written.length > 0 ? variablesAt(context, node) : [];
  if (variables.length < written.length || !variables.some(({ parameter }) => parameter.bound)) return;
  const types = written.map((one) => typeWrittenAt(one, node, context.tree));
  const bindings = new Map(types.map((type, index) => [variables[index]!.parameter, type]));
  types.forEach((given, index) => {
    // The compiler overlooks `Texts<State.OPEN>`, and `Texts<?>` has the bound as its own.
    if (isOverlooked(given)) return;
    const bound = substitute(variables[index]!.bound(), bindings);
    reportIfCaused(
      context,
      (supposed) => isSubtypeOf(given, bound, supposed),
      () => mismatch(context, written[index]!, given, bound),
    );
  });
}

function isOverlooked(type: StaticType): boolean {
  if (type.kind === "wildcard") return !type.upper || isOverlooked(type.upper);
  return type.kind === "literal" || (type.kind === "instance" && type.literal !== undefined);
}

function variablesAt({ tree, inference }: Context, node: TypeReference | CallExpression): readonly Variable[] {
  if (node.type === "CallExpression") return calledAt(node, tree, inference)?.typeParameters ?? [];
  const created = node.type === "NewExpression" ? inference.typeOf(node, tree) : undefined;
  const path = node.type === "TypeReference" ? node.name.map(({ name }) => name) : [];
  const generic = created
    ? created.kind === "instance"
      ? created.declaration
      : "unresolved"
    : resolveQualifiedName(path, tree.scopeOf(node).element, "types");
  return isGap(generic) || !("typeParameters" in generic)
    ? []
    : generic.typeParameters.map((parameter) => variableOf(parameter, generic));
}
