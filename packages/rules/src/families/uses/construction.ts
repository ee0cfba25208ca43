import {
  boundOf,
  hasAnnotation,
  holderOf,
  isBuiltIn,
  isGap,
  resolveName,
  spell,
  spellTypeParameters,
  widened,
  type Classifier,
  type Element,
  type Member,
  type Tree,
} from "@n4lint/model";
import type { CallExpression } from "@n4lint/parser";
import { findAnnotation } from "@n4lint/spec";
import type { Advice, Context } from "../../context.js";
import { nameOf } from "../../wording.js";
import { because, becauseInternal, internalBarrierOf } from "../../causes/advice.js";
import { checkSpecArgument } from "./spec-argument.js";
import { toAnnotation, toMissing } from "../../related.js";
import { defineRules } from "../../family.js";
import { acrossVendors } from "../examples.js";

export const constructionRules = defineRules({
  VIS_NEW_CANNOT_INSTANTIATE_INVISIBLE_CONSTRUCTOR: {
    message: "The constructor of {0} is not visible.",
    decidedBy: "compiler",
    explanation: "Only its vendor can create a class whose constructor is `@Internal`.",
    ...acrossVendors("new Bank();", "export public class Bank { @Internal public constructor() {} }"),
    parts: ["Bank"],
  },
  CLF_EXTEND_NON_ACCESSIBLE_CTOR: {
    message: "Cannot extend class {0} because its constructor is not accessible.",
    decidedBy: "compiler",
    explanation: "A subclass calls the constructor of its superclass, so it must be able to see it.",
    ...acrossVendors("class Branch extends Bank {}", "export public class Bank { @Internal public constructor() {} }"),
    parts: ["Bank"],
  },
  EXP_NEW_WILDCARD_NO_COVARIANT_CTOR: {
    message: "Cannot instantiate {0}, because {1} does not have a @CovariantConstructor.",
    decidedBy: "compiler",
    explanation:
      "`new this()` may create a subclass, whose constructor is known to fit only with `@CovariantConstructor`.",
    wrong: "class Shape { static make(): Shape { return new this(); } }",
    right: "@CovariantConstructor class Shape { static make(): Shape { return new this(); } }",
    parts: ["this[Shape]", "Shape"],
  },
  EXP_NEW_CANNOT_INSTANTIATE: {
    message: "Cannot instantiate type variable {0}.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation:
      "A type variable may stand for a subclass, whose constructor is known to fit only with `@CovariantConstructor`.",
    wrong: "class Shape {}\nfunction <T extends Shape> make(type: constructor{T}): T { return new type(); }",
    right:
      "@CovariantConstructor class Shape {}\nfunction <T extends Shape> make(type: constructor{T}): T { return new type(); }",
    parts: ["T"],
  },
  DI_API_INJECTED: {
    message: "The class being instantiated (or one of its super-types) has been marked @Injected in an API project.",
    decidedBy: "compiler",
    explanation: "An `@Injected` class, and each of its subclasses, is created only by an injector.",
    wrong: "@Injected class Mailer {}\nnew Mailer();",
    right: "@Injected class Mailer {}\nclass Shop { @Inject mailer: Mailer; }",
  },
  DI_MUST_BE_INJECTED: {
    message: "Type {0} must be injected, because it contains or inherits one or more members annotated with @Inject.",
    severity: "warning",
    decidedBy: "project",
    explanation: "`new` leaves the `@Inject` members empty.",
    wrong: "class Mailer {}\nclass Shop { @Inject mailer: Mailer; }\nnew Shop();",
    right: "class Mailer {}\nclass Shop { @Inject mailer: Mailer; }\nclass Mall { @Inject shop: Shop; }",
    parts: ["Shop"],
  },
});

export function effectiveConstructor({ hierarchy }: Context, classifier: Classifier): Member | undefined {
  return hierarchy.findMembers(classifier, "constructor", false)[0];
}

function internalBarrierToNew(context: Context, created: Classifier): Element | undefined {
  const constructor = effectiveConstructor(context, created);
  return (constructor && internalBarrierOf(constructor, context.module)) ?? internalBarrierOf(created, context.module);
}

