import { PUNCTUATORS, type TokenType } from "./token.js";

export const OTHER = 0;
export const LETTER = 1;
export const DIGIT = 2;
export const SPACE = 3;
/** A punctuator that never starts a longer token. */
export const LONE = 4;
/** A punctuator that may. */
export const COMBINING = 5;

export const ASCII = 128;
/** By character code. These are tables, not functions, because most of a short run is interpreted, where calls are slow. */
export const CLASSES = new Uint8Array(ASCII)
  .fill(LETTER, 65, 91)
  .fill(LETTER, 97, 123)
  .fill(DIGIT, 48, 58)
  .fill(SPACE, 9, 14);
export const PUNCTUATOR_BY_CODE = new Array<TokenType>(ASCII).fill("invalid");
/** 1 for what may follow a punctuator within one token, as in `=>`, `//` and `.5`. */
export const CONTINUATIONS = new Uint8Array(ASCII).fill(1, 48, 58);

CLASSES[32] = SPACE;
CLASSES["$".charCodeAt(0)] = CLASSES["_".charCodeAt(0)] = LETTER;
CONTINUATIONS["/".charCodeAt(0)] = 1;
for (const type of PUNCTUATORS) {
  if (type.length > 1) {
    CONTINUATIONS[type.charCodeAt(1)] = 1;
  } else {
    CLASSES[type.charCodeAt(0)] = "(){}[];,:~>".includes(type) ? LONE : COMBINING;
    PUNCTUATOR_BY_CODE[type.charCodeAt(0)] = type;
  }
}
