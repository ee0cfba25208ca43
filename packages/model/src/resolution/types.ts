import type { FunctionType, TypeNode, TypeParameter, TypeReference, TypingStrategy } from "@n4lint/parser";
import { spend } from "../effort.js";
import { isClassifier, type Classifier, type Element, type EnumElement } from "../elements.js";
import { builtInType } from "./built-ins.js";
import type { Gap } from "./modules.js";
import { isGap, resolvePath, type TypeVariable } from "./names.js";

/** A written type with its names resolved and its aliases expanded. */
export type Type =
  | { readonly kind: "unknown"; readonly gap: Gap }
  | { readonly kind: "primitive"; readonly name: string; readonly dynamic: boolean }
  | { readonly kind: "literal"; readonly value: string | number | boolean }
  | NominalType
  | { readonly kind: "variable"; readonly variable: TypeVariable }
  | { readonly kind: "union" | "intersection"; readonly members: readonly Type[] }
  | { readonly kind: "function"; readonly node: FunctionType; readonly from: Element }
  | { readonly kind: "classifier"; readonly argument: Type }
  | { readonly kind: "this" | "wildcard" };

export interface NominalType {
  readonly kind: "nominal";
  readonly declaration: Classifier | EnumElement;
  readonly typeArguments: readonly Type[];
  /** Present when the reference is structural, as in `~A`. */
  readonly strategy: TypingStrategy | undefined;
}

export type TypeBindings = ReadonlyMap<TypeParameter, Type>;

export const UNKNOWN: Type = { kind: "unknown", gap: "unresolved" };

const PRIMITIVES = new Set([
  "any",
  "void",
  "undefined",
  "boolean",
  "number",
  "int",
  "string",
  "symbol",
  "pathSelector",
  "i18nKey",
  "typeName",
]);
/** Ends circular aliases, and those that double in size at each step. */
const MAX_ALIAS_EXPANSIONS = 64;

export function primitive(name: string): Type {
  return { kind: "primitive", name, dynamic: false };
}

export function nominal(declaration: NominalType["declaration"], typeArguments: readonly Type[] = []): NominalType {
  return { kind: "nominal", declaration, typeArguments, strategy: undefined };
}

export function classifierOf(type: Type): Classifier | undefined {
  return type.kind === "nominal" && isClassifier(type.declaration) ? type.declaration : undefined;
}

/** Resolves a type as written inside `from`. */
export function resolveType(node: TypeNode, from: Element, bindings?: TypeBindings): Type {
  return resolve(node, from, bindings, { expansions: 0, depth: 0, withTypeScript: false });
}

/** As `resolveType`, but it also looks into .d.ts files, though not for the type arguments. */
export function resolveSupertype(node: TypeReference, from: Element): Type {
  return resolve(node, from, undefined, { expansions: 0, depth: 0, withTypeScript: true });
}

interface Budget {
  expansions: number;
  depth: number;
  withTypeScript: boolean;
}

const MAX_DEPTH = 100;

function resolve(node: TypeNode, from: Element, bindings: TypeBindings | undefined, budget: Budget): Type {
  spend("lookUp");
  if (budget.depth >= MAX_DEPTH) return UNKNOWN;
  budget.depth++;
  const type =
    node.type === "TypeReference"
      ? resolveReference(node, from, bindings, budget)
      : compose(node, from, bindings, budget);
  budget.depth--;
  return type;
}

function compose(
  node: Exclude<TypeNode, TypeReference>,
  from: Element,
  bindings: TypeBindings | undefined,
  budget: Budget,
): Type {
  const inner = (child: TypeNode): Type => resolve(child, from, bindings, budget);
  switch (node.type) {
    case "ArrayType":
      return nominal(builtInType("Array")!, [inner(node.element)]);
    case "TupleType":
      return nominal(builtInType(`Array${node.elements.length}`) ?? builtInType("Array")!, node.elements.map(inner));
    case "UnionType":
    case "IntersectionType":
      return { kind: node.type === "UnionType" ? "union" : "intersection", members: node.members.map(inner) };
    case "FunctionType":
      return { kind: "function", node, from };
    case "ClassifierType":
      return { kind: "classifier", argument: inner(node.argument) };
    case "LiteralType":
      return { kind: "literal", value: node.negative ? -Number(node.literal.value) : node.literal.value! };
    case "OptionalType":
      return inner(node.inner);
    case "ThisType":
      return { kind: "this" };
    case "Wildcard":
      return { kind: "wildcard" };
  }
}

function resolveReference(
  node: TypeReference,
  from: Element,
  bindings: TypeBindings | undefined,
  budget: Budget,
): Type {
  const first = node.name[0]!.name;
  if (node.name.length === 1 && PRIMITIVES.has(first)) return { kind: "primitive", name: first, dynamic: node.dynamic };
  const path = node.name.map(({ name }) => name);
  const target = resolvePath(path, from, "types", budget.withTypeScript);
  if (isGap(target)) return { kind: "unknown", gap: target };
  if (target.kind === "TypeVariable") return bindings?.get(target.parameter) ?? { kind: "variable", variable: target };
  const { withTypeScript } = budget;
  budget.withTypeScript = false;
  const typeArguments = node.typeArguments.map((argument) => resolve(argument, from, bindings, budget));
  budget.withTypeScript = withTypeScript;
  if (target.kind === "TypeAlias") {
    if (++budget.expansions > MAX_ALIAS_EXPANSIONS) return { kind: "unknown", gap: "cycle" };
    return resolve(target.aliased, target, bind(target, typeArguments), budget);
  }
  if (target.kind !== "Class" && target.kind !== "Interface" && target.kind !== "Enum") return UNKNOWN;
  return { kind: "nominal", declaration: target, typeArguments, strategy: node.strategy };
}

const NO_BINDINGS: TypeBindings = new Map();

export function bind(generic: Element, typeArguments: readonly Type[]): TypeBindings {
  if (generic.typeParameters.length === 0) return NO_BINDINGS;
  spend("lookUp", generic.typeParameters.length);
  return new Map(generic.typeParameters.map((parameter, index) => [parameter, typeArguments[index] ?? UNKNOWN]));
}
