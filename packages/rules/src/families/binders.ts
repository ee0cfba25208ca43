import {
  classifierIn,
  functionTypeOf,
  hasAnnotation,
  isPrimitive,
  isSubtypeOf,
  ownAnnotations,
  subjectOf,
  typeOfWritten,
  type Classifier,
  type Member,
} from "@n4lint/model";
import type { Annotation, Span } from "@n4lint/parser";
import { findAnnotation } from "@n4lint/spec";
import type { Context } from "../context.js";
import { defineFamily } from "../family.js";
import { withoutAtSign } from "../wording.js";
import { checkParameter, checkType } from "./injection.js";
import { Related, toDeclaration } from "../related.js";

const MAIL = "interface Mailer {}\nclass Smtp implements Mailer {}\n";
const BOUND = `${MAIL}@Binder @Bind(Mailer, Smtp) class Setup {}`;

export const binders = defineFamily({
  title: "Binders",
  check: checkBinders,
  rules: {
    DI_ANN_BINDER_NOT_APPLICABLE: {
      decidedBy: "project",
      explanation: "An injector creates its binders, so a binder is a class that is not abstract.",
      wrong: "@Binder abstract class Setup {}",
      right: "@Binder class Setup {}",
    },
    DI_ANN_BINDER_EXTENDS: {
      decidedBy: "project",
      explanation: "Bindings are not inherited. A component combines binders with `@UseBinder`.",
      wrong: "class Base {}\n@Binder class Setup extends Base {}",
      right: "@Binder class Setup {}",
    },
    DI_ANN_BINDER_AND_INJECTOR_DONT_GO_TOGETHER: {
      decidedBy: "project",
      explanation: "A class either holds bindings or uses them.",
      wrong: "@Binder @GenerateInjector class App {}",
      right: "@Binder class Setup {}\n@GenerateInjector @UseBinder(Setup) class App {}",
    },
    DI_ANN_ONLY_ON_CLASS_ANNOTATED_WITH: {
      decidedBy: "project",
      explanation:
        "`@Bind` configures a `@Binder`; `@UseBinder` and `@WithParentInjector` configure a `@GenerateInjector`.",
      wrong: `${MAIL}@Bind(Mailer, Smtp) class Setup {}`,
      right: BOUND,
      parts: ["Bind", "Binder"],
    },
    DI_ANN_BIND_SECOND_MUST_BE_SUBTYPE_FIRST: {
      message: "Second argument to @Bind must be a subtype of the first.",
      decidedBy: "compiler",
      explanation: "The second type is injected wherever the first is asked for.",
      wrong: `${MAIL}@Binder @Bind(Smtp, Mailer) class Setup {}`,
      right: BOUND,
    },
    DI_ANN_BIND_ABSTRACT_TARGET: {
      message: "The target of a @Binding must be a non-abstract class.",
      decidedBy: "project",
      explanation: "The injector has to create an instance of the second type.",
      wrong: `${MAIL}@Binder @Bind(Mailer, Mailer) class Setup {}`,
      right: BOUND,
    },
    DI_ANN_DUPLICATE_BINDING: {
      message: "Duplicate @Binding-s (two different bindings share the same key, for the same @Binder).",
      decidedBy: "project",
      explanation: "A type has one binding in a binder, and one among all the binders of a component.",
      wrong: `${MAIL}@Binder @Bind(Mailer, Smtp) @Bind(Mailer, Smtp) class Setup {}`,
      right: BOUND,
    },
    DI_ANN_ONLY_ON_METHOD_IN_CLASS_ANNOTATED_WITH: {
      decidedBy: "project",
      explanation: "An injector finds provider methods only in binders.",
      wrong: "class Mailer {}\nclass Setup { @Provides mailer(): Mailer { return null; } }",
      right: "class Mailer {}\n@Binder class Setup { @Provides mailer(): Mailer { return null; } }",
    },
    DI_ANN_PROVIDES_METHOD_MUST_RETURN_VALUE: {
      message: "A provider method must return a value.",
      decidedBy: "project",
      explanation: "A provider's return type says what it provides, so it is neither `void` nor optional.",
      wrong: "@Binder class Setup { @Provides mailer(): void {} }",
      right: "class Mailer {}\n@Binder class Setup { @Provides mailer(): Mailer { return null; } }",
    },
  },
});

