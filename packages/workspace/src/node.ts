// Plumbing between n4lint's own packages that needs Node. Nothing here is promised to stay.
export { ObservedDisk } from "./observed-disk.js";
export { ENDING_SIGNALS, interruptedBy } from "./signals.js";
export { runCompiler } from "./compiler.js";
export { poll } from "./poll.js";
export { CacheFile, digestOf } from "./cache-file.js";
export { requireLate } from "./require-late.js";
export { writeAtomically } from "./write-atomically.js";
