import { builtInType, classifierOf, isBuiltIn, type Hierarchy, type Type, type Verdict } from "@n4lint/model";

/** Whether an injector can create a value of this type. */
export function isInjectable(type: Type, hierarchy: Hierarchy): Verdict {
  if (type.kind === "unknown" || type.kind === "wildcard") return undefined;
  const classifier = classifierOf(type);
  if (type.kind !== "nominal" || !classifier || type.strategy === "~~") return false;
  const provider = builtInType("N4Provider")!;
  if (classifier === provider) return type.typeArguments[0] && isInjectable(type.typeArguments[0], hierarchy);
  if (isBuiltIn(classifier)) return false;
  // What a generic subtype of N4Provider provides depends on how it passes its type arguments on.
  return (
    classifier.typeParameters.length === 0 ||
    (hierarchy.descendsFrom(classifier, provider) === false ? false : undefined)
  );
}
