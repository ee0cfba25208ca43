import type { Range, Span } from "@n4lint/diagnostics";
import { isMember, subjectOf, treeOf, type Element, type Module } from "@n4lint/model";
import { walk, type Annotation, type Identifier } from "@n4lint/parser";
import { describeElement } from "@n4lint/rules";
import type { Program } from "../program/program.js";
import { declarationNamed } from "../query/declaration-named.js";
import { originalsOf } from "../query/inheritance.js";

/** A declaration that a name in an annotation leads to. */
export interface Definition {
  /** Such as `method Item.price`. */
  readonly description: string;
  /** With an absolute path. Absent for a built-in type and its members. */
  readonly place: { readonly file: string; readonly range: Range } | undefined;
}

const covers = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

/** The annotation or `@Promisify` whose `@` or name is at `offset`. */
export function annotationNameAt(module: Module, offset: number): (Span & { name: string }) | undefined {
  let found: (Span & { name: string }) | undefined;
  walk(treeOf(module).root, (node) => {
    const { start } = node;
    const head =
      node.type === "Annotation"
        ? { start, end: node.name.end, name: node.name.name }
        : node.type === "PromisifyExpression" && { start, end: node.operatorEnd!, name: "Promisify" };
    if (head && covers(head, offset)) found ??= head;
    return covers(node, offset);
  });
  return found;
}

/** What the member under an `@Override` overrides, or the type that a name among an annotation's arguments means. */
export function definitionsAt(program: Program, module: Module, offset: number): Definition[] {
  const targets = module.elements.flatMap((element) =>
    element.annotations.filter((one) => covers(one, offset)).flatMap((one) => targetsOf(one, subjectOf(element))),
  );
  return targets.map((one) => ({
    description: describeElement(one),
    place: program.modules.placeOf(one.module, one.nameSpan),
  }));

  function targetsOf(annotation: Annotation, element: Element): Element[] {
    if (offset <= annotation.name.end)
      return annotation.name.name === "Override" && isMember(element)
        ? originalsOf(element, program.modules.hierarchyOf(module))
        : [];
    const path = typeNameAt(annotation, offset);
    const declaration = path && declarationNamed(path, element);
    return declaration ? [declaration] : [];
  }
}

/** The parts of a type's name up to the one at `offset`: in `N.M.A`, on `M`, these are `N` and `M`. */
export function typeNameAt(annotation: Annotation, offset: number): Identifier[] | undefined {
  let path: Identifier[] | undefined;
  walk(annotation, (node) => {
    if (node.type === "TypeReference" && node.name.some((part) => covers(part, offset)))
      path = node.name.filter(({ start }) => start <= offset);
  });
  return path;
}
