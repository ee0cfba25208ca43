import { hasAnnotation } from "../annotations.js";
import { isClassifier, type Classifier, type Module } from "../elements.js";
import { addToGroup } from "../groups.js";
import type { Project } from "../project.js";
import { isPolyfill } from "../traits.js";
import { typeOfWritten } from "../types/resolve.js";
import { classifierIn } from "../types/type.js";
import { mergedParts } from "./merging.js";
import { isStaticPolyfillModule } from "./modules.js";

/** What a polyfill names as the type that it fills. Without a superclass, the compiler takes the first interface. */
export function extendsClause(polyfill: Classifier): Classifier["superclass"] {
  return polyfill.superclass ?? polyfill.interfaces[0];
}

/** The type that a polyfill adds its members to. */
export function filledType(polyfill: Classifier): Classifier | undefined {
  const reference = extendsClause(polyfill);
  return typeof reference === "object" ? classifierIn(typeOfWritten(reference, polyfill)) : undefined;
}

const byModule = new WeakMap<Module, Map<string | undefined, Classifier[]>>();

function polyfillsNamed(module: Module, name: string): readonly Classifier[] {
  let index = byModule.get(module);
  if (!index) {
    index = new Map();
    byModule.set(module, index);
    for (const one of module.declarations.filter(isClassifier).filter(isPolyfill)) addToGroup(index, one.name, one);
  }
  return index.get(name) ?? [];
}

/** What adds members to `filled` for code in `viewer`: its polyfills, and its other declarations. */
export function polyfillsOf(filled: Classifier, viewer: Project): Classifier[] {
  const { name, module } = filled;
  if (name === undefined || isPolyfill(filled)) return [];
  let modules: readonly Module[] = [];
  if (hasAnnotation(filled, "StaticPolyfillAware")) {
    modules = module.place.project.modulesAt(module.place.specifier).filter(isStaticPolyfillModule);
  } else if (hasAnnotation(filled, "Global") && hasAnnotation(filled, "ProvidedByRuntime")) {
    modules = [viewer, ...viewer.dependencies()].flatMap((project) => project.globalModules(name, "Polyfill"));
  }
  const isGlobal = hasAnnotation(filled, "Global");
  const found = mergedParts(filled, viewer);
  for (const one of modules) {
    for (const polyfill of polyfillsNamed(one, name))
      if (filledType(polyfill) === filled && hasAnnotation(polyfill, "Global") === isGlobal) found.push(polyfill);
  }
  return found;
}
