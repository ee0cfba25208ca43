import { named, spend, type Member, type Parameter } from "@n4lint/model";
import type { ThisType } from "@n4lint/parser";

/** The parameter from which a constructor fills the fields. Of several, the first counts. */
export function specParameterOf(constructor: Member | undefined): Parameter | undefined {
  spend("item", constructor?.parameters.length ?? 0);
  return constructor?.parameters.find(({ annotations }) => named(annotations, "Spec"));
}

/** The parameter's type if it is a structural `this`. A `?` after it is another error, which changes nothing here. */
export function structuralThisOf({ declaredType }: Parameter): ThisType | undefined {
  const type = declaredType?.type === "OptionalType" ? declaredType.inner : declaredType;
  return type?.type === "ThisType" && type.strategy ? type : undefined;
}
