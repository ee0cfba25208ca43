import { calledAt, typeArgumentsOf, typeWrittenAt } from "@n4lint/inference";
import {
  describeMismatch,
  isGap,
  isSubtypeOf,
  resolveQualifiedName,
  substitute,
  variableOf,
  type StaticType,
  type Variable,
} from "@n4lint/model";
import type { CallExpression, TypeNode, TypeParameter, TypeReference } from "@n4lint/parser";
import { reportIfCaused, typeError } from "../../causes/report.js";
import type { Context } from "../../context.js";
import { defineRules } from "../../family.js";
import { mismatch } from "./assignments.js";

export const boundRules = defineRules({
  TYP_TYPE_PARAM_DEFAULT_NOT_SUBTYPE_OF_BOUND: {
    message: "Default argument of optional type parameter {0} must comply to its upper bound, but: {1}",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation:
      "The default of a type parameter is out of its bound, and would not be with one annotation more or less.",
    wrong: "enum Unit { CM }\nclass Meter<U extends string | int = Unit> {}",
    right: "@StringBased enum Unit { CM }\nclass Meter<U extends string | int = Unit> {}",
    parts: ["U", "Unit is not a subtype of union{string,int}."],
  },
});

export function checkDefault(context: Context, node: TypeParameter): void {
  const { name, bound, defaultType } = node;
  if (!bound || !defaultType) return;
  const [given, wanted] = [typeWrittenAt(defaultType, node, context.tree), typeWrittenAt(bound, node, context.tree)];
  reportIfCaused(
    context,
    (supposed) => isSubtypeOf(given, wanted, supposed),
    () =>
      typeError(context, "TYP_TYPE_PARAM_DEFAULT_NOT_SUBTYPE_OF_BOUND", defaultType, [
        name.name,
        describeMismatch(given, wanted, context.inference),
      ]),
  );
}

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
