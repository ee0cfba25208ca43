import type { Conditions, ElementConditions } from "./vocabulary.js";

/** The conditions that are not about the annotated element itself. */
export type SurroundingConditions = Omit<Conditions, keyof ElementConditions>;

/**
 * A function for each condition, which takes its value. The wording and the check have this type, so a new field of
 * `Conditions` does not compile until it is both described and evaluated.
 */
export type ConditionHandlers<All, Subject, Result> = {
  readonly [Key in keyof Required<All>]: (value: NonNullable<All[Key]>, subject: Subject) => Result;
};
