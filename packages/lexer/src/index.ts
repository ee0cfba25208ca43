export { decodeEscapes } from "./escapes.js";
export { Scanner } from "./scanner.js";
export { CONTEXTUAL_KEYWORDS, KEYWORDS } from "./token.js";
export type { Keyword, Punctuator, Token, TokenType, TriviaType } from "./token.js";
export { tokenize, triviaAt, type TokenizeOptions } from "./tokenize.js";
