import { LineIndex, type Diagnostic, type Finding } from "@n4lint/diagnostics";
import type { Gap } from "@n4lint/model";
import { releaseTree } from "@n4lint/model/internal";
import { isBroken } from "@n4lint/rules/internal";
import { FileProblem, findTargets, pathBelow, relativePath, resolvePath } from "@n4lint/workspace/internal";
import { UsageError, type Problem } from "../errors.js";
import type { LogInput } from "../logs/load.js";
import { Logs } from "../logs/logs.js";
import { Program, UNNAMED, type FileResult } from "../program/program.js";
import { noticesAbout } from "../settings/notices.js";
import type { HostOptions, SettingOptions } from "../settings/settings.js";
import { resolveNamed } from "./named-paths.js";
import { describeUnchecked, type SkippedFile, type UncheckedType } from "./unchecked.js";

export interface CheckOptions extends SettingOptions, HostOptions {
  /** What relative paths start from. The default is the host's working directory. */
  readonly cwd?: string | undefined;
  /** Errors from other tools, which are merged in before @IDEBUGs are matched. */
  readonly diagnostics?: readonly LogInput[] | undefined;
  /** Texts that stand in for files, by path. Those files need not exist. */
  readonly texts?: Readonly<Record<string, string | Uint8Array>> | undefined;
  /** For hooks: named files that a check of the working directory would skip are passed over, even if none is left. */
  readonly forceExclude?: boolean | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface CheckResult {
  /** Sorted by file and position. */
  readonly diagnostics: Diagnostic[];
  /** The checked files, relative to the working directory. */
  readonly files: string[];
  readonly problems: Problem[];
  /** By reason, how many classes and interfaces have supertypes that could not be followed. */
  readonly incomplete: Partial<Record<Gap, number>>;
  /** Those classes and interfaces. */
  readonly unchecked: UncheckedType[];
  /** The N4JS files in the named folders that were passed over. */
  readonly skipped: SkippedFile[];
  /** How many files in the named folders were passed over because the compiler does not validate them. */
  readonly notValidated: number;
  /** How many errors of the logs lie in files that were not checked, such as a package.json. */
  readonly errorsElsewhere: number;
  /** The files that were saved after a log about them. The log still fits, but may no longer be true. */
  readonly outdated: string[];
  /** The files whose fixes are not applied in bulk, each with the reason. */
  readonly unfixable: Problem[];
  /** Settings or options have left out some diagnostics. */
  readonly filtered: boolean;
  /** Settings that are valid, but probably do not do what was meant. */
  readonly notices: Problem[];
  /** The text of a checked file. */
  readonly sourceOf: (file: string) => string | undefined;
}

/** What a report needs of a file's check. */
export interface Outcome extends Pick<FileResult, "path" | "findings" | "incomplete" | "filtered"> {
  /** Why its fixes are not applied. */
  readonly obstacle: string | undefined;
}

/** In characters. A summary takes some ten times the memory of its text. */
const MAX_KEPT_TEXT = 10_000_000;

const CHANGED = "it changed after the log was written";

/** One pass over a set of files: what every command of the API starts from. */
export class Run {
  readonly program: Program;
  /** Absolute, and sorted by their display names. */
  readonly paths: readonly string[];
  readonly logs: Logs;
  readonly #options: CheckOptions;
  readonly #cwd: string;
  readonly #problems = new Map<string, Problem>();
  readonly #names = new Map<string, string>();
  readonly #overlaid = new Set<string>();
  readonly #notValidated: number;
  readonly #skipped: SkippedFile[];
  readonly #links: ReadonlyMap<string, string>;
  /** The files that are checked or skipped. */
  readonly #seen: readonly string[];
  #notices: Problem[] | undefined;

