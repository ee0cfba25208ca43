export { Inference } from "./inference.js";
export { calledAt, genericAt, typeArgumentsOf } from "./calls.js";
export { expectedTypeOf } from "./expected.js";
export { isFunctionLiteral, functionWithoutContext } from "./functions.js";
export { declaredTypeOfName, thisOwnerOf } from "./names.js";
export { accessedName, typeOfProperty } from "./properties.js";
export { fitsAgainst, takesTypeFromPlace, typeAgainst } from "./target-typing.js";
export { inferTypeArguments } from "./type-arguments.js";
export { itemAtIndex, partOfPattern, typeWrittenAt } from "./variables.js";
