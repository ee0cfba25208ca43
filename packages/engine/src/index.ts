export type { Diagnostic, Fix, Position, Range, RelatedPlace, Severity } from "@n4lint/diagnostics";
export type { AnnotationMap, AppliedAnnotation, Element, Gap } from "@n4lint/model";
export { listRules, type Rule } from "@n4lint/rules";
export { PROFILES, signatureOf, type AnnotationDefinition, type Profile } from "@n4lint/spec";
export type { FileChange, WriteOptions } from "./fixes/changes.js";
export { checkFiles, checkText, type TextOptions } from "./runs/check.js";
export type { QuickFix } from "./editor/quick-fixes.js";
export type { Completion } from "./editor/completion.js";
export type { ElementDescription } from "./reference/describe-element.js";
export { elementsOf, readElements, type ElementOptions } from "./reference/elements.js";
export { UsageError, type Problem } from "./errors.js";
export { annotationsOf } from "./query/annotations.js";
export { findAnnotated, type AnnotatedElement, type FindOptions, type FindResult } from "./query/find.js";
export { openProject, type ProjectOptions } from "./query/project.js";
export type {
  AnnotationEdit,
  DeclaredType,
  ElementFilter,
  ResolvedProject,
  ProjectElement,
  Relatives,
  TypeArgument,
} from "./query/types.js";
export { fixFiles, fixText, type FixOptions, type FixResult } from "./fixes/fix.js";
export {
  addIdebugs,
  listIdebugs,
  pruneIdebugs,
  type AddOptions,
  type AddResult,
  type IdebugEntry,
  type IdebugList,
  type PruneResult,
} from "./idebug/idebug.js";
export type { LogInput } from "./logs/load.js";
export {
  annotationsIn as listAnnotations,
  annotationsOn,
  documentAnnotation,
  documentRule,
  explain,
  listTopics,
  type Topic,
} from "./reference/reference.js";
export type { CheckOptions } from "./runs/run.js";
export type { CheckResult } from "./runs/report.js";
export { Session, type SessionOptions } from "./editor/session.js";
export { IncrementalCheck, type IncrementalOptions, type IncrementalResult } from "./runs/incremental-check.js";
export type { Decoded, Encoding, Entry, TextFile } from "@n4lint/workspace/pure";
export type { Host } from "./host/host.js";
export { MemoryHost } from "./host/memory-host.js";
export { LEVELS, type HostOptions, type Level, type SettingOptions } from "./settings/settings.js";
export type { SkippedFile, UncheckedType } from "./runs/unchecked.js";
export type { Paths } from "./arguments.js";
