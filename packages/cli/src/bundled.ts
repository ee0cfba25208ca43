// What the root package's command runs, as one file.
export { main } from "./index.js";
export { hasReadSources } from "./progress.js";
