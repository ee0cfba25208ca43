import stripJsonComments from "strip-json-comments";
import type { Decoded } from "./file-system.js";
import { COPY_EXTENSION, childPath, parentOf, pathBelow, resolvePath } from "./paths.js";
import { FileProblem } from "./problem.js";

export interface SourceFolder {
  /** As package.json spells it. */
  readonly name: string;
  readonly path: string;
  readonly kind: "source" | "external" | "test";
}

export interface ModuleFilter {
  /** The start of a path below a source folder, or a glob on all of that path. */
  readonly module: string;
  /** The path of the one source folder that it is meant for, if any. */
  readonly sourceFolder: string | undefined;
}

/** The `n4js` section of a package.json, with what else a project needs from that file. */
export interface ProjectManifest {
  readonly folder: string;
  readonly name: string | undefined;
  /** In lower case. The compiler knows each type in one spelling only, and a notice tells of any other. */
  readonly projectType: string | undefined;
  readonly vendorId: string | undefined;
  readonly mainModule: string;
  readonly definesPackage: string | undefined;
  readonly output: string | undefined;
  readonly sourceFolders: readonly SourceFolder[];
  /** Includes `devDependencies`. */
  readonly dependencies: readonly string[];
  readonly requiredRuntimeLibraries: readonly string[];
  readonly testedProjects?: readonly string[];
  readonly implementedProjects?: readonly string[];
  readonly noValidate: readonly ModuleFilter[];
  /** By subpath, the module that `exports` puts there. */
  readonly exported: ReadonlyMap<string, string>;
  /** It was read from a manifest.n4mf. */
  readonly isLegacy: boolean;
  /** It stands for a package without an `n4js` section. */
  readonly isPlain?: boolean;
}

export interface PackageFile {
  readonly path: string;
  /** Absent without an `n4js` section. */
  readonly project: ProjectManifest | undefined;
  /** What stands under the key `n4lint`, not yet validated. */
  readonly settings: unknown;
  readonly name: string | undefined;
  /** The patterns of its members, if it is the root of a workspace. */
  readonly workspaces: readonly string[] | undefined;
  /** Without `devDependencies`. */
  readonly dependencies: readonly string[];
  /** The module or folder that `types` or `typings` names, without an extension. */
  readonly types: string | undefined;
  /** The folder to which `typesVersions` maps all that `types` and `exports` name, or the empty string. */
  readonly typesFolder: string;
  /** The same of `exports["."].types`, or else of `main`. */
  readonly main: string | undefined;
  readonly exported: ReadonlyMap<string, string>;
  /** All of the file, not yet validated. */
  readonly json: Readonly<Record<string, unknown>>;
}

type Json = Record<string, unknown>;
type FolderTest = (path: string) => boolean;

