import { isGap, resolveQualifiedName, type Element } from "@n4lint/model";

/** The type or namespace that `A` or `N.A` means in `from`. */
export function declarationNamed(path: readonly { readonly name: string }[], from: Element): Element | undefined {
  const named = resolveQualifiedName(
    path.map(({ name }) => name),
    from,
    "types",
    true,
  );
  return !isGap(named) && "nameSpan" in named ? named : undefined;
}
