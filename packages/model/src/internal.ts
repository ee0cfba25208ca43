// Plumbing between n4lint's own packages. Nothing here is promised to stay.
export { extendsClause } from "./resolution/polyfills.js";
export { allOf } from "./resolution/subtypes.js";
