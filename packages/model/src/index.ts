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
export { calledFunction, instantiatedClass } from "./resolution/callees.js";
export { memberName } from "./resolution/constants.js";
export { Hierarchy, type Lineage } from "./resolution/hierarchy.js";
export { isAccessorPair, membersIn } from "./resolution/member-tables.js";
export { isStaticPolyfillModule, resolveModule, type Gap } from "./resolution/modules.js";
export { isGap, resolveName } from "./resolution/names.js";
export { filledType } from "./resolution/polyfills.js";
export { printType, printTypeParameter } from "./resolution/print-type.js";
export { isTypeCompatible, valueTypeOf } from "./resolution/signatures.js";
export { isSubtype, type Verdict } from "./resolution/subtypes.js";
export { classifierOf, nominal, resolveType, type Type } from "./resolution/types.js";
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