export function checkConstruction(context: Context, node: CallExpression, tree: Tree): void {
  const { inference, hierarchy, module } = context;
  const { callee } = node;
  const type = boundOf(inference.typeOf(callee, tree));
  const created = type.kind === "classifier" ? holderOf(type)?.classifier : undefined;
  if (type.kind !== "classifier" || !created || holderOf(type)!.instance.declaration !== created) return;
  const lineage = hierarchy.lineageOf(created);
  const printed = nameOf(created) + spellTypeParameters(created);
  const isVariable = type.of.kind === "variable" || (type.of.kind === "wildcard" && type.of.upper?.kind === "variable");
  if (created.kind === "Class" && lineage.injectedMember && !isVariable)
    context.report("DI_MUST_BE_INJECTED", callee, [printed], {
      related: toAnnotation(lineage.injectedMember, "Inject"),
    });

  const isOpen =
    type.keyword === "constructor" &&
    (type.of.kind === "this" || (type.of.kind === "wildcard" && type.of.upper?.kind === "instance"));
  // Nothing is known of the constructors of the built-in types but for the two roots.
  const isKnown = !lineage.gap && (!isBuiltIn(created) || created.name!.endsWith("Object"));
  // The compiler does not look through an alias, such as `type Maker = constructor{? extends Part}`.
  if (
    isKnown &&
    !type.reference &&
    !lineage.hasCovariantConstructor &&
    findAnnotation("CovariantConstructor", module.profile)
  ) {
    const advice: Advice = {
      help: `A subclass of ${nameOf(created)} may have another constructor, unless ${nameOf(created)} is marked @CovariantConstructor.`,
      related: toMissing(created, "CovariantConstructor"),
      cure: { element: created, name: "CovariantConstructor", isWritten: false },
    };
    const spelt = spell(isVariable ? widened(type.of) : type.of);
    if (spelt && isOpen) return context.report("EXP_NEW_WILDCARD_NO_COVARIANT_CTOR", callee, [spelt, printed], advice);
    if (spelt && isVariable && type.keyword === "constructor" && !isBuiltIn(created))
      return context.report("EXP_NEW_CANNOT_INSTANTIATE", callee, [spelt], advice);
  }
  if (created.kind !== "Class") return;

  const named =
    callee.type === "Identifier" && !tree.lookUp(callee)
      ? resolveName(callee.name, tree.scopeOf(callee).element, "values")
      : "unresolved";
  // The compiler lets these through, such as `new Map()`.
  const isExempt =
    hasAnnotation(created, "Global") && created.typeParameters.length + hierarchy.polyfillsOf(created).length > 0;
  const barrier =
    !isGap(named) && named === created && !isExempt && !created.modifiers.includes("abstract")
      ? internalBarrierToNew(context, created)
      : undefined;
  if (barrier)
    context.report(
      "VIS_NEW_CANNOT_INSTANTIATE_INVISIBLE_CONSTRUCTOR",
      callee,
      [printed],
      becauseInternal(context, barrier),
    );
  if (lineage.isInjected && type.keyword === "constructor" && !created.modifiers.includes("abstract")) {
    const marked = lineage.ancestors.findLast((one) => hasAnnotation(one, "Injected")) ?? created;
    context.report(
      "DI_API_INJECTED",
      callee,
      [],
      because(context, "Injected", marked, "leaves its creation to an injector"),
    );
  }
  checkSpecArgument(context, node, created, effectiveConstructor(context, created), tree);
}

export function checkSuperConstructor(context: Context, subclass: Classifier): void {
  const { superclass } = context.hierarchy.lineageOf(subclass);
  const constructor =
    superclass?.reference && subclass.kind === "Class"
      ? effectiveConstructor(context, superclass.classifier)
      : undefined;
  const barrier = constructor && internalBarrierOf(constructor, context.module);
  if (barrier)
    context.report(
      "CLF_EXTEND_NON_ACCESSIBLE_CTOR",
      superclass!.reference!,
      [nameOf(superclass!.classifier)],
      becauseInternal(context, barrier),
    );
}
