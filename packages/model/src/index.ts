export {
  annotationsOf,
  argumentTypeOf,
  hasAnnotation,
  named,
  nearestAnnotation,
  ownAnnotation,
  ownAnnotations,
  permits,
  type AnnotationMap,
  type AppliedAnnotation,
} from "./annotations.js";
export { spend, withinSteps } from "./effort.js";
export { isClassifier, isMember, subjectOf } from "./elements.js";
export type {
  AliasElement,
  Classifier,
  Element,
  EnumElement,
  FunctionElement,
  Member,
  Module,
  NamespaceElement,
  Parameter,
  SourceKind,
  VariableElement,
} from "./elements.js";
export type { MarkedNames, ModulePlace, Project, ProjectFacts, TypeScriptModules } from "./project.js";
export { builtInType, isBuiltIn } from "./resolution/built-ins.js";
export { memberName } from "./resolution/constants.js";
export { Hierarchy, type Lineage } from "./resolution/hierarchy.js";
export { isAccessorPair, membersIn } from "./resolution/member-tables.js";
export { isStaticPolyfillModule, resolveModule, type Gap } from "./resolution/modules.js";
export { isGap, resolveName } from "./resolution/names.js";
export { filledType } from "./resolution/polyfills.js";
export type { TypeContext } from "./types/declarations.js";
export { typeOfMember } from "./types/members.js";
export { typeOfWritten } from "./types/resolve.js";
export { spell } from "./types/spell.js";
export { isSubtypeOf } from "./types/subtype.js";
export type { StaticType } from "./types/type.js";
export type { Verdict } from "./verdict.js";
export { treeOf } from "./summary/summarize.js";
export type { Tree } from "./tree/tree.js";
export * from "./deprecated.js";
export { summarize, type SummarizeOptions } from "./summary/summarize.js";
export {
  constructorOf,
  declarationVisibility,
  isAbstract,
  isConst,
  isConstructor,
  isExported,
  isFinal,
  isPolyfill,
  isStatic,
  isVisibleToSubtype,
  isWritable,
  memberVisibility,
  narrows,
} from "./traits.js";
