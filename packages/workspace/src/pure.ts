// The subpath `./pure`, which uses nothing of Node.
export { canonicalPath } from "./canonical-path.js";
export type { Decoded, Encoding, Entry, FileSystem, TextFile } from "./file-system.js";
export { findTargets, isHiddenBy, type SkipReason, type Target } from "./find-sources.js";
export { isObject, manifestPathOf, MODULE_EXTENSION, type PackageFile, type ProjectManifest } from "./manifest.js";
export {
  baseNameOf,
  childPath,
  foldersUpFrom,
  isInstalled,
  parentOf,
  pathBelow,
  relativePath,
  resolvePath,
  sourceKindOf,
} from "./paths.js";
export { expandGlob, isGlob } from "./globs.js";
export { PatternList } from "./patterns.js";
export { asProblem, checkSize, FileProblem, InstallationError, SizeProblem } from "./problem.js";
export { listModules, locateModule, whyNotValidated } from "./project-files.js";
export { walkFiles } from "./walk-files.js";
export { Workspace } from "./workspace.js";
export { Dependencies } from "./dependencies.js";
