import type { Edit } from "@n4lint/diagnostics";
import {
  hasAnnotation,
  isGap,
  PRIMITIVES,
  resolveInside,
  resolveName,
  resolveQualifiedName,
  type Element,
  type Module,
  type Named,
} from "@n4lint/model";
import { elementMeets } from "@n4lint/rules";
import { BUILT_IN_NAMES, describeElementType, type ElementConditions } from "@n4lint/spec";
import { ProjectView } from "../program/project-view.js";
import { importEdit, importOf } from "./imports.js";

export interface TypeOffer {
  readonly name: string;
  /** Such as `class`, `namespace`, `type parameter` or `primitive`. */
  readonly kind: string;
  /** For a type that is not imported yet. */
  readonly import?: { readonly specifier: string; readonly edit: Edit };
}

/**
 * The types and namespaces that can be named in `from` after `qualifier`, as after the `N` of `N.`. The nearest come
 * first. Each meets the `conditions`, or may hold one that does.
 */
export function typesInScope(
  from: Element,
  qualifier: readonly string[],
  conditions: readonly ElementConditions[],
): TypeOffer[] {
  const offerOf = (name: string, named: Named | string): TypeOffer[] =>
    typeof named !== "string" && fits(named, conditions) ? [{ name, kind: kindOf(named) }] : [];
  if (qualifier.length > 0) {
    const container = resolveQualifiedName(qualifier, from, "types");
    if (isGap(container)) return [];
    const names =
      container.kind === "ModuleObject"
        ? container.module.exports.keys()
        : "types" in container
          ? container.types.keys()
          : [];
    return [...names].flatMap((name) => offerOf(name, resolveInside(container, name, "types")));
  }
  const names: string[] = [];
  for (let around: Element | undefined = from; around; around = around.parent)
    names.push(
      ...around.typeParameters.map(({ name }) => name.name),
      ...("types" in around ? around.types.keys() : []),
    );
  const { imports, place } = from.module;
  const globals = [place.project, ...place.project.dependencies()]
    .flatMap((project) => project.globalModules())
    .flatMap(({ script }) => (hasAnnotation(script, "Global") ? [...script.types.keys()] : []));
  const declared = [...new Set([...names, ...imports.keys(), ...globals, ...BUILT_IN_NAMES])];
  return [
    ...declared.flatMap((name) => (PRIMITIVES.has(name) ? [] : offerOf(name, resolveName(name, from, "types")))),
    ...(conditions.length > 0 ? [] : [...PRIMITIVES]).map((name) => ({ name, kind: "primitive" })),
  ];
}

/** The exported types of the project and of its dependencies that have the annotation which the `conditions` ask for. */
export function typesToImport(module: Module, conditions: readonly ElementConditions[]): TypeOffer[] {
  const { project } = module.place;
  const needed = conditions.find(({ needs }) => needs)?.needs;
  if (needed === undefined || !(project instanceof ProjectView)) return [];
  const others = [project, ...project.dependencies()].flatMap((one) => one.modulesWithWord(needed));
  return others.flatMap(({ script }) =>
    [...script.types].flatMap(([name, type]) => {
      const added = fits(type, conditions) ? importOf(type, module.script) : undefined;
      if (!added) return [];
      return {
        name,
        kind: kindOf(type),
        import: { specifier: added.specifier, edit: importEdit(module, [added.statement]) },
      };
    }),
  );
}

function fits(named: Named, conditions: readonly ElementConditions[]): boolean {
  if (named.kind === "ModuleObject" || named.kind === "Namespace") return true;
  return conditions.every((one) => elementMeets(named.kind === "TypeVariable" ? undefined : named, one) !== false);
}

function kindOf({ kind }: Named): string {
  return kind === "TypeVariable" ? "type parameter" : kind === "ModuleObject" ? "namespace" : describeElementType(kind);
}
