import { spellType, type Syntax } from "@n4lint/inference";
import {
  hasAnnotation,
  isBuiltIn,
  isStatic,
  memberName,
  membersIn,
  memberVisibility,
  type Classifier,
  type Member,
} from "@n4lint/model";
import { propertyNameOf } from "@n4lint/model/internal";
import type { CallExpression, ObjectLiteral, Span } from "@n4lint/parser";
import type { Context } from "../context.js";
import { specParameterOf, structuralThisOf } from "../spec-parameter.js";
import { nameOf } from "../wording.js";
import { because } from "./cause.js";

/** The name of a property, and where the compiler reports on it. */
function describeProperty(property: ObjectLiteral["properties"][number]): { name: string; span: Span } | undefined {
  if (property.type === "PropertySpread") return undefined;
  const written = property.key ?? (property.type === "Property" ? property.value : undefined);
  const key = written?.type === "ComputedName" && written.expression.type === "Literal" ? written.expression : written;
  const name =
    key?.type === "Identifier" ? key.name : key?.type === "Literal" ? String(key.value) : propertyNameOf(property);
  return name === undefined ? undefined : { name, span: property.type === "Property" ? written! : property };
}

/** Reports the properties of an object literal that a `@Spec` constructor will ignore. */
export function checkSpecArgument(
  context: Context,
  node: CallExpression,
  created: Classifier,
  constructor: Member | undefined,
  syntax: Syntax,
): void {
  const parameter = specParameterOf(constructor);
  const specified = parameter && structuralThisOf(parameter);
  const argument = parameter && node.arguments[constructor!.parameters.indexOf(parameter)];
  const { members, ancestors, gap, hasUnnamedMember } = context.hierarchy.lineageOf(created);
  if (specified?.strategy !== "~i~" || argument?.type !== "ObjectLiteral" || gap || hasUnnamedMember) return;
  // A polyfill may add fields.
  if (hasAnnotation(created, "StaticPolyfillAware")) return;

  const isRequired = new Map(specified.members.map(({ name, optional }) => [name?.name, !optional]));
  members.forEach((slots) => {
    for (const member of membersIn(slots)) {
      if (
        (member.kind !== "Field" && member.kind !== "Setter") ||
        isStatic(member) ||
        memberVisibility(member) !== "public"
      )
        continue;
      // The facts about built-in types do not say which fields are optional.
      isRequired.set(memberName(member), !member.optional && !member.initializer && !isBuiltIn(member));
    }
  });
  const given = argument.properties.map(describeProperty);
  const names = new Set(given.map((one) => one?.name));
  // With a field missing, the compiler reports the argument's type instead.
  if (names.has(undefined) || [...isRequired].some(([name, required]) => required && !names.has(name))) return;

  const engines = new Map<string | undefined, Classifier>();
  ancestors.forEach((one) => {
    if (one.kind !== "Interface" || !hasAnnotation(one, "ProvidedByRuntime")) return;
    for (const member of one.members) if (member.kind === "Field") engines.set(memberName(member), one);
  });
  const type = spellType(context.typer.typeOf(node, syntax));
  for (const { name, span } of given.filter((one) => one !== undefined)) {
    const owner = engines.get(name);
    if (owner) {
      const advice = because(context, "Spec", constructor!, "fills no field that the engine provides");
      context.report(
        "CLF_SPEC_BUILT_IN_OR_PROVIDED_BY_RUNTIME_OR_EXTENAL_WITHOUT_N4JS_ANNOTATION",
        span,
        [name, nameOf(owner)],
        advice,
      );
    } else if (
      !isRequired.has(name) &&
      type !== undefined &&
      node.typeArguments.length === created.typeParameters.length
    ) {
      const advice = because(
        context,
        "Spec",
        constructor!,
        "fills only public fields and setters, and what its type adds after `with`",
      );
      context.report("CLF_SPEC_SUPERFLUOUS_PROPERTIES", span, [name, `~i~this[${type}]`], advice);
    }
  }
}
