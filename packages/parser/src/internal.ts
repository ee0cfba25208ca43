// Plumbing between n4lint's own packages. Nothing here is promised to stay.
export { triviaAt } from "@n4lint/lexer";
export { mayHoldAnnotation, mayHoldWord } from "./may-hold.js";
export { parseOutline, type Outline, type PassedExport } from "./outline.js";
export { setShortcuts, takesShortcuts } from "./shortcuts.js";
