export { decodeEscapes } from "./escapes.js";
export { Scanner } from "./scanner.js";
export {
  CONTEXTUAL_KEYWORDS,
  KEYWORDS,
  type Keyword,
  type Punctuator,
  type Token,
  type TokenType,
  type TriviaType,
} from "./token.js";
export { tokenize, triviaAt, type TokenizeOptions } from "./tokenize.js";
