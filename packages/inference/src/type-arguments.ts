import {
  allOf,
  asSupertype,
  boundOf,
  builtIn,
  classifierIn,
  DYNAMIC,
  isDynamicAny,
  isNothing,
  isPrimitive,
  isStructure,
  isSubtypeOf,
  join,
  MAX_DEPTH,
  membersOf,
  parameterAt,
  spend,
  substitute,
  UNKNOWN,
  widened,
  withoutParentheses,
  type Signature,
  type StaticType,
  type Tree,
  type Verdict,
} from "@n4lint/model";
import type { CallExpression, Expression, Node, TypeParameter } from "@n4lint/parser";
import { genericAt } from "./calls.js";
import { itemOf } from "./containers.js";
import { expectedTypeOf } from "./expected.js";
import { isFunctionLiteral } from "./functions.js";
import type { Inference } from "./inference.js";
import { itemsOf } from "./literals.js";
import { fitsAgainst } from "./target-typing.js";

/**
 * The types that a value of `type` gives out. What a callback takes does not decide a variable, but what it returns
 * does.
 */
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

/** In `map((x) => x)` the callback's return type is inferred from `T`, so it tells nothing about `T`. */
function saysNothing(argument: Expression): boolean {
  const written = withoutParentheses(argument);
  return "signature" in written && !written.signature.returnType && !written.signature.async;
}

export interface Solution {
  /** Whether some type arguments make the arguments and the result fit. Only a `false` is sure. */
  readonly isSolvable: Verdict;
  /** What nothing surely decides is unknown. Absent if there is no solution. */
  readonly bindings?: Map<TypeParameter, StaticType>;
}

/** What a call shows of one type parameter. */
interface Bounds {
  /** It is inferred as their join. */
  readonly candidates: StaticType[];
  readonly lower: StaticType[];
  readonly upper: StaticType[];
  /** As `A` is for T, if `Array<A>` is asked of an `Array<T>`. */
  exact?: StaticType;
}

/**
 * The type that the place of a call asks for. It is unknown in `[f()]` or `generic(f())`, whose types depend on the
 * call's.
 */
function resultAskedOf(call: CallExpression, tree: Tree, inference: Inference): StaticType | undefined {
  let [value, parent]: [Node, Node] = [call, tree.parentOf(call)!];
  while (parent.type === "ParenthesizedExpression") [value, parent] = [parent, tree.parentOf(parent)!];
  // In `yield f()`, the compiler infers from the arguments alone, and compares afterwards.
  if (parent.type === "YieldExpression") return undefined;
  const isOperand = parent.type === "BinaryExpression" || parent.type === "ArrayLiteral" || parent.type === "Property";
  const isArgument = parent.type === "CallExpression" && parent.callee !== value;
  return isOperand || (isArgument && genericAt(parent, tree, inference))
    ? UNKNOWN
    : expectedTypeOf(call, tree, inference);
}

