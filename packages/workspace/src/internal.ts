// Plumbing between n4lint's own packages. Nothing here is promised to stay.
export { childPath } from "./paths.js";
