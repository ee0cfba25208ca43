// The subpath `./light`, which does not load the parser.
export { scanDts, type DtsScan } from "./scan.js";
export type { Origins } from "./origins.js";
export { TRANSLATED_NAMES } from "./translated-names.js";
