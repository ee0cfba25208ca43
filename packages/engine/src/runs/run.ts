import type { Diagnostic, Finding } from "@n4lint/diagnostics";
import type { Gap } from "@n4lint/model";
import type { OutsideFindings } from "@n4lint/rules";
import { FileProblem, findTargets, resolvePath } from "@n4lint/workspace/internal";
import { UsageError, type Problem } from "../errors.js";
import { compileAround, type CompileOptions } from "../logs/compile.js";
import { loadLog, type LogInput } from "../logs/load.js";
import { Logs } from "../logs/logs.js";
import { checkFile, type FileResult } from "../program/check-file.js";
import { UNNAMED } from "../program/inputs.js";
import { Program } from "../program/program.js";
import { Cache, cacheFolderFor, type CacheOptions } from "../record/cache.js";
import type { Results } from "../record/results.js";
import { noticesAbout } from "../settings/notices.js";
import type { HostOptions, SettingOptions } from "../settings/settings.js";
import { FileNames } from "./file-names.js";
import { resolveNamed } from "./named-paths.js";
import { outcomeOfCheck, outcomeOfEntries, placeFindings, withFileNames, type Outcome } from "./outcome.js";
import { missingDependenciesOf, type SkippedFile, type UncheckedType } from "./unchecked.js";

export interface CheckOptions extends SettingOptions, HostOptions, CacheOptions, CompileOptions {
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
  /** The dependencies of the checked projects that are not installed. Uses of their code go unchecked. */
  readonly missingDependencies: string[];
  /** The N4JS files in the named folders that were passed over. */
  readonly skipped: SkippedFile[];
  /** How many files in the named folders were passed over because the compiler does not validate them. */
  readonly notValidated: number;
  /** How many errors of the logs lie in files that were not checked. */
  readonly errorsElsewhere: number;
  /** The files that were saved after a log about them. The log still fits, but may no longer be true. */
  readonly outdated: string[];
  /** The files whose fixes are not applied in bulk, each with the reason. */
  readonly unfixable: Problem[];
  /** Settings or options have left out some diagnostics. */
  readonly filtered: boolean;
  /** With `cures: false`, whether some diagnostic might else have had one. */
  readonly hasUntriedCures?: boolean;
  /** Settings that are valid, but probably do not do what was meant. */
  readonly notices: Problem[];
  /** The text of a checked file, or of one with a related place. */
  readonly sourceOf: (file: string) => string | undefined;
}

const CHANGED = "it changed after the log was written";

/** One pass over a set of files: what every command of the API starts from. */
export class Run {
  readonly program: Program;
  /** Absolute, and sorted by their display names. */
  readonly paths: readonly string[];
  readonly logs: Logs;
  readonly names: FileNames;
  /** Relative to the working directory, with `/`. */
  readonly nameOf: (path: string) => string;
  readonly #options: CheckOptions;
  readonly #problems = new Map<string, Problem>();
  readonly #overlaid = new Set<string>();
  readonly #notValidated: number;
  readonly #skipped: SkippedFile[];
  /** The files that are checked or skipped. */
  readonly #seen: readonly string[];
  #notices: Problem[] | undefined;

