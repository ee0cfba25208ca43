import { spend, type StaticType, type Tree } from "@n4lint/model";
import {
  asSupertype,
  boundOf,
  builtIn,
  classifierIn,
  isNothing,
  join,
  MAX_DEPTH,
  membersOf,
  parameterAt,
  UNKNOWN,
  widened,
  withoutParentheses,
  type Signature,
} from "@n4lint/model/internal";
import type { Expression, TypeParameter } from "@n4lint/parser";
import { itemOf } from "./containers.js";
import type { Inference } from "./inference.js";

/** The types that a value of `type` gives out. What a callback takes does not decide a variable, but what it returns does. */
function partsOf(type: StaticType): readonly StaticType[] {
  switch (type.kind) {
    case "instance":
      return [...type.typeArguments, ...(type.added ?? []).map((one) => one.type())];
    case "classifier":
      return [type.of];
    case "wildcard":
      return type.upper ? [type.upper] : [];
    case "function":
      return [type.returns];
    default:
      return "members" in type ? type.members : [];
  }
}

function variablesIn(type: StaticType, depth = 0): TypeParameter[] {
  spend("item");
  if (type.kind === "variable") return [type.parameter];
  return depth < MAX_DEPTH ? partsOf(type).flatMap((part) => variablesIn(part, depth + 1)) : [];
}

/** A callback without a return type takes that from the call, and so says nothing of it. */
function saysNothing(argument: Expression): boolean {
  const written = withoutParentheses(argument);
  return "signature" in written && !written.signature.returnType && !written.signature.async;
}

/** What no argument surely decides is unknown, since the compiler also weighs what the result is used for. */
export function inferTypeArguments(
  signature: Signature,
  given: readonly Expression[],
  tree: Tree,
  inference: Inference,
): Map<TypeParameter, StaticType> {
  const found = new Map<TypeParameter, StaticType[]>(signature.typeParameters.map(({ parameter }) => [parameter, []]));
  const isOpen = (type: StaticType): boolean => variablesIn(type).some((parameter) => found.has(parameter));

  /** The type arguments with which `type` is what `wanted` names. */
  function argumentsAs(wanted: StaticType, type: StaticType): readonly StaticType[] | undefined {
    const target = classifierIn(wanted);
    if (!target || type.kind !== "instance" || target.typeParameters.length === 0) return undefined;
    const above = asSupertype(type, target, inference.hierarchy);
    return above?.typeArguments ?? (target === builtIn("Iterable").declaration ? [itemOf(type, inference)] : undefined);
  }

  /** Whether the compiler might take this member of a union for `type`, in place of a bare variable. */
  function mayTake(choice: StaticType, type: StaticType): boolean {
    if (choice.kind !== "instance" || !choice.added)
      return choice.kind === "function" ? type.kind === "function" : !!argumentsAs(choice, type);
    return choice.added.every(({ name }) => membersOf(type, name, inference.hierarchy).length > 0);
  }

  function match(wanted: StaticType, type: StaticType): void {
    if (!isOpen(wanted) || isNothing(type)) return;
    if (wanted.kind === "variable")
      return void found.get(wanted.parameter)!.push(type.kind === "wildcard" ? type : widened(type));
    if (wanted.kind === "wildcard") return match(wanted.upper!, widened(type));
    const actual = boundOf(type);
    if (wanted.kind === "classifier" && actual.kind === "classifier") return match(wanted.of, actual.of);
    if (wanted.kind === "function" && actual.kind === "function" && actual.typeParameters.length === 0)
      return match(wanted.returns, actual.returns);
    const typeArguments = argumentsAs(wanted, actual);
    if (typeArguments) return partsOf(wanted).forEach((one, index) => match(one, typeArguments[index] ?? UNKNOWN));
    if (wanted.kind === "union" && actual.kind !== "union") {
      const chosen =
        wanted.members.find((one) => mayTake(one, actual)) ??
        wanted.members.find((one) => one.kind === "variable" && isOpen(one));
      if (chosen) return match(chosen, type);
    }
    for (const parameter of variablesIn(wanted)) found.get(parameter)?.push(UNKNOWN);
  }

  given.forEach((argument, index) => {
    const wanted = parameterAt(signature, index)?.type;
    if (wanted && isOpen(wanted) && !(wanted.kind === "function" && saysNothing(argument)))
      match(wanted, inference.typeOf(argument, tree));
  });
  return new Map([...found].map(([parameter, types]) => [parameter, join(types, inference)]));
}
