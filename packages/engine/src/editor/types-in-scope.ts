import { hasAnnotation, isGap, resolveName, type Element } from "@n4lint/model";
import { PRIMITIVES, resolveInside, resolvePath, type Named } from "@n4lint/model/internal";
import { BUILT_IN_NAMES } from "@n4lint/spec/internal";
import { describeElementType } from "@n4lint/spec";

export interface TypeOffer {
  readonly name: string;
  /** Such as `class`, `namespace`, `type parameter` or `primitive`. */
  readonly kind: string;
}

/**
 * The types and namespaces that can be named in `from` after `qualifier`, as after the `N` of `N.`. The nearest come
 * first.
 */
export function typesInScope(from: Element, qualifier: readonly string[]): TypeOffer[] {
  if (qualifier.length > 0) {
    const container = resolvePath(qualifier, from, "types");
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
    ...[...PRIMITIVES].map((name) => ({ name, kind: "primitive" })),
  ];
}

function offerOf(name: string, named: Named | string): TypeOffer[] {
  if (typeof named === "string") return [];
  const kind =
    named.kind === "TypeVariable"
      ? "type parameter"
      : named.kind === "ModuleObject"
        ? "namespace"
        : describeElementType(named.kind);
  return [{ name, kind }];
}
