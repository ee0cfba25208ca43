export { decode, encode, EncodingError, type Decoded, type Encoding } from "./encoding.js";
export { ContentProblem, decodeFile, readTextFile, rewriteTextFile, type TextFile } from "./files.js";
export { findSources, type IgnoredBy, type Sources } from "./find-sources.js";
export type { ModuleFilter, PackageFile, ProjectManifest, SourceFolder } from "./manifest.js";
export { foldersUpFrom, pathBelow, sourceKindOf } from "./paths.js";
export { PatternList } from "./patterns.js";
export { asProblem, FileProblem } from "./problem.js";
export { listModules, locateModule, type ModuleLocation } from "./project-files.js";
export { Workspace } from "./workspace.js";
