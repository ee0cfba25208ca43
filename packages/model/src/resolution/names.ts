import type { TypeParameter } from "@n4lint/parser";
import { hasAnnotation } from "../annotations.js";
import { spend } from "../effort.js";
import { isClassifier, type Element, type Module, type ModuleLink } from "../elements.js";
import type { Project } from "../project.js";
import { isPolyfill } from "../traits.js";
import { builtInType } from "./built-ins.js";
import { isInSourceFolder, isStaticPolyfillModule, moduleAt, resolveModule, type Gap } from "./modules.js";
import { starsOf } from "./stars.js";
import { addedByBlock, assignedNamespace, isTypeScript, namespaceOf } from "./typescript.js";

/** Types and values are looked up apart, since `let A` does not hide the type `A`. */
export type Space = "types" | "values";

interface TypeVariable {
  readonly kind: "TypeVariable";
  readonly parameter: TypeParameter;
  readonly owner: Element;
}

/** What `import * as N` binds. */
interface ModuleObject {
  readonly kind: "ModuleObject";
  readonly module: Module;
}

export type Named = Element | TypeVariable | ModuleObject;

export function isGap(result: object | Gap): result is Gap {
  return typeof result === "string";
}

/** Resolves `A` or `N.M.A` as written inside `from`. It follows an import into a .d.ts file only if `withTypeScript` is set. */
export function resolveQualifiedName(
  path: readonly string[],
  from: Element,
  space: Space,
  withTypeScript = false,
): Named | Gap {
  spend("item", path.length);
  const first = lookUp(path[0]!, from, space, withTypeScript);
  // After `import * as S`, the compiler finds the value `S.N.X` in a namespace, but not that type.
  const isBehindImport = path.length > 2 && space === "types" && !isGap(first) && first.kind === "ModuleObject";
  if (isBehindImport && !isTypeScript(from.module) && !isTypeScript(first.module)) return "unresolved";
  const found = descend(first, path, space, withTypeScript);
  const { imports, place } = from.module;
  if (found !== "unresolved" || !withTypeScript || imports.has(path[0]!)) return found;

  // A global namespace may be spread over several files, and the name may stand inside one.
  const around = isTypeScript(from.module) ? from.parent?.parent?.name : undefined;
  for (const module of place.project.typeScript?.globalsDeclaring(path.at(-1)!) ?? []) {
    for (const names of around === undefined ? [path] : [[around, ...path], path]) {
      const declared = descend(module.script[space].get(names[0]!) ?? "unresolved", names, space, withTypeScript);
      if (!isGap(declared)) return declared;
    }
  }
  return found;
}

/** Follows the rest of a path from what its first name means. */
function descend(first: Named | Gap, path: readonly string[], space: Space, withTypeScript: boolean): Named | Gap {
  let result = first;
  for (let index = 1; index < path.length && !isGap(result); index++)
    result = resolveInside(result, path[index]!, space, withTypeScript);
  return result;
}

export function resolveName(name: string, from: Element, space: Space): Named | Gap {
  return lookUp(name, from, space, false);
}

function lookUp(name: string, from: Element, space: Space, withTypeScript: boolean): Named | Gap {
  spend("lookUp");
  for (let element: Element | undefined = from; element; element = element.parent) {
    if (element.kind === "Script" || element.kind === "Namespace") {
      // In `namespace N { class A {} @Polyfill class B extends A {} }` the compiler does not find `A`.
      if (element.kind === "Namespace" && isClassifier(from) && isPolyfill(from)) continue;
      const declared = element[space].get(name);
      if (declared) return declared;
    } else if (space === "types" && element.typeParameters.length > 0) {
      spend("item", element.typeParameters.length);
      const parameter = element.typeParameters.find((one) => one.name.name === name);
      if (parameter) return { kind: "TypeVariable", parameter, owner: element };
    }
  }
  const { module } = from;
  const { project, specifier } = module.place;
  const imported = module.imports.get(name);
  if (imported) return follow(imported, module, space, withTypeScript);
  // A static polyfill is merged into the module that it fills, so it sees that module's declarations.
  const filled = isStaticPolyfillModule(module) ? moduleAt(project, specifier)?.script[space].get(name) : undefined;
  return filled ?? builtInType(name) ?? findGlobal(name, project, space) ?? "unresolved";
}

