// Plumbing between n4lint's own packages. Nothing here is promised to stay.
export { extendsClause, typeScriptParts } from "./resolution/polyfills.js";
export { allOf } from "./resolution/subtypes.js";
export { isDoubtful } from "./resolution/hierarchy.js";
export { packageNameOf } from "./resolution/modules.js";
