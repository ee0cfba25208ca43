import {
  constructorOf,
  covariantOwnerOf,
  declaredTypeOf,
  hasAnnotation,
  isBuiltIn,
  isConstructor,
  isFinal,
  isPolyfill,
  isSubtypeOf,
  isVisibleToSubtype,
  mayStandIn,
  memberVisibility,
  named,
  narrows,
  permits,
  spell,
  typeOfWritten,
  type Classifier,
  type Element,
  type Member,
  type Shape,
} from "@n4lint/model";
import type { ThisType } from "@n4lint/parser";
import { describeConflict, reportVisibility } from "../override/conformance.js";
import type { Advice, Context } from "../../context.js";
import { defineFamily } from "../../family.js";
import { structuralThisOf } from "./spec-parameter.js";
import { adviceOn, alsoAt, because } from "../../causes/advice.js";
import { describeMember, nameOf } from "../../wording.js";
import { Related, toDeclaration } from "../../related.js";

export const constructors = defineFamily({
  title: "Constructors",
  check: checkConstructors,
  rules: {
    CLF_CTOR_ILLEGAL_MODIFIER: {
      message: "A constructor must not be declared abstract, static or final and may not be annotated with @Override.",
      decidedBy: "project",
      explanation: "A constructor is never abstract or final, and overrides nothing except in a static polyfill.",
      wrong: "class Cart { @Override constructor() {} }",
      right: "class Cart { constructor() {} }",
    },
    CLF_SPEC_WRONG_TYPE: {
      message: "Annotation @Spec may only be used with formal parameters of type ~i~this.",
      decidedBy: "project",
      explanation: "`~i~this` is the type that holds exactly the fields which `@Spec` can initialise.",
      wrong: "class Cart { constructor(@Spec spec: Object) {} }",
      right: "class Cart { constructor(@Spec spec: ~i~this) {} }",
    },
    CLF_SPEC_MULTIPLE: {
      message: "Only a single formal parameter in each constructor may be annotated with @Spec.",
      decidedBy: "project",
      explanation: "The fields are filled from one parameter.",
      wrong: "class Cart { constructor(@Spec a: ~i~this, @Spec b: ~i~this) {} }",
      right: "class Cart { constructor(@Spec a: ~i~this) {} }",
    },
    CLF_PSEUDO_REDEFINED_SPEC_CTOR_INCOMPATIBLE: {
      message:
        "Inherited constructor of class {0} in context of class {1} not compatible to itself in context of class {2}.",
      decidedBy: "project",
      explanation: "Below a `@CovariantConstructor` with `@Spec`, a subclass cannot add a field that must be passed.",
      wrong:
        "class Cart { @CovariantConstructor constructor(@Spec spec: ~i~this) {} }\nclass Gift extends Cart { public note: string; }",
      right:
        'class Cart { @CovariantConstructor constructor(@Spec spec: ~i~this) {} }\nclass Gift extends Cart { public note: string = ""; }',
      parts: ["Cart", "Gift", "Cart"],
    },
    ITF_CONSTRUCTOR_COVARIANCE: {
      message: "Constructors in interfaces must be annotated with @CovariantConstructor.",
      decidedBy: "project",
      explanation: "A constructor in an interface only makes sense as a promise that all implementations keep.",
      wrong: "interface Shape { constructor(size: int); }",
      right: "interface Shape { @CovariantConstructor constructor(size: int); }",
    },
    CLF_SPEC_WRONG_ADD_MEMBERTYPE: {
      message: "Type of structural member {0} of spec parameter must be a subtype of {1}: {2} is not a subtype of {3}.",
      decidedBy: "compiler",
      explanation: "A member after `with` is copied into the field of its name, so its type must fit that field.",
      wrong: "class Cart { private id: string; constructor(@Spec spec: ~i~this with { id: int }) {} }",
      right: "class Cart { private id: int; constructor(@Spec spec: ~i~this with { id: int }) {} }",
      parts: ["id", "field Cart.id", "int", "string"],
    },
  },
});

function checkConstructors(context: Context): void {
  for (const classifier of context.classifiers) {
    const { kind, members } = classifier;
    if (kind === "Class") checkCovariance(context, classifier);
    const check = kind === "Interface" ? checkInInterface : checkInClass;
    for (const constructor of members.filter(isConstructor)) check(context, constructor);
  }
}

/** Below a `@CovariantConstructor`, a constructor must be able to stand in for the one that it replaces. */
function checkCovariance(context: Context, subtype: Classifier): void {
  const { hierarchy } = context;
  const member = constructorOf(subtype);
  if (isPolyfill(subtype)) return;
  if (!member) return checkInherited(context, subtype);
  const { superclass, interfaces, gap } = hierarchy.lineageOf(subtype);
  if (gap) return;
  const isBinding = (original: Member): boolean => isVisibleToSubtype(original, subtype) && !isFinal(original);
  const covariantIn = (supertypes: readonly { classifier: Classifier }[]): Member[] =>
    supertypes
      .filter(({ classifier }) => hierarchy.lineageOf(classifier).hasCovariantConstructor)
      .flatMap(({ classifier }) => hierarchy.findMembers(classifier, "constructor", false))
      .filter(isBinding);
  const implemented = interfaces.flatMap(({ classifier }) => hierarchy.findMembers(classifier, "constructor", false));
  for (const original of covariantIn(superclass ? [superclass] : []))
    checkStandIn(context, member, original, implemented);
  // In `class C implements I, J`, one `@CovariantConstructor` has both compared, and the first that does not fit reported.
  const [promise] = covariantIn(interfaces);
  if (promise)
    implemented.filter(isBinding).every((original) => checkStandIn(context, member, original, implemented, promise));
}

