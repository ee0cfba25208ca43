export { listCodes, listRules, OWN_CODES, type Rule, type RuleCode } from "./catalog.js";
export { checkModule, type IncompleteType, type ModuleResult } from "./check-module.js";
export { applicableAnnotations } from "./families/constraints/check.js";
export { annotationRemovals } from "./edits.js";
export { planIdebugs, type IdebugPlan } from "./idebug/add.js";
export type { IdebugState, IdebugStatus } from "./idebug/status.js";
export type { OutsideFindings } from "./idebug/merge.js";
export { rulesQuotedBy } from "./idebug/texts.js";
export { nearestName } from "./wording.js";
