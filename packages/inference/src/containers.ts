import {
  asSupertype,
  boundOf,
  builtInType,
  isBuiltIn,
  isDynamicAny,
  join,
  UNKNOWN,
  withoutThis,
  type Classifier,
  type StaticType,
} from "@n4lint/model";
import type { Inference } from "./inference.js";
import { typeOfProperty } from "./properties.js";

/** The first type argument with which `type` is one of these built-in types. */
function argumentOf(type: StaticType, names: readonly string[], inference: Inference): StaticType | undefined {
  const bound = boundOf(type);
  if (bound.kind !== "instance") return undefined;
  const above = names.map((name) => asSupertype(bound, builtInType(name)!, inference.hierarchy)).find(Boolean);
  const argument = above && (above.typeArguments[0] ?? UNKNOWN);
  return argument?.kind === "union" ? join(argument.members, inference) : argument;
}

/** What `for … of` yields. */
export function itemOf(type: StaticType, inference: Inference, isAsync = false): StaticType {
  const declared = argumentOf(type, isAsync ? ["AsyncIterable"] : ["Iterable", "Array"], inference);
  if (declared || isAsync) return declared ?? UNKNOWN;
  // Iterable is structural: `Map` and `Set` only have its method.
  const method = typeOfProperty(type, "#iterator", inference);
  return (method.kind === "function" && argumentOf(method.returns, ["Iterator"], inference)) || UNKNOWN;
}

/** What a tuple holds at a position. Absent for other types. */
export function tupleItemOf(type: StaticType, index: number | "any", { hierarchy }: Inference): StaticType | undefined {
  const bound = boundOf(type);
  if (bound.kind !== "instance" || bound.declaration.kind === "Enum") return undefined;
  const isTuple = (one: Classifier): boolean => isBuiltIn(one) && /^(?:Array|Iterable)\d$/.test(one.name!);
  const tuple = isTuple(bound.declaration)
    ? bound.declaration
    : hierarchy.lineageOf(bound.declaration).ancestors.findLast(isTuple);
  if (!tuple) return undefined;
  const members = asSupertype(bound, tuple, hierarchy)?.typeArguments ?? [];
  return (index === "any" && members.length > 0 ? { kind: "union", members } : members[Number(index)]) ?? UNKNOWN;
}

/** What a number in brackets gives. */
export function indexedOf(type: StaticType, inference: Inference): StaticType {
  return withoutThis(argumentOf(type, ["Array"], inference) ?? UNKNOWN);
}

export function awaitedOf(type: StaticType, inference: Inference): StaticType {
  const bound = boundOf(type);
  if (bound.kind !== "instance")
    return (bound.kind === "primitive" && !isDynamicAny(bound)) || bound.kind === "literal" ? type : UNKNOWN;
  const isInDoubt = bound.declaration.kind !== "Enum" && inference.hierarchy.lineageOf(bound.declaration).gap;
  return argumentOf(bound, ["Promise"], inference) ?? (isInDoubt ? UNKNOWN : type);
}
