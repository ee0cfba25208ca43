import type { OutsideFindings } from "@n4lint/rules";
import { FileProblem, resolvePath } from "@n4lint/workspace/pure";
import type { Problem } from "../errors.js";
import { compileAround, type CompileOptions } from "../logs/compile.js";
import { loadLog, type LogInput } from "../logs/load.js";
import { Logs } from "../logs/logs.js";
import { checkFile, type FileResult } from "../program/check-file.js";
import { Program } from "../program/program.js";
import type { CacheOptions } from "../record/cache.js";
import type { HostOptions, SettingOptions } from "../settings/settings.js";
import { findCheckedFiles, type CheckedFiles } from "./checked-files.js";
import { FileNames } from "./file-names.js";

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

/** One pass over a set of files: what every command of the API starts from. */
export class Run {
  readonly program: Program;
  /** Absolute, and sorted by their display names. */
  readonly paths: readonly string[];
  readonly files: CheckedFiles;
  readonly logs: Logs;
  readonly names: FileNames;
  /** Relative to the working directory, with `/`. */
  readonly nameOf: (path: string) => string;
  readonly #options: CheckOptions;
  readonly #problems = new Map<string, Problem>();
  readonly #overlaid = new Set<string>();
  #ranks: Map<string, number> | undefined;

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

    this.files = findCheckedFiles(this.program.inputs, names, named, options.forceExclude);
    this.paths = this.files.paths;
    for (const problem of this.files.problems) this.note(problem);
    this.program.modules.willCheck(this.paths);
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

  get problems(): Problem[] {
    return [...this.#problems.values()];
  }

  get anyNotices(): { notices?: Problem[] } {
    return this.notices.length > 0 ? { notices: this.notices } : {};
  }

  get notices(): Problem[] {
    return this.files.notices();
  }

  /** Whether the text came from the `texts` option, so that there is no file to write. */
  isOverlaid(path: string): boolean {
    return this.#overlaid.has(path);
  }

  /** Those of the paths that the run has, in its order. */
  among(paths: Iterable<string>): string[] {
    const ranks = (this.#ranks ??= new Map(this.paths.map((path, index) => [path, index])));
    return [...paths].filter((path) => ranks.has(path)).sort((a, b) => ranks.get(a)! - ranks.get(b)!);
  }

  note({ path, reason }: FileProblem): void {
    this.#problems.set(path, { file: this.nameOf(path), message: reason });
  }

  /** Calls `work` for each file. A file with a problem is noted and left out. */
  each<T>(work: (path: string) => T, paths = this.paths): T[] {
    const results: T[] = [];
    paths.forEach((path, index) => {
      try {
        results.push(work(path));
      } catch (error) {
        if (!(error instanceof FileProblem)) throw error;
        this.note(error);
      }
      this.#options.onProgress?.(index + 1, paths.length);
    });
    return results;
  }

  checkAll(): FileResult[] {
    return this.each((path) => checkFile(this.program.modules, path, this.loggedFor(path)));
  }

  /** What the logs say of a file. One that no longer fits it is noted as a problem. */
  loggedFor(path: string): OutsideFindings | undefined {
    if (this.logs.isMisfit(path))
      this.note(
        new FileProblem(path, `${this.logs.whyNotRewritten(path)}, so the log no longer fits it; compile again`),
      );
    return this.logs.findingsFor(path);
  }

  /** Notes a problem, and returns false, when a file must not be rewritten. */
  mayRewrite(path: string): boolean {
    const reason = this.logs.whyNotRewritten(path);
    if (reason && !this.logs.isMisfit(path))
      this.note(new FileProblem(path, `${reason}, so it was left alone; compile again`));
    return !reason;
  }

  get outdated(): string[] {
    return this.paths
      .filter((path) => this.logs.isOutdated(path) && !this.#problems.has(path))
      .map((path) => this.nameOf(path));
  }
}
