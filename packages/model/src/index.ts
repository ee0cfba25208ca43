export {
  annotationsOf,
  annotationsWith,
  argumentTypeOf,
  hasAnnotation,
  named,
  nearestAnnotation,
  ownAnnotation,
  ownAnnotations,
  permits,
  supposing,
  type AnnotationMap,
  type AppliedAnnotation,
  type Supposition,
} from "./annotations.js";
export { spend, withinSteps } from "./effort.js";
export {
  exportOf,
  isClassifier,
  isMember,
  subjectOf,
  type AliasElement,
  type Classifier,
  type Element,
  type EnumElement,
  type FunctionElement,
  type Member,
  type Module,
  type NamespaceElement,
  type Parameter,
  type SourceKind,
  type VariableElement,
} from "./elements.js";
export {
  isSameVendor,
  isTestedBy,
  NOWHERE,
  withAllDependencies,
  type ModulePlace,
  type Project,
  type ProjectFacts,
  type TypeScriptModules,
  type DeclaredBlock,
} from "./project.js";
export { builtInType, isBuiltIn } from "./resolution/built-ins.js";
export { declarationOf, memberName, nameComputedFrom } from "./resolution/constants.js";
export { Hierarchy, isDoubtful, type Lineage } from "./resolution/hierarchy.js";
export { allMembersIn, isAccessorPair, membersIn } from "./resolution/member-tables.js";
export {
  holdersOf,
  isStaticPolyfillModule,
  modulesBeside,
  packageNameOf,
  resolveModule,
  type Gap,
} from "./resolution/modules.js";
export { isGap, resolveInside, resolveName, resolveQualifiedName, type Named } from "./resolution/names.js";
export { extendsClause, filledType } from "./resolution/polyfills.js";
export { declaredThisOf, declaredTypeOf, functionTypeOf, resultOf, type TypeContext } from "./types/declarations.js";
export { addedNamed, asSupertype, hasMember, holderOf, membersOf, typeOfMember } from "./types/members.js";
export { mentionsThis, ownInstance, typeOfWritten, variableOf } from "./types/resolve.js";
export { spell, spellTypeParameter, spellTypeParameters, spellAsCode, spellWritten } from "./types/spell.js";
export { isStructure, isSubtypeOf } from "./types/subtype.js";
export type { StaticType } from "./types/type.js";
export { allOf, anyOf, type Verdict } from "./verdict.js";
export { dropTree, summarize, treeOf, type SummarizeOptions } from "./summary/summarize.js";
export { isBody, type Scope, type Tree } from "./tree/tree.js";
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
export { firstWhere } from "./search.js";
export { isTypeScript } from "./resolution/typescript.js";
export { addToGroup } from "./groups.js";
export { enumLiteralsOf } from "./resolution/enum-literals.js";
export { ranksOfSpan, spellDeclarations } from "./summary/spell-declarations.js";
export { createElement } from "./summary/create-element.js";
export { specifiersIn } from "./summary/links.js";
export { toValue } from "./summary/values.js";
export { isReference, propertyNameOf, withoutParentheses } from "./tree/expressions.js";
export { Memo, noteReads, record, type Reads } from "./reads.js";
export { mayCast } from "./types/casts.js";
export { join } from "./types/join.js";
export { describeMismatch } from "./types/mismatch.js";
export { covariantOwnerOf, mayStandIn, typesOfRedefinition } from "./types/redefinition.js";
export { substitute } from "./types/substitute.js";
export { parameterAt } from "./types/subtype-signatures.js";
export { isInternal, slotsAskedBy } from "./types/slots.js";
export * from "./types/type.js";
export { PRIMITIVES } from "./types/primitives.js";
