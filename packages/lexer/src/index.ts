export { decodeEscapes } from "./escapes.js";
export { Scanner } from "./scanner.js";
export { KEYWORDS } from "./token.js";
export type { Keyword, Punctuator, Token, TokenType, TriviaType } from "./token.js";
export { tokenize, type TokenizeOptions } from "./tokenize.js";
