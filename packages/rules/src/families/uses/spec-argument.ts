import { fitsAgainst } from "@n4lint/inference";
import {
  boundOf,
  hasAnnotation,
  isInternal,
  memberName,
  slotsAskedBy,
  spell,
  substitute,
  typeOfWritten,
  type Classifier,
  type Member,
  type Tree,
} from "@n4lint/model";
import type { CallExpression } from "@n4lint/parser";
import type { Context } from "../../context.js";
import { specParameterOf, structuralThisOf } from "../constructors/spec-parameter.js";
import { nameOf } from "../../wording.js";
import { because } from "../../causes/advice.js";
import { defineRules } from "../../family.js";

export const specArgumentRules = defineRules({
  CLF_SPEC_SUPERFLUOUS_PROPERTIES: {
    message: "{0} is not defined in {1}; it will not have any effect in the spec constructor.",
    severity: "warning",
    decidedBy: "compiler",
    explanation: "A `@Spec` constructor copies only public fields and setters, and what its type adds after `with`.",
    wrong: "class Cart { public id: int; constructor(@Spec spec: ~i~this) {} }\nnew Cart({ id: 1, owner: 2 });",
    right: "class Cart { public id: int; constructor(@Spec spec: ~i~this) {} }\nnew Cart({ id: 1 });",
    parts: ["owner", "~i~this[Cart]"],
  },
  CLF_SPEC_BUILT_IN_OR_PROVIDED_BY_RUNTIME_OR_EXTENAL_WITHOUT_N4JS_ANNOTATION: {
    message:
      "{0} is a property of a built-in, provided by runtime, or external module with @EcmaScript annotation. Hence the interface {1} can not be initialized in a spec constructor.",
    severity: "warning",
    decidedBy: "compiler",
    explanation: "The compiler emits no code that fills the fields of an interface which the engine provides.",
    wrong:
      "class Step implements IteratorEntry<int> { constructor(@Spec spec: ~i~this) {} }\nnew Step({ done: true });",
    right: "class Step { public done: boolean; constructor(@Spec spec: ~i~this) {} }\nnew Step({ done: true });",
    parts: ["done", "IteratorEntry"],
  },
});

/** Reports the properties of an object literal that a `@Spec` constructor will ignore. */
export function checkSpecArgument(
  context: Context,
  node: CallExpression,
  created: Classifier,
  constructor: Member | undefined,
  tree: Tree,
): void {
  const parameter = specParameterOf(constructor);
  const specified = parameter && structuralThisOf(parameter);
  const argument = parameter && node.arguments[constructor!.parameters.indexOf(parameter)];
  const { ancestors, gap, hasUnnamedMember } = context.hierarchy.lineageOf(created);
  if (specified?.strategy !== "~i~" || argument?.type !== "ObjectLiteral" || gap || hasUnnamedMember) return;
  // A polyfill may add fields.
  if (hasAnnotation(created, "StaticPolyfillAware")) return;

  const { inference } = context;
  const [given, instance] = [inference.typeOf(argument, tree), inference.typeOf(node, tree)];
  const wanted = boundOf(substitute(typeOfWritten(specified, constructor!), new Map(), instance));
  // With a field that is missing or of another type, the compiler reports the argument's type instead.
  if (
    given.kind !== "instance" ||
    wanted.kind !== "instance" ||
    fitsAgainst(argument, wanted, tree, inference) === false
  )
    return;
  const filled = new Set(
    slotsAskedBy({ ...wanted, strategy: "~~" }, inference)
      .filter(({ member }) => !member || (member.kind !== "Getter" && !isInternal(member)))
      .map(({ name }) => name),
  );

  const engines = new Map<string | undefined, Classifier>();
  ancestors.forEach((one) => {
    if (one.kind !== "Interface" || !hasAnnotation(one, "ProvidedByRuntime")) return;
    for (const member of one.members)
      if (member.kind === "Field" || member.kind === "Setter") engines.set(memberName(member), one);
  });
  const type = spell(instance);
  for (const [index, { name }] of given.added!.entries()) {
    const property = argument.properties[index]!;
    const span = property.type === "Property" ? (property.key ?? property.value) : property;
    const owner = engines.get(name);
    if (owner) {
      const advice = because(context, "Spec", constructor!, "fills no field that the engine provides");
      context.report(
        "CLF_SPEC_BUILT_IN_OR_PROVIDED_BY_RUNTIME_OR_EXTENAL_WITHOUT_N4JS_ANNOTATION",
        span,
        [name, nameOf(owner)],
        advice,
      );
    } else if (!filled.has(name) && type !== undefined && node.typeArguments.length === created.typeParameters.length) {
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
