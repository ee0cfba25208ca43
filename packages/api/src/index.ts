export type { Diagnostic, Fix, Position, Range, Severity } from "@n4lint/diagnostics";
export { annotationsOf, type AnnotationMap, type AppliedAnnotation, type Element, type Gap } from "@n4lint/model";
export { listRules, type Rule } from "@n4lint/rules";
export { listAnnotations, PROFILES, signatureOf, type AnnotationDefinition, type Profile } from "@n4lint/spec";
export type { FileChange, WriteOptions } from "./changes.js";
export { checkFiles, checkText, type TextOptions } from "./check.js";
export type { Completion } from "./completion.js";
export type { ElementDescription } from "./describe-element.js";
export { elementsOf, type ElementOptions } from "./elements.js";
export { UsageError, type Problem } from "./errors.js";
export { findAnnotated, type AnnotatedElement, type FindResult } from "./find.js";
export { fixFiles, fixText, type FixOptions, type FixResult } from "./fix.js";
export {
  addIdebugs,
  listIdebugs,
  pruneIdebugs,
  type AddOptions,
  type AddResult,
  type IdebugEntry,
  type IdebugList,
  type PruneResult,
} from "./idebug.js";
export type { LogInput } from "./logs/load.js";
export { annotationsOn, documentAnnotation, documentRule, explain } from "./reference.js";
export type { CheckOptions, CheckResult } from "./run.js";
export { Session } from "./session.js";
export { LEVELS, type Level, type SettingOptions } from "./settings.js";
