import {
  walk,
  type FunctionType,
  type StructuralMember,
  type ThisType,
  type TypeNode,
  type TypeParameter,
  type TypeReference,
} from "@n4lint/parser";
import { spend } from "../effort.js";
import type { Classifier, Element } from "../elements.js";
import { lazy } from "../reads.js";
import { builtInType } from "../resolution/built-ins.js";
import { enumLiteralsOf } from "../resolution/enum-literals.js";
import { isGap, resolveQualifiedName } from "../resolution/names.js";
import { isBare, PRIMITIVES } from "./primitives.js";
import { substitute, type Bindings } from "./substitute.js";
import {
  ANY,
  builtIn,
  instanceOf,
  primitive,
  UNKNOWN,
  type AddedMember,
  type Instance,
  type Shape,
  type Signature,
  type StaticType,
  type Variable,
} from "./type.js";
import { isTypeScript } from "../resolution/typescript.js";

const BARE_PRIMITIVES = new Map(
  [...PRIMITIVES].map((name): [string, StaticType] => [
    name,
    {
      kind: "primitive",
      name,
      dynamic: false,
      reference: { name, typeArguments: [], strategy: undefined, dynamic: false, added: undefined },
    },
  ]),
);
/** How many aliases one type may expand. `type A = A` has no end, and a chain of `type B = [A, A]` doubles at each link. */
const MAX_ALIAS_EXPANSIONS = 64;
/** How deep types may nest through aliases, so that resolving them cannot overflow the stack. */
const MAX_NESTING = 100;

/** How far names are followed into .d.ts files, whose parser takes long to load. Inside such a file they always are. */
export type TypeScriptReach = "none" | "name" | "all";

interface TypeScope {
  readonly from: Element;
  readonly typeScript: TypeScriptReach;
  /** The type parameters of the function types around it. */
  readonly local: readonly Variable[];
  readonly depth: number;
  readonly budget: { left: number };
}

/** Resolves a type as it is written inside `from`. */
export function typeOfWritten(
  node: TypeNode | undefined,
  from: Element,
  typeScript: TypeScriptReach = "none",
): StaticType {
  return resolve(node, { from, typeScript, local: [], depth: 0, budget: { left: MAX_ALIAS_EXPANSIONS } });
}

/** Whether `this` stands in a written type. Without it, the type is the same for every receiver. */
export function mentionsThis(node: TypeNode | undefined): boolean {
  if (!node) return false;
  if (node.type === "TypeReference")
    return node.typeArguments.some(mentionsThis) || node.members.some(({ declaredType }) => mentionsThis(declaredType));
  let isFound = false;
  walk(node, ({ type }) => !(isFound ||= type === "ThisType"));
  return isFound;
}

function resolve(node: TypeNode | undefined, scope: TypeScope): StaticType {
  spend("lookUp");
  if (!node || scope.depth > MAX_NESTING) return UNKNOWN;
  if (node.type === "TypeReference" && isBare(node)) {
    const known = BARE_PRIMITIVES.get(node.name[0]!.name);
    if (known) return known;
  }
  const inside: TypeScope = {
    from: scope.from,
    local: scope.local,
    budget: scope.budget,
    typeScript: scope.typeScript === "all" ? "all" : "none",
    depth: scope.depth + 1,
  };
  return node.type === "TypeReference" ? resolveReference(node, scope, inside) : resolveComposite(node, inside);
}

function resolveComposite(node: Exclude<TypeNode, TypeReference>, inside: TypeScope): StaticType {
  const inner = (child: TypeNode): StaticType => resolve(child, inside);
  switch (node.type) {
    case "ThisType":
      return { kind: "this", base: undefined, ...shapeOf(node, inside) };
    case "LiteralType":
      return { kind: "literal", value: node.negative ? -Number(node.literal.value) : node.literal.value! };
    case "ArrayType":
      return builtIn("Array", inner(node.element));
    case "TupleType":
      return instanceOf(builtInType(`Array${node.elements.length}`) ?? builtInType("Array")!, node.elements.map(inner));
    case "UnionType":
    case "IntersectionType":
      return { kind: node.type === "UnionType" ? "union" : "intersection", members: node.members.map(inner) };
    case "FunctionType":
      return resolveFunction(node, inside);
    case "ClassifierType":
      return { kind: "classifier", keyword: node.keyword, of: inner(node.argument) };
    case "Wildcard":
      return {
        kind: "wildcard",
        upper: node.upperBound && inner(node.upperBound),
        lower: node.lowerBound && inner(node.lowerBound),
      };
    case "OptionalType":
      return inner(node.inner);
  }
}