  constructor(named: readonly string[], options: CheckOptions) {
    this.#options = options;
    this.program = new Program(options);
    const names = new FileNames(
      this.program.inputs.workspace,
      resolvePath(this.program.inputs.host.cwd(), options.cwd ?? "."),
    );
    [this.names, this.nameOf] = [names, names.nameOf];
    for (const [name, content] of Object.entries(options.texts ?? {})) {
      this.#overlaid.add(names.pathOf(name));
      this.program.setText(names.pathOf(name), content);
    }

    const targets = resolveNamed(this.program.inputs, names, named, options.forceExclude);
    const found = findTargets(
      this.program.inputs.workspace,
      targets,
      (path) => this.program.inputs.settingsFor(path).ignoredFiles,
    );
    for (const problem of found.problems) this.note(problem);
    this.#notValidated = found.notValidated;
    this.#skipped = found.skipped.map(({ path, reason }) => ({ file: this.nameOf(path), reason }));
    this.#seen = [...found.files, ...found.skipped.map(({ path }) => path)].filter((path) => path !== UNNAMED);
    this.paths = found.files
      .map((path) => [this.nameOf(path), path] as const)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, path]) => path);

    this.program.modules.willCheck(this.paths);

    if (this.paths.length === 0 && this.#problems.size === 0 && !options.forceExclude) {
      const passedOver =
        found.notValidated > 0
          ? `; the compiler validates none of the ${found.notValidated} there (see n4js.sources in package.json)`
          : found.skipped.length > 0
            ? `; the ignore setting hides the ${found.skipped.length} there`
            : "";
      throw new UsageError(
        `no N4JS files to check in ${named.map((path) => this.nameOf(names.pathOf(path))).join(", ") || "."}${passedOver}${this.notices.map(({ file, message }) => `; ${file}: ${message}`).join("")}`,
      );
    }
    this.logs = new Logs(this.paths, this.program, names.cwd);
    for (const input of this.paths.length > 0 ? (options.diagnostics ?? []) : [])
      this.logs.add(
        loadLog(input, names.cwd, this.program.inputs.host, this.program.inputs.readingOf(this.paths[0]!).encoding),
      );
  }

  /** A run that has asked the compiler, if the options say so. */
  static async start(named: readonly string[], options: CheckOptions): Promise<Run> {
    const run = new Run(named, options);
    const logs = options.compile ? await compileAround(run.program.inputs, run.paths, run.nameOf, options) : [];
    for (const log of logs) run.logs.add(log);
    return run;
  }

  /** The errors that the logs have for files such as the package.json of a checked project. */
  get projectErrors(): Outcome[] {
    return [...this.logs.projectErrors].map(([path, entries]) =>
      outcomeOfEntries(path, entries, this.program.modules.ask.levels(path)),
    );
  }

  get problems(): Problem[] {
    return [...this.#problems.values()];
  }

  get anyNotices(): { notices?: Problem[] } {
    return this.notices.length > 0 ? { notices: this.notices } : {};
  }

  get notices(): Problem[] {
    return (this.#notices ??= noticesAbout(this.program.inputs.workspace, this.#seen).map(({ path, reason }) => ({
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
    return this.each((path) => checkFile(this.program.modules, path, this.loggedFor(path)));
  }

  /** Checks every file, except where one of the `results` stands. */
  report(results?: Results): CheckResult {
    return this.summarize(
      this.each((path) => {
        const outside = this.loggedFor(path);
        return results
          ? results.outcomeOf(this.program, path, outside)
          : outcomeOfCheck(this.program.modules, path, outside);
      }),
    );
  }

  /** The cache that the options ask for, if the host has one. */
  openCache(): Cache | undefined {
    const folder = cacheFolderFor(this.#options, this.names.cwd, this.program.inputs.workspace);
    const file = folder === undefined ? undefined : this.program.inputs.host.openCache?.(folder);
    return file && new Cache(file);
  }

  loggedFor(path: string): OutsideFindings | undefined {
    if (this.logs.isMisfit(path))
      this.note(new FileProblem(path, `${CHANGED}, so the log no longer fits it; compile again`));
    return this.logs.findingsFor(path);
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

  diagnosticsOf(path: string, findings: readonly Finding[]): Diagnostic[] {
    const { program } = this;
    return withFileNames(
      path,
      placeFindings(program.modules, program.inputs.sources.textOf(path), findings),
      this.nameOf,
    );
  }

  /** Why the fixes that a file has are not applied. */
  #obstacleTo({ path, diagnostics, hasSyntaxError }: Outcome): Problem | [] {
    const isStale = this.logs.isMisfit(path) || this.logs.isOutdated(path, true);
    if (!(hasSyntaxError || isStale) || !diagnostics.some(({ fix }) => fix)) return [];
    return { file: this.nameOf(path), message: hasSyntaxError ? "it has a syntax error" : CHANGED };
  }

  summarize(results: readonly Outcome[]): CheckResult {
    const incomplete: CheckResult["incomplete"] = {};
    const unchecked = results.flatMap((one) => one.unchecked.map((type) => ({ file: this.nameOf(one.path), ...type })));
    for (const { reason } of unchecked) incomplete[reason] = (incomplete[reason] ?? 0) + 1;
    const checked = results.map(({ path }) => path);
    const related = results.flatMap(({ diagnostics }) => diagnostics.flatMap((one) => one.related ?? []));
    const reported = [...results, ...this.projectErrors].sort((a, b) =>
      this.nameOf(a.path) < this.nameOf(b.path) ? -1 : 1,
    );
    const shown = [...reported.map(({ path }) => path), ...related.map(({ file }) => file)];
    const texts = new Map(shown.map((path) => [this.nameOf(path), this.program.inputs.sources.textOf(path)]));
    return {
      diagnostics: reported.flatMap(({ path, diagnostics }) => withFileNames(path, diagnostics, this.nameOf)),
      files: checked.map(this.nameOf),
      problems: this.problems,
      incomplete,
      unchecked,
      missingDependencies: missingDependenciesOf(this.program.inputs, checked),
      skipped: this.#skipped,
      notValidated: this.#notValidated,
      errorsElsewhere: this.logs.errorsElsewhere,
      outdated: this.outdated,
      unfixable: results.flatMap((one) => this.#obstacleTo(one)),
      filtered: reported.some(({ filtered }) => filtered),
      ...(results.some((one) => one.hasUntriedCures) && { hasUntriedCures: true }),
      notices: this.notices,
      // A closure would keep the whole program alive.
      sourceOf: texts.get.bind(texts),
    };
  }
}
