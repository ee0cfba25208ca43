import {
  addToGroup,
  annotationsOf,
  classifierIn,
  hasAnnotation,
  isStatic,
  typeOfWritten,
  withoutParentheses,
  type Classifier,
  type Member,
} from "@n4lint/model";
import type { Annotation, Expression } from "@n4lint/parser";
import type { Context } from "../../context.js";
import { toAnnotation, toMissing } from "../../related.js";
import { nameOf } from "../../wording.js";
import { returnedBy } from "./declarations.js";

/** What a binder gives for each type. Of both for one type, the injector takes the `@Bind`. */
export interface Bindings {
  readonly bound: ReadonlyMap<Classifier, { readonly target: Classifier | undefined; readonly annotation: Annotation }>;
  readonly provided: ReadonlyMap<Classifier, Member[]>;
  /** A type that it binds does not resolve. */
  readonly isIncomplete: boolean;
}

export function bindingsOf(binder: Classifier): Bindings {
  const bound = new Map<Classifier, { target: Classifier | undefined; annotation: Annotation }>();
  const provided = new Map<Classifier, Member[]>();
  let isIncomplete = binder.module.kind === "n4jsd" || binder.incomplete;
  for (const { values, node: annotation } of annotationsOf(binder).Bind ?? []) {
    const [key, target] = [values.key, values.target].map((one) => classifierIn(typeOfWritten(one, binder)));
    if (key) bound.set(key, { target, annotation });
    else isIncomplete = true;
  }
  for (const method of binder.members.filter((one) => hasAnnotation(one, "Provides"))) {
    const key = classifierIn(typeOfWritten(method.declaredType, method));
    if (key) addToGroup(provided, key, method);
    else isIncomplete = true;
  }
  return { bound, provided, isIncomplete };
}

/** The mistakes that a binder has whichever injector uses it. */
export function checkBinder(context: Context, binder: Classifier): void {
  if (!hasAnnotation(binder, "Binder")) return;
  const { bound, provided } = bindingsOf(binder);
  for (const [key, { target, annotation }] of bound) {
    const isFinal =
      target?.kind === "Class" && !target.modifiers.includes("abstract") && !bound.has(target) && !provided.has(target);
    if (isFinal && hasAnnotation(key, "Singleton") && !hasAnnotation(target, "Singleton"))
      context.report(
        "RUN_SINGLETON_TWICE",
        annotation.name,
        [nameOf(key), `it is bound to ${nameOf(target)}, which is none`],
        {
          help: `@Singleton is not inherited. Repeat it on ${nameOf(target)}.`,
          related: [...toMissing(target, "Singleton"), ...toAnnotation(key, "Singleton")],
        },
      );
  }
  for (const [key, [first, second]] of provided) {
    if (bound.has(key) || isStatic(first!)) continue;
    if (second)
      context.report(
        "RUN_INJECTION_FAILS",
        second.nameSpan,
        [`${first!.name} and ${second.name} both provide ${nameOf(key)}`],
        {
          help: "Keep one @Provides for each type.",
          related: toAnnotation(first!, "Provides"),
        },
      );
    else if (hasAnnotation(key, "Singleton") && createsAnew(context, first!))
      context.report(
        "RUN_SINGLETON_TWICE",
        first!.nameSpan,
        [nameOf(key), `${first!.name} makes a new one for each request`],
        {
          help: "The injector keeps nothing that a method provides. Keep the object in a field of the binder, and return that.",
          related: toAnnotation(key, "Singleton"),
        },
      );
  }
}

function createsAnew({ tree }: Context, method: Member): boolean {
  const isNew = (returned: Expression | undefined): boolean => {
    const value = returned && withoutParentheses(returned);
    const local = value?.type === "Identifier" ? tree.lookUp(value) : undefined;
    return (local && "target" in local ? local.initializer : value)?.type === "NewExpression";
  };
  const returned = returnedBy(method);
  return returned.length > 0 && returned.every(isNew);
}
