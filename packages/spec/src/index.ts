export { BUILT_IN_TYPES, findBuiltInType } from "./built-ins.js";
export { ANNOTATIONS } from "./generated/annotations.js";
export { describeElementType, findAnnotation, listAnnotations, signatureOf, type AnnotationName } from "./lookup.js";
export { ELEMENT_KINDS, ELEMENT_TYPES, PROFILES } from "./vocabulary.js";
export type {
  AnnotationDefinition,
  ArgumentDefinition,
  ArgumentType,
  BuiltInType,
  BuiltInTypeParameter,
  Conditions,
  Constraint,
  ElementConditions,
  ElementKind,
  ElementType,
  FileKind,
  Profile,
  Requirement,
} from "./vocabulary.js";
