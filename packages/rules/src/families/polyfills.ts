import {
  declarationVisibility,
  extendsClause,
  filledType,
  hasAnnotation,
  isConstructor,
  isExported,
  isFinal,
  isPolyfill,
  memberName,
  spellTypeParameters,
  spellWritten,
  spend,
  typeOfWritten,
  type Classifier,
} from "@n4lint/model";
import type { Context } from "../context.js";
import { defineFamily, type RuleDoc } from "../family.js";
import type { RuleCode } from "../catalog.js";
import { alsoAt, because } from "../causes/advice.js";
import { enumerate, keywordOf, nameOf } from "../wording.js";
import { checkStaticPolyfill } from "./static-polyfills.js";
import { toDeclaration } from "../related.js";

const HEAD = "@@Global @@ProvidedByRuntime\n";
const BASE = `// file: src/base.n4jsd\n${HEAD}export external public class Screen {}\nexport external public class Box<T, U = any> {}\nexport external public interface Named {}\n`;

/** Examples in a runtime library, whose second file holds the polyfill. */
function runtimeExample(
  explanation: string,
  wrong: string,
  right = "@Polyfill export external public class Screen extends Screen {}",
): RuleDoc {
  const file = (text: string): string => `${BASE}// file: src/fill.n4jsd\n${text.startsWith("@@") ? "" : HEAD}${text}`;
  return { explanation, wrong: file(wrong), right: file(right), projectType: "runtimeLibrary" };
}

const BOX = "@Polyfill export external public class Box<T, U = any> extends Box<T, U> {}";

