import { isMember, memberName, subjectOf, type Element } from "@n4lint/model";
import { describeElementType } from "@n4lint/spec";

export interface ElementDescription {
  /** Such as `class` or `method`. */
  readonly kind: string;
  /** A member's name starts with its type's, as in `Cart.price`. */
  readonly name: string | null;
}

export function kindAndNameOf(element: Element, subclass?: Element): ElementDescription {
  const subject = subjectOf(element);
  const name = isMember(subject)
    ? [(subclass ?? subject.parent).name, memberName(subject) ?? "[computed]"].filter(Boolean).join(".")
    : subject.name;
  return { kind: describeElementType(subject.kind), name: name ?? null };
}
