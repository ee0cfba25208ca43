import { builtInType, isBuiltIn, type Hierarchy } from "@n4lint/model";
import { argumentsAs, join } from "./members.js";
import type { Typer } from "./typer.js";
import { boundOf, UNKNOWN, type ExpressionType as Type } from "./types.js";

function argumentOf(type: Type, names: readonly string[], hierarchy: Hierarchy): Type | undefined {
  const bound = boundOf(type);
  if (bound.kind !== "instance") return undefined;
  const [argument] = names.flatMap((name) => argumentsAs(bound, builtInType(name)!, hierarchy)?.slice(0, 1) ?? []);
  return argument?.kind === "union" ? join(argument.members, hierarchy) : argument;
}

/** What `for … of` yields. */
export function itemOf(type: Type, typer: Typer, isAsync = false): Type {
  const declared = argumentOf(type, isAsync ? ["AsyncIterable"] : ["Iterable", "Array"], typer.hierarchy);
  if (declared || isAsync) return declared ?? UNKNOWN;
  // Iterable is structural: `Map` and `Set` only have its method.
  const method = typer.typeOfProperty(type, "#iterator");
  return (method.kind === "function" && argumentOf(method.returns, ["Iterator"], typer.hierarchy)) || UNKNOWN;
}

/** What a tuple holds at a position. Absent for other types. */
export function tupleItemOf(type: Type, index: number): Type | undefined {
  const bound = boundOf(type);
  if (
    bound.kind !== "instance" ||
    !isBuiltIn(bound.declaration) ||
    !/^(?:Array|Iterable)\d$/.test(bound.declaration.name!)
  )
    return undefined;
  return bound.typeArguments[index] ?? UNKNOWN;
}

/** What a number in brackets gives. */
export function indexedOf(type: Type, hierarchy: Hierarchy): Type {
  return argumentOf(type, ["Array"], hierarchy) ?? UNKNOWN;
}

export function awaitedOf(type: Type, hierarchy: Hierarchy): Type {
  const bound = boundOf(type);
  if (bound.kind !== "instance") return bound.kind === "primitive" ? type : UNKNOWN;
  const typeArguments = argumentsAs(bound, builtInType("Promise")!, hierarchy);
  if (typeArguments) return typeArguments[0] ?? UNKNOWN;
  return "members" in bound.declaration && hierarchy.lineageOf(bound.declaration).gap ? UNKNOWN : type;
}