export const polyfills = defineFamily({
  title: "Polyfills",
  check: checkPolyfills,
  rules: {
    CLF_POLYFILL_EXTEND_MISSING: {
      message: "Polyfill {0} must explicitly extend {1}.",
      decidedBy: "project",
      ...runtimeExample(
        "A polyfill names the type that it fills by extending it.",
        "@Polyfill export external public class Screen {}",
      ),
      parts: ["Screen", "a class"],
    },
    CLF_POLYFILL_DIFFERENT_CLASSIFIER_KIND: {
      message: "Polyfill for {0} {1} must be {2}, not {3}.",
      decidedBy: "project",
      ...runtimeExample(
        "A class fills a class, and an interface an interface.",
        "@Polyfill export external public interface Screen extends Screen {}",
      ),
      parts: ["class", "Screen", "a class", "an interface"],
    },
    CLF_POLYFILL_DIFFERENT_NAME: {
      message: "Name of polyfill {0} must equal name of filled {1} {2}.",
      decidedBy: "project",
      ...runtimeExample(
        "A polyfill declares no new type, so it has the name of the filled one.",
        "@Polyfill export external public class Display extends Screen {}",
      ),
      parts: ["Display", "class", "Screen"],
    },
    CLF_POLYFILL_DIFFERENT_GLOBALS: {
      message: "Module containing polyfill {0} is {1}, but filled classes module is {2}.",
      decidedBy: "project",
      ...runtimeExample(
        "A polyfill is visible where the filled type is: both modules are `@@Global`, or neither is.",
        "@@ProvidedByRuntime\n@Polyfill export external public class Screen extends Screen {}",
      ),
      parts: ["Screen", "not global", "global"],
    },
    CLF_POLYFILL_DIFFERENT_MODULE_SPECIFIER: {
      message:
        "Specifier {1} of module containing polyfill {0} must equal name of filled classes module specifier {2}.",
      decidedBy: "project",
      explanation:
        "A polyfill of a type that is not global is merged into its module, so it has the same path in another source folder.",
      wrong:
        '@@StaticPolyfillAware\nexport public class Cart {}\n// file: fill/b.n4js\n@@StaticPolyfillModule\nimport * as A from "a";\n@StaticPolyfill export public class Cart extends A.Cart {}',
      right:
        "@@StaticPolyfillAware\nexport public class Cart {}\n// file: fill/a.n4js\n@@StaticPolyfillModule\n@StaticPolyfill export public class Cart extends Cart {}",
      parts: ["Cart", "b", "a"],
    },
    CLF_POLYFILL_NOT_DIRECTLY_EXPORTED: {
      message: "Polyfill {0} must be exported.",
      decidedBy: "project",
      ...runtimeExample(
        "A polyfill takes effect only when it is declared with `export`.",
        "@Polyfill external public class Screen extends Screen {}",
      ),
      parts: ["Screen"],
    },
    CLF_POLYFILL_NOT_PROVIDEDBYRUNTIME: {
      message: "Polyfill {0} must be provided by runtime.",
      decidedBy: "project",
      ...runtimeExample(
        "The compiler emits nothing for a `@Polyfill`, so the engine must provide its members.",
        "@@Global\n@Polyfill export external public class Screen extends Screen {}",
      ),
      parts: ["Screen"],
    },
    CLF_POLYFILL_FILLED_NOT_PROVIDEDBYRUNTIME: {
      message: "Polyfill {0} cannot fill {1} not provided by runtime.",
      decidedBy: "project",
      explanation: "`@Polyfill` extends types of the engine. Your own classes are filled with `@StaticPolyfill`.",
      wrong: `// file: src/base.n4jsd\n@@Global\nexport external public class Screen {}\n// file: src/fill.n4jsd\n${HEAD}@Polyfill export external public class Screen extends Screen {}`,
      right: `// file: src/base.n4jsd\n${HEAD}export external public class Screen {}\n// file: src/fill.n4jsd\n${HEAD}@Polyfill export external public class Screen extends Screen {}`,
      projectType: "runtimeLibrary",
      parts: ["Screen", "class"],
    },
    CLF_POLYFILL_NO_IMPLEMENTS: {
      message: "Polyfill {0} must not implement any interfaces.",
      decidedBy: "project",
      ...runtimeExample(
        "A polyfill adds members, not supertypes.",
        "@Polyfill export external public class Screen extends Screen implements Named {}",
      ),
      parts: ["Screen"],
    },
    CLF_POLYFILL_NO_EXTENDS_ADDITIONAL: {
      message: "Polyfill {0} must not extend any additional interfaces.",
      decidedBy: "project",
      ...runtimeExample(
        "An interface's polyfill extends only the filled interface.",
        "@Polyfill export external public interface Named extends Named, Iterable<string> {}",
        "@Polyfill export external public interface Named extends Named {}",
      ),
      parts: ["Named"],
    },
    CLF_POLYFILL_DIFFERENT_MODIFIER: {
      message: "Polyfill {0} cannot be declared {1}, must be defined {2} just as the filled {3}.",
      decidedBy: "project",
      ...runtimeExample(
        "A polyfill repeats the filled type's visibility, `abstract`, `@Final` and `~`.",
        "@Polyfill export external public abstract class Screen extends Screen {}",
      ),
      parts: ["Screen", "abstract", "non-abstract", "class"],
    },
    CLF_POLYFILL_DIFFERENT_TYPEPARS: {
      message: "Polyfill {0} must declare same type parameters as the filled {1}.",
      decidedBy: "project",
      ...runtimeExample(
        "A polyfill repeats the filled type's type parameters, with their names, bounds and defaults.",
        "@Polyfill export external public class Box<A, B> extends Box<A, B> {}",
        BOX,
      ),
      parts: ["Box", "class"],
    },
    CLF_POLYFILL_INCOMPLETE_TYPEARGS: {
      message: "Polyfill {0} must pass all type parameters to type arguments (even optional ones).",
      decidedBy: "project",
      ...runtimeExample(
        "A polyfill passes on every type parameter, also those with a default.",
        "@Polyfill export external public class Box<T, U = any> extends Box<T> {}",
        BOX,
      ),
      parts: ["Box"],
    },
    CLF_POLYFILL_TYPEPARS_DIFFER_TYPEARGS: {
      message:
        "Polyfill {0} must pass type parameters to type arguments in same order and without modifications, but {1} differs from {2}.",
      decidedBy: "project",
      ...runtimeExample(
        "A polyfill passes on its type parameters unchanged and in order.",
        "@Polyfill export external public class Box<T, U = any> extends Box<U, T> {}",
        BOX,
      ),
      parts: ["Box", "U", "T"],
    },
    CLF_POLYFILL_MULTIPOLYFILLS_MEMBER_CONFLICT: {
      message: "Polyfills in {0} provide member {1} - only one provider per member is allowed.",
      decidedBy: "project",
      ...runtimeExample(
        "With two polyfills for one member, it is unclear which declaration holds.",
        `@Polyfill export external public class Screen extends Screen { dim(): void; }\n// file: src/more.n4jsd\n${HEAD}@Polyfill export external public class Screen extends Screen { dim(): void; }`,
        "@Polyfill export external public class Screen extends Screen { dim(): void; }",
      ),
      parts: ["fill and more", "Screen.dim"],
    },
    CLF_POLYFILL_STATIC_FILLED_TYPE_NOT_AWARE: {
      message: "For static polyfills, the module of the filled type {0} must be annotated with @StaticPolyfillAware.",
      decidedBy: "project",
      explanation: "A module must agree to be filled, because its emitted code changes.",
      wrong:
        "export public class Cart {}\n// file: fill/a.n4js\n@@StaticPolyfillModule\n@StaticPolyfill export public class Cart extends Cart {}",
      right:
        "@@StaticPolyfillAware\nexport public interface Named {}\nexport public class Cart {}\n// file: fill/a.n4js\n@@StaticPolyfillModule\n@StaticPolyfill export public class Cart extends Cart {}",
      parts: ["Cart"],
    },
    CLF_POLYFILL_STATIC_DIFFERENT_VARIANT: {
      message:
        "Since static polyfill {0} is declared in an .{1} file, the filled type must also be declared in an .{1} file.",
      decidedBy: "project",
      explanation: "The two files are merged, so they must be of one kind.",
      wrong:
        "// file: src/a.n4jsd\n@@StaticPolyfillAware\nexport external public class Cart {}\n// file: fill/a.n4js\n@@StaticPolyfillModule\n@StaticPolyfill export public class Cart extends Cart {}",
      right:
        "@@StaticPolyfillAware\nexport public interface Named {}\nexport public class Cart {}\n// file: fill/a.n4js\n@@StaticPolyfillModule\n@StaticPolyfill export public class Cart extends Cart {}",
      parts: ["Cart", "n4js"],
    },
  },
});