function checkBinders(context: Context): void {
  if (!context.has("Bind", "Provides") || !findAnnotation("Binder", context.module.profile)) return;
  for (const element of context.module.elements) {
    const subject = subjectOf(element);
    for (const annotation of element.annotations) {
      const { name } = annotation;
      if (name.name === "Bind" && subject.kind === "Class") checkBind(context, subject, annotation);
      else if (name.name === "Provides" && subject.kind === "Method") checkProvider(context, subject, name);
    }
    if (element.kind === "Class" && hasAnnotation(element, "Binder")) {
      reportDuplicates(
        context,
        bindingsOf(element).map((binding) => ({ ...binding, span: binding.annotation.name })),
      );
    }
  }
}

function checkBind(context: Context, binder: Classifier, annotation: Annotation): void {
  const { hierarchy } = context;
  if (!hasAnnotation(binder, "Binder")) return;
  const [first, second, surplus] = annotation.arguments;
  if (!first || !second || surplus || first.type === "Literal" || second.type === "Literal") return;
  const [key, target] = [typeOfWritten(first, binder), typeOfWritten(second, binder)];
  const implementation = classifierIn(target);
  if (key.kind === "unknown") return;

  if (!checkType(context, key, withoutAtSign(annotation), "")) return;
  if (isSubtypeOf(target, key, context.inference) === false)
    return context.report("DI_ANN_BIND_SECOND_MUST_BE_SUBTYPE_FIRST", second);
  if (implementation && hierarchy.lineageOf(implementation).gap) return;
  if (!checkType(context, target, withoutAtSign(annotation), "")) return;
  if (implementation?.kind === "Interface" || implementation?.modifiers.includes("abstract"))
    context.report("DI_ANN_BIND_ABSTRACT_TARGET", annotation.name, [], {
      related: toDeclaration(implementation, "the bound"),
    });
}

/** A `@Bind`, with the type that it binds. */
interface Binding {
  readonly key: Classifier;
  readonly binder: Classifier;
  readonly annotation: Annotation;
}

/** With the place at which a repetition of it is reported. */
export type PlacedBinding = Binding & { readonly span: Span };

/** A binder's `@Bind`s, but not `@Bind(~A, B)`: among structural types the compiler finds no duplicate. */
export function bindingsOf(binder: Classifier): Binding[] {
  return ownAnnotations(binder, "Bind").flatMap((annotation) => {
    const [first] = annotation.arguments;
    const key =
      first?.type === "TypeReference" &&
      !first.strategy &&
      first.typeArguments.length === 0 &&
      classifierIn(typeOfWritten(first, binder));
    return key && !key.structural ? { key, binder, annotation } : [];
  });
}

/** As the compiler does, this reports each repetition together with the first binding. */
export function reportDuplicates(context: Context, bindings: Iterable<PlacedBinding>): void {
  const first = new Map<Classifier, PlacedBinding>();
  for (const binding of bindings) {
    const earlier = first.get(binding.key);
    if (!earlier) {
      first.set(binding.key, binding);
      continue;
    }
    const related = [earlier, binding].map(
      ({ binder, annotation, key }, index) =>
        new Related(binder.module, annotation.name, `${index === 0 ? "the first" : "another"} @Bind of ${key.name}`),
    );
    for (const { span } of [earlier, binding]) context.report("DI_ANN_DUPLICATE_BINDING", span, [], { related });
  }
}

function checkProvider(context: Context, method: Member, span: Span): void {
  if (method.parent.kind !== "Interface" && !hasAnnotation(method.parent, "Binder")) return;
  if (!method.parameters.every((parameter) => checkParameter(context, method, parameter, parameter.nameSpan))) return;
  const { returns, mayReturnNothing } = functionTypeOf(method);
  if (isPrimitive(returns, "void") || mayReturnNothing)
    context.report("DI_ANN_PROVIDES_METHOD_MUST_RETURN_VALUE", method.nameSpan);
  else checkType(context, returns, span, "");
}