export function isObject(value: unknown): value is Json {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Throws a `FileProblem` that names what is broken. */
export function readPackageFile(path: string, { text }: Decoded, isFolder?: FolderTest): PackageFile {
  let json: unknown;
  try {
    // The compiler only warns of comments.
    json = JSON.parse(/\/[/*]/.test(text) ? stripJsonComments(text) : text);
  } catch (error) {
    const cause = `it is not valid JSON${/[\0\ufffd]/.test(text) ? ", nor UTF-8" : ""}: ${locate((error as Error).message, text)}`;
    throw new FileProblem(path, text.trim() === "" ? "it is empty" : cause);
  }
  if (!isObject(json)) throw new FileProblem(path, "it must hold a JSON object");
  const patterns = isObject(json.workspaces) ? json.workspaces.packages : json.workspaces;
  const exported = exportedModules(json.exports);
  const types = moduleOf(json.types ?? json.typings)?.replace(/\.ts$/, "");
  return {
    path,
    project: json.n4js === undefined ? undefined : readProject(path, json, isFolder),
    settings: json.n4lint,
    name: typeof json.name === "string" ? json.name : undefined,
    workspaces: Array.isArray(patterns) ? patterns.filter((one) => typeof one === "string") : undefined,
    dependencies: isObject(json.dependencies) ? Object.keys(json.dependencies) : [],
    types,
    typesFolder: types ? mappedFolder(json.typesVersions) : "",
    main: exported.get("") ?? moduleOf(json.main),
    exported,
    json,
  };
}

export const MODULE_EXTENSION = /\.(?:n4js[dx]?|d\.ts|[cm]?js|jsx)$/;

export const LEGACY_MANIFEST = "manifest.n4mf";
export const PNPM_WORKSPACE = "pnpm-workspace.yaml";

export function manifestPathOf({ folder, isLegacy }: ProjectManifest): string {
  return childPath(folder, isLegacy ? LEGACY_MANIFEST : "package.json");
}

/** Whether a check may turn out otherwise because a file of this name is in a folder. */
export function bearsOnChecks(name: string): boolean {
  return (
    MODULE_EXTENSION.test(name) ||
    name.endsWith(COPY_EXTENSION) ||
    ["package.json", LEGACY_MANIFEST, PNPM_WORKSPACE, ".gitignore", ".git"].includes(name)
  );
}

function moduleOf(path: unknown): string | undefined {
  return typeof path === "string" ? path.replace(/^\.\//, "").replace(MODULE_EXTENSION, "") : undefined;
}

/**
 * The folder to which `"typesVersions": { ">=4": { "*": ["ts4/*"] } }` sends imports, here `ts4`. The compiler ignores the
 * TypeScript version, and takes the first entry.
 */
function mappedFolder(typesVersions: unknown): string {
  const [mapping] = Object.values(isObject(typesVersions) ? typesVersions : {});
  const [target] = isObject(mapping) && Array.isArray(mapping["*"]) ? (mapping["*"] as unknown[]) : [];
  return typeof target === "string" && target.endsWith("/*") ? target.slice(0, -2) : "";
}

/** The compiler reads only `types`, and only directly below a subpath. */
function exportedModules(exports: unknown): Map<string, string> {
  const entries = Object.entries(isObject(exports) ? exports : {}).flatMap(([subpath, target]) => {
    const module = isObject(target) ? moduleOf(target.types) : undefined;
    return module === undefined ? [] : [[subpath.replace(/^\.\/?/, ""), module] as const];
  });
  return new Map(entries);
}

/** V8 gives an offset; people look for a line. */
function locate(message: string, text: string): string {
  return message.replace(
    /(?: in JSON)? at position (\d+).*/,
    (_, offset: string) => ` on line ${text.slice(0, Number(offset)).split(/\r\n?|\n/).length}`,
  );
}

export function readProject(path: string, json: Json, isFolder?: FolderTest): ProjectManifest {
  const folder = parentOf(path);
  const refuse = (key: string, wanted: string): never => {
    throw new FileProblem(path, `"${key}" must be ${wanted}`);
  };
  const object = (value: unknown, key: string): Json =>
    value === undefined ? {} : isObject(value) ? value : refuse(key, "an object");
  const string = (value: unknown, key: string): string | undefined =>
    value === undefined || typeof value === "string" ? value : refuse(key, "a string");
  const list = (value: unknown, key: string): unknown[] =>
    value === undefined ? [] : Array.isArray(value) ? value : refuse(key, "a list");
  const strings = (value: unknown, key: string): string[] =>
    list(value, key).map((item) => (typeof item === "string" ? item : refuse(key, "a list of strings")));
  const pathOf = (name: string): string => resolvePath(folder, name.replaceAll("\\", "/"));

  const n4js = object(json.n4js, "n4js");
  const sources = object(n4js.sources, "n4js.sources");
  const listed = (["source", "external", "test"] as const).flatMap((kind) =>
    strings(sources[kind], `n4js.sources.${kind}`).map((name) => ({ name, path: pathOf(name), kind })),
  );
  const hasDefault = listed.length === 0 && json.workspaces === undefined;
  const sourceFolders = hasDefault ? [{ name: ".", path: folder, kind: "source" as const }] : listed;
  // `main` counts only where it lies in a source folder.
  const main =
    typeof json.main === "string" && isFolder?.(pathOf(json.main)) ? `${json.main}/index` : moduleOf(json.main);
  const mainInSources = main && sourceFolders.map((one) => pathBelow(one.path, pathOf(main))).find(Boolean);
  const output = string(n4js.output, "n4js.output");
  const filterKey = "n4js.moduleFilters.noValidate";
  return {
    folder,
    name: string(json.name ?? undefined, "name"),
    projectType: string(n4js.projectType, "n4js.projectType")?.toLowerCase() ?? "plainjs",
    vendorId: string(n4js.vendorId, "n4js.vendorId") ?? "vendor.default",
    mainModule: string(n4js.mainModule, "n4js.mainModule") ?? (mainInSources || "index"),
    definesPackage: string(n4js.definesPackage, "n4js.definesPackage"),
    output: output === undefined ? undefined : pathOf(output),
    sourceFolders,
    exported: exportedModules(json.exports),
    isLegacy: false,
    dependencies: Object.keys({
      ...object(json.dependencies, "dependencies"),
      ...object(json.devDependencies, "devDependencies"),
    }),
    requiredRuntimeLibraries: strings(n4js.requiredRuntimeLibraries, "n4js.requiredRuntimeLibraries"),
    testedProjects: strings(n4js.testedProjects, "n4js.testedProjects"),
    implementedProjects: strings(n4js.implementedProjects, "n4js.implementedProjects"),
    noValidate: list(object(n4js.moduleFilters, "n4js.moduleFilters").noValidate, filterKey).map((entry) => {
      const filter = typeof entry === "string" ? { module: entry } : object(entry, filterKey);
      const container = string(filter.sourceContainer, filterKey);
      return {
        module: string(filter.module, filterKey) ?? "",
        sourceFolder:
          container === undefined ? undefined : (sourceFolders.find(({ name }) => name === container)?.path ?? ""),
      };
    }),
  };
}