function checkPolyfills(context: Context): void {
  for (const one of context.classifiers)
    if (one.kind !== "ClassExpression" && isPolyfill(one)) checkPolyfill(context, one);
}

/** A code, and the parts of its message after the polyfill's name. */
type Violation = readonly [RuleCode, ...string[]];

const withArticle = (classifier: Classifier): string => (classifier.kind === "Interface" ? "an interface" : "a class");

/** The compiler stops at a polyfill's first violation, so the order matters. */
function checkPolyfill(context: Context, polyfill: Classifier): void {
  const name = nameOf(polyfill);
  const written = extendsClause(polyfill);
  if (!written) return context.report("CLF_POLYFILL_EXTEND_MISSING", polyfill.nameSpan, [name, withArticle(polyfill)]);
  const filled = filledType(polyfill);
  if (!filled) return;
  if (filled.kind !== polyfill.kind) {
    const parts = [keywordOf(filled), name, withArticle(filled), withArticle(polyfill)];
    return context.report("CLF_POLYFILL_DIFFERENT_CLASSIFIER_KIND", polyfill.nameSpan, parts, {
      related: toDeclaration(filled, "the filled"),
    });
  }
  const isStatic = hasAnnotation(polyfill, "StaticPolyfill");
  const violation =
    identityViolation(polyfill, filled) ??
    (isStatic ? staticViolation(polyfill, filled) : runtimeViolation(polyfill, filled)) ??
    (isExported(polyfill) ? undefined : (["CLF_POLYFILL_NOT_DIRECTLY_EXPORTED"] as const)) ??
    modifierViolation(polyfill, filled) ??
    genericsViolation(polyfill, filled);
  if (violation) {
    const isMisplaced = violation[0] === "CLF_POLYFILL_DIFFERENT_MODULE_SPECIFIER";
    const advice = isMisplaced
      ? because(
          context,
          isStatic ? "StaticPolyfill" : "Polyfill",
          polyfill,
          "merges it into the module of the same path",
        )
      : {};
    context.report(
      violation[0],
      polyfill.nameSpan,
      [name, ...violation.slice(1)],
      alsoAt(advice, toDeclaration(filled, "the filled")),
    );
  } else if (isStatic) checkStaticPolyfill(context, polyfill, filled);
  else checkSingleProvider(context, polyfill, filled);
}

function identityViolation(polyfill: Classifier, filled: Classifier): Violation | undefined {
  if (polyfill.name !== filled.name) return ["CLF_POLYFILL_DIFFERENT_NAME", keywordOf(filled), nameOf(filled)];
  const [ours, theirs] = [polyfill, filled].map((one) => (hasAnnotation(one, "Global") ? "global" : "not global"));
  if (ours !== theirs) return ["CLF_POLYFILL_DIFFERENT_GLOBALS", ours!, theirs!];
  const [here, there] = [polyfill.module.place.specifier, filled.module.place.specifier];
  if (ours !== "global" && here !== there && here !== "")
    return ["CLF_POLYFILL_DIFFERENT_MODULE_SPECIFIER", here, there];
  return undefined;
}