/** Infers type arguments from the arguments of a call and from what its place asks for. */
export function inferTypeArguments(
  signature: Signature,
  call: CallExpression,
  tree: Tree,
  inference: Inference,
): Solution {
  const found = new Map<TypeParameter, Bounds>(
    signature.typeParameters.map(({ parameter }) => [parameter, { candidates: [], lower: [], upper: [] }]),
  );
  const isOpen = (type: StaticType): boolean => variablesIn(type).some((parameter) => found.has(parameter));
  const anything = new Map([...found.keys()].map((parameter) => [parameter, DYNAMIC]));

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

  /** An argument of the type `type` is given for `wanted`. `binds` says how surely that bounds a variable. */
  function match(wanted: StaticType, type: StaticType, binds: "no" | "below" | "exactly"): void {
    if (!isOpen(wanted) || isNothing(type)) return;
    if (wanted.kind === "variable") {
      const bounds = found.get(wanted.parameter)!;
      bounds.candidates.push(type.kind === "wildcard" ? type : widened(type));
      if (binds === "no" || type.kind === "wildcard" || isPrimitive(type, "void")) return;
      bounds.lower.push(type);
      if (binds === "exactly") bounds.upper.push(type);
      return;
    }
    const inner = binds === "no" ? binds : "below";
    if (wanted.kind === "wildcard") return match(wanted.upper!, widened(type), inner);
    const actual = boundOf(type);
    if (wanted.kind === "classifier" && actual.kind === "classifier") return match(wanted.of, actual.of, "no");
    if (wanted.kind === "function" && actual.kind === "function" && actual.typeParameters.length === 0)
      return match(wanted.returns, actual.returns, inner);
    const typeArguments = argumentsAs(wanted, actual);
    if (typeArguments)
      return partsOf(wanted).forEach((one, index) =>
        match(one, typeArguments[index] ?? UNKNOWN, binds === "no" ? binds : bindingAt(wanted, index)),
      );
    if (wanted.kind === "union" && actual.kind !== "union") {
      const chosen =
        wanted.members.find((one) => mayTake(one, actual)) ??
        wanted.members.find((one) => one.kind === "variable" && isOpen(one));
      // Only a primitive surely belongs to this member of the union; an object may also fit another.
      if (chosen)
        return match(
          chosen,
          type,
          chosen.kind === "variable" && !classifierIn(actual) && actual.kind !== "function" ? inner : "no",
        );
    }
    for (const parameter of variablesIn(wanted)) found.get(parameter)?.candidates.push(UNKNOWN);
  }

  /** A callback's typed parameter bounds a variable from above. */
  function matchParameters(wanted: Signature, given: Signature): void {
    given.parameters.forEach(({ type }, index) => {
      const passed = parameterAt(wanted, index)?.type;
      if (passed?.kind === "variable" && type.kind !== "unknown") found.get(passed.parameter)?.upper.push(type);
    });
  }

  /** The result, of the type `result`, stands where `asked` is asked for. */
  function matchResult(result: StaticType, asked: StaticType, isExact: boolean): void {
    if (asked.kind === "wildcard") return asked.upper && matchResult(result, asked.upper, false);
    if (asked.kind === "unknown" || isDynamicAny(asked)) return;
    const bounds = result.kind === "variable" && found.get(result.parameter);
    if (bounds) {
      bounds.upper.push(asked);
      if (isExact) bounds.lower.push((bounds.exact = asked));
    } else if (asked.kind === "instance") {
      argumentsAs(asked, result)?.forEach((one, index) => {
        const binds = bindingAt(asked, index);
        if (binds !== "no") matchResult(one, asked.typeArguments[index] ?? UNKNOWN, binds === "exactly");
      });
    }
  }

  const verdicts = call.arguments.map((argument, index) => {
    const wanted = parameterAt(signature, index)?.type ?? UNKNOWN;
    const value = withoutParentheses(argument);
    const type = isOpen(wanted) || wanted.kind === "function" ? inference.typeOf(value, tree) : UNKNOWN;
    if (wanted.kind === "function" && type.kind === "function" && type.typeParameters.length === 0)
      matchParameters(wanted, type);
    // An object literal and a generic call adapt to the parameter, so their own types prove nothing.
    const isFlexible = value.type === "ObjectLiteral" || genericAt(value, tree, inference) !== undefined;
    if (
      value.type === "ArrayLiteral" &&
      wanted.kind === "instance" &&
      wanted.typeArguments.length === 1 &&
      argumentsAs(wanted, type)
    ) {
      // The items count as they are written, so that `first([State.OPEN])` may give a `State.OPEN`.
      const binds = holdsFlexible(value) ? "no" : "below";
      for (const item of itemsOf(value, tree, inference)) match(wanted.typeArguments[0]!, item, binds);
    } else if (!(wanted.kind === "function" && saysNothing(value))) {
      match(wanted, type, isFlexible || value.type === "ArrayLiteral" ? "no" : "below");
    }
    const fits = fitsAgainst(value, substitute(wanted, anything), tree, inference);
    // That a callback needs more arguments than it is sure to get is an error, but keeps no variable from being solved.
    return fits === false && wanted.kind === "function" && type.kind === "function" && !takesAll(type, wanted)
      ? undefined
      : fits;
  });
  const asked = resultAskedOf(call, tree, inference);
  if (asked && asked.kind !== "unknown") {
    matchResult(signature.returns, asked, false);
    verdicts.push(isSubtypeOf(substitute(signature.returns, anything), asked, inference));
  }
  for (const { parameter, bound } of signature.typeParameters) {
    const { lower, upper } = found.get(parameter)!;
    const limits = [...upper, substitute(bound(), anything)];
    for (const one of lower) verdicts.push(...limits.map((limit) => isSubtypeOf(one, limit, inference)));
  }

  const isSolvable = allOf(verdicts);
  if (isSolvable === false) return { isSolvable };
  const solve = ({ exact, candidates, upper }: Bounds): StaticType => {
    const joined = exact ?? (candidates.length === 0 && upper.length === 1 ? upper[0]! : join(candidates, inference));
    // `"a"` stays a literal type where `string` would be too wide.
    return upper.some((limit) => isSubtypeOf(joined, limit, inference) === false) ? UNKNOWN : joined;
  };
  return { isSolvable, bindings: new Map([...found].map(([parameter, bounds]) => [parameter, solve(bounds)])) };
}

function takesAll(callback: Signature, wanted: Signature): boolean {
  return callback.parameters.every(
    (_, index) => wanted.parameters[index]?.optional === false && !wanted.parameters[index].rest,
  );
}

function holdsFlexible({ elements }: Expression & { type: "ArrayLiteral" }): boolean {
  return elements.some(
    (one) => one && (/^(?:(?:Array|Object)Literal|CallExpression)$/.test(one.type) || isFunctionLiteral(one)),
  );
}

function bindingAt(generic: StaticType, index: number): "no" | "below" | "exactly" {
  const parameter = isStructure(generic) ? undefined : classifierIn(generic)?.typeParameters[index];
  return !parameter || parameter.variance === "in" ? "no" : parameter.variance ? "below" : "exactly";
}
