export type * from "./ast/index.js";
export { parse, parseAnnotation, parseType, type ParseResult } from "./parse.js";
export { MAX_DEPTH, type ParseError, type ParseOptions } from "./parser.js";
export { walk, type Visitor } from "./walk.js";
export { writtenAnnotations } from "./written-annotations.js";
export type { Comment } from "./comments.js";
export { triviaAt } from "@n4lint/lexer";
export {
  mayHoldAnnotation,
  indexKeysFor,
  indexKeysOf,
  mayHoldWord,
  SEARCHES_PER_INDEX,
  NameSearch,
} from "./may-hold.js";
export { parseOutline, type Outline, type PassedExport } from "./outline.js";
export { setShortcuts, takesShortcuts } from "./shortcuts.js";
