// Plumbing between n4lint's own packages. Nothing here is promised to stay.
export { changeAnnotations, type AnnotationChange } from "./annotation-edits.js";
export { describeGap } from "./check-module.js";
export { elementMeets, HAS_MODIFIER, visibilityOf } from "./families/constraints/conditions.js";
export { isSameSort } from "./families/override/redefinition.js";
export { describeElement } from "./wording.js";
export { insertionAtTop, inTextOrder, isBroken, removalFix } from "./edits.js";
export type { Related } from "./related.js";
export type { OutsideFinding } from "./idebug/merge.js";
export { guardFor } from "./edit-guard.js";
export { lastLineQuotedIn, lineKeeper } from "./quoted-lines.js";
