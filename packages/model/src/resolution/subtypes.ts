import { hasAnnotation } from "../annotations.js";
import { spend } from "../effort.js";
import { isClassifier, type Classifier } from "../elements.js";
import { isStatic, memberVisibility } from "../traits.js";
import { isBuiltIn } from "./built-ins.js";
import type { Hierarchy } from "./hierarchy.js";
import { primitive, resolveType, type NominalType, type Type } from "./types.js";

/** `undefined` means that declarations alone do not tell. */
export type Verdict = boolean | undefined;

export function allOf(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;
}

function anyOf(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes(true) ? true : verdicts.includes(undefined) ? undefined : false;
}

const STRING_LIKE = new Set(["pathSelector", "i18nKey", "typeName"]);
/** Ends circular bounds, and the comparison of huge unions. */
const MAX_STEPS = 1000;

export function isSubtype(sub: Type, sup: Type, hierarchy: Hierarchy): Verdict {
  let steps = 0;

  function compare(left: Type, right: Type): Verdict {
    spend("lookUp");
    if (++steps > MAX_STEPS) return undefined;
    if (left.kind === "primitive" && left.name === "void") return right.kind === "primitive" && right.name === "void";
    if (right.kind === "primitive" && right.name === "any") return true;
    if (left.kind === "primitive" && (left.name === "undefined" || (left.name === "any" && left.dynamic))) return true;
    if (left.kind === "unknown" || right.kind === "unknown" || left.kind === "wildcard" || right.kind === "wildcard")
      return undefined;
    if (left.kind === "union") return allOf(left.members.map((member) => compare(member, right)));
    if (right.kind === "intersection") return allOf(right.members.map((member) => compare(left, member)));
    if (right.kind === "union") return anyOf(right.members.map((member) => compare(left, member)));
    if (left.kind === "intersection") return anyOf(left.members.map((member) => compare(member, right)));
    if (left.kind === "this" || right.kind === "this") return left.kind === right.kind || undefined;
    if (left.kind === "variable") {
      const { parameter, owner } = left.variable;
      if (right.kind === "variable") return right.variable.parameter === parameter || undefined;
      return compare(parameter.bound ? resolveType(parameter.bound, owner) : primitive("any"), right);
    }
    switch (right.kind) {
      case "primitive":
        return fitsPrimitive(left, right.name);
      case "literal":
        return left.kind === "literal" ? left.value === right.value : left.kind === "nominal" ? undefined : false;
      case "classifier":
        return left.kind === "classifier" ? compare(left.argument, right.argument) : false;
      case "function":
        return left.kind === "primitive" || left.kind === "literal" ? false : undefined;
      case "nominal":
        return fitsNominal(left, right);
      default:
        return undefined;
    }
  }

  function fitsNominal(left: Type, right: NominalType): Verdict {
    const target = right.declaration;
    const isRoot = isBuiltIn(target) && (target.name === "Object" || target.name === "Function");
    const structural = right.strategy !== undefined || (isClassifier(target) && target.structural);
    if (left.kind !== "nominal") {
      const isAny = left.kind === "primitive" && left.name === "any";
      return !isAny && (structural || isRoot || !isClassifier(target)) ? undefined : false;
    }
    const source = left.declaration;
    if (!isClassifier(source) || !isClassifier(target))
      return source === target || (isBuiltIn(target) || structural ? undefined : false);
    if (left.strategy && !structural) return isBuiltIn(target) && target.name !== "Error" ? undefined : false;
    const descends = hierarchy.descendsFrom(source, target);
    if (descends) return source === target ? sameArguments(left, right) : right.typeArguments.length === 0 || undefined;
    if (structural) return !right.strategy && lacksMemberOf(source, target) ? false : undefined;
    // Interfaces extend nothing, yet their instances are objects.
    return isRoot || (source.kind === "Interface" && isBuiltIn(target) && target.name === "N4Object")
      ? undefined
      : descends;
  }

  function sameArguments(left: NominalType, right: NominalType): Verdict {
    return allOf(
      right.typeArguments.map((wanted, index) => {
        const given = left.typeArguments[index];
        const variance = right.declaration.typeParameters[index]?.variance;
        if (!given) return undefined;
        return allOf([variance === "in" || compare(given, wanted), variance === "out" || compare(wanted, given)]);
      }),
    );
  }

  function lacksMemberOf(source: Classifier, shape: Classifier): boolean {
    if (hierarchy.lineageOf(source).gap) return false;
    spend("lookUp", shape.members.length);
    return shape.members.some(
      (member) =>
        member.name !== undefined &&
        !member.optional &&
        !isStatic(member) &&
        memberVisibility(member) === "public" &&
        !isBuiltIn(shape) &&
        hierarchy.findMembers(source, member.name, false).length === 0,
    );
  }

  return compare(sub, sup);
}

function fitsPrimitive(left: Type, wanted: string): Verdict {
  const family = (name: string): string => (name === "int" ? "number" : STRING_LIKE.has(name) ? "string" : name);
  if (left.kind === "literal") return STRING_LIKE.has(wanted) ? undefined : typeof left.value === family(wanted);
  if (left.kind === "primitive") return family(left.name) === family(wanted);
  if (left.kind !== "nominal") return false;
  const based = hasAnnotation(left.declaration, "StringBased")
    ? "string"
    : hasAnnotation(left.declaration, "NumberBased") && "number";
  return based === family(wanted);
}
