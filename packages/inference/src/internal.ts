// Plumbing between n4lint's own packages. Nothing here is promised to stay.
export { typeOfNamed, thisOwnerOf } from "./names.js";
export { accessedName } from "./properties.js";
export { typeWrittenAt } from "./variables.js";
export { expectedTypeOf } from "./expected.js";
