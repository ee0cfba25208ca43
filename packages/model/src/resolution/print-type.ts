import type { FunctionType, StructuralMember, TypeNode, TypeParameter, TypeReference } from "@n4lint/parser";
import { spend } from "../effort.js";
import type { Element } from "../elements.js";
import { isGap, resolvePath } from "./names.js";

/** Spells a type as the compiler does in its messages: declared names, `union{A,B}`, `Array<A>`. */
export function printType(node: TypeNode, from: Element): string {
  spend("lookUp");
  const print = (inner: TypeNode): string => printType(inner, from);
  const list = (nodes: readonly TypeNode[]): string => nodes.map(print).join();
  switch (node.type) {
    case "TypeReference":
    case "ThisType": {
      const name = node.type === "ThisType" ? "this" : declaredName(node, from);
      const typeArguments =
        node.type === "TypeReference" && node.typeArguments.length > 0 ? `<${list(node.typeArguments)}>` : "";
      const members =
        node.type === "ThisType" ? "" : node.members.map((member) => printMember(member, from)).join("; ");
      return `${node.strategy ?? ""}${name}${typeArguments}${node.dynamic ? "+" : ""}${members && ` with { ${members} }`}`;
    }
    case "LiteralType":
      return node.literal.kind === "string"
        ? JSON.stringify(node.literal.value)
        : `${node.negative ? "-" : ""}${node.literal.value}`;
    case "ArrayType":
      return `Array<${print(node.element)}>`;
    case "TupleType":
      return `Array${node.elements.length > 1 ? node.elements.length : ""}<${list(node.elements)}>`;
    case "UnionType":
      return `union{${list(node.members)}}`;
    case "IntersectionType":
      return `intersection{${list(node.members)}}`;
    case "FunctionType":
      return `{${node.thisType ? `@This(${print(node.thisType)}) ` : ""}function${printSignature(node, from, ":")}}`;
    case "ClassifierType":
      return `${node.keyword}{${print(node.argument)}}`;
    case "Wildcard":
      if (node.upperBound) return `? extends ${print(node.upperBound)}`;
      return node.lowerBound ? `? super ${print(node.lowerBound)}` : "?";
    case "OptionalType":
      return `${print(node.inner)}?`;
  }
}

export function printTypeParameter(
  { variance, name, bound, optional, defaultType }: TypeParameter,
  from: Element,
): string {
  const parts = [
    variance,
    name.name,
    bound && `extends ${printType(bound, from)}`,
    optional && "=",
    defaultType && printType(defaultType, from),
  ];
  return parts.filter(Boolean).join(" ");
}

function declaredName(node: TypeReference, from: Element): string {
  const path = node.name.map(({ name }) => name);
  const target = from.module.imports.has(path[0]!) ? resolvePath(path, from, "types") : "unresolved";
  return (!isGap(target) && "name" in target && target.name) || path.at(-1)!;
}

function printSignature(node: FunctionType, from: Element, colon: string): string {
  const generic = node.typeParameters.map((parameter) => printTypeParameter(parameter, from)).join();
  const parameters = node.parameters.map(
    ({ rest, declaredType, optional }) => `${rest ? "..." : ""}${printType(declaredType, from)}${optional ? "=" : ""}`,
  );
  return `${generic && `<${generic}>`}(${parameters.join()})${node.returnType ? colon + printType(node.returnType, from) : ""}`;
}

function printMember({ kind, name, optional, declaredType }: StructuralMember, from: Element): string {
  const head = `${kind === "getter" ? "get " : kind === "setter" ? "set " : ""}${name?.name ?? ""}${optional ? "?" : ""}`;
  if (kind !== "field" && declaredType?.type === "FunctionType") return head + printSignature(declaredType, from, ": ");
  return `${head}: ${declaredType ? printType(declaredType, from) : "any"}`;
}
