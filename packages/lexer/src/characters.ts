import { PUNCTUATORS, type TokenType } from "./token.js";

export const OTHER = 0;
export const LETTER = 1;
export const DIGIT = 2;
export const SPACE = 3;
/** A punctuator that never starts a longer token. */
export const LONE = 4;
/** A punctuator that may. */
export const COMBINING = 5;

const ASCII = 128;
const CLASSES = new Uint8Array(ASCII).fill(LETTER, 65, 91).fill(LETTER, 97, 123).fill(DIGIT, 48, 58).fill(SPACE, 9, 14);
const TYPES = new Array<TokenType>(ASCII).fill("invalid");
const CONTINUATIONS = new Uint8Array(ASCII).fill(1, 48, 58);

CLASSES[32] = SPACE;
CLASSES["$".charCodeAt(0)] = CLASSES["_".charCodeAt(0)] = LETTER;
CONTINUATIONS["/".charCodeAt(0)] = 1;
for (const type of PUNCTUATORS) {
  if (type.length > 1) {
    CONTINUATIONS[type.charCodeAt(1)] = 1;
  } else {
    CLASSES[type.charCodeAt(0)] = "(){}[];,:~>".includes(type) ? LONE : COMBINING;
    TYPES[type.charCodeAt(0)] = type;
  }
}

/** Reading past the end would make V8 discard the scanner's optimised code. */
export function codeAt(source: string, offset: number): number {
  return offset < source.length ? source.charCodeAt(offset) : 0;
}

export function classOf(code: number): number {
  return code < ASCII ? CLASSES[code]! : OTHER;
}

export function punctuatorOf(code: number): TokenType {
  return TYPES[code]!;
}

/** Whether a punctuator before this character may be the start of a longer one, of a comment, or of `.5`. */
export function continuesPunctuator(code: number): boolean {
  return code < ASCII && CONTINUATIONS[code] === 1;
}
