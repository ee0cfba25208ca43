// Plumbing between n4lint's own packages. Nothing here is promised to stay.
export { inTextOrder, isBroken } from "./edits.js";
export type { OutsideFinding } from "./idebug/merge.js";
