import { logPath, parseDowngraded, staleBugIn, type LogEntry } from "@n4lint/diagnostics";
import { addToGroup } from "@n4lint/model";
import type { OutsideFinding, OutsideFindings } from "@n4lint/rules";
import { FileProblem, sourceKindOf } from "@n4lint/workspace/pure";
import { UsageError } from "../errors.js";
import type { Program } from "../program/program.js";
import type { LoadedLog } from "./load.js";
import { isOwnSource, LogPaths } from "./paths.js";
import { placeEntries } from "./place.js";

/** What one log says of one file. */
interface Statement {
  readonly log: LoadedLog;
  /** Absent when the log was written for another text. */
  readonly findings: readonly OutsideFinding[] | undefined;
  /** The log names the file, rather than only its project. */
  readonly isNamed: boolean;
  /** The log's tool applies @IDEBUG itself, so only its "No matching error found" proves one stale. */
  readonly judges: boolean;
}

/** Copying a folder or checking one out gives its files slightly different times. */
const COPY_MS = 1000;

/** What the logs of a run say about each file, and how far that can be trusted. */
export class Logs {
  /** How many errors lie in files that are not checked. */
  errorsElsewhere = 0;
  /** By path, the errors in the other files that a build of the checked projects reads, such as their package.json. */
  readonly projectErrors = new Map<string, LogEntry[]>();
  readonly #program: Program;
  readonly #paths: readonly string[];
  readonly #cwd: string;
  readonly #byPath = new Map<string, Statement[]>();
  readonly #changes = new Map<number, Map<string, string[]>>();
  #matcher: LogPaths | undefined;

  constructor(paths: readonly string[], program: Program, cwd: string) {
    this.#paths = paths;
    this.#program = program;
    this.#cwd = cwd;
  }

  add(log: LoadedLog): void {
    this.#changes.clear();
    const paths = this.#paths;
    const matcher = (this.#matcher ??= new LogPaths(paths, this.#program.inputs.workspace, this.#cwd));
    const entries = new Map(log.files.map((file) => [logPath(file), [] as LogEntry[]]));
    for (const entry of log.entries) entries.get(logPath(entry.file))!.push(entry);
    const place = (file: string, path: string): OutsideFinding[] | undefined => {
      const written = entries.get(file)!;
      const source = written.length > 0 ? this.#program.inputs.sources.get(path) : undefined;
      return !source || source instanceof FileProblem ? [] : placeEntries(log, written, source);
    };
    const named = [...entries.keys()].filter(sourceKindOf);
    const matched = matcher.match(log, [...entries.keys()], (file, path) => place(file, path) !== undefined);
    const checked = new Set(paths);
    const [example] = named.filter(isOwnSource);
    const namedPaths = new Set([...matched.values()].filter((path) => checked.has(path)));
    if (!log.isCurrent && namedPaths.size === 0 && example !== undefined)
      throw new UsageError(`${log.name}: none of its files, such as ${example}, is among those checked`);

    const isCompiler = log.format === "n4jsc" || log.format === "lsp";
    const judges =
      isCompiler ||
      log.partial === true ||
      log.entries.some(({ message }) => staleBugIn(message) ?? parseDowngraded(message));
    const add = (path: string, findings: Statement["findings"], isNamed: boolean): void =>
      addToGroup(this.#byPath, path, { log, findings, isNamed, judges });
    for (const [file, written] of entries) {
      const path = matched.get(file);
      if (path !== undefined && sourceKindOf(path)) add(path, place(file, path), true);
      if (path !== undefined && checked.has(path)) continue;
      for (const error of written.filter(({ severity }) => severity === "error")) {
        if (path === undefined || sourceKindOf(path)) this.errorsElsewhere++;
        else addToGroup(this.projectErrors, path, error);
      }
    }
    if (judges) return;
    // A plain list of errors covers whole projects, also their files without any.
    const projects = new Set([...namedPaths].map((path) => matcher.projectFolderOf(path)));
    for (const path of paths) {
      if (!namedPaths.has(path) && (projects.size === 0 || projects.has(matcher.projectFolderOf(path))))
        add(path, [], false);
    }
  }

  /** The findings of the logs that fit the file. */
  findingsFor(path: string): OutsideFindings | undefined {
    const statements = this.#byPath.get(path)?.filter(({ findings }) => findings);
    if (!statements?.length) return undefined;
    const findings = statements.flatMap((one) => one.findings!);
    const lists = statements.filter(({ judges, log }) => !judges && !this.#isNewer(path, log.writtenAt + COPY_MS));
    return {
      findings,
      complete: lists.length > 0,
      judged: statements.some(({ judges }) => judges),
      current: statements.every(({ log }) => log.isCurrent),
      doubt: this.#doubtAbout(path, statements),
    };
  }

  #doubtAbout(path: string, statements: readonly Statement[]): string | undefined {
    if (!statements.some(({ isNamed }) => isNamed))
      return "The log does not name this file, so nothing is removed on its word. Pass the compiler's own output.";
    if (!this.#mayHaveIdebug(path)) return undefined;
    // A change in an imported file can bring an error back.
    const writtenAt = Math.min(...statements.map(({ log }) => log.writtenAt));
    return this.#changesBelow(writtenAt)
      .get(path)
      ?.some((one) => one !== path)
      ? "A file that this one imports changed after the log was written, so nothing is removed on its word. Compile again."
      : undefined;
  }

  #mayHaveIdebug(path: string): boolean {
    return this.#program.inputs.sources.textOf(path).includes("IDEBUG");
  }

  /** By file, some of its imports that have changed since `time`. Two are enough, since one may be the file itself. */
  #changesBelow(time: number): ReadonlyMap<string, readonly string[]> {
    if (this.#changes.has(time)) return this.#changes.get(time)!;
    const importers = this.#program.importersFrom([...this.#byPath.keys()].filter((one) => this.#mayHaveIdebug(one)));
    const changes = new Map<string, string[]>();
    const changed = [...importers.keys()].filter((one) => this.#isNewer(one, time) || this.isMisfit(one));
    const pending = changed.map((origin) => ({ origin, path: origin }));
    for (const { origin, path } of pending) {
      for (const importer of importers.get(path) ?? []) {
        const known = changes.get(importer) ?? [];
        if (known.length === 2 || known.includes(origin)) continue;
        addToGroup(changes, importer, origin);
        pending.push({ origin, path: importer });
      }
    }
    this.#changes.set(time, changes);
    return changes;
  }

  /** Whether a log points at places that the file no longer has. */
  isMisfit(path: string): boolean {
    return this.#byPath.get(path)?.some(({ findings }) => !findings) ?? false;
  }

  /** Whether the file was saved after a log about it. */
  isOutdated(path: string, tolerance = COPY_MS): boolean {
    return this.#byPath.get(path)?.some(({ log }) => this.#isNewer(path, log.writtenAt + tolerance)) ?? false;
  }

  /** Writers take any difference in time for a change. */
  whyNotRewritten(path: string): string | undefined {
    return this.isMisfit(path) || this.isOutdated(path, 0) ? "it changed after the log was written" : undefined;
  }

  #isNewer(path: string, time: number): boolean {
    const source = this.#program.inputs.sources.get(path);
    return !(source instanceof FileProblem) && source.modified > time;
  }
}