/**
 * An inherited `constructor(spec: ~i~this)` asks for the subclass's new fields, which a caller of the superclass's
 * cannot know.
 */
function checkInherited(context: Context, subtype: Classifier): void {
  const { hierarchy, inference } = context;
  const { superclass, gap } = hierarchy.lineageOf(subtype);
  if (gap || !superclass || !hierarchy.lineageOf(superclass.classifier).hasCovariantConstructor) return;
  const [constructor] = hierarchy.findMembers(superclass.classifier, "constructor", false);
  if (constructor?.parent.kind !== "Class" || mayStandIn(constructor, constructor, subtype, inference) !== false)
    return;
  const above = covariantOwnerOf(constructor, subtype, hierarchy);
  const marked = covarianceOwnerOf(context, subtype, constructor);
  context.report(
    "CLF_PSEUDO_REDEFINED_SPEC_CTOR_INCOMPATIBLE",
    subtype.nameSpan,
    [constructor.parent, subtype, above].map(nameOf),
    becauseCovariant(context, marked),
  );
}

/** Reports a constructor that cannot stand in for `original`, and returns whether it surely can. */
function checkStandIn(
  context: Context,
  member: Member,
  original: Member,
  implemented: readonly Member[],
  promise = original,
): boolean {
  const subtype = member.parent;
  const fits = mayStandIn(member, original, subtype, context.inference);
  if (fits === undefined) return false;
  if (fits && (isBuiltIn(original) || !narrows(memberVisibility(member), memberVisibility(original)))) return true;

  const marked = covarianceOwnerOf(context, subtype, promise);
  const advice = becauseCovariant(context, marked);
  const redefinition = { member, original, subtype, span: member.nameSpan, implemented };
  const conflict = fits ? undefined : describeConflict(context, redefinition);
  if (fits) reportVisibility(context, redefinition, advice);
  else if (conflict) context.reportAs(conflict.code, conflict.span, conflict.message, alsoAt(advice, conflict.related));
  return false;
}

/** Removing `@CovariantConstructor` is not offered as a fix, since a `new this()` in another file may need it. */
function becauseCovariant(context: Context, element: Element): Advice {
  return { ...adviceOn(context, { element, name: "CovariantConstructor", isWritten: true }), cure: undefined };
}

/** `@CovariantConstructor` may stand on the constructor, or on a type above or below the constructor's own. */
function covarianceOwnerOf({ hierarchy }: Context, subtype: Classifier, original: Member): Element {
  const isRelated = (one: Classifier): boolean | undefined =>
    hierarchy.descendsFrom(one, original.parent) || hierarchy.descendsFrom(original.parent, one);
  const { ancestors } = hierarchy.lineageOf(subtype);
  return ancestors.findLast((one) => isRelated(one) && hasAnnotation(one, "CovariantConstructor")) ?? original;
}

function checkInInterface(context: Context, constructor: Member): void {
  const { gap, hasCovariantConstructor } = context.hierarchy.lineageOf(constructor.parent);
  if (gap || hasCovariantConstructor || constructor.hasBody || !permits(constructor, "CovariantConstructor")) return;
  context.report("ITF_CONSTRUCTOR_COVARIANCE", constructor.nameSpan);
}

function checkInClass(context: Context, constructor: Member): void {
  const overrides = hasAnnotation(constructor, "Override") && !hasAnnotation(constructor.parent, "StaticPolyfill");
  // A return type or type parameters are other errors, which the compiler reports instead.
  const isPlain = !constructor.declaredType && constructor.typeParameters.length === 0;
  if (isPlain && (overrides || isFinal(constructor) || constructor.modifiers.includes("abstract"))) {
    context.report("CLF_CTOR_ILLEGAL_MODIFIER", constructor.nameSpan);
  }
  if (constructor.parent.kind === "ClassExpression") return;
  const specified = constructor.parameters.filter(({ annotations }) => named(annotations, "Spec"));
  for (const parameter of specified) {
    const { name } = named(parameter.annotations, "Spec")!;
    if (structuralThisOf(parameter)?.strategy !== "~i~") context.report("CLF_SPEC_WRONG_TYPE", name);
    else checkAddedMembers(context, constructor, structuralThisOf(parameter)!);
    if (specified.length === 1) continue;
    const first = new Related(context.module, named(specified[0]!.annotations, "Spec")!.name, "the first @Spec");
    context.report("CLF_SPEC_MULTIPLE", name, [], { related: [first] });
  }
}

/** Each member after `with` is copied into the class's own field or setter of that name. */
function checkAddedMembers(context: Context, constructor: Member, written: ThisType): void {
  const { parent } = constructor;
  const { added = [] } = typeOfWritten(written, constructor) as Shape;
  added.forEach(({ name, type }, index) => {
    const target = [false, true]
      .flatMap((isStatic) => context.hierarchy.findMembers(parent, name, isStatic))
      .find((one) => one.parent === parent && (one.kind === "Field" || one.kind === "Setter"));
    if (!target) return;
    const types = [type(), declaredTypeOf(target, context.inference)] as const;
    const spelt = types.map(spell).filter((one) => one !== undefined);
    if (isSubtypeOf(...types, context.inference) !== false || spelt.length < 2) return;
    const advice = alsoAt(
      because(context, "Spec", constructor, "copies it there"),
      toDeclaration(target, "the filled"),
    );
    context.report(
      "CLF_SPEC_WRONG_ADD_MEMBERTYPE",
      written.members[index]!,
      [name, describeMember(target), ...spelt],
      advice,
    );
  });
}
