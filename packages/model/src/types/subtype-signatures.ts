import { isBuiltIn } from "../resolution/built-ins.js";
import { allOf, type Verdict } from "../verdict.js";
import { addedNamed, membersOf } from "./members.js";
import { substitute } from "./substitute.js";
import type { Comparison } from "./subtype.js";
import { isDynamicAny, isPrimitive, UNKNOWN, type Signature, type StaticType } from "./type.js";

export function fitsSignature(left: StaticType, right: Signature, comparison: Comparison): Verdict {
  if (left.kind === "classifier") return undefined;
  if (left.kind === "instance") {
    const isCallable =
      addedNamed(left, "()") !== undefined ||
      membersOf(left, "()", comparison.context.hierarchy).some(
        (one) => !isBuiltIn(one) || one.parent.name === "Function",
      );
    return isCallable && undefined;
  }
  if (left.kind !== "function") return false;

  const [own, wanted] = [left.typeParameters, right.typeParameters];
  if (wanted.length > 0 && wanted.length !== own.length) return false;
  // Where `<T>(T) => T` is given for `(int) => int`, the compiler infers what T stands for.
  const given =
    own.length === 0
      ? left
      : (substitute(
          left,
          new Map(own.map(({ parameter }, index) => [parameter, wanted[index] ?? UNKNOWN])),
        ) as Signature);
  const verdict = allOf([
    // Like a parameter's type, the bound of a type parameter may only widen.
    ...wanted.map((variable, index) => comparison.fits(variable.bound(), given.typeParameters[index]!.bound())),
    fitsResult(given, right, comparison),
    ...fitParameters(given, right, comparison),
    !given.thisType || (right.thisType !== undefined && comparison.fits(right.thisType, given.thisType)),
  ]);
  // For a method of a `Box<? super A>`, the compiler puts a bound in the place of the wildcard, and which one is not followed.
  return verdict === false && [given, right].some(holdsWildcard) ? undefined : verdict;
}

function holdsWildcard({ parameters, returns }: Signature): boolean {
  return returns.kind === "wildcard" || parameters.some(({ type }) => type.kind === "wildcard");
}

function fitsResult(left: Signature, right: Signature, comparison: Comparison): Verdict {
  const [given, wanted] = [left.returns, right.returns];
  if (isPrimitive(wanted, "void")) return true;
  if (isPrimitive(given, "void"))
    return (
      right.mayReturnNothing ||
      isPrimitive(wanted, "undefined") ||
      isDynamicAny(wanted) ||
      (wanted.kind === "unknown" && undefined)
    );
  if (left.mayReturnNothing && !right.mayReturnNothing) return wanted.kind === "unknown" && undefined;
  return comparison.fits(given, wanted);
}

export function parameterAt({ parameters }: Signature, index: number): Signature["parameters"][number] | undefined {
  const last = parameters.at(-1);
  return parameters[index] ?? (last?.rest ? last : undefined);
}

function fitParameters(left: Signature, right: Signature, comparison: Comparison): Verdict[] {
  const { parameters } = left.parameters.length > right.parameters.length ? left : right;
  return parameters.map((_, index) => {
    const [own, passed] = [parameterAt(left, index), parameterAt(right, index)];
    if (!own) return true;
    const mayBeLeftOut = own.optional || own.rest;
    if (!passed) return mayBeLeftOut;
    return (mayBeLeftOut || !(passed.optional || passed.rest)) && comparison.fits(passed.type, own.type);
  });
}
