// Every public function checks its arguments here before it acts. A writer that passed over `dryRun` would write.
import { listCodes } from "@n4lint/rules";
import { PROFILES } from "@n4lint/spec";
import { isObject } from "@n4lint/workspace/pure";
import { UsageError } from "./errors.js";
import { codesMatching, describeUnknown, LEVELS } from "./settings/settings.js";

/** Throws a `UsageError` that calls the value `name`, unless it is right. */
type Check = (value: unknown, name: string) => void;

/** One path, or several. */
export type Paths = string | readonly string[];

function is(wanted: string, test: (value: unknown) => boolean): Check {
  return (value, name) => {
    const found = value === null ? "null" : Array.isArray(value) ? "a list" : typeof value;
    if (!test(value)) throw new UsageError(`${name} must be ${wanted}, not ${found}`);
  };
}

const all =
  (...checks: Check[]): Check =>
  (value, name) =>
    checks.forEach((check) => check(value, name));

export const optional =
  (check: Check): Check =>
  (value, name) =>
    value === undefined || check(value, name);

export const string = is("a string", (value) => typeof value === "string");
export const object = is("an object", isObject);
export const offset = is("a whole number", (value) => Number.isInteger(value) && (value as number) >= 0);
/** Bytes are decoded as a file's would be. */
export const content = is("a string", (value) => typeof value === "string" || value instanceof Uint8Array);
const boolean = is("true or false", (value) => typeof value === "boolean");
const callback = is("a function", (value) => typeof value === "function");

export const listOf = (item: Check): Check =>
  all(is("a list", Array.isArray), (list, name) => {
    for (const one of list as unknown[]) item(one, `each of ${name}`);
  });

export const strings: Check = (value, name) => {
  is("a string or a list", (given) => typeof given === "string" || Array.isArray(given))(value, name);
  listOf(string)([value].flat(), name);
};

const oneOf = (what: string, known: readonly string[]): Check =>
  all(string, (value) => {
    if (!known.includes(value as string)) throw new UsageError(describeUnknown(what, value as string, known));
  });

export const profile = oneOf("profile", PROFILES);

const code = all(string, (value) => {
  if (codesMatching(value as string).length === 0)
    throw new UsageError(describeUnknown("code", value as string, listCodes()));
});

/** An object whose keys are all optional. One that is `undefined` counts as absent. */
const shape = (keys: Record<string, Check>): Check =>
  all(object, (given, name) => {
    for (const [key, value] of Object.entries(given as object)) {
      if (value === undefined) continue;
      if (!Object.hasOwn(keys, key))
        throw new UsageError(describeUnknown(`key in the ${name}`, key, Object.keys(keys)));
      keys[key]!(value, `${name}.${key}`);
    }
  });

/** An object that has at least these keys. */
export const having = (keys: Record<string, Check>): Check =>
  all(object, (given, name) => {
    for (const [key, check] of Object.entries(keys)) check((given as Record<string, unknown>)[key], `${name}.${key}`);
  });

const log: Check = (value, name) => {
  const writtenAt = is("a number", (time) => typeof time === "number");
  if (typeof value !== "string") all(shape({ content, name: string, writtenAt }), having({ content }))(value, name);
};

const SETTINGS = {
  host: having({ cwd: callback, kindOf: callback, list: callback, read: callback, realPath: callback }),
  profile,
  unverifiedIdebug: oneOf("level", LEVELS),
  select: listOf(code),
  ignore: listOf(code),
  cures: boolean,
};

/** These pass wherever they do no harm, so that one object can serve a check and a fix. */
const RUN = {
  ...SETTINGS,
  cwd: string,
  diagnostics: listOf(log),
  texts: all(object, (texts, name) => listOf(content)(Object.values(texts as object), name)),
  forceExclude: boolean,
  cache: boolean,
  cacheLocation: string,
  onProgress: callback,
  onCompileProgress: callback,
  write: boolean,
  unsafe: boolean,
};

const bug = is("a number", (value) => typeof value === "number" || typeof value === "string");

/** By the kind of function that takes them. */
export const OPTIONS = {
  files: shape({ ...RUN, compile: boolean }),
  add: all(shape({ ...RUN, compile: boolean, bug, match: string }), having({ bug })),
  text: shape({ ...RUN, fileName: string }),
  project: shape(RUN),
  find: shape({ ...RUN, subclasses: boolean }),
  session: shape({ ...SETTINGS, unverifiedAsInfo: boolean, onlyValidated: boolean }),
  elements: shape({ kind: oneOf("kind", ["n4js", "n4jsx", "n4jsd"]), profile }),
  write: shape({ write: boolean }),
  relatives: shape({ direct: boolean }),
};

export const filter = shape({ kind: strings, name: strings, annotation: strings, file: strings });

/** Checks the arguments of a function that takes paths, and gives those as a list. */
export function checkedPaths(paths: Paths, options: unknown, kind: keyof typeof OPTIONS): readonly string[] {
  strings(paths, "paths");
  OPTIONS[kind](options, "options");
  return [paths].flat();
}
