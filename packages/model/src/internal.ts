// Plumbing between n4lint's own packages. Nothing here is promised to stay.
export { extendsClause, typeScriptParts } from "./resolution/polyfills.js";
export { allOf } from "./resolution/subtypes.js";
export { isDoubtful } from "./resolution/hierarchy.js";
export { packageNameOf } from "./resolution/modules.js";
export { declarationOf } from "./resolution/constants.js";
export { resolveInside, resolvePath, type Named } from "./resolution/names.js";
export { isReference, propertyNameOf, withoutParentheses } from "./summary/values.js";
export { NOWHERE } from "./project.js";
export { specifiersIn } from "./summary/links.js";
