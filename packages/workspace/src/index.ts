export { disk, Workspace } from "./disk.js";
export { decode, encode } from "./encoding.js";
export type { Decoded, Encoding, TextFile } from "./file-system.js";
export { rewriteTextFile } from "./files.js";
export { findSources, type IgnoredBy, type SkipReason, type Sources } from "./find-sources.js";
export {
  bearsOnChecks,
  isObject,
  type ModuleFilter,
  type PackageFile,
  type ProjectManifest,
  type SourceFolder,
} from "./manifest.js";
export { FileProblem, InstallationError } from "./problem.js";
export { type ModuleLocation } from "./project-files.js";
export { ObservedDisk } from "./observed-disk.js";
export { putOffSignalsForGood } from "./signals.js";
export { runCompiler } from "./compiler.js";
export { poll } from "./poll.js";
export { CacheFile, digestOf } from "./cache-file.js";
export { requireLate } from "./require-late.js";
export { writeAtomically } from "./write-atomically.js";