/** A declaration of a namespace, or an export of an imported module. */
export function resolveInside(container: Named, name: string, space: Space, withTypeScript = false): Named | Gap {
  if (container.kind === "ModuleObject") return findExport(container.module, name, space, withTypeScript);
  return namespaceOf(container)?.[space].get(name) ?? "unresolved";
}

function findGlobal(name: string, from: Project, space: Space): Element | undefined {
  for (const project of [from, ...from.dependencies()]) {
    let found: Element | undefined;
    for (const { script } of project.globalModules(name)) {
      const declared = script[space].get(name);
      if (!declared || !hasAnnotation(declared, "Global")) continue;
      // If two modules declare the same global, it is not known which the compiler takes.
      if (found) return undefined;
      found = declared;
    }
    if (found) return found;
  }
  return undefined;
}

function follow(link: ModuleLink, from: Module, space: Space, withTypeScript: boolean): Named | Gap {
  const { project } = from.place;
  const resolve = (): Module | Gap => resolveModule(link.specifier, project, withTypeScript);
  const module = withTypeScript ? resolve() : project.remember(link, resolve);
  // A .d.ts file in a source folder may pass on what an N4JS module declares.
  if (module === "not-n4js" && !withTypeScript && link.name !== "*" && isInSourceFolder(link.specifier, project)) {
    const passed = follow(link, from, space, true);
    if (!isGap(passed) && "module" in passed && !isTypeScript(passed.module)) return passed;
  }
  if (isGap(module)) return module;
  // A global module cannot be imported. After `import { A } from "global"`, `A` still resolves, but a `B` from `A as B`
  // does not.
  const isRenamed = link.name === "*" || from.imports.get(link.name) !== link;
  if (isRenamed && !isTypeScript(module) && hasAnnotation(module.script, "Global")) return "unresolved";
  return link.name === "*" ? { kind: "ModuleObject", module } : findExport(module, link.name, space, withTypeScript);
}

/** Follows re-exports breadth first, without recursion, since their chains may be long or circular. */
function findExport(start: Module, exportedName: string, space: Space, withTypeScript: boolean): Named | Gap {
  const queue = [{ module: start, name: exportedName }];
  const seen = new Map<Module, Set<string>>();
  let gap: Gap = "unresolved";
  for (const { module, name } of queue) {
    const names = seen.get(module) ?? new Set<string>();
    if (names.has(name)) continue;
    seen.set(module, names.add(name));

    const entry = module.exports.get(name);
    const declared =
      typeof entry === "string" ? module.script[space].get(entry) : assignedNamespace(module)?.[space].get(name);
    if (declared) return declared;
    const link = typeof entry === "string" ? module.imports.get(entry) : entry;
    if (link) {
      const target = resolveModule(link.specifier, module.place.project, withTypeScript);
      if (isGap(target)) gap = target;
      else if (link.name === "*") return { kind: "ModuleObject", module: target };
      else queue.push({ module: target, name: link.name });
    } else if (module.reexports.length > 0) {
      // Unlike in JavaScript, `export *` passes on the default export too.
      const stars = starsOf(module, withTypeScript);
      gap = stars.gap ?? gap;
      for (const target of stars.thatMayExport(name)) queue.push({ module: target, name });
    }
  }
  // The compiler also binds a name that is not exported, and reports the import instead.
  return (
    start.script[space].get(exportedName) ?? (space === "types" ? addedByBlock(start, exportedName) : undefined) ?? gap
  );
}
