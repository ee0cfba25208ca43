// Plumbing between n4lint's own packages. Nothing here is promised to stay, and nothing here loads the parser.
export { scanDts, type DtsScan } from "./scan.js";
export type { Origins } from "./origins.js";