  constructor(named: readonly string[], options: CheckOptions) {
    this.#options = options;
    this.program = new Program(options);
    this.#cwd = resolvePath(this.program.host.cwd(), options.cwd ?? ".");
    const absolute = (path: string): string => (path === UNNAMED ? path : resolvePath(this.#cwd, path));
    for (const [name, content] of Object.entries(options.texts ?? {})) {
      this.#overlaid.add(absolute(name));
      this.program.setText(absolute(name), content);
    }

    const { targets, links } = resolveNamed(this.program, this.#cwd, named, options.forceExclude);
    this.#links = links;
    const found = findTargets(this.program.workspace, targets, (path) => this.program.settingsFor(path).ignoredFiles);
    for (const problem of found.problems) this.note(problem);
    this.#notValidated = found.notValidated;
    this.#skipped = found.skipped.map(({ path, reason }) => ({ file: this.nameOf(path), reason }));
    this.#seen = [...found.files, ...found.skipped.map(({ path }) => path)].filter((path) => path !== UNNAMED);
    this.paths = found.files
      .map((path) => [this.nameOf(path), path] as const)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, path]) => path);

    this.program.willCheck(this.paths);

    if (this.paths.length === 0 && this.#problems.size === 0 && !options.forceExclude) {
      const passedOver =
        found.notValidated > 0
          ? `; the compiler validates none of the ${found.notValidated} there (see n4js.sources in package.json)`
          : found.skipped.length > 0
            ? `; .gitignore or the ignore setting hides the ${found.skipped.length} there`
            : "";
      throw new UsageError(
        `no N4JS files to check in ${named.map((path) => this.nameOf(absolute(path))).join(", ") || "."}${passedOver}${this.notices.map(({ file, message }) => `; ${file}: ${message}`).join("")}`,
      );
    }
    const logs = this.paths.length > 0 ? (options.diagnostics ?? []) : [];
    this.logs = new Logs(logs, this.paths, this.program, this.#cwd);
  }

  get problems(): Problem[] {
    return [...this.#problems.values()];
  }

  nameOf(path: string): string {
    let name = this.#names.get(path);
    if (name === undefined)
      this.#names.set(path, (name = path === UNNAMED ? path : relativePath(this.#cwd, this.#asNamed(path))));
    return name;
  }

  #asNamed(path: string): string {
    for (const [real, named] of this.#links) {
      const below = path === real ? "" : pathBelow(real, path);
      if (below !== undefined) return resolvePath(named, below);
    }
    return path;
  }

  get anyNotices(): { notices?: Problem[] } {
    return this.notices.length > 0 ? { notices: this.notices } : {};
  }

  get notices(): Problem[] {
    return (this.#notices ??= noticesAbout(this.program.workspace, this.#seen).map(({ path, reason }) => ({
      file: this.nameOf(path),
      message: reason,
    })));
  }

  /** Whether the text came from the `texts` option, so that there is no file to write. */
  isOverlaid(path: string): boolean {
    return this.#overlaid.has(path);
  }

  note({ path, reason }: FileProblem): void {
    this.#problems.set(path, { file: this.nameOf(path), message: reason });
  }

  /** Calls `work` for each file. A file with a problem is noted and left out. */
  each<T>(work: (path: string) => T): T[] {
    const results: T[] = [];
    this.paths.forEach((path, index) => {
      try {
        results.push(work(path));
      } catch (error) {
        if (!(error instanceof FileProblem)) throw error;
        this.note(error);
      }
      this.#options.onProgress?.(index + 1, this.paths.length);
    });
    return results;
  }

  checkAll(): FileResult[] {
    return this.each((path) => this.#check(path));
  }

  /** Checks every file. Summaries are kept for the files that come later, as far as memory allows. */
  report(): CheckResult {
    let keptText = 0;
    return this.summarize(
      this.each((path) => {
        const result = this.#check(path);
        keptText += result.module.text.length;
        if (keptText > MAX_KEPT_TEXT) this.program.release(path);
        releaseTree(result.module);
        return this.outcomeOf(result);
      }),
    );
  }

  #check(path: string): FileResult {
    if (this.logs.isMisfit(path))
      this.note(new FileProblem(path, `${CHANGED}, so the log no longer fits it; compile again`));
    return this.program.check(path, this.logs.findingsFor(path));
  }

  /** Notes a problem, and returns false, when a file must not be rewritten because a log predates it. */
  mayRewrite(path: string): boolean {
    if (this.logs.isMisfit(path)) return false;
    if (!this.logs.isOutdated(path, true)) return true;
    this.note(new FileProblem(path, `${CHANGED}, so it was left alone; compile again`));
    return false;
  }

  get outdated(): string[] {
    return this.paths
      .filter((path) => this.logs.isOutdated(path, false) && !this.#problems.has(path))
      .map((path) => this.nameOf(path));
  }

  outcomeOf({ path, module, findings, incomplete, filtered }: FileResult): Outcome {
    const obstacle = isBroken(module.syntaxErrors)
      ? "it has a syntax error"
      : this.logs.isMisfit(path) || this.logs.isOutdated(path, true)
        ? CHANGED
        : undefined;
    return { path, findings, incomplete, filtered, obstacle: findings.some(({ fix }) => fix) ? obstacle : undefined };
  }

  diagnosticsOf(path: string, findings: readonly Finding[]): Diagnostic[] {
    return toDiagnostics(this.nameOf(path), this.program.sources.textOf(path), findings);
  }

  summarize(results: readonly Outcome[], diagnostics?: Diagnostic[]): CheckResult {
    const incomplete: CheckResult["incomplete"] = {};
    const unchecked = results.flatMap(({ path, incomplete: types }) => {
      const lines = new LineIndex(types.length > 0 ? this.program.sources.textOf(path) : "");
      return types.map((type) => describeUnchecked(this.nameOf(path), lines, type));
    });
    for (const { reason } of unchecked) incomplete[reason] = (incomplete[reason] ?? 0) + 1;
    const texts = new Map(results.map(({ path }) => [this.nameOf(path), this.program.sources.textOf(path)]));
    return {
      diagnostics: diagnostics ?? results.flatMap(({ path, findings }) => this.diagnosticsOf(path, findings)),
      files: [...texts.keys()],
      problems: this.problems,
      incomplete,
      unchecked,
      skipped: this.#skipped,
      notValidated: this.#notValidated,
      errorsElsewhere: this.logs.errorsElsewhere,
      outdated: this.outdated,
      unfixable: results.flatMap(({ path, obstacle }) =>
        obstacle ? { file: this.nameOf(path), message: obstacle } : [],
      ),
      filtered: results.some(({ filtered }) => filtered),
      notices: this.notices,
      sourceOf: (file) => texts.get(file),
    };
  }
}

export function toDiagnostics(file: string, text: string, findings: readonly Finding[]): Diagnostic[] {
  if (findings.length === 0) return [];
  const lines = new LineIndex(text);
  return findings.map((finding) => {
    const { code, severity, message, help, fix, unverified } = finding;
    return {
      file,
      code,
      severity,
      message,
      range: lines.rangeOf(finding),
      ...(help && { help }),
      ...(fix && { fix }),
      ...(unverified && { unverified }),
    };
  });
}
