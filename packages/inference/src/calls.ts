import { isClassifier, spend, type Hierarchy } from "@n4lint/model";
import type { TypeParameter } from "@n4lint/parser";
import { argumentsAs, join } from "./members.js";
import {
  boundOf,
  builtIn,
  isNothing,
  MAX_DEPTH,
  substitute,
  UNKNOWN,
  type ExpressionType as Type,
  type Signature,
} from "./types.js";

export function parameterAt({ parameters }: Signature, index: number): Type | undefined {
  const last = parameters.at(-1);
  return (parameters[index] ?? (last?.rest ? last : undefined))?.type;
}

function variablesIn(type: Type, depth = 0): TypeParameter[] {
  spend("item");
  const inner = (types: readonly Type[]): TypeParameter[] =>
    depth < MAX_DEPTH ? types.flatMap((one) => variablesIn(one, depth + 1)) : [];
  switch (type.kind) {
    case "variable":
      return [type.parameter];
    case "instance":
      return inner(type.typeArguments);
    case "classifier":
      return inner([type.of]);
    case "wildcard":
      return inner(type.upper ? [type.upper] : []);
    // What a callback takes does not decide a variable, but what it returns does.
    case "function":
      return inner([type.returns]);
    case "union":
    case "intersection":
      return inner(type.members);
    default:
      return [];
  }
}

/**
 * A generic signature with its type parameters replaced by what the arguments give them. One that no argument surely
 * decides is unknown, since the compiler also weighs what the result is used for.
 */
export function instantiate(
  signature: Signature,
  argumentTypes: readonly (() => Type)[],
  hierarchy: Hierarchy,
): Signature {
  const found = new Map<TypeParameter, Type[]>(signature.typeParameters.map((parameter) => [parameter, []]));
  const isOpen = (type: Type): boolean => variablesIn(type).some((parameter) => found.has(parameter));

  function match(wanted: Type, given: Type): void {
    if (!isOpen(wanted) || isNothing(given)) return;
    if (wanted.kind === "variable") return void found.get(wanted.parameter)!.push(given);
    if (wanted.kind === "wildcard")
      return match(wanted.upper!, given.kind === "wildcard" ? (given.upper ?? UNKNOWN) : given);
    const actual = boundOf(given);
    if (wanted.kind === "classifier" && actual.kind === "classifier") return match(wanted.of, actual.of);
    if (wanted.kind === "function" && actual.kind === "function" && actual.typeParameters.length === 0)
      return match(wanted.returns, actual.returns);
    if (wanted.kind === "instance" && actual.kind === "instance" && isClassifier(wanted.declaration)) {
      const typeArguments = argumentsAs(actual, wanted.declaration, hierarchy);
      if (typeArguments)
        return wanted.typeArguments.forEach((one, index) => match(one, typeArguments[index] ?? UNKNOWN));
    }
    if (wanted.kind === "union" && (actual.kind === "instance" || actual.kind === "function")) {
      const fits = (one: Type): boolean =>
        one.kind === actual.kind &&
        (one.kind !== "instance" ||
          (isClassifier(one.declaration) &&
            actual.kind === "instance" &&
            argumentsAs(actual, one.declaration, hierarchy) !== undefined));
      const chosen = wanted.members.find(fits) ?? wanted.members.find((one) => one.kind === "variable" && isOpen(one));
      if (chosen) return match(chosen, given);
    }
    for (const parameter of variablesIn(wanted)) found.get(parameter)?.push(UNKNOWN);
  }

  argumentTypes.forEach((typeOfArgument, index) => {
    const wanted = parameterAt(signature, index);
    if (wanted && isOpen(wanted)) match(wanted, typeOfArgument());
  });
  const bindings = new Map([...found].map(([parameter, types]) => [parameter, join(types, hierarchy)]));
  return substitute({ ...signature, typeParameters: [] }, bindings) as Signature;
}

/** What `@Promisify` makes of a call: a promise of the one result that the callback takes after its error. */
export function promisified(signature: Signature): Type {
  const callback = signature.parameters.at(-1)?.type;
  const isError = (type: Type): boolean =>
    type.kind === "instance" && type.declaration === builtIn("Error").declaration;
  const [error, result, surplus] = callback?.kind === "function" ? callback.parameters : [];
  return error && isError(error.type) && result && !surplus ? builtIn("Promise", result.type) : UNKNOWN;
}
