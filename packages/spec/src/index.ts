export { BUILT_IN_NAMES, findBuiltInType } from "./built-ins.js";
export { ANNOTATIONS, CONSTRAINT_MESSAGES } from "./generated/annotations.js";
export {
  describeElementType,
  findAnnotation,
  listAnnotations,
  signatureOf,
  snippetOf,
  type AnnotationName,
} from "./lookup.js";
export {
  ELEMENT_TYPES,
  PART_VARIABLES,
  PROFILES,
  type AnnotationDefinition,
  type ArgumentDefinition,
  type ArgumentType,
  type BuiltInType,
  type BuiltInTypeParameter,
  type Conditions,
  type Constraint,
  type ConstraintKind,
  type ConstraintModifier,
  type ElementConditions,
  type ElementKind,
  type ElementType,
  type FileKind,
  type Profile,
  type Requirement,
} from "./vocabulary.js";
export type { ConditionHandlers, SurroundingConditions } from "./conditions.js";
export { defaultMessage, describeConstraint } from "./describe-constraint.js";
export { SIGNATURE_JSON } from "./generated/signatures.js";