function resolveReference(node: TypeReference, scope: TypeScope, inside: TypeScope): StaticType {
  const path = node.name.map(({ name }) => name);
  const name = path.at(-1)!;
  const typeArguments = node.typeArguments.map((argument) => resolve(argument, inside));
  const shape = shapeOf(node, inside);
  if (path.length === 1 && PRIMITIVES.has(name))
    return { kind: "primitive", name, dynamic: node.dynamic, reference: { name, typeArguments, ...shape } };
  const local = scope.local.find(({ parameter }) => parameter.name.name === path[0]);
  if (local) return local;

  const withTypeScript = scope.typeScript !== "none" || isTypeScript(scope.from.module);
  const target = resolveQualifiedName(path, scope.from, "types", withTypeScript);
  if (isGap(target)) {
    const owner = path.length > 1 ? resolveQualifiedName(path.slice(0, -1), scope.from, "types") : target;
    if (!isGap(owner) && owner.kind === "Enum" && enumLiteralsOf(owner).has(name))
      return { ...instanceOf(owner), literal: name };
    return { kind: "unknown", gap: target, reference: { name, typeArguments, ...shape } };
  }
  switch (target.kind) {
    case "TypeVariable":
      // How `~T` or `T+` combines with what T stands for is not followed.
      return shape.strategy || shape.dynamic
        ? { kind: "unknown", gap: "unresolved", reference: { name, typeArguments, ...shape } }
        : variableOf(target.parameter, target.owner);
    case "Class":
    case "Interface":
    case "Enum":
      return instanceOf(target, typeArguments, shape);
    case "TypeAlias": {
      const reference = { name: target.name!, typeArguments, ...shape };
      if (--scope.budget.left < 0) return { kind: "unknown", gap: "cycle", reference };
      // The compiler compares `Handler<A>` with `Handler<?>` before it looks at what they stand for.
      if (typeArguments.some(({ kind }) => kind === "wildcard") && !passesOnPlainly(target.aliased))
        return { kind: "unknown", gap: "unresolved", reference };
      const aliased = resolve(target.aliased, { ...scope, from: target, local: [], depth: inside.depth });
      const type = substitute(aliased, bindingsOf(target, typeArguments));
      // For `type Or<X, Y> = X | Y`, an `Or<A, A>` is spelt `A`.
      if ("members" in aliased && !("members" in type)) return type;
      return { ...type, ...(type.kind === "instance" && shape.strategy && shape), reference };
    }
    default:
      return { kind: "scope", named: target, reference: { name, typeArguments, ...shape } };
  }
}

/** As in `type List<T> = Array<T>`, where a wildcard means the same for the alias as for what it stands for. */
function passesOnPlainly(aliased: TypeNode): boolean {
  return (
    aliased.type === "TypeReference" &&
    aliased.members.length === 0 &&
    aliased.typeArguments.every((one) => one.type === "TypeReference" && isBare(one))
  );
}

function shapeOf({ strategy, dynamic, members }: TypeReference | ThisType, scope: TypeScope): Shape {
  if (members.length === 0) return { strategy, dynamic, added: undefined };
  return { strategy, dynamic, added: members.map((one) => addedMember(one, forLater(scope, members.length))) };
}

/** The scope for one of `count` parts that are resolved later. Each gets its own share, so that their order is no matter. */
function forLater(scope: TypeScope, count: number): TypeScope {
  const { left } = scope.budget;
  return { ...scope, budget: { left: left === MAX_ALIAS_EXPANSIONS ? left : Math.ceil((left - 1) / count) } };
}

function addedMember({ name, kind, optional, declaredType }: StructuralMember, scope: TypeScope): AddedMember {
  const type = lazy((): StaticType => {
    const written = declaredType ? resolve(declaredType, scope) : ANY;
    if (written.kind !== "function" || kind === "field" || kind === "method") return written;
    return kind === "getter" ? written.returns : (written.parameters[0]?.type ?? UNKNOWN);
  });
  const parameter = declaredType?.type === "FunctionType" ? declaredType.parameters[0]?.name?.name : undefined;
  return { name: name?.name ?? "()", kind, optional, type, parameter };
}

function resolveFunction(node: FunctionType, outer: TypeScope): Signature {
  const typeParameters = node.typeParameters.map((parameter, _, { length }): Variable => {
    const { budget } = forLater(outer, length);
    const bound = lazy(() => (parameter.bound ? resolve(parameter.bound, { ...scope, budget }) : ANY));
    return { kind: "variable", parameter, owner: outer.from, bound };
  });
  const scope = { ...outer, local: [...typeParameters, ...outer.local] };
  return {
    kind: "function",
    typeParameters,
    parameters: node.parameters.map(({ declaredType, rest, optional }) => ({
      type: resolve(declaredType, scope),
      rest,
      optional,
    })),
    returns: node.returnType ? resolve(node.returnType, scope) : primitive("void"),
    mayReturnNothing: node.returnType?.type === "OptionalType",
    thisType: node.thisType && resolve(node.thisType, scope),
    written: { node, from: outer.from },
  };
}

export function variableOf(parameter: TypeParameter, owner: Element): Variable {
  return {
    kind: "variable",
    parameter,
    owner,
    bound: () => (parameter.bound ? typeOfWritten(parameter.bound, owner) : ANY),
  };
}

/** A class as its own members see it. */
export function ownInstance(classifier: Classifier): Instance {
  return instanceOf(
    classifier,
    classifier.typeParameters.map((parameter) => variableOf(parameter, classifier)),
  );
}

const NO_BINDINGS: Bindings = new Map();
let nesting = 0;

/** What each type parameter of `generic` stands for. One that is left out has its default, and a bare `?` its bound. */
export function bindingsOf(generic: Element, typeArguments: readonly StaticType[]): Bindings {
  spend("item", generic.typeParameters.length);
  if (generic.typeParameters.length === 0) return NO_BINDINGS;
  // A default or a bound may name the alias that it belongs to.
  const declared = (node: TypeNode | undefined): StaticType => {
    if (nesting > 1) return UNKNOWN;
    nesting++;
    try {
      return typeOfWritten(node, generic);
    } finally {
      nesting--;
    }
  };
  return new Map(
    generic.typeParameters.map((parameter, index) => {
      // In `Shelf<T, B extends Box<T>>`, the bound of B depends on what T stands for.
      const inPlace = (node: TypeNode | undefined): StaticType => {
        const bindings = new Map(generic.typeParameters.map((other, at) => [other, typeArguments[at] ?? UNKNOWN]));
        bindings.delete(parameter);
        return substitute(declared(node), bindings);
      };
      const given = typeArguments[index] ?? inPlace(parameter.defaultType);
      const isBare = given.kind === "wildcard" && !given.upper && parameter.bound;
      return [parameter, isBare ? { ...given, upper: inPlace(parameter.bound) } : given];
    }),
  );
}
