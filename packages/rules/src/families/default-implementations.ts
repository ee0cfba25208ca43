import {
  isAbstract,
  isBuiltIn,
  isConstructor,
  isPolyfill,
  isStatic,
  isTypeScript,
  isVisibleToSubtype,
  membersIn,
  type Classifier,
  type Member,
} from "@n4lint/model";
import { locate } from "../causes/advice.js";
import { effectOf } from "../causes/effects.js";
import type { Context } from "../context.js";
import { defineFamily } from "../family.js";
import { toMissing } from "../related.js";
import { describeMember, nameOf } from "../wording.js";

const HOST = 'import { Greeter } from "lib";\nclass Host implements Greeter {}\n// file: src/lib.n4jsd\n';

export const defaultImplementations = defineFamily({
  title: "Default implementations",
  check: (context) => context.classifiers.forEach((one) => checkImplemented(context, one)),
  rules: {
    CLF_MISSING_IMPLEMENTATION: {
      message: "Class {0} must either be declared abstract or implement {1}.",
      decidedBy: "compiler",
      hasOtherCauses: true,
      explanation:
        "A definition file has no bodies, so a member of an interface there is abstract unless it has `@ProvidesDefaultImplementation`.",
      wrong: `${HOST}export external public interface Greeter { public greet(): void; }`,
      right: `${HOST}export external public interface Greeter { @ProvidesDefaultImplementation public greet(): void; }`,
      parts: ["Host", "method Greeter.greet"],
    },
  },
});

/** Reports a class that lacks just one member, for which a definition file could promise a default. */
function checkImplemented(context: Context, type: Classifier): void {
  const { hierarchy, module } = context;
  if (type.kind !== "Class" || module.kind === "n4jsd" || type.modifiers.includes("abstract") || isPolyfill(type))
    return;
  const { members, inherited, implemented, superclass, gap, hasUnnamedMember, hasDefinedInterface } =
    hierarchy.lineageOf(type);
  if (!hasDefinedInterface || gap || hasUnnamedMember || hierarchy.polyfillsOf(type).length > 0) return;
  const lacking: Member[] = [];
  members.forEach((slots) => {
    // A field `a` implements both `get a()` and `set a(v)`.
    if (slots.main?.kind === "Field") return;
    // Where a method meets a setter, it is not known which of the two the compiler asks for.
    const isClash = slots.main?.kind === "Method" && slots.setter !== undefined;
    lacking.push(...membersIn(slots).filter((one) => isClash || isAbstract(one)));
  });
  const [only, other] = lacking.filter((one) => !isStatic(one));
  if (!only || other || only.parent.kind !== "Interface" || only.module.kind !== "n4jsd") return;
  const isSignature = isConstructor(only) || only.name === "()" || only.name === "new";
  // An abstract member that the class cannot see is an error of its own, which the compiler reports instead.
  const isHidden = (one: Member): boolean => isAbstract(one) && !isVisibleToSubtype(one, type);
  if (isSignature || isBuiltIn(only) || isTypeScript(only.module) || only.parent.members.some(isHidden)) return;
  // Beside a namesake, and for what a concrete superclass has left open, the compiler has other errors.
  const key = hierarchy.keyOf(only)!;
  const isLeftOpen = !superclass?.classifier.modifiers.includes("abstract") && inherited?.get(key);
  const namesakes = [members, ...implemented].flatMap((table) => membersIn(table.get(key)));
  if (isLeftOpen || namesakes.some(({ kind }) => kind !== only.kind)) return;
  context.report("CLF_MISSING_IMPLEMENTATION", type.nameSpan, [nameOf(type), describeMember(only)], {
    help: `Implement ${locate(context, only)}, or write @ProvidesDefaultImplementation on it, which ${effectOf("ProvidesDefaultImplementation")}.`,
    related: toMissing(only, "ProvidesDefaultImplementation"),
  });
}
