// Plumbing between n4lint's own packages. Nothing here is promised to stay.
export { addMarkedNames, ANY_NAME, noMarkedNames } from "./marked-names.js";
export { asDeclared, holderOf, isSubtypeOf } from "./members.js";
export { boundOf, DYNAMIC, instanceOf, type Instance } from "./types.js";
export { ownInstance, typeOfAdded, typeOfWritten } from "./written.js";
export { thisOwnerOf } from "./names.js";
