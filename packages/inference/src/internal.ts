// Plumbing between n4lint's own packages. Nothing here is promised to stay.
export { calledAt, genericAt, typeArgumentsOf } from "./calls.js";
export { expectedTypeOf } from "./expected.js";
export { isFunctionLiteral, functionWithoutContext } from "./functions.js";
export { typeOfNamed, thisOwnerOf } from "./names.js";
export { accessedName } from "./properties.js";
export { fitsAgainst, typeAgainst } from "./target-typing.js";
export { inferTypeArguments } from "./type-arguments.js";
export { partOfPattern, typeWrittenAt } from "./variables.js";
export { declaredTypeOfName } from "./names.js";
export { typeOfProperty } from "./properties.js";
export { itemAtIndex } from "./variables.js";
