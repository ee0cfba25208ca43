import {
  hasAnnotation,
  isExported,
  isStatic,
  treeOf,
  type Classifier,
  type Hierarchy,
  type Member,
} from "@n4lint/model";
import { walk, type Expression, type Node } from "@n4lint/parser";
import type { AnnotationName } from "@n4lint/spec";

/** A class and its superclasses, the nearest first. */
export function chainOf(type: Classifier, hierarchy: Hierarchy): Classifier[] {
  const chain = [type];
  for (const one of chain) {
    const above = hierarchy.lineageOf(one).superclass;
    if (above?.reference) chain.push(above.classifier);
  }
  return chain;
}

/** The nearest class with `@GenerateInjector` among a class and its superclasses. */
export function componentOf(type: Classifier, hierarchy: Hierarchy): Classifier | undefined {
  return chainOf(type, hierarchy).find((one) => hasAnnotation(one, "GenerateInjector"));
}

export function instanceFieldsWith(name: AnnotationName, types: readonly Classifier[]): Member[] {
  return types.flatMap(({ members }) =>
    members.filter((one) => one.kind === "Field" && !isStatic(one) && hasAnnotation(one, name)),
  );
}

/** Whether the test runner creates the class. */
export function isTestClass(type: Classifier, hierarchy: Hierarchy): boolean {
  return (
    hierarchy.lineageOf(type).test !== undefined &&
    isExported(type) &&
    !type.modifiers.includes("abstract") &&
    !hasAnnotation(type, "ExcludeFromTestCatalog")
  );
}

export function nodeOf({ module, nameSpan }: Member): Node | undefined {
  return treeOf(module).declarationAt(nameSpan.start);
}

/** Visits what runs as part of a member itself, and so nothing in the functions and classes inside it. */
export function walkOwn(member: Member, visit: (node: Node, parent: Node) => boolean | void): void {
  walk(
    { tree: nodeOf(member) },
    (node, parent) => !parent || (!("signature" in node || "interfaces" in node) && visit(node, parent)),
  );
}

/** What each `return` of a method gives. */
export function returnedBy(method: Member): (Expression | undefined)[] {
  const returned: (Expression | undefined)[] = [];
  walkOwn(method, (node) => void (node.type === "ReturnStatement" && returned.push(node.argument)));
  return returned;
}

/** As `undefined`, `null`, or an argument that is left out. */
export function isNoValue(argument: Expression | undefined): boolean {
  return (
    !argument ||
    (argument.type === "Literal"
      ? argument.kind === "null"
      : argument.type === "Identifier" && argument.name === "undefined")
  );
}
