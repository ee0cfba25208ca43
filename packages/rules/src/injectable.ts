import { builtInType, Hierarchy, isBuiltIn, type StaticType, type Verdict } from "@n4lint/model";
import { classifierIn } from "@n4lint/model/internal";

/** Whether an injector can create a value of this type. */
export function isInjectable(type: StaticType, hierarchy: Hierarchy): Verdict {
  if (type.kind === "unknown" || type.kind === "wildcard") return undefined;
  const classifier = classifierIn(type);
  if (type.kind !== "instance" || !classifier) return false;
  const isGeneric = classifier.typeParameters.length > 0;
  const isProvider = isGeneric && hierarchy.descendsFrom(classifier, builtInType("N4Provider")!);
  if (isProvider === false) return !isGeneric && !isBuiltIn(classifier) && type.strategy !== "~~";
  // The compiler asks this of every type argument, also of one that never reaches N4Provider.
  if (type.typeArguments.some((argument) => isInjectable(argument, hierarchy) === false)) return false;
  return isProvider;
}
