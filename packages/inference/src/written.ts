import {
  builtInType,
  isBuiltIn,
  isGap,
  spend,
  type Classifier,
  type Element,
  type FunctionElement,
  type Member,
} from "@n4lint/model";
import { resolvePath } from "@n4lint/model/internal";
import type { StructuralMember, TypeNode, TypeParameter, TypeReference } from "@n4lint/parser";
import {
  bindingsOf,
  builtIn,
  DYNAMIC,
  instanceOf,
  MAX_DEPTH,
  primitive,
  substitute,
  UNKNOWN,
  type ExpressionType as Type,
  type Instance,
  type Signature,
} from "./types.js";

const PRIMITIVES = new Set(["any", "void", "undefined", "boolean", "number", "int", "string", "symbol"]);

/** Resolves a type as written inside `from`. `local` holds the type parameters of function types around it. */
export function typeOfWritten(
  node: TypeNode | undefined,
  from: Element,
  local: readonly TypeParameter[] = [],
  depth = 0,
): Type {
  spend("lookUp");
  if (!node || depth > MAX_DEPTH) return UNKNOWN;
  const inner = (child: TypeNode | undefined): Type => typeOfWritten(child, from, local, depth + 1);
  switch (node.type) {
    case "TypeReference":
      return typeOfReference(node, from, local, depth);
    case "ThisType":
      return node.strategy ? UNKNOWN : { kind: "this", base: undefined };
    case "ArrayType":
      return builtIn("Array", inner(node.element));
    case "TupleType":
      return builtInType(`Array${node.elements.length}`)
        ? builtIn(`Array${node.elements.length}`, ...node.elements.map(inner))
        : builtIn("Array", node.elements.length === 1 ? inner(node.elements[0]) : UNKNOWN);
    case "UnionType":
    case "IntersectionType":
      return { kind: node.type === "UnionType" ? "union" : "intersection", members: node.members.map(inner) };
    case "FunctionType": {
      const { typeParameters } = node;
      const inside = (child: TypeNode | undefined): Type =>
        typeOfWritten(child, from, [...typeParameters, ...local], depth + 1);
      const parameters = node.parameters.map(({ declaredType, rest }) => ({ type: inside(declaredType), rest }));
      return { kind: "function", typeParameters, parameters, returns: inside(node.returnType), declaration: undefined };
    }
    case "ClassifierType":
      return { kind: "classifier", keyword: node.keyword, of: inner(node.argument) };
    case "Wildcard":
      return { kind: "wildcard", upper: node.upperBound && inner(node.upperBound) };
    case "OptionalType":
      return inner(node.inner);
    case "LiteralType":
      return UNKNOWN;
  }
}

function variableOf(parameter: TypeParameter, owner: Element, local: readonly TypeParameter[] = []): Type {
  return {
    kind: "variable",
    parameter,
    bound: () => (parameter.bound ? typeOfWritten(parameter.bound, owner, local) : primitive("any")),
  };
}

/** A class as its own members see it. */
export function ownInstance(classifier: Classifier): Instance {
  return instanceOf(
    classifier,
    classifier.typeParameters.map((parameter) => variableOf(parameter, classifier)),
  );
}

function typeOfReference(node: TypeReference, from: Element, local: readonly TypeParameter[], depth: number): Type {
  const path = node.name.map(({ name }) => name);
  if (path.length === 1 && PRIMITIVES.has(path[0]!))
    return !node.dynamic ? primitive(path[0]!) : path[0] === "any" ? DYNAMIC : UNKNOWN;
  const own = local.find(({ name }) => name.name === path[0]);
  if (own) return variableOf(own, from, local);
  const target = resolvePath(path, from, "types");
  if (isGap(target) || target.kind === "ModuleObject") return UNKNOWN;
  if (target.kind === "TypeVariable") return variableOf(target.parameter, target.owner);

  const given = node.typeArguments.map((argument) => typeOfWritten(argument, from, local, depth + 1));
  spend("item", target.typeParameters.length);
  const typeArguments = target.typeParameters.map(({ bound, defaultType }, index): Type => {
    const argument = given[index] ?? (isBuiltIn(target) ? UNKNOWN : typeOfWritten(defaultType, target, [], depth + 10));
    // A bare `?` has the bound of its parameter.
    return argument.kind === "wildcard" && !argument.upper && bound
      ? { kind: "wildcard", upper: typeOfWritten(bound, target, [], depth + 10) }
      : argument;
  });
  if (target.kind === "TypeAlias") {
    // An alias counts for many levels, since one that names the next twice doubles at each.
    const aliased = substitute(
      typeOfWritten(target.aliased, target, [], depth + 5),
      bindingsOf(target.typeParameters, typeArguments),
    );
    return aliased.kind === "instance" && given.length === 0 ? { ...aliased, alias: target.name! } : aliased;
  }
  if (target.kind !== "Class" && target.kind !== "Interface" && target.kind !== "Enum") return UNKNOWN;
  const { strategy, dynamic, members } = node;
  const added = (name: string): Type | undefined => {
    spend("item", members.length);
    const member = members.find((one) => one.name?.name === name);
    return member && typeOfAdded(member, from, local);
  };
  return {
    kind: "instance",
    declaration: target,
    typeArguments,
    strategy,
    dynamic,
    added: members.length > 0 ? added : undefined,
  };
}

/** What a member after `with` holds. */
export function typeOfAdded(
  { kind, declaredType }: StructuralMember,
  from: Element,
  local: readonly TypeParameter[] = [],
): Type {
  const type = declaredType ? typeOfWritten(declaredType, from, local) : primitive("any");
  if (type.kind !== "function" || kind === "field" || kind === "method") return type;
  return kind === "getter" ? type.returns : (type.parameters[0]?.type ?? UNKNOWN);
}

/** What a call gives. The compiler does not infer it from the body. */
export function returnTypeOf(declared: Type, { async, generator }: { async: boolean; generator: boolean }): Type {
  const wrapper = generator ? (async ? "AsyncGenerator" : "Generator") : async ? "Promise" : undefined;
  const isWrapped =
    declared.kind === "instance" && wrapper !== undefined && declared.declaration === builtInType(wrapper);
  return wrapper === undefined || isWrapped ? declared : builtIn(wrapper, declared);
}

export function signatureOf(declaration: FunctionElement | Member): Signature {
  return {
    kind: "function",
    typeParameters: declaration.typeParameters,
    parameters: declaration.parameters.map(({ declaredType, rest }) => ({
      type: typeOfWritten(declaredType, declaration),
      rest,
    })),
    returns: returnTypeOf(typeOfWritten(declaration.declaredType, declaration), declaration),
    declaration,
  };
}
