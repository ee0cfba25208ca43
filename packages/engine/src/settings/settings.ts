import { listCodes, nearestName } from "@n4lint/rules";
import { PROFILES, type Profile } from "@n4lint/spec";
import { FileProblem, parentOf, PatternList, type PackageFile } from "@n4lint/workspace/pure";
import type { Host } from "../host/host.js";

export const LEVELS = ["error", "warning", "off"] as const;

export type Level = (typeof LEVELS)[number];

/** Options that win over the settings in package.json. */
export interface SettingOptions {
  /** With `false`, no diagnostic gets the addition or removal of its cause as a fix. Finding those takes more checks. */
  readonly cures?: boolean | undefined;
  readonly profile?: Profile | undefined;
  /** How to report an unmatched @IDEBUG that may quote an error which only the compiler finds. */
  readonly unverifiedIdebug?: Level | undefined;
  /** Report only these codes. A trailing `*` stands for any rest, as in `DI_*`. */
  readonly select?: readonly string[] | undefined;
  /** Do not report these codes. */
  readonly ignore?: readonly string[] | undefined;
}

export interface HostOptions {
  /** Where files are. The default has none. */
  readonly host?: Host | undefined;
}

export interface Settings {
  readonly profile: Profile;
  /** Of the sources and logs that have no byte-order mark. */
  readonly encoding: string;
  readonly unverifiedIdebug: Level | undefined;
  readonly ignoredFiles: PatternList | undefined;
  readonly severity: ReadonlyMap<string, Level>;
}

const KEYS = ["profile", "ignore", "severity", "unverifiedIdebug", "encoding"];

/** Such as `unknown key "profil"; did you mean "profile"?` */
export function describeUnknown(what: string, written: string, known: readonly string[]): string {
  const nearest =
    nearestName(written, known) ??
    known.find((one) => written.length > 3 && one.toLowerCase().includes(written.toLowerCase()));
  const hint = nearest
    ? `did you mean "${nearest}"?`
    : known.length <= KEYS.length
      ? `use one of ${known.join(", ")}`
      : "`n4lint explain` lists what exists";
  return `unknown ${what} "${written}"; ${hint}`;
}

export function matchesCode(patterns: readonly string[], code: string): boolean {
  return patterns.some((pattern) => (pattern.endsWith("*") ? code.startsWith(pattern.slice(0, -1)) : code === pattern));
}

export function codesMatching(pattern: string): string[] {
  return listCodes().filter((code) => matchesCode([pattern], code));
}

/** In package.json people write `./gen/` for `gen/`, which the syntax of .gitignore does not know. */
export function withoutDotSlash(pattern: string): string {
  return pattern.replace(/^(!?)(?:\.\/+)+/, "$1");
}

// Browsers and Node both have this, but the language itself does not.
declare const TextDecoder: new (label: unknown) => { readonly encoding: string };

/** Such as `windows-1252` for `Cp1252`. In ISO-2022-JP a byte's meaning depends on those before, so no fix could keep it. */
function encodingNamed(label: unknown): string | undefined {
  try {
    const { encoding } = new TextDecoder(label);
    return typeof label === "string" && encoding !== "iso-2022-jp" ? encoding : undefined;
  } catch {
    return undefined;
  }
}

/** Validates the `n4lint` key of a package.json, and lets the options win. Throws a `FileProblem`. */
export function resolveSettings(file: PackageFile | undefined, options: SettingOptions): Settings {
  const refuse = (key: string, reason: string): never => {
    throw new FileProblem(file!.path, `n4lint${key}: ${reason}`);
  };
  const entriesOf = (value: unknown, key: string): [string, unknown][] =>
    value === undefined
      ? []
      : typeof value === "object" && value !== null && !Array.isArray(value)
        ? Object.entries(value)
        : refuse(key, "must be an object");
  const choice = <T extends string>(value: unknown, key: string, what: string, known: readonly T[]): T =>
    known.includes(value as T)
      ? (value as T)
      : refuse(key, describeUnknown(what, typeof value === "string" ? value : JSON.stringify(value), known));

  const written = new Map(entriesOf(file?.settings, "").map(([key, value]) => [choice(key, "", "key", KEYS), value]));
  const optional = <T extends string>(key: string, what: string, known: readonly T[]): T | undefined =>
    written.has(key) ? choice(written.get(key), `.${key}`, what, known) : undefined;
  const [profile, unverifiedIdebug] = [
    optional("profile", "profile", PROFILES),
    optional("unverifiedIdebug", "level", LEVELS),
  ];

  const encoding = written.has("encoding") ? encodingNamed(written.get("encoding")) : "utf-8";
  if (!encoding)
    return refuse(
      ".encoding",
      `unknown encoding ${JSON.stringify(written.get("encoding"))}; use one such as windows-1252 or gbk`,
    );

  const patterns = written.get("ignore") ?? [];
  if (!Array.isArray(patterns) || !patterns.every((one) => typeof one === "string"))
    return refuse(".ignore", "must be a list of patterns");
  // The more specific entry wins, wherever it stands.
  const specificity = (pattern: string): number => (pattern.endsWith("*") ? pattern.length : 1000);
  const severity = entriesOf(written.get("severity"), ".severity")
    .sort(([a], [b]) => specificity(a) - specificity(b))
    .flatMap(([pattern, level]) => {
      const codes = codesMatching(pattern);
      if (codes.length === 0) refuse(".severity", describeUnknown("code", pattern, listCodes()));
      return codes.map((code) => [code, choice(level, `.severity.${pattern}`, "level", LEVELS)] as const);
    });
  return {
    profile: options.profile ?? profile ?? "compiler",
    encoding,
    unverifiedIdebug: options.unverifiedIdebug ?? unverifiedIdebug,
    ignoredFiles:
      patterns.length > 0 ? new PatternList(parentOf(file!.path), patterns.map(withoutDotSlash)) : undefined,
    severity: new Map(severity),
  };
}
