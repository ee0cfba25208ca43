// What the root package's command runs, as one file.
export { main } from "./index.js";
export { hasJobStarted } from "./progress.js";
export { untuneV8 } from "./v8-tuning.js";
