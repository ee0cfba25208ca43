// What the root package's command runs, as one file.
export { main } from "./index.js";
export { hasJobStarted } from "./progress.js";