function runtimeViolation(polyfill: Classifier, filled: Classifier): Violation | undefined {
  if (!hasAnnotation(polyfill, "ProvidedByRuntime")) return ["CLF_POLYFILL_NOT_PROVIDEDBYRUNTIME"];
  if (!hasAnnotation(filled, "ProvidedByRuntime")) return ["CLF_POLYFILL_FILLED_NOT_PROVIDEDBYRUNTIME", "class"];
  if (polyfill.kind === "Interface")
    return polyfill.interfaces.length > 1 ? ["CLF_POLYFILL_NO_EXTENDS_ADDITIONAL"] : undefined;
  return polyfill.interfaces.length > 0 ? ["CLF_POLYFILL_NO_IMPLEMENTS"] : undefined;
}

function staticViolation(polyfill: Classifier, filled: Classifier): Violation | undefined {
  if (!hasAnnotation(filled, "StaticPolyfillAware")) return ["CLF_POLYFILL_STATIC_FILLED_TYPE_NOT_AWARE"];
  const { kind } = polyfill.module;
  return kind === filled.module.kind ? undefined : ["CLF_POLYFILL_STATIC_DIFFERENT_VARIANT", kind];
}

const MODIFIERS: ((classifier: Classifier) => string)[] = [
  declarationVisibility,
  ({ modifiers }) => (modifiers.includes("abstract") ? "abstract" : "non-abstract"),
  (classifier) => (classifier.kind === "Class" && isFinal(classifier) ? "@Final" : "non-@Final"),
  // A structural class is an error of its own.
  ({ kind, structural }) => (structural && kind === "Interface" ? "definition-site structural" : "nominal"),
];

function modifierViolation(polyfill: Classifier, filled: Classifier): Violation | undefined {
  const differing = MODIFIERS.find((describe) => describe(polyfill) !== describe(filled));
  return differing && ["CLF_POLYFILL_DIFFERENT_MODIFIER", differing(polyfill), differing(filled), keywordOf(filled)];
}

function genericsViolation(polyfill: Classifier, filled: Classifier): Violation | undefined {
  if (spellTypeParameters(polyfill) !== spellTypeParameters(filled))
    return ["CLF_POLYFILL_DIFFERENT_TYPEPARS", keywordOf(filled)];
  const written = extendsClause(polyfill);
  const given =
    typeof written === "object"
      ? written.typeArguments.map((argument) => spellWritten(typeOfWritten(argument, polyfill)) ?? "")
      : [];
  const missing = polyfill.typeParameters[given.length];
  // Leaving out a mandatory type argument is a type error, which the compiler reports instead.
  if (missing) return missing.optional ? ["CLF_POLYFILL_INCOMPLETE_TYPEARGS"] : undefined;
  const index = polyfill.typeParameters.findLastIndex(({ name }, position) => name.name !== given[position]);
  return index < 0
    ? undefined
    : ["CLF_POLYFILL_TYPEPARS_DIFFER_TYPEARGS", polyfill.typeParameters[index]!.name.name, given[index]!];
}

function checkSingleProvider(context: Context, polyfill: Classifier, filled: Classifier): void {
  // A dependency's polyfill is simply overridden.
  const { project } = polyfill.module.place;
  const all = context.hierarchy.polyfillsOf(filled).filter(({ module }) => module.place.project === project);
  for (const other of all) spend("lookUp", 1 + other.members.length + polyfill.members.length);
  const rivals = all.map((other) => ({
    specifier: other.module.place.specifier,
    members: new Map(other.members.map((one) => [memberName(one), one])),
  }));
  for (const member of polyfill.members) {
    const name = memberName(member);
    const others = rivals.filter(({ members }) => members.has(name));
    if (name === undefined || others.length === 0 || isConstructor(member)) continue;
    const providers = enumerate([polyfill.module.place.specifier, ...others.map(({ specifier }) => specifier)].sort());
    const related = others.flatMap(({ members }) => toDeclaration(members.get(name)!, "another polyfill provides"));
    context.report(
      "CLF_POLYFILL_MULTIPOLYFILLS_MEMBER_CONFLICT",
      member.nameSpan,
      [providers, `${nameOf(filled)}.${name}`],
      { related },
    );
  }
}
