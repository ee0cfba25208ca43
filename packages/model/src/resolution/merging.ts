// The compiler makes one type of several declarations: of global namesakes, and of those in `declare module` blocks.
import { hasAnnotation } from "../annotations.js";
import { isClassifier, type Classifier, type Element, type Module } from "../elements.js";
import type { Project } from "../project.js";
import { isPolyfill } from "../traits.js";
import { isBuiltIn } from "./built-ins.js";
import { packageNameOf } from "./modules.js";
import { resolveInside } from "./names.js";
import { assignedNamespace, isTypeScript } from "./typescript.js";

const namespaceAround = (one: Element): string | undefined => one.parent?.parent?.name;

function namesakesIn({ elements }: Module, type: Classifier): Classifier[] {
  return elements.filter(isClassifier).filter((one) => one.module !== type.module && one.name === type.name);
}

/** The other declarations of `type`, as `viewer` sees them. */
export function mergedParts(type: Classifier, viewer: Project): Classifier[] {
  const { module, name } = type;
  if (isTypeScript(module))
    return module.place.specifier === "" ? globalTypeScriptParts(type, viewer) : augmentationsOf(type, viewer).parts;
  if (isBuiltIn(type) || !hasAnnotation(type, "Global")) return [];
  const others = [viewer, ...viewer.dependencies()]
    .filter((project) => project !== module.place.project)
    .flatMap((project) => project.globalModules(name).flatMap((one) => namesakesIn(one, type)))
    .filter((one) => hasAnnotation(one, "Global") && !isPolyfill(one));
  // Most code uses `Map` or `Error`, so the .d.ts files are searched for those only once a member is missed.
  return hasAnnotation(type, "ProvidedByRuntime") ? others : [...others, ...globalTypeScriptParts(type, viewer)];
}

/** The global declarations in .d.ts files that merge with a type of the same name. */
export function globalTypeScriptParts(type: Classifier, viewer: Project): Classifier[] {
  const modules = viewer.typeScript?.globalsDeclaring(type.name!) ?? [];
  return modules
    .flatMap((one) => namesakesIn(one, type))
    .filter((one) => namespaceAround(one) === namespaceAround(type));
}

/** What `declare module` blocks surely add to a type of a .d.ts module, and whether one may add more. */
export function augmentationsOf(type: Classifier, viewer: Project): { parts: Classifier[]; mayHaveMore: boolean } {
  const { module, name } = type;
  const parts = new Set<Classifier>();
  let mayHaveMore = false;
  const blocks = [viewer, module.place.project].flatMap((one) => one.typeScript?.blocksDeclaring(name!) ?? []);
  for (const block of blocks) {
    if (block === "unreadable") return { parts: [], mayHaveMore: true };
    const { project, specifier } = block.module.place;
    const namesakes = namesakesIn(block.module, type);
    if (namesakes.length === 0) continue;
    const isSameName = specifier === module.place.specifier;
    const target = isSameName ? module : project.typeScript?.moduleAt(specifier);
    if (typeof target !== "object") continue;
    // `declare module "core"` adds to the package core, but not always to the core.d.ts beside it.
    const isBeside =
      !isSameName && project === module.place.project && packageNameOf(specifier) !== project.manifest?.name;
    const isAssigned = type.parent?.parent === assignedNamespace(module);
    for (const one of namesakes) {
      const isInPlace = namespaceAround(one) === namespaceAround(type) || (isAssigned && !namespaceAround(one));
      if (target === module && isInPlace && block.isSure && !isBeside) parts.add(one);
      else
        mayHaveMore ||=
          target === module || resolveInside({ kind: "ModuleObject", module: target }, name!, "types", true) === type;
    }
  }
  return { parts: [...parts], mayHaveMore };
}
