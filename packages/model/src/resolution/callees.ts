import { hasAnnotation } from "../annotations.js";
import type { Classifier, Element, Value } from "../elements.js";
import { isStatic } from "../traits.js";
import { declarationOf } from "./constants.js";
import type { Hierarchy } from "./hierarchy.js";
import { classifierOf, resolveType, UNKNOWN, type Type } from "./types.js";

/** A value that is a class itself, or an instance of one. */
interface Receiver {
  readonly classifier: Classifier;
  readonly isClass: boolean;
}

function declaredTypeOf(value: Value): Type {
  if (value.kind === "typed") return resolveType(value.type, value.from);
  const declaration = declarationOf(value);
  return declaration?.kind === "Variable" && declaration.declaredType
    ? resolveType(declaration.declaredType, declaration)
    : UNKNOWN;
}

function receiverOf(value: Value, hierarchy: Hierarchy): Receiver | undefined {
  if (value.kind === "this" || value.kind === "super") {
    const { member } = value;
    if (hasAnnotation(member, "This")) return undefined;
    const classifier =
      value.kind === "this" ? member.parent : hierarchy.lineageOf(member.parent).superclass?.classifier;
    return classifier && { classifier, isClass: isStatic(member) };
  }
  if (value.kind === "new") {
    const classifier = instantiatedClass(value.callee, hierarchy);
    return classifier && { classifier, isClass: false };
  }
  const declaration = declarationOf(value);
  if (declaration?.kind === "Class" || declaration?.kind === "Interface")
    return { classifier: declaration, isClass: true };
  const type = declaredTypeOf(value);
  const classifier = classifierOf(type.kind === "classifier" ? type.argument : type);
  return classifier && { classifier, isClass: type.kind === "classifier" };
}

/** The class that `new callee` creates, where declarations tell. */
export function instantiatedClass(callee: Value, hierarchy: Hierarchy): Classifier | undefined {
  const receiver = receiverOf(callee, hierarchy);
  return receiver?.isClass ? receiver.classifier : undefined;
}

/** The function or method that `callee()` calls. `function-typed` is a variable whose declared type is a function. */
export function calledFunction(callee: Value, hierarchy: Hierarchy): Element | "function-typed" | undefined {
  const declaration = declarationOf(callee);
  if (declaration?.kind === "Function" || declaration?.kind === "FunctionExpression") return declaration;
  if (declaredTypeOf(callee).kind === "function") return "function-typed";
  if (callee.kind !== "property") return undefined;
  const receiver = receiverOf(callee.object, hierarchy);
  if (!receiver || hierarchy.lineageOf(receiver.classifier).gap) return undefined;
  return hierarchy
    .findMembers(receiver.classifier, callee.name, receiver.isClass)
    .find(({ kind }) => kind === "Method");
}
