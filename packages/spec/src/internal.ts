// Plumbing between n4lint's own packages. Nothing here is promised to stay.
export type { ConditionHandlers, SurroundingConditions } from "./conditions.js";
export { defaultMessage, describeConstraint } from "./describe-constraint.js";
export { CONSTRAINT_MESSAGES } from "./generated/annotations.js";
export { snippetOf } from "./lookup.js";
export { PART_VARIABLES, type ConstraintKind, type ConstraintModifier } from "./vocabulary.js";
export { SIGNATURE_JSON } from "./generated/signatures.js";
export { BUILT_IN_NAMES } from "./built-ins.js";
