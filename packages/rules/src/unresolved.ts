import {
  isClassifier,
  isGap,
  PRIMITIVES,
  resolveModule,
  resolveQualifiedName,
  type Element,
  type Module,
} from "@n4lint/model";
import type { Identifier, TypeNode } from "@n4lint/parser";

/**
 * The names of a type from the first that nothing declares, not even a file that n4lint does not read. For `L.Gone.A`,
 * these are `Gone` and `A`.
 */
export function undeclaredNamesIn(type: TypeNode, from: Element): readonly Identifier[] {
  if (type.type !== "TypeReference" || PRIMITIVES.has(type.name[0]!.name)) return [];
  const path = type.name.map(({ name }) => name);
  const meaningOf = (length: number): ReturnType<typeof resolveQualifiedName> =>
    resolveQualifiedName(path.slice(0, length), from, "types");
  const index = path.findIndex((_, at) => meaningOf(at + 1) === "unresolved");
  if (index < 0 || from.module.syntaxErrors.length > 0 || from.module.imports.get(path[0]!)?.dynamic) return [];
  const around = index === 0 ? undefined : meaningOf(index);
  const isSure = !around
    ? isUnknownIn(from.module, path[0]!)
    : !isGap(around) &&
      (around.kind === "ModuleObject" || around.kind === "Namespace") &&
      lacks(around.module, path[index]!);
  return isSure ? type.name.slice(index) : [];
}

const classNames = new WeakMap<Module, Set<string | undefined>>();

function isUnknownIn(module: Module, name: string): boolean {
  const {
    imports,
    place: { project },
    elements,
  } = module;
  const link = imports.get(name);
  if (link) {
    const source = resolveModule(link.specifier, project);
    return !isGap(source) && link.name !== "*" && lacks(source, link.name);
  }
  // A class inside a function is not found by name.
  if (!classNames.has(module)) classNames.set(module, new Set(elements.filter(isClassifier).map((one) => one.name)));
  if (classNames.get(module)!.has(name) || !project.seesAllGlobals()) return false;
  return !project.modulesThatCouldDeclare(name).some(({ script }) => script.annotations.length > 0);
}

/** Whether it is plain to see that a module has no such export. */
function lacks({ exports, reexports, syntaxErrors }: Module, name: string): boolean {
  return !exports.has(name) && reexports.length + syntaxErrors.length === 0;
}
