import { hasAnnotation, isStaticPolyfillModule, ownAnnotation, type Classifier, type Element } from "@n4lint/model";
import type { Context } from "../context.js";
import type { Family } from "../family.js";

const FILLED = "@@StaticPolyfillAware\nexport public interface Named {}\nexport public class Cart {}\n";
const FILLER = "@@StaticPolyfillModule\n@StaticPolyfill export public class Cart extends Cart";
const RIGHT = `${FILLED}// file: fill/a.n4js\n${FILLER} {}`;

export const staticPolyfills: Family = () => ({
  title: "Static polyfills",
  rules: {
    CLF_POLYFILL_STATIC_FILLED_TYPE_NOT_AWARE: {
      explanation: "A module must agree to be filled, because its emitted code changes.",
      wrong: `export public class Cart {}\n// file: fill/a.n4js\n${FILLER} {}`,
      right: RIGHT,
    },
    CLF_POLYFILL_STATIC_DIFFERENT_VARIANT: {
      explanation: "The two files are merged, so they must be of one kind.",
      wrong: `// file: src/a.n4jsd\n@@StaticPolyfillAware\nexport external public class Cart {}\n// file: fill/a.n4js\n${FILLER} {}`,
      right: RIGHT,
    },
    POLY_STATIC_POLYFILL_MODULE_ONLY_FILLING_CLASSES: {
      explanation: "A static polyfill module emits no code of its own, so anything else in it would be lost.",
      wrong: `${RIGHT}\nfunction helper() {}`,
      right: RIGHT,
    },
    POLY_CLASH_IN_STATIC_POLYFILL_MODULE: {
      explanation: "A module has at most one static polyfill among all source folders.",
      wrong: `${RIGHT}\n// file: more/a.n4js\n${FILLER} {}`,
      right: RIGHT,
    },
    POLY_IMPLEMENTING_INTERFACE_NOT_ALLOWED: {
      explanation: "Users of a class see only the filled declaration, so its interfaces must stand there.",
      wrong: `${FILLED}// file: fill/a.n4js\n${FILLER} implements Named {}`,
      right: RIGHT,
    },
  },
});

export function checkStaticPolyfills(context: Context): void {
  if (!context.has("StaticPolyfillModule")) return;
  const { module } = context;
  for (const element of module.elements) {
    if (isStray(element) && hasAnnotation(element, "StaticPolyfillModule")) {
      context.report("POLY_STATIC_POLYFILL_MODULE_ONLY_FILLING_CLASSES", element.nameSpan);
    }
  }
  const annotation = ownAnnotation(module.script, "StaticPolyfillModule");
  if (!annotation) return;
  for (const statement of module.looseStatements)
    context.report("POLY_STATIC_POLYFILL_MODULE_ONLY_FILLING_CLASSES", statement);

  const { project, specifier, sourceFolder } = module.place;
  const rivals = project
    .modulesAt(specifier)
    .filter((other) => other.place.sourceFolder !== sourceFolder && isStaticPolyfillModule(other));
  if (rivals.length === 0) return;
  const folders = rivals.map(({ place }) => place.sourceFolder).join(", ");
  context.report("POLY_CLASH_IN_STATIC_POLYFILL_MODULE", annotation.name, [
    rivals.length > 1 ? "modules" : "module",
    folders,
  ]);
}

function isStray(element: Element): boolean {
  switch (element.kind) {
    case "Class":
      return !hasAnnotation(element, "StaticPolyfill");
    case "Function":
      return (element.parent?.kind === "Export" ? element.parent : element).parent?.kind === "Script";
    default:
      return element.kind === "Interface" || element.kind === "Enum";
  }
}

/** Runs once the checks that all polyfills share have passed. */
export function checkStaticPolyfill(context: Context, polyfill: Classifier, filled: Classifier): void {
  const { interfaces, gap } = context.hierarchy.lineageOf(filled);
  const declared = new Set(interfaces.map(({ classifier }) => classifier));
  const added = context.hierarchy.lineageOf(polyfill).interfaces.find(({ classifier }) => !declared.has(classifier));
  if (added && !gap) context.report("POLY_IMPLEMENTING_INTERFACE_NOT_ALLOWED", added.reference!);
}
