import {
  isAbstract,
  isBuiltIn,
  isPolyfill,
  isStatic,
  isConstructor,
  isVisibleToSubtype,
  memberName,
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
  const { members, inherited, superclass, gap, hasUnnamedMember, hasDefinedInterface } = hierarchy.lineageOf(type);
  if (!hasDefinedInterface || gap || hasUnnamedMember || hierarchy.polyfillsOf(type).length > 0) return;
  const lacking: Member[] = [];
  members.forEach((slots) => {
    // Where a method meets a setter, it is not known which of the two the compiler asks for.
    const isClash = slots.main?.kind === "Method" && slots.setter !== undefined;
    lacking.push(...membersIn(slots).filter((one) => isClash || isAbstract(one)));
  });
  const [only, other] = lacking.filter((one) => !isStatic(one));
  if (!only || other || only.parent.kind !== "Interface" || only.module.kind !== "n4jsd") return;
  const isPlain =
    !isConstructor(only) && only.name !== "()" && only.name !== "new" && !only.modifiers.includes("private");
  if (!isPlain || isBuiltIn(only) || only.module.place.isTypeScript || !isVisibleToSubtype(only, type)) return;
  // Beside a namesake, and for what a concrete superclass has left open, the compiler has other errors.
  const name = memberName(only)!;
  const isLeftOpen =
    !superclass?.classifier.modifiers.includes("abstract") && inherited?.get(hierarchy.key(name, false));
  if (isLeftOpen || hierarchy.findMembers(type, name, false).length > 1) return;
  context.report("CLF_MISSING_IMPLEMENTATION", type.nameSpan, [nameOf(type), describeMember(only)], {
    help: `Implement ${locate(context, only)}, or write @ProvidesDefaultImplementation on it, which ${effectOf("ProvidesDefaultImplementation")}.`,
    related: toMissing(only, "ProvidesDefaultImplementation"),
  });
}
