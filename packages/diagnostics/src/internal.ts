// Plumbing between n4lint's own packages. Nothing here is promised to stay.
export { unicodeEscape } from "./formats/report.js";
export { staleBugIn, unverifiedMessage } from "./idebug.js";
export { plainText } from "./formats/plain-text.js";
export { GAP_REASONS, whyUnchecked } from "./gaps.js";
